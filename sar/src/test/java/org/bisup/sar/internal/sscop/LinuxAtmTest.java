package org.bisup.sar.internal.sscop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.sar.internal.sscop.Sscop.NO_UU;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our SSCOP against linux-atm's, in lock step under one simulated clock. Opt-in: see docs/saal.md. */
class LinuxAtmTest {
    private static final double LOSS = 0.05;
    private static final int SDUS = 2000;

    private final Entity ours = new Entity();
    private final List<String> theyWereTold = new ArrayList<>();
    private final Random random = new Random();
    private Process process;
    private PrintWriter commands;
    private BufferedReader answers;

    @BeforeEach
    void startThePeer(@TempDir Path folder) throws Exception {
        String source = System.getenv("BISUP_LINUX_ATM");
        assumeTrue(source != null, "opt-in: set BISUP_LINUX_ATM to the source folder of linux-atm 2.5.1");
        Path saal = Path.of(source, "src", "saal");
        String peer = folder.resolve("peer").toString();
        List<String> cc = new ArrayList<>(List.of("cc", "-w", "-I" + saal, "-o", peer, "src/test/c/linux-atm-peer.c"));
        Stream.of("sscop.c", "pdu.c", "queue.c")
                .forEach(file -> cc.add(saal.resolve(file).toString()));
        cc.add("-latm");
        Process compiler = new ProcessBuilder(cc).redirectErrorStream(true).start();
        String complaints = new String(compiler.getInputStream().readAllBytes(), US_ASCII);
        assertThat(compiler.waitFor()).as(complaints).isZero();

        process = new ProcessBuilder(peer).redirectErrorStream(true).start();
        commands = new PrintWriter(process.outputWriter(US_ASCII));
        answers = process.inputReader(US_ASCII);
    }

    @AfterEach
    void stopThePeer() {
        if (process != null) {
            process.destroy();
        }
    }

    @ParameterizedTest(name = "we make the requests: {0}, seed {1}")
    @CsvSource({"true, 1", "false, 1", "true, 2", "false, 2"})
    void everySduArrivesOnceAndInOrderBothWays(boolean weRequest, long seed) throws IOException {
        random.setSeed(seed);
        request(weRequest, "establish", () -> ours.control.establish(NO_UU, ours.now()));
        await(() -> isReady() && theyWereTold.contains("up"));
        exchangeData();

        request(weRequest, "resync", () -> ours.control.resync(NO_UU, ours.now()));
        await(() -> isReady() && theyWereTold.contains("resynchronised"));
        exchangeData();

        request(weRequest, "release", () -> ours.control.release(NO_UU, ours.now()));
        await(() -> ours.sscop.state() == SscopState.IDLE && theyWereTold.contains("down"));
    }

    private void request(boolean weRequest, String theirRequest, BooleanSupplier ourRequest) {
        if (weRequest) {
            assertThat(ourRequest.getAsBoolean()).isTrue();
        } else {
            commands.println(theirRequest);
        }
    }

    private void exchangeData() throws IOException {
        ours.told.clear();
        theyWereTold.clear();
        List<String> weSent = new ArrayList<>();
        List<String> theySent = new ArrayList<>();
        for (int i = 0; i < SDUS; i++) {
            String sdu = randomSdu();
            await(() -> ours.send(sdu));
            weSent.add(sdu);
            theySent.add(randomSdu());
            commands.println("send " + theySent.get(i));
            step();
        }
        await(() -> count(ours.told) >= SDUS && count(theyWereTold) >= SDUS);

        assertReceived(ours.told, theySent);
        assertReceived(theyWereTold, weSent);
    }

    /** Each end must have retransmitted (V), and may have run out of credit (W, X). Nothing else may be reported. */
    private static void assertReceived(List<String> told, List<String> sent) {
        assertThat(told.stream()
                        .filter(LinuxAtmTest::isData)
                        .map(line -> line.substring(5).replace(" ", ""))
                        .toList())
                .isEqualTo(sent);
        assertThat(told.stream().filter(line -> !isData(line)).distinct())
                .contains("error V")
                .isSubsetOf("error V", "error W", "error X");
    }

    private static long count(List<String> told) {
        return told.stream().filter(LinuxAtmTest::isData).count();
    }

    private static boolean isData(String line) {
        return line.startsWith("data ");
    }

    private String randomSdu() {
        byte[] sdu = new byte[1 + random.nextInt(200)];
        random.nextBytes(sdu);
        return HexFormat.of().formatHex(sdu);
    }

    private boolean isReady() {
        return ours.sscop.state() == SscopState.DATA_TRANSFER_READY;
    }

    private void await(BooleanSupplier condition) throws IOException {
        for (int ms = 0; !condition.getAsBoolean(); ms++) {
            assertThat(ms).as("milliseconds waited, in %s", ours.sscop.state()).isLessThan(60_000);
            step();
        }
    }

    private void step() throws IOException {
        ours.control.accept(NO_UU, ours.now());
        ours.control.acceptResync(ours.now());
        ours.peer.waits(1);
        for (String pdu : ours.peer.takes()) {
            if (random.nextDouble() >= LOSS) {
                commands.println("pdu " + pdu.replace(" ", ""));
            }
        }
        commands.println("tick");
        commands.flush();
        for (String line = answers.readLine(); !"tock".equals(line); line = answers.readLine()) {
            assertThat(line).as("the peer's output").isNotNull();
            if (!line.startsWith("pdu ")) {
                theyWereTold.add(line);
            } else if (random.nextDouble() >= LOSS) {
                ours.peer.sends(line.substring(4));
            }
        }
    }
}
