package org.hyplan.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;

/** Files that the web app has sent for a preview, so that reading them in another way needs no second upload. */
final class KeptFiles implements AutoCloseable {
    static final Duration LIFE = Duration.ofMinutes(30);
    private static final int MOST_SETS = 200;

    /** @param name made up by the browser */
    record Key(String user, String name) {}

    private record Kept(Scratch folder, long bytes, Instant used) {}

    /** The least recently used come first. */
    private final Map<Key, Kept> sets = new LinkedHashMap<>();

    private final long mostBytes;

    KeptFiles(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    synchronized void keep(Key key, Path folder, Instant now) throws IOException {
        Scratch own = new Scratch();
        Optional.ofNullable(sets.remove(key))
                .ifPresent(earlier -> earlier.folder().close());
        try {
            sets.put(key, new Kept(own, copy(folder, own.folder()), now));
        } catch (IOException e) {
            own.close();
            throw e;
        }
        dropOld(now);
    }

    /** Puts them into a folder, where they outlast their being dropped here. False if they are gone. */
    synchronized boolean restore(Key key, Path folder, Instant now) throws IOException {
        dropOld(now);
        Kept kept = sets.remove(key);
        if (kept == null || !Files.exists(kept.folder().folder())) {
            return false;
        }
        sets.put(key, new Kept(kept.folder(), kept.bytes(), now));
        copy(kept.folder().folder(), folder);
        return true;
    }

    synchronized void dropOld(Instant now) {
        long bytes = sets.values().stream().mapToLong(Kept::bytes).sum();
        for (Iterator<Kept> oldest = sets.values().iterator(); oldest.hasNext(); ) {
            Kept kept = oldest.next();
            if (bytes > mostBytes
                    || sets.size() > MOST_SETS
                    || kept.used().plus(LIFE).isBefore(now)) {
                bytes -= kept.bytes();
                oldest.remove();
                kept.folder().close();
            }
        }
    }

    @Override
    public synchronized void close() {
        sets.values().forEach(kept -> kept.folder().close());
        sets.clear();
    }

    /** Answers their size. */
    private static long copy(Path from, Path to) throws IOException {
        long bytes = 0;
        for (String name : Folders.names(from)) {
            Path target = to.resolve(name);
            Files.createDirectories(target.getParent());
            Files.copy(from.resolve(name), target);
            bytes += Files.size(target);
        }
        return bytes;
    }
}
