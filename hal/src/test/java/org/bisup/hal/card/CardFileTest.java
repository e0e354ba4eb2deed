package org.bisup.hal.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with no card behind them. The tests with one are in the contract-tests module. */
class CardFileTest {
    /** Version 1, with 2 ports, 4 cell slots, 2 command slots and 1 table slot. */
    private static final int[] HEADER = {0x42535550, 1, 2, 4, 2, 1};

    private static final int LENGTH = 192 + (128 + 2 * 32) + 2 * (128 + 2 * (128 + 4 * 64)) + 32;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 0 | the magic number is 0x00000000; expected 0x42535550
            1 | 2 | layout is version 2; expected 1
            2 | 1 | the card has no port 1; its ports are 0 to 0
            2 | -1 | ports is 4294967295; expected 1 to 256
            3 | 3 | cell_slots is 3; expected a power of two
            4 | 0 | command_slots is 0; expected 2 to 65536
            5 | 2 | describes 2240 octets, but only 2208 can be mapped
            """)
    void aWrongHeaderIsNamedAndTheFileIsLeftAlone(int field, int value, String message) throws IOException {
        int[] header = HEADER.clone();
        header[field] = value;
        Path file = write(header, LENGTH);
        byte[] before = Files.readAllBytes(file);

        assertThatIOException()
                .isThrownBy(() -> open(file))
                .withMessageStartingWith(file + ": ")
                .withMessageEndingWith(message);
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({"24, it has 24 octets", "2207, only 2207 can be mapped"})
    void aTruncatedFileIsRefused(int length, String message) throws IOException {
        Path file = write(HEADER, length);
        assertThatIOException().isThrownBy(() -> open(file)).withMessageContaining(message);
    }

    @Test
    void aCardHasOneHostAtATime() throws IOException {
        Path file = write(HEADER, LENGTH);
        Card first = open(file);
        assertThatIOException().isThrownBy(() -> open(file)).withMessageContaining("in use by another node");
        first.close();
        open(file).close();
    }

    @Test
    void aCardThatNeverAnswersIsOutOfService() throws IOException {
        try (Card card = open(write(HEADER, LENGTH))) {
            assertThat(card.port(0).poll(new UnsafeBuffer(new byte[53]), 0, 1, 0))
                    .isZero();
            assertThat(card.port(0).carrier()).isEqualTo(CellPort.Carrier.LOST);
            assertThat(card.fabric().list((root, leaf, forward, backward) -> {}))
                    .isEqualTo(SwitchFabric.Result.FAILED);
        }
    }

    private Path write(int[] header, int length) throws IOException {
        ByteBuffer octets = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
        octets.asIntBuffer().put(header);
        return Files.write(folder.resolve("card"), octets.array());
    }

    private static Card open(Path file) throws IOException {
        return Card.open(file, List.of(new Card.Port(1, HeaderFormat.NNI)), Card.Table.KEEP);
    }
}
