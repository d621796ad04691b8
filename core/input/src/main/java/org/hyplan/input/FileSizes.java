package org.hyplan.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The check that every reader makes before it opens a file. */
public final class FileSizes {
    private FileSizes() {}

    /**
     * The size in bytes of a plain, readable file.
     *
     * @param name what messages call the file
     * @throws InputException if there is no such file, or it is larger than the limit
     */
    public static long requireFile(Path file, String name, long maxBytes) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new InputException(
                        name, "", "this is a " + (attributes.isDirectory() ? "folder" : "device") + ", not a file.");
            }
            if (!Files.isReadable(file)) {
                throw new AccessDeniedException(name);
            }
            if (attributes.size() > maxBytes) {
                throw new InputException(
                        name,
                        "",
                        "the file is larger than the limit of " + text(maxBytes) + ". Cut it to what the plan needs.");
            }
            return attributes.size();
        } catch (NoSuchFileException e) {
            throw new InputException(
                    name, "", "there is no such file: " + file.toAbsolutePath().normalize());
        } catch (AccessDeniedException e) {
            throw new InputException(name, "", "you have no permission to read this file.");
        } catch (IOException e) {
            throw new InputException(name, "", "the file cannot be read: " + e.getMessage());
        }
    }

    static String text(long bytes) {
        if (bytes % (1L << 30) == 0) {
            return (bytes >> 30) + " GiB";
        }
        return bytes % (1L << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
