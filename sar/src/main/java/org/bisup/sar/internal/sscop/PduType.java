package org.bisup.sar.internal.sscop;

import org.jspecify.annotations.Nullable;

/** The 15 PDUs in the order of their codes, from 1, with the lengths that each may have. */
enum PduType {
    BGN(8, Pdu.MAX_UU_LENGTH, SscopError.B),
    BGAK(8, Pdu.MAX_UU_LENGTH, SscopError.C),
    END(8, Pdu.MAX_UU_LENGTH, SscopError.E),
    ENDAK(8, 0, SscopError.F),
    RS(8, Pdu.MAX_UU_LENGTH, SscopError.J),
    RSAK(8, 0, SscopError.K),
    BGREJ(8, Pdu.MAX_UU_LENGTH, SscopError.D),
    SD(4, Sscop.MAX_SDU_LENGTH, SscopError.A),
    ER(8, 0, SscopError.L),
    POLL(8, 0, SscopError.G),
    /** The peer's MaxSTAT may exceed ours, so any list that fits a PDU is taken. */
    STAT(12, Sscop.MAX_PDU_LENGTH - 12, SscopError.H),
    USTAT(16, 0, SscopError.I),
    UD(4, Sscop.MAX_SDU_LENGTH, SscopError.U),
    MD(4, Sscop.MAX_SDU_LENGTH, SscopError.U),
    ERAK(8, 0, SscopError.M);

    private static final PduType[] TYPES = values();

    /** The length of the fields that every PDU of the type has. They come last. */
    final int fixedLength;

    /** The error to report where the PDU does not belong. UD and MD belong everywhere. */
    final SscopError whenUnexpected;

    private final int maxVariableLength;

    PduType(int fixedLength, int maxVariableLength, SscopError whenUnexpected) {
        this.fixedLength = fixedLength;
        this.maxVariableLength = maxVariableLength;
        this.whenUnexpected = whenUnexpected;
    }

    static @Nullable PduType of(int code) {
        return code == 0 ? null : TYPES[code - 1];
    }

    int code() {
        return ordinal() + 1;
    }

    /** True if a PDU of this type may have that length. The pad length is reserved where nothing is padded. */
    boolean allows(int length, int padLength) {
        int variableLength = length - fixedLength;
        boolean padded = maxVariableLength > 0 && this != STAT;
        return variableLength >= (padded ? padLength : 0) && variableLength <= maxVariableLength;
    }
}
