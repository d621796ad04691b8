package org.hyplan.serve;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder that holds a laptop's data. One process uses it at a time. */
final class Home {
    private static final int SECRET_BYTES = 24;

    private final Path folder;
    // Held until the process ends, however it ends.
    private final FileChannel lock;

    Home(Path given) throws IOException {
        if (Files.isRegularFile(given)) {
            throw new IOException(given + " is a file. Give a folder with --home.");
        }
        folder = Files.createDirectories(given).toRealPath();
        lock = FileChannel.open(folder.resolve("serve.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            throw new IOException("another 'hyplan serve' is using " + folder + ". Stop it, or give another --home.");
        }
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /** A folder that only this user can enter. */
    Path privateFolder(String name) throws IOException {
        return Files.createDirectories(
                resolve(name), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** The secret in this file, which is made at first use. */
    String secret(String name) throws IOException {
        if (!Files.exists(resolve(name))) {
            byte[] random = new byte[SECRET_BYTES];
            new SecureRandom().nextBytes(random);
            // A temporary file is private from its start.
            Path draft = Files.createTempFile(folder, name, null);
            Files.writeString(
                    draft, HexFormat.of().formatHex(random) + "\n", StandardOpenOption.SYNC, StandardOpenOption.WRITE);
            Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(resolve(name)).strip();
    }

    void release() throws IOException {
        lock.close();
    }
}
