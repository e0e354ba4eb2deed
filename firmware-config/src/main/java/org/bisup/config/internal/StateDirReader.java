package org.bisup.config.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/** Finds a node's state folder in a file that may be huge, or wrong in every other way. */
public final class StateDirReader {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*state-dir[ \\t]*=.*$");

    private StateDirReader() {}

    /** Returns null if the file is sound and names none. */
    public static @Nullable Path read(Path file) {
        Matcher line = LINE.matcher(SourceText.clean(SourceText.read(file, new Problems(file.toString()))));
        if (line.find()
                && Toml.parse(line.group()).get("state-dir") instanceof String folder
                && folder.indexOf(0) < 0) {
            return file.resolveSibling(folder).toAbsolutePath();
        }
        // The key is written some other way, or is itself the mistake.
        return NodeReader.load(file).stateDir();
    }
}
