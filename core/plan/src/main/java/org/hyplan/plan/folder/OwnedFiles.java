package org.hyplan.plan.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/**
 * Hyplan's files in a folder that may hold others too. A list in the folder says which they are, and its lock keeps a
 * second run out. New files are made in a subfolder; all old ones go before any new one comes.
 */
final class OwnedFiles implements AutoCloseable {
    private static final String LIST = "hyplan-files.txt";
    private static final String HEADER =
            "# hyplan-files 1: the next run into this folder replaces these files and no others.";
    private static final String STAGING = ".hyplan-partial";
    private static final int LIST_BYTES = 65_536;

    private final Path folder;
    private final FileChannel list;
    private final List<String> owned = new ArrayList<>();
    private boolean oldOnesGone;

    private OwnedFiles(Path folder, FileChannel list) {
        this.folder = folder;
        this.list = list;
    }

    static OwnedFiles claim(Path folder, Collection<String> names) throws IOException {
        Files.createDirectories(folder);
        OwnedFiles files = new OwnedFiles(
                folder,
                FileChannel.open(
                        folder.resolve(LIST),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        NOFOLLOW_LINKS));
        if (!lock(files.list)) {
            files.list.close();
            throw new InputException(
                    folder.toString(),
                    "",
                    "another run is writing to this folder. Wait for it, or choose another folder.");
        }
        try {
            files.readList();
            files.refuseForeign(names);
            // Proves now, not after the search, that files can be made here.
            files.staging();
            files.clearStaging();
            return files;
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /** An empty folder for new files. */
    Path staging() throws IOException {
        clearStaging();
        return Files.createDirectory(folder.resolve(STAGING));
    }

    /** Moves what is staged into the folder. The first call removes the files of the run before. */
    void publish() throws IOException {
        Path staging = folder.resolve(STAGING);
        List<String> staged = FileNames.ALL.stream()
                .filter(name -> Files.exists(staging.resolve(name)))
                .toList();
        refuseForeign(staged);
        for (String name : staged) {
            try (FileChannel file = FileChannel.open(staging.resolve(name), StandardOpenOption.WRITE)) {
                file.force(true);
            }
        }
        if (!oldOnesGone) {
            // Backwards, so that the summary goes first.
            for (int i = owned.size() - 1; i >= 0; i--) {
                Files.deleteIfExists(folder.resolve(owned.get(i)));
            }
            owned.clear();
            oldOnesGone = true;
        }
        staged.stream().filter(name -> !owned.contains(name)).toList().forEach(owned::add);
        ByteBuffer text = UTF_8.encode(HEADER + "\n" + String.join("\n", owned) + "\n");
        list.truncate(0);
        while (text.hasRemaining()) {
            list.write(text);
        }
        list.force(true);
        for (String name : staged) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        clearStaging();
    }

    /** As {@link #publish}, but the other files of the run stay. */
    void publishBeside() throws IOException {
        oldOnesGone = true;
        publish();
    }

    void removeAll() throws IOException {
        staging();
        publish();
        list.truncate(0);
    }

    void refuseForeign(Collection<String> names) {
        List<Problem> problems = names.stream()
                .filter(name -> Files.exists(folder.resolve(name), NOFOLLOW_LINKS))
                .filter(name -> !owned.contains(name) || Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS))
                .map(this::inTheWay)
                .toList();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    @Override
    public void close() throws IOException {
        try (list) {
            clearStaging();
            if (list.size() == 0) {
                Files.deleteIfExists(folder.resolve(LIST));
            }
        }
    }

    static boolean lock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some network file systems have no locks, which is no reason to refuse a run.
            return true;
        }
    }

    /** Reads through the locked channel: on POSIX, closing any other handle of the file would drop the lock. */
    private void readList() throws IOException {
        List<String> lines = new String(Channels.newInputStream(list).readNBytes(LIST_BYTES), UTF_8)
                .lines()
                .toList();
        if (!lines.isEmpty() && !lines.get(0).equals(HEADER)) {
            throw new InputException(List.of(inTheWay(LIST)));
        }
        FileNames.ALL.stream().filter(lines::contains).forEach(owned::add);
    }

    private Problem inTheWay(String name) {
        return new Problem(
                folder.resolve(name).toString(),
                "",
                "is not from an earlier run, and the plan has a file of this name. Move it, or choose another folder.");
    }

    private void clearStaging() throws IOException {
        Path staging = folder.resolve(STAGING);
        if (Files.isDirectory(staging, NOFOLLOW_LINKS)) {
            for (String name : FileNames.ALL) {
                Files.deleteIfExists(staging.resolve(name));
            }
            Files.delete(staging);
        }
    }
}
