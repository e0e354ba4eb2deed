package org.bisup.codec.bisup;

/** Whether a message's framing holds, Q.2763 6.2 to 6.5. The content of parameters is checked apart from this. */
public enum Status {
    OK("well-formed"),
    TOO_SHORT("the message is shorter than its type, length and compatibility information"),
    LENGTH_PAST_END("the message length runs past the end of the octets"),
    TRAILING_OCTETS("octets follow the end that the message length gives"),
    BAD_COMPATIBILITY("the message compatibility information has no last octet"),
    PARAMETER_PAST_END("a parameter runs past the end of the message"),
    BAD_PARAMETER_COMPATIBILITY("a parameter's compatibility information has no last octet"),
    TOO_MANY_PARAMETERS("the message has more than " + Message.MAX_PARAMETERS + " parameters");

    private final String description;

    Status(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
