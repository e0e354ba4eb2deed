package org.bisup.cli.internal.decode;

import static org.bisup.codec.internal.layout.Notation.choice;
import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.octets;
import static org.bisup.codec.internal.layout.Notation.spare;
import static org.bisup.codec.internal.layout.Notation.symbol;
import static org.bisup.codec.internal.layout.Notation.when;
import static org.bisup.codec.internal.layout.Notation.word;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.hal.internal.cell.OamCell;

/** The cell header at the NNI, the AAL5 trailer, and the OAM cells of I.610. */
public final class CellLayouts {
    public static final Layout HEADER =
            new Layout(word(field("vpi", 12), field("vci", 16), field("payload-type", 3, """
                    user data|user data, last|user data, congestion|user data, congestion, last
                    F5 segment OAM|F5 end-to-end OAM|resource management"""), field("clp", 1)));

    public static final Layout AAL5_TRAILER =
            new Layout(word(field("uu", 8), field("cpi", 8), field("length", 16).in("octets")), word(field("crc", 32)));

    private static final Word FUNCTION = word(symbol("function", 8, """
            0x10=AIS|RDI|0x14=continuity-check|0x18=loopback|0x20=forward-monitoring|backward-reporting
            0x80=performance-monitoring-activation|continuity-check-activation"""));

    public static final Layout OAM = new Layout(
            FUNCTION,
            choice(
                    FUNCTION,
                    "function",
                    octets("information", 45),
                    when(
                            0x18,
                            word(spare(7), field("indication", 1, "response|request")),
                            word(field("correlation-tag", 32)),
                            octets("location", 16),
                            octets("source", 16),
                            octets("unused", 8))),
            word(spare(6), field("crc", 10)));

    private CellLayouts() {}

    /** The CRC-10 that belongs in the last ten bits of the OAM payload at {@code offset}. */
    public static int oamCrc(byte[] octets, int offset) {
        return OamCell.crc(new UnsafeBuffer(octets), offset);
    }
}
