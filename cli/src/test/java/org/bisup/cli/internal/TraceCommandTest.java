package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Mtp3Capture.anm;
import static org.bisup.cli.internal.Mtp3Capture.dsid;
import static org.bisup.cli.internal.Mtp3Capture.iaa;
import static org.bisup.cli.internal.Mtp3Capture.iam;
import static org.bisup.cli.internal.Mtp3Capture.iar;
import static org.bisup.cli.internal.Mtp3Capture.message;
import static org.bisup.cli.internal.Mtp3Capture.osid;
import static org.bisup.cli.internal.Mtp3Capture.parameter;
import static org.bisup.cli.internal.Mtp3Capture.rel;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandTest {
    /** The called numbers 1234 and 5678. */
    private static final String A = "2143";

    private static final String B = "6587";

    @TempDir
    Path dir;

    private Mtp3Capture capture = new Mtp3Capture(false);

    @Test
    void aCallIsDrawnAcrossItsTransitNode() throws IOException {
        capture.at(0, 1, 2, iam(7, A))
                .at(1, 2, 1, iaa(7, 8))
                .at(1, 2, 3, iam(9, A))
                .at(2, 3, 2, iaa(9, 7));
        capture.at(3, 3, 2, anm(9)).at(4, 2, 1, anm(7)).at(50, 1, 2, rel(8, 16)).at(51, 2, 3, rel(7, 16));
        assertThat(trace("--name", "1=west")).isEqualTo(new Outcome(0, """
                Call 1: no number to 1234
                1970-01-01T00:00:00Z, answered in 4.0 ms, released by west (1) with cause 16 (normal call clearing)
                    ms  west (1)    2           3
                   0.0  |-- IAM --->|           |  OSID 7
                   1.0  |<--- IAA --|           |  OSID 8, DSID 7
                   1.0  |           |-- IAM --->|  OSID 9
                   2.0  |           |<--- IAA --|  OSID 7, DSID 9
                   3.0  |           |<--- ANM --|  DSID 9
                   4.0  |<--- ANM --|           |  DSID 7
                  50.0  |-- REL --->|           |  cause 16 (normal call clearing), DSID 8
                  51.0  |           |-- REL --->|  cause 16 (normal call clearing), DSID 7

                1 call in 8 B-ISUP messages
                """, ""));
    }

    @Test
    void hopsJoinByContentAndThenInOrder() throws IOException {
        capture.at(0, 1, 2, iam(1, A)).at(0, 1, 2, iam(2, A)).at(0, 1, 2, iam(3, B));
        capture.at(1, 2, 3, iam(13, B)).at(1, 2, 3, iam(11, A)).at(1, 2, 3, iam(12, A));
        List<String> ladders = ladders();
        assertThat(ladders).hasSize(3);
        for (int i = 1; i <= 3; i++) {
            assertThat(ladders.get(i - 1)).contains("OSID " + i + "\n").endsWith("OSID 1" + i);
        }
    }

    @Test
    void anotherRouteIsTheSameCallButARetryIsNot() throws IOException {
        capture.at(0, 1, 2, iam(1, A)).at(1, 2, 1, iar(1, 37)).at(1, 1, 3, iam(2, A));
        capture.at(2, 3, 4, iam(1, A)).at(3, 4, 3, iar(1, 45)).at(3, 3, 5, iam(2, A));
        capture.at(4, 5, 3, iar(2, 45)).at(5, 3, 1, rel(2, 45));
        capture.at(5, 1, 2, iam(3, A)).at(6, 2, 1, anm(3));
        assertThat(ladders())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("not answered, released by 3 with cause 45")
                                .containsPattern("ms +1 +2 +3 +4 +5\n"),
                        retry -> assertThat(retry).contains("answered in 1.0 ms"));
    }

    @Test
    void anIdentifierBelongsToItsPeerAndItsLatestCall() throws IOException {
        capture.at(0, 1, 2, iam(7, A)).at(1, 2, 1, iar(7, 17)).at(9, 1, 2, iam(7, B));
        capture.at(10, 3, 1, rel(7, 31)).at(11, 2, 1, anm(7));
        assertThat(ladders())
                .satisfiesExactly(
                        first -> assertThat(first).contains("rejected by 2").doesNotContain("ANM"),
                        second -> assertThat(second).contains("ANM").doesNotContain("REL"),
                        stray -> assertThat(stray).contains("no IAM in the trace, between 1 and 3", "REL"));
    }

    @Test
    void maintenanceStandsApartUnlessItResetsACall() throws IOException {
        capture.at(0, 1, 2, message(0x12, osid(5), parameter(0x39, "830009"))).at(1, 2, 1, message(0x0f, dsid(5)));
        capture.at(2, 1, 2, iam(7, A));
        capture.at(5000, 1, 2, message(0x12, osid(6), parameter(0x39, "8000000007")));
        capture.at(5001, 2, 1, message(0x0f, dsid(6)));
        assertThat(ladders())
                .satisfiesExactly(
                        call -> assertThat(call).containsSubsequence("reset by 1", "RSM", "local identifier 7", "RAM"),
                        rest -> assertThat(rest).containsSubsequence("Maintenance between 1 and 2", "path 9", "RAM"));
    }

    @Test
    void aRetransmissionIsDroppedButARepeatAndANewConnectionAreNot() throws IOException {
        String usr = message(0x2d, dsid(1));
        capture = new Mtp3Capture(true).at(0, 1, 2, usr, 4).at(100, 1, 2, usr, 4);
        assertThat(trace().out()).contains("in 1 B-ISUP message");
        capture.at(101, 1, 2, usr, 5).sscop(200, "0000000101000040").at(300, 1, 2, usr, 4);
        assertThat(trace().out()).contains("in 3 B-ISUP messages");
    }

    @Test
    void capturesOfBothEndsAndOfOtherHopsMerge() throws IOException {
        capture.at(10, 1, 2, iam(7, A)).at(12, 2, 1, iaa(7, 8));
        Mtp3Capture slowClock = new Mtp3Capture(false).at(2, 1, 2, iam(7, A)).at(2, 2, 1, iaa(7, 8));
        Path onward = new Mtp3Capture(false).at(0, 2, 3, iam(9, A)).write(dir.resolve("onward"));
        assertThat(trace(slowClock.write(dir.resolve("far")), onward).out())
                .containsPattern("ms +1 +2 +3\n")
                .endsWith("1 call in 3 B-ISUP messages\n");
    }

    @Test
    void filtersKeepWholeCallsAndTheirNumbers() throws IOException {
        capture.at(0, 1, 2, iam(1, A)).at(1000, 1, 2, iam(2, B)).at(1001, 2, 1, iar(2, 17));
        assertThat(ladders("--number", "12")).singleElement().asString().startsWith("Call 1");
        assertThat(ladders("--cause", 17)).singleElement().asString().contains("Call 2", "IAM");
        assertThat(trace("--cause", 17, "--number", "12").out()).startsWith("2 calls in 3 B-ISUP messages; the");
        assertThat(trace("--since", "1970-01-01T00:00:01Z").out()).endsWith("1 call in 2 B-ISUP messages\n");
        assertThat(trace("--until", "1970-01-01T00:00:00Z").out()).endsWith("1 call in 1 B-ISUP message\n");
        assertThat(trace("--cause", 128).status()).isEqualTo(2);
    }

    @Test
    void theCallingEndpointOf1998IsReadOnlyWhenAsked() throws IOException {
        capture.at(0, 1, 2, iam(1, A, parameter(0x79, "80" + "01000a" + "020064")));
        assertThat(ladders("--soft-pvc", "10/100")).isEmpty();
        assertThat(ladders("--soft-pvc", "10/100", "--code-1998")).hasSize(1);
    }

    @Test
    void damageIsNamedAndTheRestIsDrawn() throws IOException {
        capture.at(0, 1, 2, iam(7, A)).at(1, 2, 1, message(0x0a, dsid(7), "0200098000"));
        capture.at(2, 2, 1, anm(7)).at(3, 1, 2, rel(8, 16));
        Path file = capture.write(dir.resolve("cut.pcap"));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 3));
        Outcome outcome = bisup("trace", dir.resolve("missing"), dir, file);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).containsSubsequence("IAM", "IAA", "damaged", "ANM");
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("missing: no such file or folder"),
                        line -> assertThat(line).endsWith("holds no journal"),
                        line -> assertThat(line).contains("cut.pcap: frame 2", "IAA damaged at offset 12: a param"),
                        line -> assertThat(line).contains("cut.pcap: frame 4"));
    }

    @Test
    void thePageHoldsTheFieldsKeepsTextAsTextAndFetchesNothing() throws IOException {
        Path page = dir.resolve("page.html");
        Path odd = capture.at(0, 1, 2, iam(7, A)).at(1, 2, 1, "09").write(dir.resolve("<img src=x>"));
        Outcome outcome = bisup("trace", odd, "--html", page, "--name", "1=<script>&");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(Files.readString(page))
                .contains("default-src 'none'", "&lt;script&gt;&amp; (1)", "&lt;img src=x&gt;", "is not whole")
                .containsSubsequence("<summary", "IAM", "</summary>", "called-party-number", "digits", "1234")
                .doesNotContain("<script", "<img", "<link", "url(", "http:", "https:");
    }

    @Test
    void thePageNeverReplacesACapture() throws IOException {
        Path other = capture.write(dir.resolve("other.pcap"));
        assertThat(trace("--html", other).status()).isEqualTo(2);
        assertThat(other).hasSize(24);
    }

    @Test
    void eachLimitIsReported() throws IOException {
        capture.at(0, 1, 2, iam(1, A));
        String stray = anm(9);
        for (int i = 1; i <= 200_000; i++) {
            capture.at(i * 4000, 1, 2, stray);
        }
        Outcome outcome = trace("--html", dir.resolve("page.html"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).startsWith("1 call in 200,000 B-ISUP messages");
        assertThat(outcome.err()).contains("frame 200001", "limit of 200,000 messages", "lacks the last 1 ladder");
    }

    @Test
    void arbitraryTrafficIsDrawnWithEveryMessageOnce() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            int id = random.nextInt(4);
            int from = 1 + random.nextInt(4);
            List<String> choices = List.of(iam(id, A), iam(id, A), iaa(id, i % 4), iar(id, 41), anm(id), rel(id, 16));
            StringBuilder hex = new StringBuilder(choices.get(random.nextInt(choices.size())));
            if (random.nextInt(5) == 0) {
                hex.setCharAt(random.nextInt(hex.length()), Character.forDigit(random.nextInt(16), 16));
            }
            capture.at(i, from, 1 + (from + random.nextInt(3)) % 4, hex.toString());
        }
        Outcome text = trace();
        assertThat(text.out().lines().filter(line -> line.contains("|"))).hasSize(2000);
        assertThat(trace("--html", dir.resolve("page.html")).err()).isEqualTo(text.err());
    }

    private List<String> ladders(Object... options) throws IOException {
        Outcome outcome = trace(options);
        List<String> parts = List.of(outcome.out().split("\n\n", -1));
        return parts.subList(0, parts.size() - 1);
    }

    private Outcome trace(Object... options) throws IOException {
        Path file = capture.write(dir.resolve("calls.pcap"));
        return bisup(Stream.concat(Stream.of("trace", file), Stream.of(options)).toArray());
    }
}
