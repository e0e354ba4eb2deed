package org.bisup.codec.cause;

import org.jspecify.annotations.Nullable;

/** Where a cause arose, Q.850 2.2.3. */
public enum Location {
    USER(0, "user"),
    LOCAL_PRIVATE_NETWORK(1, "private network serving the local user"),
    LOCAL_PUBLIC_NETWORK(2, "public network serving the local user"),
    TRANSIT_NETWORK(3, "transit network"),
    REMOTE_PUBLIC_NETWORK(4, "public network serving the remote user"),
    REMOTE_PRIVATE_NETWORK(5, "private network serving the remote user"),
    INTERNATIONAL_NETWORK(7, "international network"),
    BEYOND_INTERWORKING_POINT(10, "network beyond interworking point"),
    NATIONAL_12(12, "national use"),
    NATIONAL_13(13, "national use"),
    NATIONAL_14(14, "national use"),
    NATIONAL_15(15, "national use");

    private static final @Nullable Location[] BY_CODE = new Location[16];

    static {
        for (Location location : values()) {
            BY_CODE[location.code] = location;
        }
    }

    private final int code;
    private final String title;

    Location(int code, String title) {
        this.code = code;
        this.title = title;
    }

    /** The location with this code, or null for a spare one. */
    public static @Nullable Location of(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }
}
