package org.bisup.sar.internal.sscop;

import org.bisup.sar.internal.SarCounter;
import org.jspecify.annotations.Nullable;

/** The codes of MAA-ERROR.indication. A to M each name a PDU that does not belong in the state. */
public enum SscopError {
    /** SD. */
    A,
    /** BGN. */
    B,
    /** BGAK. */
    C,
    /** BGREJ. */
    D,
    /** END. */
    E,
    /** ENDAK. */
    F,
    /** POLL. */
    G,
    /** STAT. */
    H,
    /** USTAT. */
    I,
    /** RS. */
    J,
    /** RSAK. */
    K,
    /** ER. */
    L,
    /** ERAK. */
    M,
    /** VT(CC) reached MaxCC. */
    O(SarCounter.CONNECTION_TIMEOUT),
    /** Timer_NO-RESPONSE expired. */
    P(SarCounter.NO_RESPONSE),
    /** N(S) of an SD or a POLL is impossible. */
    Q(SarCounter.SEQUENCE_ERROR),
    /** N(PS) of a STAT is impossible. */
    R(SarCounter.SEQUENCE_ERROR),
    /** N(R) or the list of a STAT is impossible. */
    S(SarCounter.SEQUENCE_ERROR),
    /** N(R) or the list of a USTAT is impossible. */
    T(SarCounter.SEQUENCE_ERROR),
    /** A PDU has the wrong length. */
    U(SarCounter.MALFORMED_PDU),
    /** An SD PDU must be sent again; reported for each. */
    V(SarCounter.RETRANSMISSION),
    /** Credit has run out. */
    W(SarCounter.NO_CREDIT),
    /** Credit has come back. */
    X(null);

    private final @Nullable SarCounter counter;

    SscopError() {
        this(SarCounter.UNEXPECTED_PDU);
    }

    SscopError(@Nullable SarCounter counter) {
        this.counter = counter;
    }

    /** Returns the counter of this error, or null if it is good news. */
    public @Nullable SarCounter counter() {
        return counter;
    }
}
