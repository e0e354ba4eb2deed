package org.bisup.stack.internal.support;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Keeps messages of any length in chains of small blocks, so that the memory does not fragment. */
public final class MessageStore {
    /** No message. */
    public static final int NONE = -1;

    private static final int BLOCK_LENGTH = 192;

    private final UnsafeBuffer blocks;
    private final int[] nextBlock;
    private final int[] lengths;
    private int firstFree;
    private int freeBlocks;

    public MessageStore(int octets) {
        freeBlocks = octets / BLOCK_LENGTH;
        blocks = new UnsafeBuffer(new byte[freeBlocks * BLOCK_LENGTH]);
        lengths = new int[freeBlocks];
        nextBlock = new int[freeBlocks];
        Arrays.setAll(nextBlock, block -> block + 1);
    }

    /** Copies in a message of at least one octet. Returns its handle, or {@link #NONE} if there is no room. */
    public int put(DirectBuffer buffer, int offset, int length) {
        if (length > freeBlocks * BLOCK_LENGTH) {
            return NONE;
        }
        int handle = firstFree;
        lengths[handle] = length;
        for (int done = 0; done < length; done += BLOCK_LENGTH) {
            blocks.putBytes(firstFree * BLOCK_LENGTH, buffer, offset + done, Math.min(BLOCK_LENGTH, length - done));
            firstFree = nextBlock[firstFree];
            freeBlocks--;
        }
        return handle;
    }

    /** Copies a message to the start of {@code buffer}, and returns its length. */
    public int get(int handle, MutableDirectBuffer buffer) {
        int length = lengths[handle];
        int block = handle;
        for (int done = 0; done < length; done += BLOCK_LENGTH) {
            buffer.putBytes(done, blocks, block * BLOCK_LENGTH, Math.min(BLOCK_LENGTH, length - done));
            block = nextBlock[block];
        }
        return length;
    }

    public void remove(int handle) {
        int last = handle;
        for (int done = BLOCK_LENGTH; done < lengths[handle]; done += BLOCK_LENGTH) {
            last = nextBlock[last];
            freeBlocks++;
        }
        nextBlock[last] = firstFree;
        firstFree = handle;
        freeBlocks++;
    }

    public int octetsInUse() {
        return (lengths.length - freeBlocks) * BLOCK_LENGTH;
    }
}
