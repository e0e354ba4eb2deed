package org.bisup.codec.cause;

/** The diagnostic formats of Table 1/Q.850. Where DSS1 and the user part differ, these are the user part's. */
public enum Diagnostic {
    NONE,
    /** 2.2.6.1. */
    CONDITION,
    /** 2.2.6.2: the whole transit network selection, with its name and length. */
    TRANSIT_NETWORK,
    /** 2.2.6.3. */
    CCBS,
    /** 2.2.6.4. */
    CALL_REJECTED,
    /** 2.2.6.5: the whole called party number, with its name and length. */
    NEW_DESTINATION,
    /** 2.2.6.7. */
    ATTRIBUTES,
    /** 2.2.6.8. */
    CHANNEL_TYPE,
    /** Named in Table 1, with no format. */
    CHANNEL_IDENTITY,
    /** Named in Table 1, with no format. */
    CLEARING_CAUSE,
    /** Note 4 to Table 1: one identifier an octet. */
    ELEMENT_IDENTIFIERS,
    /** 2.2.6.10: IA5 characters. */
    TIMER,
    /** 2.2.6.11. */
    MESSAGE_TYPE,
    /** 2.2.6.12, which the user part also sends for 2.2.6.6 and 2.2.6.9: one name an octet. */
    PARAMETER_NAMES,
    /** Parameter names, and then perhaps the message type. */
    PARAMETER_AND_MESSAGE_NAMES
}
