package org.bisup.codec.bisup;

import org.jspecify.annotations.Nullable;

/** Which code a peer uses for the calling soft PVC endpoint. The two cannot be told apart by content. */
public enum Edition {
    /** Q.2767.1 (1998): 0x79. Such a peer has no code for the collect call request, and does not know 0x98. */
    ITU_1998,

    /** Q.2763 (1999): 0x98, while 0x79 is the collect call request. */
    ITU_1999;

    /** What {@link #code} gives for a parameter that the edition cannot name. */
    public static final int NO_CODE = -1;

    private static final int CALLING_ENDPOINT_1998 = 0x79;

    /** The parameter that a name code means, or null. */
    public @Nullable Parameter parameter(int code) {
        if (this == ITU_1998) {
            if (code == CALLING_ENDPOINT_1998) {
                return Parameter.CALLING_SOFT_PVC_ENDPOINT;
            }
            if (code == Parameter.CALLING_SOFT_PVC_ENDPOINT.code()) {
                return null;
            }
        }
        return Parameter.of(code);
    }

    /** The name code of a parameter, or {@link #NO_CODE}. */
    public int code(Parameter parameter) {
        if (this == ITU_1998) {
            if (parameter == Parameter.CALLING_SOFT_PVC_ENDPOINT) {
                return CALLING_ENDPOINT_1998;
            }
            if (parameter.code() == CALLING_ENDPOINT_1998) {
                return NO_CODE;
            }
        }
        return parameter.code();
    }
}
