package org.bisup.fuzz;

import static org.bisup.codec.bisup.MessageType.IAM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bisup.cli.internal.decode.CellDecoder;
import org.bisup.cli.internal.decode.Decoder;
import org.bisup.cli.internal.decode.FieldNode;
import org.bisup.codec.bisup.Edition;
import org.bisup.hal.Cell;

/** Octets into each layer of {@code decode}. Sound or damaged, their JSON must encode to the same octets. */
final class DecodeTarget implements Target {
    private final Decoder decoder = new Decoder(Edition.ITU_1999);

    @Override
    public List<byte[]> seeds() throws IOException {
        Stream<String> lower = Stream.of(
                "02 80 0ac00200 31050000",
                "02 81 0ac00200 1120abcd",
                "02 80 0ac00200 1a0c0029",
                "03 00000004 00000001 01000100",
                "03 00000002 00000003 00000001 00000100 0b000002",
                "04 89 0ac00200 09000180 000000 c8000001",
                "05 00100040 00 1801cafef00d",
                "06 00000052 00 00000003 08000000");
        return Stream.concat(Messages.examples().stream().map(parts -> "00" + Messages.draft(IAM, parts)), lower)
                .map(Script::of)
                .toList();
    }

    @Override
    public void check(byte[] input) throws IOException {
        for (Script.Step step : Script.steps(input)) {
            byte[] octets = step.octets();
            switch (step.action() & 7) {
                case 0 -> bisup(Messages.framed(octets, UnaryOperator.identity()));
                case 1 -> bisup(octets);
                case 2 -> Explained.assertComesBack(octets, decoder.msu(octets));
                case 3 -> Explained.assertComesBack(octets, decoder.sscop(octets));
                case 4 -> cells(octets.length == 0 ? octets : CellQueue.segment(octets));
                case 5 -> cells(CellsTarget.sealed(octets));
                default -> cells(Arrays.copyOf(octets, Cell.LENGTH));
            }
        }
    }

    private void bisup(byte[] message) throws IOException {
        Explained.assertComesBack(message, decoder.bisup(message));
    }

    private void cells(byte[] cells) throws IOException {
        CellDecoder joiner = new CellDecoder(decoder);
        List<FieldNode> roots = new ArrayList<>(joiner.accept(cells));
        roots.addAll(joiner.end());
        assertEquals(cells.length == 0 ? 0 : 1, roots.size());
        for (FieldNode root : roots) {
            Explained.assertComesBack(cells, root);
        }
    }
}
