package org.hyplan.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks users' zips. It writes only plain files, only inside the given folder, and only up to stated limits. */
public final class ZipArchive {
    private static final int MAX_NAME_LENGTH = 240;

    /** @param entries files and folders together */
    public record Limits(long zipBytes, long unpackedBytes, int entries) {
        public static final Limits DEFAULT = new Limits(2L << 30, 8L << 30, 10_000);
    }

    /** A temporary folder to unpack into, which closing deletes. */
    public static final class Scratch implements AutoCloseable {
        private final Path folder;

        public Scratch() throws IOException {
            folder = Files.createTempDirectory("hyplan-unzip");
        }

        public Path folder() {
            return folder;
        }

        @Override
        public void close() throws IOException {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private ZipArchive() {}

    /**
     * Unpacks all files but those that macOS adds. No file is overwritten. After a refusal the folder may hold some
     * files, for the caller to delete.
     *
     * @param name what messages call the zip
     * @return the files, sorted
     * @throws InputException if the zip is damaged, passes a limit, or has an entry that leaves the folder
     */
    public static List<Path> unpack(Path zip, String name, Path folder, Limits limits) {
        return unpack(zip, name, folder, limits, entry -> true);
    }

    /** As {@link #unpack(Path, String, Path, Limits)}, for the wanted ones among the {@link #names}. */
    public static List<Path> unpack(Path zip, String name, Path folder, Limits limits, Predicate<String> wanted) {
        FileSizes.requireFile(zip, name, limits.zipBytes());
        try (ZipFile archive = open(zip, name)) {
            Map<Path, ZipEntry> files = targets(archive, name, folder, limits, wanted);
            for (Map.Entry<Path, ZipEntry> file : files.entrySet()) {
                copy(archive, file.getValue(), file.getKey(), name);
            }
            return List.copyOf(files.keySet());
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be unpacked into " + folder, e);
        }
    }

    /** The files that unpacking would give, with {@code /} between folders. Their sizes are not checked. */
    public static List<String> names(Path zip, String name, Limits limits) {
        List<String> names = new ArrayList<>();
        unpack(zip, name, Path.of(""), limits, entry -> !names.add(entry));
        return names.stream().sorted().toList();
    }

    private static ZipFile open(Path zip, String name) {
        try {
            try {
                return new ZipFile(zip.toFile());
            } catch (ZipException e) {
                // Windows writes names in the DOS code page.
                return new ZipFile(zip.toFile(), Charset.forName("IBM437"));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(name, "");
        }
    }

    /** Checks the whole directory, so that a refusal comes before anything is written. */
    private static Map<Path, ZipEntry> targets(
            ZipFile archive, String name, Path folder, Limits limits, Predicate<String> wanted) {
        if (archive.size() > limits.entries()) {
            throw new InputException(
                    name,
                    "",
                    "it has " + archive.size() + " entries, and the limit is " + limits.entries()
                            + ". Zip only the files that are needed.");
        }
        List<? extends ZipEntry> entries;
        try {
            entries = archive.stream().toList();
        } catch (IllegalArgumentException e) {
            throw damaged(name, "");
        }
        Map<Path, ZipEntry> files = new TreeMap<>();
        Set<String> fileNames = new HashSet<>();
        Set<String> folderNames = new HashSet<>();
        long leftBytes = limits.unpackedBytes();
        for (ZipEntry entry : entries) {
            List<String> parts = parts(entry.getName(), name);
            if (entry.isDirectory()
                    || entry.getName().endsWith("\\")
                    || parts.isEmpty()
                    || isLitter(parts)
                    || !wanted.test(String.join("/", parts))) {
                continue;
            }
            if (entry.getSize() < 0 || entry.getSize() > leftBytes) {
                throw new InputException(
                        name,
                        "",
                        "it unpacks to more than the limit of " + FileSizes.text(limits.unpackedBytes())
                                + ". Zip only the files that are needed, cut to your region.");
            }
            leftBytes -= entry.getSize();
            // Case is ignored, as it is by the disks of macOS and Windows.
            String key = String.join("/", parts).toLowerCase(Locale.ROOT);
            boolean clash = !fileNames.add(key) || folderNames.contains(key);
            for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
                folderNames.add(key.substring(0, slash));
                clash |= fileNames.contains(key.substring(0, slash));
            }
            if (clash) {
                throw new InputException(name, entry.getName(), "two entries have this name. Rename one of them.");
            }
            try {
                files.put(folder.resolve(String.join("/", parts)), entry);
            } catch (InvalidPathException e) {
                throw new InputException(name, entry.getName(), "this system allows no such file name. Rename it.");
            }
        }
        return files;
    }

    private static List<String> parts(String entry, String name) {
        if (entry.length() > MAX_NAME_LENGTH || entry.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    name,
                    "",
                    "an entry's name has control characters or more than " + MAX_NAME_LENGTH
                            + " characters. Rename the file.");
        }
        String path = entry.replace('\\', '/');
        List<String> parts = new ArrayList<>(Arrays.asList(path.split("/", -1)));
        if (path.startsWith("/") || parts.contains("..") || parts.get(0).matches("[A-Za-z]:.*")) {
            throw new InputException(
                    name, entry, "this entry leaves the zip's folder. Zip the files again, with relative names.");
        }
        parts.removeIf(part -> part.isEmpty() || part.equals("."));
        return parts;
    }

    private static boolean isLitter(List<String> parts) {
        String last = parts.get(parts.size() - 1);
        return parts.contains("__MACOSX") || last.startsWith("._") || last.equals(".DS_Store");
    }

    private static void copy(ZipFile archive, ZipEntry entry, Path target, String name) throws IOException {
        Files.createDirectories(target.getParent());
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long leftBytes = entry.getSize();
        try (InputStream in = archive.getInputStream(entry);
                OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                // The limit was checked on the stated sizes, so an entry may not exceed its own.
                leftBytes -= count;
                if (leftBytes < 0) {
                    throw damaged(name, entry.getName());
                }
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(name, entry.getName());
        }
        if (leftBytes != 0 || checksum.getValue() != entry.getCrc()) {
            throw damaged(name, entry.getName());
        }
    }

    private static InputException damaged(String name, String place) {
        return new InputException(
                name,
                place,
                "this is not a zip that can be read: it is damaged, cut short or locked with a password."
                        + " Download or zip it again.");
    }
}
