package org.bisup.codec.bisup;

/** How the called soft PVC endpoint is chosen, Q.2767.1 5.1.1. */
public enum Selection {
    /** The called end chooses. */
    ANY(0),
    /** The calling end names it. */
    REQUIRED(2),
    /** The called end reports it in the answer. */
    ASSIGNED(4),
    /** Any other code. It cannot be sent. */
    RESERVED(-1);

    private final int code;

    Selection(int code) {
        this.code = code;
    }

    static Selection of(int code) {
        return switch (code) {
            case 0 -> ANY;
            case 2 -> REQUIRED;
            case 4 -> ASSIGNED;
            default -> RESERVED;
        };
    }

    int code() {
        return code;
    }
}
