package org.bisup.codec.internal.table;

import static org.bisup.codec.internal.layout.Notation.attempt;
import static org.bisup.codec.internal.layout.Notation.bcd;
import static org.bisup.codec.internal.layout.Notation.choiceAhead;
import static org.bisup.codec.internal.layout.Notation.extended;
import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.ifPresent;
import static org.bisup.codec.internal.layout.Notation.octet;
import static org.bisup.codec.internal.layout.Notation.octets;
import static org.bisup.codec.internal.layout.Notation.repeated;
import static org.bisup.codec.internal.layout.Notation.spare;
import static org.bisup.codec.internal.layout.Notation.text;
import static org.bisup.codec.internal.layout.Notation.when;
import static org.bisup.codec.internal.layout.Notation.word;
import static org.bisup.codec.internal.table.ParameterRow.row;

import java.util.List;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;

/** The parameters of supplementary services, intelligent networks and applications. */
final class ServiceRows {
    private static final String FIRST_REASONS = "unknown|user busy|no reply|unconditional";
    private static final Field REASON = field(
            "redirecting-reason",
            4,
            FIRST_REASONS
                    + "|deflection during alerting|deflection, immediate response|mobile subscriber not reachable");
    private static final Field TYPE = field("type", 1, "request|response");
    private static final Word NETWORK_IDENTITY = word(bcd("network-identity", 4));
    private static final String REQUESTS = "no information|2=requested, not essential|requested, essential";
    private static final String RESPONSES = "no information|not provided|provided";

    /** Q.763 3.82, which also gives the octets that follow the context. */
    private static final String CONTEXTS =
            "unidentified context and error handling|PSS1 (VPN)|3=charging|GAT|0x40-0x7F=non-standardized application";

    static final List<ParameterRow> ROWS = List.of(
            row(
                    0x78,
                    "application-transport",
                    15,
                    extended(field("context", 7, CONTEXTS)),
                    attempt(
                            "contents",
                            extended(
                                    spare(5),
                                    field("send-notification", 1, "do not notify|notify"),
                                    field("release-call", 1, "do not release|release call")),
                            extended(
                                    octet(
                                            field("sequence", 1, "subsequent segment|new sequence"),
                                            field("segments-to-follow", 6)),
                                    octet(field("segmentation-reference", 7))),
                            octets("information"))),
            row(0x4D, "backward-gvns", 20, treatment("terminating-access", "no information|dedicated|switched")),
            row(
                    0x36,
                    "call-diversion-information",
                    25,
                    word(
                            spare(1),
                            REASON,
                            field(
                                    "notification-subscription",
                                    3,
                                    "unknown|presentation not allowed|presentation allowed with the number|presentation allowed without the number"))),
            row(0x26, "call-diversion-may-occur", 26, IndicatorRows.flag("diversion", "no indication|may occur")),
            row(
                    0x6E,
                    "call-diversion-treatment-indicators",
                    27,
                    treatment("diversion", "no indication|allowed|not allowed")),
            row(
                    0x70,
                    "call-offering-treatment-indicators",
                    29,
                    treatment("offering", "no indication|not allowed|allowed")),
            row(0x43, "call-transfer-reference", 31, word(field("id", 8))),
            row(0x4B, "ccss", 40, IndicatorRows.flag("ccss-call", "no indication|CCSS call")),
            row(0x71, "charged-party-identification", 43, octets("contents")),
            row(
                    0x1A,
                    "closed-user-group-information",
                    44,
                    IndicatorRows.flag("outgoing-access", "allowed|not allowed"),
                    NETWORK_IDENTITY,
                    word(field("binary-code", 16))),
            row(0x79, "collect-call-request", 45, IndicatorRows.flag("collect-call", "no indication|requested")),
            row(0x72, "conference-treatment-indicators", 46, treatment("conference", "no indication|accept|reject")),
            row(
                    0x1B,
                    "connected-line-identity-request",
                    47,
                    IndicatorRows.flag("connected-line-identity", "not requested|requested")),
            row(0x65, "correlation-id", 53, octets("contents")),
            row(0x73, "display-information", 56, text("text")),
            row(
                    0x44,
                    "loop-prevention-indicators",
                    69,
                    choiceAhead(
                            TYPE.name(),
                            when(
                                    1,
                                    word(
                                            spare(5),
                                            field(
                                                    "response",
                                                    2,
                                                    "insufficient information|no loop|simultaneous transfer"),
                                            TYPE)),
                            word(spare(7), TYPE))),
            row(
                    0x3C,
                    "mcid-response-indicators",
                    71,
                    word(
                            spare(6),
                            field("holding", 1, "not provided|provided"),
                            field("mcid", 1, "not included|included"))),
            row(
                    0x3B,
                    "mcid-request-indicators",
                    72,
                    word(
                            spare(6),
                            field("holding", 1, "not requested|requested"),
                            field("mcid", 1, "not requested|requested"))),
            row(
                    0x3A,
                    "mlpp-precedence",
                    74,
                    word(
                            spare(1),
                            field("look-ahead-for-busy", 2, "allowed|path reserved|not allowed"),
                            spare(1),
                            field("precedence", 4, "flash override|flash|immediate|priority|routine")),
                    NETWORK_IDENTITY,
                    word(field("domain", 24))),
            row(0x49, "mlpp-user-information", 75, IndicatorRows.flag("mlpp-user", "no indication|MLPP user")),
            row(0x2C, "notification", 83, extended(field("notification", 7, """
                    user suspended|user resumed|bearer service change|ASN.1 component follows|call completion delay
                    0x42=conference established|conference disconnected|other party added|isolated|reattached
                    other party isolated|other party reattached|other party split|other party disconnected
                    conference floating|0x60=waiting call|0x68=diversion activated|call transfer, alerting
                    call transfer, active|0x79=remote hold|remote retrieval|call is diverting"""))),
            row(
                    0x13,
                    "redirection-information",
                    94,
                    word(field("original-reason", 4, FIRST_REASONS), spare(1), field("redirecting", 3, """
                            no redirection|rerouted|rerouted, all information restricted|diverted
                            diverted, all information restricted|rerouted, redirection number restricted
                            diverted, redirection number restricted""")),
                    ifPresent(word(REASON, spare(1), field("counter", 3).initially(1)))),
            row(
                    0x32,
                    "remote-operations",
                    97,
                    extended(
                            spare(2),
                            field("protocol-profile", 5, "17=remote operations").initially(17)),
                    octets("components")),
            row(0x66, "scf-id", 101, octets("contents")),
            row(
                    0x33,
                    "service-activation",
                    103,
                    repeated(
                            "features",
                            word(field(
                                    "feature",
                                    8,
                                    "1=call transfer|2-0x7B=international use|0x7C-0xFE=national use|extension")))),
            row(
                    0x74,
                    "uid-action-indicators",
                    109,
                    extended(
                            spare(5),
                            field("t9", 1, "no indication|stop or do not start T9"),
                            field("through-connection", 1, "no indication|both directions"))),
            row(
                    0x75,
                    "uid-capability-indicators",
                    110,
                    extended(
                            spare(5),
                            field("t9", 1, "no indication|T9 can be stopped"),
                            field("through-connection", 1, "no indication|can be modified"))),
            row(
                    0x2A,
                    "user-to-user-indicators",
                    111,
                    choiceAhead(
                            TYPE.name(),
                            when(
                                    1,
                                    services(
                                            field("network-discard", 1, "no information|discarded by the network"),
                                            RESPONSES)),
                            services(spare(1), REQUESTS))));

    private ServiceRows() {}

    private static Extended treatment(String name, String meanings) {
        return extended(spare(5), field(name, 2, meanings));
    }

    private static Word services(Field bit8, String meanings) {
        return word(
                bit8,
                field("service-3", 2, meanings),
                field("service-2", 2, meanings),
                field("service-1", 2, meanings),
                TYPE);
    }
}
