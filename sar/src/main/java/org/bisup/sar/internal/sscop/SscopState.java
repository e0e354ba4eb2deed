package org.bisup.sar.internal.sscop;

/** The states of Q.2110, in its order from 1 to 10. */
public enum SscopState {
    IDLE,
    OUTGOING_CONNECTION_PENDING,
    INCOMING_CONNECTION_PENDING,
    OUTGOING_DISCONNECTION_PENDING,
    OUTGOING_RESYNCHRONIZATION_PENDING,
    INCOMING_RESYNCHRONIZATION_PENDING,
    OUTGOING_RECOVERY_PENDING,
    RECOVERY_RESPONSE_PENDING,
    INCOMING_RECOVERY_PENDING,
    DATA_TRANSFER_READY;

    /** True where SSCOP waits for its user to answer AA-RECOVER.indication. */
    boolean awaitsRecoverResponse() {
        return this == RECOVERY_RESPONSE_PENDING || this == INCOMING_RECOVERY_PENDING;
    }

    boolean isRecovering() {
        return this == OUTGOING_RECOVERY_PENDING || awaitsRecoverResponse();
    }

    boolean allowsRetrieval() {
        return switch (this) {
            case OUTGOING_CONNECTION_PENDING,
                    OUTGOING_RESYNCHRONIZATION_PENDING,
                    OUTGOING_RECOVERY_PENDING,
                    DATA_TRANSFER_READY -> false;
            default -> true;
        };
    }
}
