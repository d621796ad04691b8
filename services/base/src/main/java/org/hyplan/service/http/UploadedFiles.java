package org.hyplan.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.Setting;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** A sender's files in a folder of their own, within the limits on their number, size and names. */
public final class UploadedFiles {
    private static final int LONGEST_NAME = 200;

    private final Path folder;
    private long bytesLeft = Setting.UPLOAD_MAX_UNPACKED_MB.count() * (1L << 20);
    private int filesLeft = Setting.UPLOAD_MAX_FILES.count();

    public UploadedFiles(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    public static UploadedFiles of(Form form, Path folder) throws IOException {
        UploadedFiles files = new UploadedFiles(folder);
        for (FormValue value : form.files()) {
            if (!value.isFileItem()) {
                throw new InputException(
                        Form.FILE, "", "this field takes a file with a name. With curl, write -F file=@NAME.");
            }
            try (InputStream in = value.getFileItem().getInputStream()) {
                files.add(Objects.requireNonNullElse(value.getFileName(), ""), in);
            }
        }
        if (form.files().isEmpty()) {
            throw new InputException(Form.FILE, "", "no file was sent. Send each in a field of this name.");
        }
        return files;
    }

    public Path folder() {
        return folder;
    }

    public void add(String name, InputStream content) throws IOException {
        if (--filesLeft < 0) {
            throw new InputException(
                    name,
                    "",
                    "the upload has more than " + Setting.UPLOAD_MAX_FILES.count()
                            + " files. Send only those that are needed.");
        }
        Path target = target(name);
        if (Files.exists(target)
                || Stream.iterate(target, Objects::nonNull, Path::getParent).anyMatch(Files::isRegularFile)) {
            throw new InputException(name, "", "two files have this name. Rename one of them.");
        }
        Files.createDirectories(target.getParent());
        bytesLeft -= Files.copy(content, target);
    }

    /** The files whose names match, in any case. What macOS adds beside a file is left out. */
    public List<String> named(String pattern) throws IOException {
        return Folders.names(folder).stream()
                .filter(name -> name.matches("(?is)" + pattern) && !name.matches("(?s)(.*/)?\\._.*"))
                .toList();
    }

    /** Replaces each zip by its files. */
    public void unpackZips() throws IOException {
        for (String zip : named(".*\\.zip")) {
            try (Scratch unpacked = new Scratch()) {
                List<Path> files = unpack(zip, unpacked);
                Files.delete(folder.resolve(zip));
                for (Path file : files) {
                    try (InputStream in = Files.newInputStream(file)) {
                        add(unpacked.folder().relativize(file).toString(), in);
                    }
                }
            }
        }
    }

    /** Holds the zips that stay packed to the same limits. */
    public void checkZips() throws IOException {
        for (String zip : named(".*\\.zip")) {
            try (Scratch unpacked = new Scratch()) {
                for (Path file : unpack(zip, unpacked)) {
                    bytesLeft -= Files.size(file);
                    filesLeft--;
                }
            }
        }
    }

    /** The zip gives its own place and size to its content. */
    private List<Path> unpack(String zip, Scratch into) throws IOException {
        bytesLeft += Files.size(folder.resolve(zip));
        filesLeft++;
        var limits = new ZipArchive.Limits(Long.MAX_VALUE, Math.max(0, bytesLeft), filesLeft);
        return ZipArchive.unpack(folder.resolve(zip), zip, into.folder(), limits);
    }

    private Path target(String name) {
        List<String> parts = List.of(name.replace('\\', '/').split("/", -1));
        if (parts.contains("") || parts.contains("..") || name.matches("[A-Za-z]:.*")) {
            throw new InputException(
                    name, "", "this name is empty or leaves the upload's folder. Use a relative name.");
        }
        if (name.getBytes(UTF_8).length > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(name, "", "this name is too long, or has control characters. Rename the file.");
        }
        return folder.resolve(String.join("/", parts)).normalize();
    }
}
