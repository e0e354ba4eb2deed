package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkCheckTest {
    @Test
    void theDiamondIsCleanWholeOrInPart() {
        assertThat(check("", "", "west", "north", "south", "east")).isEmpty();
        assertThat(check("", "", "west", "north")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        point-code = 104 | point-code = 101 | east:5: node.point-code: point code 101 is already used at west:
        point-code = 104 | point-code = 105 | 104 here, but 105 at east:5
        "national" | "international" | national here, but international at east:6
        state/east | state/north | is already used at north:7
        :7142 | :7149 | north:19: port.remote: 127.0.0.1:7142 here, but the peer binds 127.0.0.1:7149 at east:12
        slc = 0 | slc = 1 | east:31: peer.links.slc: 1 is missing at north:
        slc = 0 | vci = 6 | 5 here, but 6 at east:31
        vpci = 2, | vpci = 9, | east:34: peer.paths.vpci: 9 is missing
        vpi = 2, | vpi = 9, | 2 here, but 9 at east:34
        vpi = 2, | vpi = 2, assigning-end = "remote", | neither end assigns on VPCI 2
        vpi = 2, | vpi = 2, max-vci = 99, | here, but 99 at east:34
            vpi = 2, | vpi = 2, use = "vp", | vc here, but vp at east:34
            vpi = 2, | vpi = 2, continuity = "segment", | off here, but segment at east:34
            150_000 | 140_000 | at east:33
            name = "to-north" | interface = "uni"\\nname = "to-north" | nni here, but uni at east:
            point-code = 102 | soft-pvc-edition = 1998\\npoint-code = 102 | 1999 here, but 1998 at east:
            :7142 | :7121 | 127.0.0.1:7121 is already used at north:
            ["15550100"] | [] | 15550100 is not in allow-from at east:
        vpci = 20 | vpci = 29 | has this endpoint's VPCI
        15550199 | 15550198 | no route leads to an access with the number 15550199
        """)
    void findsAMistakeInEast(String good, String bad, String expected) {
        assertThat(check(good, bad, "west", "north", "south", "east")).anyMatch(line -> line.contains(expected));
    }

    @Test
    void findsALoopThroughAnAlternativeRouteButNotStraightBack() {
        assertThat(NetworkCheck.mistakes(List.of(ring(1), ring(2)))).isEmpty();
        assertThat(NetworkCheck.mistakes(List.of(ring(1), ring(2), ring(3))))
                .singleElement()
                .asString()
                .contains("calls for prefix \"9\" can loop", "n1:", "n2:", "n3:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aesa-prefix", "transit-network"})
    void findsALoopOnOtherAddressesToo(String key) {
        List<NodeFile> files = Stream.of(1, 2, 3)
                .map(code -> new NodeFile(ringText(code).replace("prefix", key), "n" + code, Path.of("")))
                .toList();
        assertThat(NetworkCheck.mistakes(files)).singleElement().asString().contains(key + " \"9\" can loop");
    }

    @Test
    void findsALoopOfTransferPoints() {
        List<NodeFile> files = Stream.of(1, 2, 3)
                .map(code -> {
                    int next = code % 3 + 1;
                    String far = "[[peer]]\nname = 'far'\npoint-code = 9\nroutes = [{ via = 'n" + next + "' }]\n";
                    return new NodeFile(ringText(code) + far, "n" + code, Path.of(""));
                })
                .toList();
        assertThat(NetworkCheck.mistakes(files)).anyMatch(line -> line.contains("point code 9 can loop"));
    }

    @Test
    void findsAFarEndThatIsCalledTwice() {
        String second = """
            [[soft-pvc]]
            name = "second"
            from = { number = "15550100", vpci = 10, vci = 999 }
            to = { number = "15550199", vpci = 20, vci = 200 }
            peak-cell-rate = 1
            """;
        List<NodeFile> files = Stream.of("west", "north", "east")
                .map(name -> new NodeFile(
                        Examples.diamondText(name) + (name.equals("west") ? second : ""), name, Path.of("")))
                .toList();
        assertThat(NetworkCheck.mistakes(files)).singleElement().asString().contains("already taken at west:");
    }

    /** West goes round a refusal on its own hop, but not round the cause 21 that north sends back. */
    @ParameterizedTest
    @CsvSource({
        "west, 102, ''",
        "north, 101, ''",
        "east, 103, ''",
        "west, 10[23], west:",
        "north, 104, north:",
        "east, 102, east:"
    })
    void findsAGatewayThatRefusesASoftPvc(String node, String peers, String place) {
        List<String> mistakes = NetworkCheck.mistakes(Stream.of("west", "north", "south", "east")
                .map(name -> {
                    String text = Examples.diamondText(name);
                    String closed = text.replaceAll("point-code = " + peers, "$0\nsoft-pvcs = false");
                    return new NodeFile(name.equals(node) ? closed : text, name, Path.of(""));
                })
                .toList());
        assertThat(mistakes)
                .hasSize(place.isEmpty() ? 0 : 3)
                .allMatch(line -> line.contains("soft-pvc.to: its route has soft-pvcs = false at " + place));
    }

    private static NodeFile ring(int code) {
        return new NodeFile(ringText(code), "n" + code, Path.of(""));
    }

    private static String ringText(int code) {
        var node = NodeConfig.builder("n" + code, code).with("transfer-point", true);
        List<Integer> peers = List.of(code + 10, code % 3 + 1, (code + 1) % 3 + 1);
        peers.forEach(peer ->
                node.port("p" + peer, "simulated").peer("n" + peer, peer).link("p" + peer));
        node.route("9", peers.stream().map(peer -> "n" + peer).toArray(String[]::new));
        return node.toString();
    }

    private static List<String> check(String good, String bad, String... names) {
        return NetworkCheck.mistakes(Stream.of(names)
                .map(name -> {
                    String text = Examples.diamondText(name);
                    return new NodeFile(
                            name.equals("east") ? text.replace(good, bad.replace("\\n", "\n")) : text,
                            name,
                            Path.of(""));
                })
                .toList());
    }
}
