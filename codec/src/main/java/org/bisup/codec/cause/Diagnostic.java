package org.bisup.codec.cause;

/** The diagnostic formats of Table 1/Q.850. Where DSS1 and the user part differ, these are the user part's. */
public enum Diagnostic {
    NONE("none"),
    /** 2.2.6.1. */
    CONDITION("whether the condition is permanent or transient, normal or not, and the user's or the provider's"),
    /** 2.2.6.2: the whole transit network selection, with its name and length. */
    TRANSIT_NETWORK("the transit network selection that was asked for"),
    /** 2.2.6.3. */
    CCBS("whether call completion to a busy subscriber (CCBS) is possible"),
    /** 2.2.6.4. */
    CALL_REJECTED("the reason, whether it is permanent, and the user's own octets or the element at fault"),
    /** 2.2.6.5: the whole called party number, with its name and length. */
    NEW_DESTINATION("the new called party number, and perhaps a transit network"),
    /** 2.2.6.7. */
    ATTRIBUTES("each bearer attribute that was refused, and perhaps what is available instead"),
    /** 2.2.6.8. */
    CHANNEL_TYPE("the type of channel"),
    /** Named in Table 1, with no format. */
    CHANNEL_IDENTITY("the identity of the channel"),
    /** Named in Table 1, with no format. */
    CLEARING_CAUSE("the cause with which the call ended"),
    /** Note 4 to Table 1: one identifier an octet. */
    ELEMENT_IDENTIFIERS("the identifiers of the information elements concerned"),
    /** 2.2.6.10: IA5 characters. */
    TIMER("the number of the timer, as text"),
    /** 2.2.6.11. */
    MESSAGE_TYPE("the type of the message concerned"),
    /** 2.2.6.12, which the user part also sends for 2.2.6.6 and 2.2.6.9: one name an octet. */
    PARAMETER_NAMES("the name codes of the parameters concerned"),
    /** Parameter names, and then perhaps the message type. */
    PARAMETER_AND_MESSAGE_NAMES("the name codes of the parameters concerned, and the type of their message");

    private final String description;

    Diagnostic(String description) {
        this.description = description;
    }

    /** What such a diagnostic holds. */
    public String description() {
        return description;
    }
}
