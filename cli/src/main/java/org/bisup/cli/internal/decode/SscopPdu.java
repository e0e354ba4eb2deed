package org.bisup.cli.internal.decode;

import static org.bisup.codec.internal.layout.Notation.field;
import static org.bisup.codec.internal.layout.Notation.length;
import static org.bisup.codec.internal.layout.Notation.repeated;
import static org.bisup.codec.internal.layout.Notation.spare;
import static org.bisup.codec.internal.layout.Notation.symbol;
import static org.bisup.codec.internal.layout.Notation.word;

import java.util.ArrayList;
import java.util.List;
import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.Layout;

/**
 * The format of an SSCOP PDU: some information or a list, and then a trailer of whole words.
 *
 * @param padded whether information or user-to-user data, and its pad, may come before the trailer
 */
public record SscopPdu(String type, String title, boolean padded, Layout trailer, int trailerLength) {
    public static final int WORD = 4;
    public static final int PAD_LENGTH_SHIFT = 6;

    /** What comes before the trailer of STAT and USTAT. */
    public static final Layout LIST = new Layout(repeated("list", word(spare(8), field("element", 24))));

    /** The PDU of the SSCF at the NNI. */
    public static final Layout SSCF = new Layout(word(spare(24), symbol("status", 8, """
            1=out-of-service|processor-outage|in-service|normal|emergency|7=alignment-not-successful
            management-initiated|protocol-error|proving-not-successful""")));

    private static final String TYPES = "1=BGN|BGAK|END|ENDAK|RS|RSAK|BGREJ|SD|ER|POLL|STAT|USTAT|UD|MD|ERAK";
    private static final Field TYPE = symbol("type", 4, TYPES);
    private static final Field N_MR = field("n-mr", 24);
    private static final Field N_S = field("n-s", 24);
    private static final Field N_R = field("n-r", 24);
    private static final Field NO_NUMBER = spare(24);
    private static final Element N_SQ = word(spare(24), field("n-sq", 8));
    private static final Element N_PS = word(spare(8), field("n-ps", 24));
    private static final Element CREDIT = word(spare(8), N_MR);
    private static final Element RESERVED = word(spare(32).named("reserved"));

    /** In the order of their codes, from 1. */
    public static final List<SscopPdu> ALL = List.of(
            of("BGN", "begin", true, N_MR, N_SQ),
            of("BGAK", "begin acknowledge", true, N_MR, RESERVED),
            of("END", "end", true, NO_NUMBER, RESERVED),
            of("ENDAK", "end acknowledge", false, NO_NUMBER, RESERVED),
            of("RS", "resynchronization", true, N_MR, N_SQ),
            of("RSAK", "resynchronization acknowledge", false, N_MR, RESERVED),
            of("BGREJ", "begin reject", true, NO_NUMBER, RESERVED),
            of("SD", "sequenced data", true, N_S),
            of("ER", "error recovery", false, N_MR, N_SQ),
            of("POLL", "poll", false, N_S, N_PS),
            of("STAT", "solicited status", false, N_R, N_PS, CREDIT),
            of("USTAT", "unsolicited status", false, N_R, CREDIT),
            of("UD", "unit data", true, NO_NUMBER),
            of("MD", "management data", true, NO_NUMBER),
            of("ERAK", "error recovery acknowledge", false, N_MR, RESERVED));

    private static SscopPdu of(String type, String title, boolean padded, Field number, Element... before) {
        List<Field> last = new ArrayList<>();
        if (padded) {
            last.add(length(2).named("pad-length"));
        }
        if (type.equals("END")) {
            last.addAll(List.of(spare(1), field("source", 1, "user|SSCOP")));
        } else {
            last.add(spare(padded ? 2 : 4));
        }
        last.addAll(List.of(TYPE, number));
        List<Element> words = new ArrayList<>(List.of(before));
        words.add(word(last.toArray(Field[]::new)));
        return new SscopPdu(type, title, padded, new Layout(words.toArray(Element[]::new)), WORD * words.size());
    }

    public boolean hasList() {
        return type.endsWith("STAT");
    }

    /** Whether this many octets may come before the trailer. */
    public boolean allows(int length) {
        return type.equals("USTAT") ? length == 2 * WORD : length == 0 || (length > 0 && (padded || hasList()));
    }
}
