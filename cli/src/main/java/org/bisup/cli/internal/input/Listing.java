package org.bisup.cli.internal.input;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hex without offsets: one line, or the lines of an array or a string in source code. */
final class Listing implements Form {
    private static final String SEPARATORS = " ,:;-\u2010\u2011\u2013\u2014\"'`\u2018\u2019\u201C\u201D[]";

    /** Comments, of which one that is left open is not matched, and Java's casts. */
    private static final Pattern NOISE = Pattern.compile("#.*|//.*|/\\*.{0,200}?\\*/|\\(byte\\)", Pattern.DOTALL);

    /** A heading of tshark -x, the length after the array of xxd -i, and the fence of a Markdown block. */
    private static final Pattern CAPTION = Pattern.compile(
            " *+(?:[A-Z][\\w .-]*\\(\\d+ bytes?\\):|unsigned int \\w+_(?:len|LEN) = \\d+;|```(?:text|hex|c)) *+");

    /** What comes before an array or a string, or before the quote of Python's bytes. */
    private static final Pattern DECLARATION =
            Pattern.compile(" *+(?:[A-Za-z_][\\w *\\[\\]]*+=(?: *+new byte\\[])? *+(?=[{\"]|$)|b(?=['\"]\\\\x))");

    /** The start of a log's line, all of whose characters are digits and separators. */
    private static final Pattern TIME =
            Pattern.compile("[ \\[\"]*+(?:20\\d\\d-[01]\\d-[0-3]\\d|[0-2]\\d:[0-5]\\d:[0-5]\\d)[ ,;\\]\"]");

    private final Draft draft;
    private Line last;
    private boolean inBraces;
    private boolean closed;
    private boolean continued;
    private boolean escapes;
    private boolean bare;

    Listing(Line first) {
        draft = new Draft(first);
        last = first;
        if (TIME.matcher(first.text()).lookingAt()) {
            draft.fail(first, 0, "the line starts with a date or a time: remove it");
        } else if (!CAPTION.matcher(first.text()).matches()) {
            String code = code(first);
            Matcher declaration = DECLARATION.matcher(code);
            scan(code, declaration.lookingAt() ? declaration.end() : 0);
        }
    }

    @Override
    public boolean isOpen() {
        return inBraces || continued;
    }

    @Override
    public boolean take(Line line) {
        String code = code(line);
        String start = code.stripLeading();
        boolean belongs = inBraces ? !code.contains("{") : start.startsWith("0x") || start.startsWith("\"\\x");
        if (belongs) {
            last = line;
            scan(code, 0);
        }
        return belongs;
    }

    @Override
    public HexMessage finish() {
        if (inBraces) {
            draft.fail(last, last.text().length(), "the array has no closing brace");
        }
        return draft.finish();
    }

    /** Returns the line with the noise blanked out, so that columns stay where they are. */
    private static String code(Line line) {
        return NOISE.matcher(line.text())
                .replaceAll(noise -> " ".repeat(noise.group().length()))
                .stripTrailing();
    }

    private void scan(String code, int from) {
        // A wrapped string ends its lines with a backslash. The bare rows of xxd -i are indented and end with a comma.
        boolean wrapped = code.endsWith("\\");
        continued = wrapped || (code.startsWith("  0x") && code.endsWith(","));
        int end = code.length() - (wrapped ? 1 : 0);
        int at = from;
        while (at < end) {
            char c = code.charAt(at);
            if (c == '{' || c == '}') {
                inBraces = c == '{';
                closed |= c == '}';
                at++;
            } else {
                at = SEPARATORS.indexOf(c) >= 0 ? at + 1 : group(code, at);
            }
        }
    }

    /** Reads a run of digits with its prefix, and returns where it ends. */
    private int group(String code, int start) {
        boolean escape = code.startsWith("\\x", start);
        boolean prefixed = escape || code.regionMatches(true, start, "0x", 0, 2);
        int first = prefixed ? start + 2 : start;
        int end = first;
        while (end < code.length()
                && HexFormat.isHexDigit(code.charAt(end))
                && !(prefixed && code.regionMatches(true, end, "0x", 0, 2))) {
            end++;
        }
        escapes |= escape;
        bare |= !prefixed;
        String digits = code.substring(first, end);
        if (digits.isEmpty() && prefixed) {
            draft.fail(last, start, "no hex digits follow the prefix");
        } else if (digits.isEmpty() || (digits.length() % 2 == 1 && isLetter(code, end))) {
            draft.failOnCharacter(last, end);
        } else if (closed) {
            draft.fail(last, start, "octets follow the end of the array: put each message on its own line");
        } else if (escapes && (bare || digits.length() != 2)) {
            draft.fail(last, start, "in a string with \\x, every octet must be \\x and two digits");
        } else if (inBraces && (!prefixed || digits.length() > 2)) {
            draft.fail(last, start, "in an array, every element must be one octet that starts with 0x");
        } else if (digits.length() % 2 == 1 && !(prefixed && digits.length() == 1)) {
            draft.fail(last, start, "an odd number of hex digits (" + digits.length() + ")");
        } else {
            draft.add(last, start, HexFormat.of().parseHex(digits.length() == 1 ? "0" + digits : digits));
        }
        return Math.max(end, start + 1);
    }

    private static boolean isLetter(String code, int index) {
        return index < code.length() && Character.isLetter(code.charAt(index));
    }
}
