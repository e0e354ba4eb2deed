package org.bisup.sar.internal.aal5;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Views of a {@code byte[]} as wider values. Unlike a buffer, they leave the compiler free to vectorise a loop. */
final class Octets {
    /** A big-endian 32-bit field. */
    static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    /** Eight octets at once, the first in the low bits. */
    static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Octets() {}
}
