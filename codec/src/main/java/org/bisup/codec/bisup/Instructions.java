package org.bisup.codec.bisup;

/**
 * The instruction indicators of Q.2763 6.4 and 6.5, held in an {@code int}: bits 7-1 of octet 1, and for a parameter
 * bits 7-1 of octet 1a eight bits higher. They say what a node does with what it does not recognise.
 */
public final class Instructions {
    /** Even a transit node obeys the other indicators. */
    public static final int END_NODE_INTERPRETATION = 0x01;

    public static final int RELEASE_CALL = 0x02;
    public static final int SEND_NOTIFICATION = 0x04;
    public static final int DISCARD_MESSAGE = 0x08;

    /** For a parameter only. */
    public static final int DISCARD_PARAMETER = 0x10;

    /** For a message only: where it cannot be passed on, discard it rather than release the call. */
    public static final int DISCARD_IF_NOT_PASSED_ON = 0x10;

    /** For a parameter only: where it cannot be passed on, discard the message rather than release the call. */
    public static final int DISCARD_MESSAGE_IF_NOT_PASSED_ON = 0x20;

    /** For a parameter only: where it cannot be passed on, discard it rather than release the call. */
    public static final int DISCARD_PARAMETER_IF_NOT_PASSED_ON = 0x40;

    /** What to do with unrecognised information, from the mildest to the most drastic. */
    public enum Action {
        PASS_ON,
        DISCARD_PARAMETER,
        DISCARD_MESSAGE,
        RELEASE_CALL
    }

    private Instructions() {}

    /** What to do with an unrecognised message. Only a transit node can pass one on. */
    public static Action forMessage(int instructions, boolean transitNode) {
        Action action = ordered(instructions & ~DISCARD_IF_NOT_PASSED_ON, transitNode);
        if (action != Action.PASS_ON || transitNode) {
            return action;
        }
        return (instructions & DISCARD_IF_NOT_PASSED_ON) != 0 ? Action.DISCARD_MESSAGE : Action.RELEASE_CALL;
    }

    /** What to do with an unrecognised parameter. Only a transit node can pass one on. */
    public static Action forParameter(int instructions, boolean transitNode) {
        Action action = ordered(instructions, transitNode);
        if (action != Action.PASS_ON || transitNode) {
            return action;
        }
        return switch ((instructions >> 5) & 3) {
            case 1 -> Action.DISCARD_MESSAGE;
            case 2 -> Action.DISCARD_PARAMETER;
            default -> Action.RELEASE_CALL;
        };
    }

    /** What to do with an unrecognised message that is bound for a narrowband network. */
    public static Action forMessageAtInterworking(int instructions) {
        return interworking(instructions >> 5, Action.PASS_ON);
    }

    /** What to do with an unrecognised parameter that is bound for a narrowband network. */
    public static Action forParameterAtInterworking(int instructions) {
        return interworking(instructions >> 8, Action.DISCARD_PARAMETER);
    }

    /** Whether the sender wants to hear of a discard. */
    public static boolean notifies(int instructions) {
        return (instructions & SEND_NOTIFICATION) != 0;
    }

    private static Action ordered(int instructions, boolean transitNode) {
        if (transitNode && (instructions & END_NODE_INTERPRETATION) == 0) {
            return Action.PASS_ON;
        }
        if ((instructions & RELEASE_CALL) != 0) {
            return Action.RELEASE_CALL;
        }
        if ((instructions & DISCARD_MESSAGE) != 0) {
            return Action.DISCARD_MESSAGE;
        }
        return (instructions & DISCARD_PARAMETER) != 0 ? Action.DISCARD_PARAMETER : Action.PASS_ON;
    }

    private static Action interworking(int indicator, Action lastValue) {
        return switch (indicator & 3) {
            case 0 -> Action.PASS_ON;
            case 1 -> Action.DISCARD_MESSAGE;
            case 2 -> Action.RELEASE_CALL;
            default -> lastValue;
        };
    }
}
