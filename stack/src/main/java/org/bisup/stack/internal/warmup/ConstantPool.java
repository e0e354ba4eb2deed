package org.bisup.stack.internal.warmup;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The classes and strings that a class file names: 4.4 of the Java Virtual Machine Specification. */
record ConstantPool(List<String> classes, List<String> strings) {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int STRING = 8;

    /** The octets after each tag, or 0 for a tag that is not known. */
    private static final int[] LENGTHS = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    /** Reads the class with this name, which has slashes for dots. */
    static ConstantPool read(ClassLoader loader, String name) throws IOException {
        try (InputStream file = loader.getResourceAsStream(name + ".class")) {
            if (file == null) {
                throw new IOException(name + " has no class file");
            }
            return read(new DataInputStream(new ByteArrayInputStream(file.readAllBytes())));
        }
    }

    private static ConstantPool read(DataInputStream in) throws IOException {
        in.skipBytes(Long.BYTES); // The magic number and the version.
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classes = new ArrayList<>();
        List<Integer> strings = new ArrayList<>();
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            if (tag == UTF8) {
                texts[index] = in.readUTF();
            } else if (tag == CLASS || tag == STRING) {
                (tag == CLASS ? classes : strings).add(in.readUnsignedShort());
            } else if (tag < LENGTHS.length && LENGTHS[tag] > 0) {
                in.skipBytes(LENGTHS[tag]);
            } else {
                throw new IOException("constant " + index + " has the unknown tag " + tag);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return new ConstantPool(
                classes.stream().map(at -> texts[at]).toList(),
                strings.stream().map(at -> texts[at]).toList());
    }
}
