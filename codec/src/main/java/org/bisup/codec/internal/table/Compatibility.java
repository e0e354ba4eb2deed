package org.bisup.codec.internal.table;

import static org.bisup.codec.internal.layout.Notation.extended;
import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.octet;
import static org.bisup.codec.internal.layout.Notation.spare;

import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.Layout;

/** The layouts of the two compatibility fields, Q.2763 6.4 and 6.5. */
public final class Compatibility {
    private static final Field DISCARD_MESSAGE = field("discard-message", 1, "pass on|discard message");
    private static final Field NOTIFY = field("send-notification", 1, "do not notify|notify");
    private static final Field RELEASE = field("release-call", 1, "do not release|release call");
    private static final Field TRANSIT =
            field("transit-at-intermediate-exchange", 1, "transit interpretation|end node interpretation");

    /** Figure 4. */
    public static final Layout MESSAGE = new Layout(extended(
            field("narrowband-interworking", 2, "pass on|discard message|release call"),
            field("pass-on-not-possible", 1, "release call|discard message"),
            DISCARD_MESSAGE,
            NOTIFY,
            RELEASE,
            TRANSIT));

    /** Figure 5. */
    public static final Layout PARAMETER = new Layout(extended(
            octet(
                    field("pass-on-not-possible", 2, "release call|discard message|discard parameter"),
                    field("discard-parameter", 1, "pass on|discard parameter"),
                    DISCARD_MESSAGE,
                    NOTIFY,
                    RELEASE,
                    TRANSIT),
            octet(
                    spare(5),
                    field("narrowband-interworking", 2, "pass on|discard message|release call|discard parameter"))));

    private Compatibility() {}
}
