package org.bisup.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.IoUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.card.Card;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs card_simulator.c for each test, built against the header that the hal jar ships. */
final class CardSimulator implements BeforeEachCallback, AfterEachCallback {
    static final int PORTS = 4;
    static final int CELL_SLOTS = 64;
    static final int COMMAND_SLOTS = 16;
    static final int TABLE_SLOTS = 32;

    private static Path program;

    private final List<Card> opened = new ArrayList<>();
    private Path folder;
    private Process process;
    private BufferedReader answers;
    private PrintStream orders;

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        List<String> command = new ArrayList<>(List.of(program().toString()));
        folder = Files.createTempDirectory("card");
        List.of(near(), far(), PORTS, CELL_SLOTS, COMMAND_SLOTS, TABLE_SLOTS).forEach(it -> command.add(it.toString()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        answers = process.inputReader(UTF_8);
        orders = new PrintStream(process.getOutputStream(), true, UTF_8);
        assertThat(answers.readLine()).isEqualTo("0");
    }

    @Override
    public void afterEach(ExtensionContext context) throws InterruptedException {
        opened.forEach(Card::close);
        if (process != null) {
            process.destroyForcibly().waitFor();
            IoUtil.delete(folder.toFile(), false);
        }
    }

    Path near() {
        return folder.resolve("near");
    }

    Path far() {
        return folder.resolve("far");
    }

    /** Does something to the near card, and returns how many leaves it then holds. */
    int order(String order) {
        orders.println(order);
        try {
            return Integer.parseInt(answers.readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens these ports as NNIs, and polls them at time 0 until they are in service. */
    Card open(Path file, Card.Table table, int... numbers) throws IOException {
        List<Card.Port> ports = IntStream.of(numbers)
                .mapToObj(number -> new Card.Port(number, HeaderFormat.NNI))
                .toList();
        Card card = Card.open(file, ports, table);
        opened.add(card);
        for (int i = 0; i < numbers.length; i++) {
            CellPort port = card.port(i);
            Checks.await("the card answers", () -> {
                port.poll(new UnsafeBuffer(), 0, 0, 0);
                return port.carrier() == CellPort.Carrier.PRESENT;
            });
        }
        return card;
    }

    private static synchronized Path program() throws IOException, InterruptedException {
        if (program == null) {
            Path build = Files.createDirectories(Path.of("target", "card-simulator"));
            try (InputStream header = Card.class.getResourceAsStream("/include/bisup_card.h")) {
                Files.write(build.resolve("bisup_card.h"), header.readAllBytes());
            }
            Path output = build.resolve("card_simulator");
            String command = "cc -std=c11 -Wall -Wextra -Werror -pedantic -I %s -o %s src/test/c/card_simulator.c";
            Process cc;
            try {
                cc = new ProcessBuilder(command.formatted(build, output).split(" "))
                        .redirectErrorStream(true)
                        .start();
            } catch (IOException e) {
                assumeTrue("true".equals(System.getenv("BISUP_REQUIRE_PEERS")), "the card simulator needs cc");
                throw e;
            }
            String messages = new String(cc.getInputStream().readAllBytes(), UTF_8);
            assertThat(cc.waitFor()).as(messages).isZero();
            program = output;
        }
        return program;
    }
}
