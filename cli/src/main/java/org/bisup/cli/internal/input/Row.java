package org.bisup.cli.internal.input;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that could be a row of a dump.
 *
 * @param offset the digits of its first column
 * @param colon whether a colon follows them
 * @param words what follows, split at spaces: groups of digits, and then perhaps a text column or a comment
 */
record Row(Line line, int offsetIndex, String offset, boolean colon, List<Word> words) {
    private static final Pattern OFFSET = Pattern.compile(" *+(?:0x)?(\\p{XDigit}{4,16})(:?)(?= |$)");
    private static final Pattern WORD = Pattern.compile("( ++)([^ ]++)");

    /** The {@code gap} is the number of spaces before it. */
    record Word(int index, int gap, String text) {
        boolean isHex() {
            return text.chars().allMatch(HexFormat::isHexDigit);
        }
    }

    static @Nullable Row of(Line line) {
        Matcher offset = OFFSET.matcher(line.text());
        if (!offset.lookingAt()) {
            return null;
        }
        List<Word> words = new ArrayList<>();
        Matcher word = WORD.matcher(line.text());
        for (int at = offset.end(); word.region(at, line.text().length()).lookingAt(); at = word.end()) {
            words.add(new Word(word.start(2), word.group(1).length(), word.group(2)));
        }
        return new Row(line, offset.start(1), offset.group(1), !offset.group(2).isEmpty(), words);
    }

    boolean isFirst() {
        return offset.chars().allMatch(digit -> digit == '0');
    }

    /** Returns whether there is only an offset, as at the end of the dumps of od and hexdump. */
    boolean isBare() {
        return words.isEmpty() || words.get(0).text().startsWith("#");
    }

    /** Returns whether the first column looks like an offset, and not like the first octets of a message. */
    boolean standsOut() {
        if (isBare()) {
            return false;
        }
        Word next = words.get(0);
        boolean round = offset.startsWith("0") && (offset.endsWith("0") || offset.endsWith("8"));
        return colon || (round && (next.gap() > 1 || next.text().length() != offset.length()));
    }

    /** Returns whether the offset has the width that od or plain hexdump gives it. */
    boolean isFromOd() {
        return !colon && (offset.length() == 6 || offset.length() == 7);
    }

    /** Returns -1 if the offset is not a number in this radix. */
    long offset(int radix) {
        boolean valid = offset.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
        return valid ? Long.parseUnsignedLong(offset, radix) : -1;
    }
}
