package org.bisup.config.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/** Finds a node's state folder in a file that may be huge, or wrong in every other way. */
public final class StateDirReader {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*state-dir[ \\t]*=.*$");

    /** The usual spelling, which spares {@code ctl} the time to load a TOML parser. */
    private static final Pattern PLAIN = Pattern.compile("[^=]*=[ \\t]*\"([^\"\\\\\\p{Cntrl}]+)\"[ \\t]*(?:#.*)?");

    private StateDirReader() {}

    /** Returns null if the file is sound and names none. */
    public static @Nullable Path read(Path file) {
        Matcher line = LINE.matcher(SourceText.read(file, new Problems(file.toString())));
        if (line.find() && value(line.group()) instanceof String folder && folder.indexOf(0) < 0) {
            return file.resolveSibling(folder).toAbsolutePath();
        }
        // The key is written some other way, or is itself the mistake.
        return NodeReader.load(file).stateDir();
    }

    private static @Nullable Object value(String line) {
        Matcher plain = PLAIN.matcher(line);
        return plain.matches() ? plain.group(1) : Toml.parse(line).get("state-dir");
    }
}
