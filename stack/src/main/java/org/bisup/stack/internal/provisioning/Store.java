package org.bisup.stack.internal.provisioning;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A map of texts that survives a crash, and the lock on its state folder. Any thread may use it. */
public final class Store implements AutoCloseable {
    /** The value of a key that is not there. Writing it deletes the key. */
    static final String NONE = "";

    /** The file is compacted once it is longer than twice its live entries and this much more. */
    static final int SLACK_OCTETS = 64 << 10;

    private static final Logger LOG = LoggerFactory.getLogger(Store.class);

    private final Map<String, String> entries = new LinkedHashMap<>();
    private final Map<String, String> unsaved = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();
    private final @Nullable FolderLock lock;
    private final @Nullable StoreFile file;
    private long liveOctets;
    private boolean closed;

    private Store(@Nullable FolderLock lock, @Nullable StoreFile file) {
        this.lock = lock;
        this.file = file;
    }

    /**
     * Claims a state folder and reads its store. With no folder, the store is in memory only.
     *
     * @throws IOException if another node has the folder, or the file is damaged or of a newer format
     */
    public static Store open(@Nullable Path stateDir) throws IOException {
        try {
            return stateDir == null ? new Store(null, null) : open(stateDir, StoreFile.Disk.REAL);
        } catch (FileSystemException e) {
            String reason = e.getReason() == null ? "not a folder that this user can write" : e.getReason();
            throw new IOException(stateDir + ": cannot keep state here: " + reason, e);
        }
    }

    static Store open(Path stateDir, StoreFile.Disk disk) throws IOException {
        if (!Files.isDirectory(stateDir)) {
            Files.createDirectories(stateDir);
        }
        StoreFile file = new StoreFile(stateDir, disk);
        Store store = new Store(new FolderLock(stateDir), file);
        try {
            file.read(store::apply, store.notices::add);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
        return store;
    }

    /** Returns an open store in memory with the same entries, which is what a simulated restart finds. */
    public synchronized Store copyInMemory() {
        Store copy = new Store(null, null);
        copy.apply(entries);
        return copy;
    }

    boolean isDurable() {
        return file != null;
    }

    /** Returns what had to be repaired on opening. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    synchronized String get(String key) {
        return entries.getOrDefault(key, NONE);
    }

    /** Returns the entries whose keys have this prefix, without it, oldest first. */
    synchronized Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    /** Makes changes that nobody waits for. They reach the disk with the next {@link #write} or {@link #flush}. */
    synchronized void defer(Map<String, String> changes) {
        Map<String, String> batch = effective(changes);
        if (file != null) {
            unsaved.putAll(batch);
        }
        apply(batch);
    }

    synchronized void flush() {
        if (!closed && !unsaved.isEmpty()) {
            write(Map.of());
        }
    }

    /**
     * Makes all of the changes, and returns once they are on the disk.
     *
     * @throws RefusedException if none was made
     */
    synchronized void write(Map<String, String> changes) {
        if (closed) {
            throw new RefusedException("the node has stopped");
        }
        Map<String, String> batch = new LinkedHashMap<>(unsaved);
        batch.putAll(effective(changes));
        if (file != null && !batch.isEmpty()) {
            try {
                file.append(batch);
            } catch (IOException e) {
                throw new RefusedException("cannot write " + file.path + ": " + e.getMessage(), e);
            }
        }
        unsaved.clear();
        apply(batch);
        if (file != null && file.length() > 2 * liveOctets + SLACK_OCTETS) {
            try {
                file.replace(entries);
            } catch (IOException e) {
                LOG.warn("{} is whole, but could not be compacted: {}", file.path, e.getMessage());
            }
        }
    }

    private Map<String, String> effective(Map<String, String> changes) {
        Map<String, String> batch = new LinkedHashMap<>(changes);
        batch.entrySet().removeIf(change -> change.getValue().equals(get(change.getKey())));
        return batch;
    }

    private void apply(Map<String, String> batch) {
        batch.forEach((key, value) -> {
            String old = value.isEmpty() ? entries.remove(key) : entries.put(key, value);
            liveOctets += value.isEmpty() ? 0 : Records.length(key, value);
            liveOctets -= old == null ? 0 : Records.length(key, old);
        });
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (lock != null) {
            lock.close();
        }
    }
}
