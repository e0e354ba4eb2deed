package org.bisup.codec.bisup;

/** What is to be reset, blocked or checked, Q.2763 7.100. */
public final class ResourceIdentifier extends Flyweight {
    /** The resource indicator, in the order of its codes. */
    public enum Kind {
        /** A signalling identifier that the sender chose. */
        LOCAL_SIGNALLING_IDENTIFIER,
        /** A signalling identifier that the receiver chose. */
        REMOTE_SIGNALLING_IDENTIFIER,
        VPCI_VCI,
        VPCI,
        VPC_POOL,
        /** Any of the spare codes. */
        SPARE
    }

    private static final Kind[] KINDS = Kind.values();
    private static final int INDICATOR = 0x07;

    public ResourceIdentifier() {
        super(Parameter.RESOURCE_IDENTIFIER, true);
    }

    public Kind kind() {
        return KINDS[Math.min(octet(0) & INDICATOR, Kind.SPARE.ordinal())];
    }

    /** The signalling identifier, or 0 for another kind. */
    public int id() {
        Kind kind = kind();
        return kind == Kind.LOCAL_SIGNALLING_IDENTIFIER || kind == Kind.REMOTE_SIGNALLING_IDENTIFIER
                ? number(after(0), 4)
                : 0;
    }

    /** The path, or {@link #ABSENT} for a kind that has none. */
    public int vpci() {
        Kind kind = kind();
        return kind == Kind.VPCI_VCI || kind == Kind.VPCI || kind == Kind.VPC_POOL ? number(after(0), 2) : ABSENT;
    }

    /** The channel, or {@link #ABSENT} for a kind that has none. */
    public int vci() {
        return kind() == Kind.VPCI_VCI ? number(after(0) + 2, 2) : ABSENT;
    }

    public ResourceIdentifier localId(int id) {
        return set(Kind.LOCAL_SIGNALLING_IDENTIFIER, 4, id);
    }

    public ResourceIdentifier remoteId(int id) {
        return set(Kind.REMOTE_SIGNALLING_IDENTIFIER, 4, id);
    }

    public ResourceIdentifier channel(int vpci, int vci) {
        return settable((vpci | vci) >>> 16 == 0) ? set(Kind.VPCI_VCI, 4, vpci << 16 | vci) : this;
    }

    public ResourceIdentifier path(int vpci) {
        return set(Kind.VPCI, 2, vpci);
    }

    public ResourceIdentifier pool(int vpci) {
        return set(Kind.VPC_POOL, 2, vpci);
    }

    private ResourceIdentifier set(Kind kind, int octets, int value) {
        if (resize(1 + octets)) {
            putBits(0, INDICATOR, kind.ordinal());
            put(1, octets, value);
        }
        return this;
    }
}
