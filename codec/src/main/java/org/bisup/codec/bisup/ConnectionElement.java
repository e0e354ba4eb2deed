package org.bisup.codec.bisup;

/** The connection element identifier, Q.2763 7.50: a path, and a channel unless the whole path is meant. */
public final class ConnectionElement extends Flyweight {
    public ConnectionElement() {
        super(Parameter.CONNECTION_ELEMENT_IDENTIFIER, true);
    }

    public int vpci() {
        return number(0, 2);
    }

    public ConnectionElement vpci(int value) {
        put(0, 2, value);
        return this;
    }

    /** The channel, or {@link #ABSENT} for the whole path. */
    public int vci() {
        return length() == 4 ? number(2, 2) : ABSENT;
    }

    /** Sets the channel; {@link #ABSENT} leaves it out. */
    public ConnectionElement vci(int value) {
        if (resize(value == ABSENT ? 2 : 4) && value != ABSENT) {
            put(2, 2, value);
        }
        return this;
    }
}
