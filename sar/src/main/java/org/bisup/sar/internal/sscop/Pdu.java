package org.bisup.sar.internal.sscop;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The format of the PDUs. Each is a whole number of 32-bit words, and is read from its end.
 *
 * <pre>
 * last word    pad length (2)  reserved (1)  source (1)  type (4)  number (24)
 *
 * SD           information, pad          N(S)
 * UD, MD       information, pad          -
 * POLL                       N(PS)       N(S)
 * STAT         list   N(PS)  N(MR)       N(R)
 * USTAT        two elements  N(MR)       N(R)
 * BGN, RS      UU, pad       N(SQ)       N(MR)
 * ER                         N(SQ)       N(MR)
 * BGAK         UU, pad       -           N(MR)
 * RSAK, ERAK                 -           N(MR)
 * END, BGREJ   UU, pad       -           -
 * ENDAK                      -           -
 * </pre>
 */
final class Pdu {
    static final int WORD = 4;

    /** j, at the NNI. */
    static final int MAX_UU_LENGTH = 4;

    static final int NUMBER_MASK = 0xFFFFFF;
    static final int SQ_MASK = 0xFF;

    /** Set in END when SSCOP, and not its user, released the connection. */
    static final int SOURCE_SSCOP = 1 << 28;

    private static final int TYPE_SHIFT = 24;
    private static final int PAD_SHIFT = 30;

    private Pdu() {}

    static int word(DirectBuffer pdu, int at) {
        return pdu.getInt(at, ByteOrder.BIG_ENDIAN);
    }

    static int lastWord(PduType type, int padLength, long number) {
        return padLength << PAD_SHIFT | type.code() << TYPE_SHIFT | ((int) number & NUMBER_MASK);
    }

    /** Returns the type of the PDU, or null if it has none or its length is wrong for it. */
    static @Nullable PduType type(int lastWord, int length) {
        PduType type = PduType.of((lastWord >>> TYPE_SHIFT) & 0xF);
        return type != null && type.allows(length, padLength(lastWord)) ? type : null;
    }

    static int padLength(int lastWord) {
        return lastWord >>> PAD_SHIFT;
    }

    /** Returns the length of an SD, UD or MD PDU with this much information. */
    static int lengthFor(int informationLength) {
        return informationLength + (-informationLength & (WORD - 1)) + WORD;
    }

    /**
     * Widens the 24-bit number in {@code word} to the value nearest {@code base}. State variables are 64 bits and never
     * wrap, so plain comparisons with them give what Q.2110 defines modulo 2^24.
     */
    static long number(int word, long base) {
        return base + ((word - (int) base) << Byte.SIZE >> Byte.SIZE);
    }
}
