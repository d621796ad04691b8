package org.hyplan.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** A temporary folder that only this user can read, and that goes when it is closed. */
public final class Scratch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Scratch.class);

    private final Path folder;

    public Scratch() {
        try {
            folder = Files.createTempDirectory(ScratchRoot.get(), "").toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path folder() {
        return folder;
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        try {
            delete(folder);
        } catch (IOException | UncheckedIOException e) {
            LOG.warnf("%s could not be removed: %s", folder, e);
        }
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }
}
