package org.bisup.codec.internal.table;

import static org.bisup.codec.internal.layout.Notation.choice;
import static org.bisup.codec.internal.layout.Notation.extended;
import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.ifPresent;
import static org.bisup.codec.internal.layout.Notation.lowOctetFirst;
import static org.bisup.codec.internal.layout.Notation.octet;
import static org.bisup.codec.internal.layout.Notation.octets;
import static org.bisup.codec.internal.layout.Notation.spare;
import static org.bisup.codec.internal.layout.Notation.symbol;
import static org.bisup.codec.internal.layout.Notation.tag;
import static org.bisup.codec.internal.layout.Notation.tagged;
import static org.bisup.codec.internal.layout.Notation.when;
import static org.bisup.codec.internal.layout.Notation.word;
import static org.bisup.codec.internal.table.ParameterRow.row;

import java.util.List;
import java.util.stream.Stream;
import org.bisup.codec.internal.layout.Element.Tag;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Element.Word;

/** The parameters that name associations, connections and resources, and those that ask for bandwidth. */
final class ConnectionRows {
    private static final Word ID = word(field("id", 32));
    private static final Word VPCI = word(field("vpci", 16));
    private static final Word VCI = word(field("vci", 16));
    private static final Word DELAY = word(field("delay", 16).in("ms"));

    private static final Tagged ENDPOINT = tagged(16, List.of(new Tag(1, VPCI), new Tag(2, VCI)));

    private static final Word RESOURCE = octet(
            spare(4),
            field(
                    "resource",
                    3,
                    "local signalling identifier|remote signalling identifier|VPCI and VCI|VPCI|VPC pool"));

    private static final List<Tag> PEAK =
            join(pair(0x82, "peak-cell-rate-clp0", "cells/s"), pair(0x84, "peak-cell-rate", "cells/s"));
    private static final List<Tag> SUSTAINABLE = join(
            join(pair(0x88, "sustainable-cell-rate-clp0", "cells/s"), pair(0x90, "sustainable-cell-rate", "cells/s")),
            join(pair(0xA0, "maximum-burst-size-clp0", "cells"), pair(0xB0, "maximum-burst-size", "cells")));
    private static final List<Tag> ADDITIONAL = join(
            SUSTAINABLE,
            join(pair(0x92, "abr-minimum-cell-rate", "cells/s"), pair(0xC0, "rm-peak-cell-rate", "cells/s")));

    static final List<ParameterRow> ROWS = List.of(
            row(0x5A, "additional-atm-cell-rate", 5, tagged(24, ADDITIONAL)),
            row(0x57, "alternative-atm-cell-rate", 13, tagged(24, join(PEAK, SUSTAINABLE))),
            row(0x08, "atm-cell-rate", 17, tagged(24, PEAK)).essential(),
            row(0x2D, "call-history-information", 28, DELAY),
            row(0x06, "connection-element-identifier", 50, VPCI, ifPresent(VCI)).essential(),
            row(0x69, "connection-identifier", 51, word(field("id", 16))),
            row(0x54, "destination-connection-link-identifier", 54, ID).essential(),
            row(0x03, "destination-signalling-identifier", 55, ID).essential(),
            row(0x95, "exclusive-connection-element-identifier", 59, VPCI).essential(),
            row(0x56, "leaf-party-type", 65, word(field("leaf-party-type", 8, "first endpoint|subsequent endpoint")))
                    .essential(),
            row(0x07, "maximum-end-to-end-transit-delay", 70, DELAY),
            row(0x52, "minimum-atm-cell-rate", 73, tagged(24, join(PEAK, ADDITIONAL))),
            row(0x55, "origination-connection-link-identifier", 86, ID).essential(),
            row(0x2B, "origination-isc-point-code", 87, lowOctetFirst(spare(2), field("point-code", 14))),
            row(0x02, "origination-signalling-identifier", 88, ID).essential(),
            row(0x31, "propagation-delay-counter", 91, DELAY).essential(),
            row(
                            0x39,
                            "resource-identifier",
                            100,
                            extended(RESOURCE),
                            choice(
                                    RESOURCE,
                                    "resource",
                                    octets("value"),
                                    when(List.of(0, 1), ID),
                                    when(2, VPCI, VCI),
                                    when(List.of(3, 4), VPCI)))
                    .essential(),
            row(
                            0x76,
                            "called-soft-pvc-endpoint",
                            104,
                            CarriedRows.CODING,
                            word(symbol("selection", 8, "any|2=required|4=assigned")),
                            ENDPOINT)
                    .releaseAtEndNode(),
            row(0x98, "calling-soft-pvc-endpoint", 105, CarriedRows.CODING, ENDPOINT)
                    .releaseAtEndNode());

    private ConnectionRows() {}

    /** The backward identifier follows the forward one. A name with no "clp0" is for CLP = 0 + 1. */
    private static List<Tag> pair(int forward, String name, String unit) {
        return List.of(
                tag(forward, field("forward-" + name, 24).in(unit)),
                tag(forward + 1, field("backward-" + name, 24).in(unit)));
    }

    private static List<Tag> join(List<Tag> first, List<Tag> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
