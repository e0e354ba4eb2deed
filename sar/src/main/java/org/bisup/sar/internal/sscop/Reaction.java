package org.bisup.sar.internal.sscop;

/** What each state does with each PDU. */
enum Reaction {
    /** {@code *}: a procedure takes the PDU. */
    HANDLE,
    /** {@code .}: the PDU crossed one of ours, and means nothing now. */
    IGNORE,
    /** {@code e}: report the error. */
    REPORT,
    /** {@code r}: report it, and release the connection that the peer has shown it no longer has. */
    RELEASE,
    /** {@code a}: report it, send END, and release the connection if there is one. */
    ABORT;

    private static final Reaction[][] TABLE = parse("""
            state  1 2 3 4 5 6 7 8 9 10
            BGN    * * * * * * * * * *
            BGAK   a * e . . e e e e .
            END    * . * * * * * * * *
            ENDAK  . . r * r r r r r r
            RS     a . e . * * * * * *
            RSAK   a . e . * e e e e .
            BGREJ  e * r * r r r r r r
            SD     a . a . . a . . a *
            ER     a . e . . e * * * *
            POLL   a . a . . a . . a *
            STAT   a . a . . a . a a *
            USTAT  a . a . . a . a a *
            UD     * * * * * * * * * *
            MD     * * * * * * * * * *
            ERAK   a . e . . e * . e .
            """);

    static Reaction to(PduType type, SscopState state) {
        return TABLE[type.ordinal()][state.ordinal()];
    }

    private static Reaction[][] parse(String table) {
        return table.lines()
                .skip(1)
                .map(row -> row.substring(row.indexOf(' '))
                        .replace(" ", "")
                        .chars()
                        .mapToObj(symbol -> values()["*.era".indexOf(symbol)])
                        .toArray(Reaction[]::new))
                .toArray(Reaction[][]::new);
    }
}
