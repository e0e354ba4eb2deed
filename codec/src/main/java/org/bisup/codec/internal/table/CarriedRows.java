package org.bisup.codec.internal.table;

import static org.bisup.codec.internal.layout.Notation.attempt;
import static org.bisup.codec.internal.layout.Notation.choice;
import static org.bisup.codec.internal.layout.Notation.extended;
import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.length;
import static org.bisup.codec.internal.layout.Notation.octet;
import static org.bisup.codec.internal.layout.Notation.octets;
import static org.bisup.codec.internal.layout.Notation.one;
import static org.bisup.codec.internal.layout.Notation.repeated;
import static org.bisup.codec.internal.layout.Notation.sized;
import static org.bisup.codec.internal.layout.Notation.spare;
import static org.bisup.codec.internal.layout.Notation.tag;
import static org.bisup.codec.internal.layout.Notation.tagged;
import static org.bisup.codec.internal.layout.Notation.text;
import static org.bisup.codec.internal.layout.Notation.when;
import static org.bisup.codec.internal.layout.Notation.word;
import static org.bisup.codec.internal.table.ParameterRow.row;

import java.util.List;
import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;

/**
 * The parameters that carry elements of the access protocol, Q.2763 5.11. The layouts inside them are those of public
 * Q.2931 implementations. Only the bearer capability, which a switch acts on, has to fit its inner layout.
 */
final class CarriedRows {
    static final Field CODING_STANDARD = field("coding-standard", 2, "ITU-T|ISO/IEC|national|network specific");
    static final Extended CODING = extended(CODING_STANDARD, spare(5));

    private static final String CONTENTS = "contents";
    private static final Element[] OPAQUE = {CODING, octets(CONTENTS)};

    /** The repeat and priority octet, then whole Q.2931 information elements. */
    private static final Element[] ELEMENT_LIST = {
        word(
                spare(3),
                field("repeat", 1, "not repeated|repeated"),
                field("priority", 4, "no order|ascending order|descending order")),
        attempt(
                CONTENTS,
                repeated(
                        "elements",
                        word(field("identifier", 8, """
                        0x04=narrowband bearer capability|0x1E=progress indicator|0x58=AAL parameters
                        0x5F=broadband low layer information|0x7C=narrowband low layer compatibility
                        0x7D=narrowband high layer compatibility|0x7F=generic identifier transport""")),
                        word(one(), CODING_STANDARD, field("element-instructions", 5)),
                        word(length(16)),
                        sized(octets("octets"))))
    };

    private static final Word AAL_TYPE =
            word(field("aal-type", 8, "AAL for voice|AAL 1|AAL 2|AAL 3/4|5=AAL 5|16=user-defined AAL"));

    private static final Tagged AAL1 = tagged(
            tag(
                    0x85,
                    field(
                            "subtype",
                            8,
                            "null|voice-band signal|circuit transport|circuit emulation|high-quality audio|video")),
            tag(0x86, field("cbr-rate", 8, """
                    1=64 kbit/s|4=1544 kbit/s|6312 kbit/s|32064 kbit/s|44736 kbit/s|97728 kbit/s
                    16=2048 kbit/s|8448 kbit/s|34368 kbit/s|139264 kbit/s|64=n x 64 kbit/s|n x 8 kbit/s""")),
            tag(0x87, field("multiplier", 16)),
            tag(0x88, field("clock-recovery", 8, "null|SRTS|adaptive clock")),
            tag(
                    0x89,
                    field(
                            "error-correction",
                            8,
                            "null|FEC for loss-sensitive signals|FEC for delay-sensitive signals")),
            tag(0x8A, field("block-size", 16).in("octets")),
            tag(0x8B, field("partial-fill", 8).in("octets")));

    private static final Tagged AAL345 = tagged(
            tag(0x8C, field("forward-maximum-sdu-size", 16).in("octets")),
            tag(0x81, field("backward-maximum-sdu-size", 16).in("octets")),
            tag(0x82, field("lowest-mid", 16), field("highest-mid", 16)),
            tag(0x83, field("mode", 8, "1=message|streaming")),
            tag(0x84, field("sscs-type", 8, "null|SSCOP, assured|SSCOP, not assured|4=frame relay")));

    private static final Word ADDRESS_PLAN = octet(
            field("type-of-number", 3, "unknown|international|national|network specific|subscriber|6=abbreviated"),
            field("numbering-plan", 4, "unknown|E.164|NSAP|9=private").initially(2));

    private static final Element[] AESA = {
        CODING,
        attempt(
                CONTENTS,
                extended(
                        ADDRESS_PLAN,
                        octet(
                                field("presentation", 2, "allowed|restricted|number not available"),
                                spare(3),
                                field(
                                        "screening",
                                        2,
                                        "user provided, not screened|user provided, verified and passed|user provided, verified and failed|network provided"))),
                choice(
                        ADDRESS_PLAN,
                        "numbering-plan",
                        text("digits"),
                        when(
                                2,
                                attempt(
                                        "address",
                                        word(field("afi", 8, "0x39=DCC format|0x45=E.164 format|0x47=ICD format")),
                                        octets("prefix", 12),
                                        octets("esi", 6),
                                        word(field("selector", 8))))))
    };

    private static final Element[] SUBADDRESS = {
        CODING,
        attempt(
                CONTENTS,
                extended(
                        field("type-of-subaddress", 3, "NSAP|user-specified AESA|user specified"),
                        field("odd-even", 1, "even|odd"),
                        spare(3)),
                octets("subaddress"))
    };

    private static final String QOS_CLASSES = "unspecified|class 1|class 2|class 3|class 4|class 5";

    static final List<ParameterRow> ROWS = List.of(
            row(
                    0x47,
                    "aal-parameters",
                    2,
                    CODING,
                    attempt(
                            CONTENTS,
                            AAL_TYPE,
                            choice(
                                    AAL_TYPE,
                                    "aal-type",
                                    octets("aal-information"),
                                    when(1, AAL1),
                                    when(List.of(3, 5), AAL345)))),
            row(0x91, "aal-prime-parameters", 3, ELEMENT_LIST),
            row(0x92, "aesa-for-additional-calling-party", 8, AESA),
            row(0x93, "aesa-for-additional-connected-party", 9, AESA),
            row(0x58, "aesa-for-called-party", 10, AESA),
            row(0x59, "aesa-for-calling-party", 11, AESA),
            row(0x6D, "aesa-for-connected-party", 12, AESA),
            row(0x6A, "application-generated-identifier", 14, ELEMENT_LIST),
            row(0x97, "atc-setup-parameters", 16, OPAQUE),
            row(
                            0x50,
                            "broadband-bearer-capability",
                            22,
                            CODING,
                            extended(
                                    octet(
                                            spare(2),
                                            field(
                                                            "bearer-class",
                                                            5,
                                                            "1=class A|3=class C|16=class X|24=virtual path service")
                                                    .initially(16)),
                                    octet(field("transfer-capability", 7, """
                                    no indication|timing required|timing not required|4=CBR|CBR, timing required
                                    CBR, timing not required|CBR, loss commitment on CLP 0+1|VBR|real-time VBR
                                    non-real-time VBR|non-real-time VBR, loss commitment on CLP 0+1|ABR
                                    19=real-time VBR, loss commitment on CLP 0+1"""))),
                            extended(
                                    field("clipping", 2, "not susceptible|susceptible"),
                                    spare(3),
                                    field("configuration", 2, "point-to-point|point-to-multipoint")),
                            octets("further-octets"))
                    .essential(),
            row(0x46, "broadband-high-layer-information", 23, OPAQUE),
            row(0x4F, "broadband-low-layer-information", 24, ELEMENT_LIST),
            row(0x15, "called-party-subaddress", 34, SUBADDRESS),
            row(0x16, "calling-party-subaddress", 37, SUBADDRESS),
            // The tables allow up to four subfields of four octets. Their identifiers, in Q.2961.5, are left unnamed.
            row(
                    0x7E,
                    "cdvt",
                    41,
                    CODING,
                    attempt(CONTENTS, repeated("tolerances", word(field("identifier", 8), field("tolerance", 24))))),
            row(0x24, "connected-subaddress", 49, SUBADDRESS),
            row(0x90, "extended-quality-of-service", 60, OPAQUE),
            row(0x6B, "link-layer-core-parameters", 66, OPAQUE),
            row(0x6C, "link-layer-protocol-parameters", 67, OPAQUE),
            row(0x1D, "narrowband-bearer-capability", 76, ELEMENT_LIST),
            row(0x34, "narrowband-high-layer-compatibility", 77, ELEMENT_LIST),
            row(0x25, "narrowband-low-layer-compatibility", 78, ELEMENT_LIST),
            row(0x48, "oam-traffic-descriptor", 84, OPAQUE),
            row(0x35, "progress-indicator", 90, ELEMENT_LIST),
            row(
                    0x53,
                    "quality-of-service",
                    92,
                    CODING,
                    word(field("forward-class", 8, QOS_CLASSES)),
                    word(field("backward-class", 8, QOS_CLASSES))),
            row(0x64, "report-type", 98, OPAQUE),
            row(0x94, "report-type-prime", 99, ELEMENT_LIST),
            row(
                    0x20,
                    "user-to-user-information",
                    112,
                    extended(spare(6), field("more-data", 1, "no more data|more data follows")),
                    CODING,
                    octets(CONTENTS)));

    private CarriedRows() {}
}
