package org.bisup.sar.internal.aal5;

import java.util.zip.CRC32;

/**
 * The AAL5 CRC: polynomial 0x04C11DB7, not reflected, preset to ones and complemented. One thread uses an instance.
 *
 * <p>Short inputs go through tables, 16 octets a step. Long ones go through the JDK's vector code, which has the same
 * polynomial but reflected, so each octet is mirrored on the way in and the result on the way out.
 */
public final class Crc32 {
    private static final int POLYNOMIAL = 0x04C11DB7;
    private static final int MIRROR_FROM_LENGTH = 256;
    private static final int MIRROR_CHUNK = 4352;

    /** Entry {@code 256 * n + octet} is the remainder of that octet followed by n zero octets. */
    private static final int[] REMAINDERS = remainders();

    private final CRC32 reflected = new CRC32();
    private final byte[] mirrored = new byte[MIRROR_CHUNK];

    /** Returns the CRC of {@code length} octets, which must be a multiple of four. */
    public int of(byte[] octets, int offset, int length) {
        return length < MIRROR_FROM_LENGTH ? bySlicing(octets, offset, length) : byMirroring(octets, offset, length);
    }

    private static int bySlicing(byte[] octets, int offset, int length) {
        int crc = -1;
        int at = offset;
        int left = length;
        for (; left >= 16; left -= 16, at += 16) {
            // Only the first word waits for the step before, so it is folded in last.
            int rest = remainder(word(octets, at + 4), 8)
                    ^ remainder(word(octets, at + 8), 4)
                    ^ remainder(word(octets, at + 12), 0);
            crc = rest ^ remainder(crc ^ word(octets, at), 12);
        }
        if (left == 12) { // as in every CPCS-PDU
            int rest = remainder(word(octets, at + 4), 4) ^ remainder(word(octets, at + 8), 0);
            return ~(rest ^ remainder(crc ^ word(octets, at), 8));
        }
        for (; left > 0; left -= 4, at += 4) {
            crc = remainder(crc ^ word(octets, at), 0);
        }
        return ~crc;
    }

    private static int word(byte[] octets, int at) {
        return (int) Octets.INT.get(octets, at);
    }

    private static int remainder(int word, int zerosAfter) {
        int table = 256 * zerosAfter;
        return (REMAINDERS[table + 768 + (word >>> 24)] ^ REMAINDERS[table + 512 + ((word >>> 16) & 0xFF)])
                ^ (REMAINDERS[table + 256 + ((word >>> 8) & 0xFF)] ^ REMAINDERS[table + (word & 0xFF)]);
    }

    private int byMirroring(byte[] octets, int offset, int length) {
        reflected.reset();
        for (int done = 0; done < length; done += MIRROR_CHUNK) {
            int chunk = Math.min(MIRROR_CHUNK, length - done);
            System.arraycopy(octets, offset + done, mirrored, 0, chunk);
            mirror(mirrored, chunk);
            reflected.update(mirrored, 0, chunk);
        }
        return Integer.reverse((int) reflected.getValue());
    }

    private static void mirror(byte[] octets, int length) {
        for (int at = 0; at < length; at += Long.BYTES) {
            long bits = (long) Octets.LONG.get(octets, at);
            bits = (bits & 0x5555555555555555L) << 1 | ((bits >>> 1) & 0x5555555555555555L);
            bits = (bits & 0x3333333333333333L) << 2 | ((bits >>> 2) & 0x3333333333333333L);
            bits = (bits & 0x0F0F0F0F0F0F0F0FL) << 4 | ((bits >>> 4) & 0x0F0F0F0F0F0F0F0FL);
            Octets.LONG.set(octets, at, bits);
        }
    }

    private static int[] remainders() {
        int[] table = new int[16 * 256];
        for (int i = 0; i < table.length; i++) {
            int crc = i < 256 ? i << 24 : table[i - 256];
            for (int bit = 0; bit < 8; bit++) {
                crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
            }
            table[i] = crc;
        }
        return table;
    }
}
