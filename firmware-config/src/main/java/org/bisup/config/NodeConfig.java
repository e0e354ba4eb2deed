package org.bisup.config;

import java.nio.file.Path;
import org.bisup.config.internal.NodeReader;

/** One node's configuration: immutable, and checked whole. Get one from this interface's static methods only. */
public interface NodeConfig {
    /**
     * Reads a TOML file in UTF-8 or UTF-16. A relative path in it is relative to the file.
     *
     * @throws ConfigException if the file cannot be read or has mistakes
     */
    static NodeConfig load(Path file) {
        return NodeReader.load(file);
    }

    /**
     * Reads TOML text. A relative path in it is relative to the working directory.
     *
     * @param sourceName stands for the file's name in messages
     * @throws ConfigException if the text has mistakes
     */
    static NodeConfig parse(String toml, String sourceName) {
        return NodeReader.parse(toml, sourceName, Path.of(""));
    }

    /** Begins a configuration that is written in code. */
    static ConfigBuilder builder(String name, int pointCode) {
        return new ConfigBuilder(name, pointCode);
    }

    String name();

    /** Returns the node's own 14-bit signalling point code. */
    int pointCode();
}
