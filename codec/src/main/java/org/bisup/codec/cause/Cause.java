package org.bisup.codec.cause;

import org.jspecify.annotations.Nullable;

/** The cause values of Table 1/Q.850, and the broadband ones of Table II.1/Q.2767.1. */
public enum Cause {
    UNALLOCATED_NUMBER(1, "unallocated number", Diagnostic.CONDITION, "The number is well formed, but nobody has it."),
    NO_ROUTE_TO_TRANSIT_NETWORK(
            2,
            "no route to specified transit network",
            Diagnostic.TRANSIT_NETWORK,
            "The node does not know the transit network that was asked for."),
    NO_ROUTE_TO_DESTINATION(
            3, "no route to destination", Diagnostic.CONDITION, "No route in this network leads to the number."),
    SEND_SPECIAL_INFORMATION_TONE(
            4,
            "send special information tone",
            "A lasting condition stops the call; play the caller the special tone."),
    MISDIALLED_TRUNK_PREFIX(5, "misdialled trunk prefix", "The number has a trunk prefix where none belongs."),
    CHANNEL_UNACCEPTABLE(6, "channel unacceptable", "The sender will not use the channel that was proposed."),
    CALL_AWARDED(
            7,
            "call awarded and delivered in an established channel",
            "The user gets the call on a channel that is already up."),
    PREEMPTION(8, "preemption", "A call of higher precedence took over."),
    PREEMPTION_CIRCUIT_RESERVED(
            9,
            "preemption, circuit reserved for reuse",
            "A call of higher precedence took over, and keeps the circuit."),
    NORMAL_CALL_CLEARING(16, "normal call clearing", Diagnostic.CONDITION, "One of the parties ended the call."),
    USER_BUSY(17, "user busy", Diagnostic.CCBS, "The called party cannot take another call."),
    NO_USER_RESPONDING(18, "no user responding", "The called party neither rang nor answered in time."),
    NO_ANSWER(19, "no answer from user", "The called party rang, but did not answer in time."),
    SUBSCRIBER_ABSENT(20, "subscriber absent", "A mobile or roaming user is switched off or out of reach."),
    CALL_REJECTED(
            21, "call rejected", Diagnostic.CALL_REJECTED, "The far end could have taken the call, and chose not to."),
    NUMBER_CHANGED(
            22,
            "number changed",
            Diagnostic.NEW_DESTINATION,
            "The number is out of use; the diagnostic may give the new one."),
    REDIRECTION_TO_NEW_DESTINATION(
            23, "redirection to new destination", "An earlier node is asked to send the call to another number."),
    EXCHANGE_ROUTING_ERROR(25, "exchange routing error", "The hop counter ran out, which suggests a routing loop."),
    NON_SELECTED_USER_CLEARING(26, "non-selected user clearing", "Another terminal got the call."),
    DESTINATION_OUT_OF_ORDER(27, "destination out of order", "The interface to the called party is not working."),
    INVALID_NUMBER_FORMAT(28, "invalid number format (address incomplete)", "The number is too short or badly formed."),
    FACILITY_REJECTED(
            29,
            "facility rejected",
            Diagnostic.PARAMETER_NAMES,
            "The network cannot give a service that was asked for."),
    RESPONSE_TO_STATUS_ENQUIRY(30, "response to status enquiry", "This status was asked for; nothing is wrong."),
    NORMAL_UNSPECIFIED(31, "normal, unspecified", "A normal event with no cause of its own."),
    NO_CIRCUIT_AVAILABLE(
            34,
            "no circuit/channel available",
            Diagnostic.CCBS,
            "Nothing is free to carry the call, or a soft PVC's endpoint is not free."),
    REQUESTED_VPCI_VCI_NOT_AVAILABLE(
            35, "requested VPCI/VCI not available", "The path or channel that was named cannot be used."),
    VPCI_VCI_ASSIGNMENT_FAILURE(
            36, "VPCI/VCI assignment failure", "The two ends failed to agree on a path and channel."),
    USER_CELL_RATE_NOT_AVAILABLE(37, "user cell rate not available", "No path has enough bandwidth left."),
    NETWORK_OUT_OF_ORDER(38, "network out of order", "The network has a fault that is likely to last."),
    FRAME_MODE_CONNECTION_OUT_OF_SERVICE(
            39, "permanent frame mode connection out of service", "A permanent frame relay connection is down."),
    FRAME_MODE_CONNECTION_OPERATIONAL(
            40, "permanent frame mode connection operational", "A permanent frame relay connection is up."),
    TEMPORARY_FAILURE(41, "temporary failure", "The network has a passing fault; trying again soon may work."),
    SWITCHING_EQUIPMENT_CONGESTION(42, "switching equipment congestion", "The switch is overloaded."),
    ACCESS_INFORMATION_DISCARDED(
            43,
            "access information discarded",
            Diagnostic.ELEMENT_IDENTIFIERS,
            "Some information for the far user was not delivered."),
    REQUESTED_CIRCUIT_NOT_AVAILABLE(
            44, "requested circuit/channel not available", "The other side cannot give the circuit that was named."),
    NO_VPCI_VCI_AVAILABLE(45, "no VPCI/VCI available", "Every path and channel identifier is in use."),
    PRECEDENCE_CALL_BLOCKED(46, "precedence call blocked", "There is no call of lower precedence to displace."),
    RESOURCE_UNAVAILABLE_UNSPECIFIED(47, "resource unavailable, unspecified", "Some other resource ran out."),
    QUALITY_OF_SERVICE_NOT_AVAILABLE(
            49,
            "quality of service not available",
            Diagnostic.CONDITION,
            "The network cannot meet the quality that was asked for."),
    FACILITY_NOT_SUBSCRIBED(
            50,
            "requested facility not subscribed",
            Diagnostic.PARAMETER_NAMES,
            "The service exists, but this user may not use it."),
    OUTGOING_CALLS_BARRED_WITHIN_CUG(
            53, "outgoing calls barred within CUG", "This member may not make calls in the closed user group."),
    INCOMING_CALLS_BARRED_WITHIN_CUG(
            55, "incoming calls barred within CUG", "This member may not receive calls in the closed user group."),
    BEARER_CAPABILITY_NOT_AUTHORIZED(
            57,
            "bearer capability not authorized",
            Diagnostic.ATTRIBUTES,
            "The bearer exists, but this user may not use it."),
    BEARER_CAPABILITY_NOT_AVAILABLE(
            58,
            "bearer capability not presently available",
            Diagnostic.ATTRIBUTES,
            "The bearer exists, but cannot be had just now."),
    INCONSISTENT_OUTGOING_ACCESS(
            62,
            "inconsistency in outgoing access information and subscriber class",
            "The closed user group request does not match the subscription."),
    SERVICE_NOT_AVAILABLE_UNSPECIFIED(
            63, "service or option not available, unspecified", "Some other service cannot be had."),
    BEARER_CAPABILITY_NOT_IMPLEMENTED(
            65, "bearer capability not implemented", Diagnostic.ATTRIBUTES, "The node does not support this bearer."),
    CHANNEL_TYPE_NOT_IMPLEMENTED(
            66,
            "channel type not implemented",
            Diagnostic.CHANNEL_TYPE,
            "The node does not support this type of channel."),
    FACILITY_NOT_IMPLEMENTED(
            69,
            "requested facility not implemented",
            Diagnostic.PARAMETER_NAMES,
            "The node does not support this supplementary service."),
    ONLY_RESTRICTED_DIGITAL_AVAILABLE(
            70,
            "only restricted digital information bearer capability is available",
            "An unrestricted digital bearer was asked for, and the node has none."),
    UNSUPPORTED_TRAFFIC_PARAMETERS(
            73,
            "unsupported combination of traffic parameters",
            "The node does not support these traffic parameters together."),
    SERVICE_NOT_IMPLEMENTED_UNSPECIFIED(
            79, "service or option not implemented, unspecified", "The node lacks some other service."),
    INVALID_CALL_REFERENCE(81, "invalid call reference value", "The message names a call that does not exist."),
    CHANNEL_DOES_NOT_EXIST(
            82, "identified channel does not exist", Diagnostic.CHANNEL_IDENTITY, "The interface has no such channel."),
    CALL_IDENTITY_DOES_NOT_EXIST(
            83,
            "a suspended call exists, but this call identity does not",
            "The call to resume is not among the suspended ones."),
    CALL_IDENTITY_IN_USE(84, "call identity in use", "Another suspended call has this identity."),
    NO_CALL_SUSPENDED(85, "no call suspended", "There is nothing to resume."),
    SUSPENDED_CALL_CLEARED(
            86,
            "call with the requested call identity has been cleared",
            Diagnostic.CLEARING_CAUSE,
            "The call ended while it was suspended."),
    USER_NOT_MEMBER_OF_CUG(87, "user not member of CUG", "One of the parties is outside the closed user group."),
    INCOMPATIBLE_DESTINATION(
            88,
            "incompatible destination",
            Diagnostic.PARAMETER_NAMES,
            "The called equipment cannot handle this kind of call."),
    NON_EXISTENT_CUG(90, "non-existent CUG", "There is no such closed user group."),
    INVALID_TRANSIT_NETWORK_SELECTION(
            91, "invalid transit network selection", "The transit network's identity is badly formed."),
    AAL_PARAMETERS_NOT_SUPPORTED(
            93, "AAL parameters cannot be supported", "The far end cannot use this adaptation layer."),
    INVALID_MESSAGE_UNSPECIFIED(95, "invalid message, unspecified", "The message is invalid in some other way."),
    MANDATORY_ELEMENT_MISSING(
            96,
            "mandatory information element is missing",
            Diagnostic.ELEMENT_IDENTIFIERS,
            "The message lacks something that it must have."),
    MESSAGE_TYPE_NOT_IMPLEMENTED(
            97,
            "message type non-existent or not implemented",
            Diagnostic.MESSAGE_TYPE,
            "The node does not know this message."),
    MESSAGE_NOT_COMPATIBLE_OR_NOT_IMPLEMENTED(
            98,
            "message not compatible with call state, or not implemented",
            Diagnostic.MESSAGE_TYPE,
            "The message is unknown, or came at the wrong time."),
    PARAMETER_NOT_IMPLEMENTED(
            99,
            "information element/parameter non-existent or not implemented",
            Diagnostic.PARAMETER_NAMES,
            "The node dropped a parameter that it does not know."),
    INVALID_ELEMENT_CONTENTS(
            100,
            "invalid information element contents",
            Diagnostic.ELEMENT_IDENTIFIERS,
            "The node knows the element, but not the way it was coded."),
    MESSAGE_NOT_COMPATIBLE_WITH_STATE(
            101,
            "message not compatible with call state",
            Diagnostic.MESSAGE_TYPE,
            "The message came at the wrong time."),
    RECOVERY_ON_TIMER_EXPIRY(102, "recovery on timer expiry", Diagnostic.TIMER, "An answer did not come in time."),
    PARAMETER_PASSED_ON(
            103,
            "parameter non-existent or not implemented, passed on",
            Diagnostic.PARAMETER_NAMES,
            "The node ignored an unknown parameter, and sent it on unchanged."),
    MESSAGE_WITH_UNRECOGNIZED_PARAMETER(
            110,
            "message with unrecognized parameter, discarded",
            Diagnostic.PARAMETER_AND_MESSAGE_NAMES,
            "The node dropped a whole message because of an unknown parameter."),
    PROTOCOL_ERROR_UNSPECIFIED(111, "protocol error, unspecified", "The protocol was broken in some other way."),
    INTERWORKING_UNSPECIFIED(127, "interworking, unspecified", "The call failed in a network that gives no reasons.");

    private static final @Nullable Cause[] BY_VALUE = new Cause[128];

    static {
        for (Cause cause : values()) {
            BY_VALUE[cause.value] = cause;
        }
    }

    private final int value;
    private final String title;
    private final Diagnostic diagnostic;
    private final String description;

    Cause(int value, String title, String description) {
        this(value, title, Diagnostic.NONE, description);
    }

    Cause(int value, String title, Diagnostic diagnostic, String description) {
        this.value = value;
        this.title = title;
        this.diagnostic = diagnostic;
        this.description = description;
    }

    /** The cause with exactly this value, or null. */
    public static @Nullable Cause of(int value) {
        return value >= 0 && value < BY_VALUE.length ? BY_VALUE[value] : null;
    }

    /** The cause with the value in bits 7-1, or the "unspecified" one of its class if that value is not assigned. */
    public static Cause orUnspecified(int value) {
        Cause cause = BY_VALUE[value & 0x7F];
        return cause != null ? cause : CauseClass.of(value).unspecified();
    }

    public int value() {
        return value;
    }

    /** Its short name, such as "user busy". */
    public String title() {
        return title;
    }

    /** What happened, in a sentence. */
    public String description() {
        return description;
    }

    /** The format of the diagnostic that may follow it. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public CauseClass causeClass() {
        return CauseClass.of(value);
    }

    /** Whether Q.850 lacks it, so that a narrowband network must get its class's "unspecified" value instead. */
    public boolean broadbandOnly() {
        return switch (value) {
            case 35, 36, 37, 45, 73, 93 -> true;
            default -> false;
        };
    }
}
