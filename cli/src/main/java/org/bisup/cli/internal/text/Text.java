package org.bisup.cli.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Makes text fit to print. */
public final class Text {
    private Text() {}

    /** Spells out the characters that a terminal would act on, line ends and direction marks included. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    out.append(String.format(Locale.ROOT, "\\u%04x", c));
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** Returns a number with its noun, as in "1 port" and "2,000 ports". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Returns the file and the cause. For the commonest causes the JDK's message is the file alone. */
    public static String describe(IOException e) {
        String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
        if (!(e instanceof FileSystemException failure) || failure.getReason() != null) {
            return message;
        }
        if (e instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        return e instanceof FileAlreadyExistsException ? message + ": a file is in the way" : e.toString();
    }
}
