package org.hyplan.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The folder of this process's {@link Scratch} folders. It is locked, so that a later process can clear a dead one's. */
final class ScratchRoot {

    private static final String PREFIX = "hyplan-scratch-";
    private static final String LOCK = "lock";

    private static @Nullable Path root;
    private static @Nullable FileChannel held;

    private ScratchRoot() {}

    static synchronized Path get() throws IOException {
        // A system may clear its temporary folder under a service that runs for weeks.
        if (root == null || !Files.exists(root)) {
            if (held != null) {
                held.close();
            }
            clearAbandoned();
            root = Files.createTempDirectory(PREFIX);
            held = FileChannel.open(root.resolve("new"), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            held.lock();
            // Only now, or another process could find it unlocked.
            Files.move(root.resolve("new"), root.resolve(LOCK));
            root.toFile().deleteOnExit();
            root.resolve(LOCK).toFile().deleteOnExit();
        }
        return root;
    }

    private static void clearAbandoned() throws IOException {
        try (DirectoryStream<Path> roots =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), PREFIX + "*")) {
            for (Path other : roots) {
                try (FileChannel lock = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                    if (lock.tryLock() != null) {
                        Scratch.delete(other);
                    }
                } catch (IOException | UncheckedIOException expected) {
                    // It is another user's, or another process is clearing it.
                }
            }
        }
    }
}
