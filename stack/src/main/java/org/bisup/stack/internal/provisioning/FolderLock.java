package org.bisup.stack.internal.provisioning;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.CloseHelper;

/** One node's claim on a state folder. The operating system gives it up when the process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    /** Closing any descriptor of a file drops the process's lock on it, so a second node here must not open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    FolderLock(Path stateDir) throws IOException {
        folder = stateDir.toRealPath();
        if (!HELD.add(folder)) {
            throw inUse(stateDir);
        }
        FileChannel opened = null;
        try {
            opened = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
            if (opened.tryLock() == null) {
                throw inUse(stateDir);
            }
        } catch (IOException e) {
            CloseHelper.quietClose(opened);
            HELD.remove(folder);
            throw e;
        }
        channel = opened;
    }

    private static IOException inUse(Path stateDir) {
        return new IOException(stateDir + ": another node is using this state folder");
    }

    @Override
    public void close() {
        if (channel.isOpen()) {
            CloseHelper.quietClose(channel);
            HELD.remove(folder);
        }
    }
}
