package org.bisup.cli.internal.input;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import org.bisup.cli.internal.input.Row.Word;

/**
 * Tells the octets in the rows of one dump from its text column. The text may look like hex, and mail may have
 * squeezed the spaces before it, so it is known by spelling the octets that come before it.
 */
final class Columns {
    private static final int OCTAL_WORD = 6;
    private static final int MAX_GROUPS = 256;

    private final Draft draft;
    private final int groupWidth;
    private final boolean words;
    private boolean hasText;

    Columns(Row first, Draft draft) {
        this.draft = draft;
        Word group = first.words().get(0);
        groupWidth = group.text().length();
        words = first.isFromOd() && groupWidth > 2;
        if (group.isHex() && groupWidth != 2 && groupWidth != 4 && !(words && groupWidth == OCTAL_WORD)) {
            String cause = "a dump in groups of " + groupWidth + " digits can be read in more than one way";
            draft.fail(first.line(), group.index(), cause + ": use xxd, hexdump -C or od -t x1");
        }
    }

    /** Returns whether the groups are little-endian words of 16 bits, as od and hexdump print by default. */
    boolean areWords() {
        return words;
    }

    /** Returns the row's octets, which mean nothing if it gave the draft a fault. */
    byte[] read(Row row) {
        List<Word> all = row.words();
        int groups = 0;
        while (groups < Math.min(all.size(), MAX_GROUPS) && isGroup(all.get(groups))) {
            groups++;
        }
        boolean onlyGroups = groups == all.size() || all.get(groups).text().startsWith("#");
        for (int count = Math.min(groups, all.size() - 1); count > 0; count--) {
            byte[] octets = octets(all, count, words);
            if (spells(text(row, count), octets) && (count == groups || !onlyGroups || isText(row, count))) {
                hasText = true;
                return octets;
            }
        }
        return readUnspelt(row, groups, onlyGroups);
    }

    /** Decides on words that both spell the octets before them and could be more octets. */
    private boolean isText(Row row, int count) {
        if (hasText || row.words().get(count).gap() > 2) {
            return !words;
        }
        if (draft.length() == 0 && !row.isFromOd() && row.words().stream().allMatch(word -> word.gap() == 1)) {
            draft.fail(row.line(), row.words().get(count).index(), "this could be octets or a text column");
        }
        return false;
    }

    /** The row has no text column, or someone has changed an octet and left the text as it was. */
    private byte[] readUnspelt(Row row, int groups, boolean onlyGroups) {
        List<Word> all = row.words();
        for (int count = 1; count <= groups && count < all.size() && !words; count++) {
            Word next = all.get(count);
            byte[] octets = octets(all, count, false);
            String text = text(row, count);
            if (groupWidth == 4 && next.gap() > 1 && spells(text, octets(all, count, true))) {
                draft.fail(row.line(), next.index(), "the text column shows that the octets are swapped: use xxd");
                return octets;
            }
            boolean apart = next.gap() > 2 || (next.gap() == 2 && (row.colon() || text.startsWith("|")));
            if (apart && text.length() == octets.length + (text.startsWith("|") ? 2 : 0)) {
                return octets;
            }
            if (next.gap() > Math.max(2, all.get(0).gap()) && !text.startsWith("#")) {
                draft.fail(row.line(), next.index(), "the text column does not match the octets");
                return octets;
            }
        }
        if (!onlyGroups) {
            refuse(row, groups);
        }
        return octets(all, groups, words);
    }

    private void refuse(Row row, int position) {
        Word word = row.words().get(position);
        for (int i = 0; i < word.text().length(); i++) {
            if (!HexFormat.isHexDigit(word.text().charAt(i))) {
                draft.failOnCharacter(row.line(), word.index() + i);
            }
        }
        String cause = position == MAX_GROUPS
                ? "the row is over the limit of " + MAX_GROUPS + " groups"
                : "this is not a group of " + groupWidth + " digits like the dump's first";
        draft.fail(row.line(), word.index(), cause);
    }

    private boolean isGroup(Word word) {
        if (groupWidth == OCTAL_WORD) {
            return word.text().matches("[01][0-7]{5}");
        }
        int width = word.text().length();
        return word.isHex() && width % 2 == 0 && (width == groupWidth || (width == 2 && !words));
    }

    private byte[] octets(List<Word> groups, int count, boolean swapped) {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        for (Word group : groups.subList(0, count)) {
            if (swapped && group.text().length() > 2) {
                int value = Integer.parseInt(group.text(), groupWidth == OCTAL_WORD ? 8 : 16);
                octets.write(value);
                octets.write(value >>> 8);
            } else {
                octets.writeBytes(HexFormat.of().parseHex(group.text()));
            }
        }
        return octets.toByteArray();
    }

    private static String text(Row row, int from) {
        return row.line().text().substring(row.words().get(from).index()).stripTrailing();
    }

    private static boolean spells(String text, byte[] octets) {
        return spells(text, "", octets, "") || spells(text, "|", octets, "|") || spells(text, ">", octets, "<");
    }

    /** Spaces do not count. An octet that is not printable ASCII shows as a dot, or in some other alphabet. */
    private static boolean spells(String text, String open, byte[] octets, String close) {
        if (!text.startsWith(open)) {
            return false;
        }
        int at = open.length();
        for (byte octet : octets) {
            if (octet != ' ') {
                at = skipSpaces(text, at);
                char c = at < text.length() ? text.charAt(at++) : ' ';
                boolean printable = octet > ' ' && octet <= '~';
                boolean filler = c == '.' || c > '~';
                if (printable ? c != octet : !filler) {
                    return false;
                }
            }
        }
        at = skipSpaces(text, at);
        int end = skipSpaces(text, at + close.length());
        return text.startsWith(close, at) && (end == text.length() || text.charAt(end) == '#');
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }
}
