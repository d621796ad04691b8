package org.hyplan.plan.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.hyplan.input.InputException;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.snapshot.SnapshotWriter;

/** A sweep's table and page, beside the plan folders of its points. Its lock keeps a second sweep out. */
public final class SweepFolder implements AutoCloseable {
    private static final String MARK = "hyplan-sweep.txt";
    private static final String TABLE = "sweep.csv";
    private static final String PAGE = "sweep.html";
    private static final String POINTS = "points";
    private static final String STAGING = ".hyplan-sweep";

    private final Path folder;
    private final FileChannel mark;

    private SweepFolder(Path folder, FileChannel mark) {
        this.folder = folder;
        this.mark = mark;
    }

    /** @throws InputException when it is a file, is in use, or has someone else's file in the way */
    public static SweepFolder open(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "", "is a file. Choose another folder.");
        }
        for (String name : List.of(TABLE, PAGE, POINTS)) {
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(MARK))) {
                throw new InputException(
                        folder.resolve(name).toString(),
                        "",
                        "is not from an earlier sweep. Move it, or choose another folder.");
            }
        }
        FileChannel mark = FileChannel.open(
                Files.createDirectories(folder).resolve(MARK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!OwnedFiles.lock(mark)) {
            mark.close();
            throw new InputException(
                    folder.toString(),
                    "",
                    "another sweep is writing to this folder. Wait for it, or choose another folder.");
        }
        mark.write(UTF_8.encode(
                "The next sweep into this folder replaces sweep.csv and sweep.html, and reuses points/.\n"));
        Files.createDirectories(folder.resolve(STAGING));
        return new SweepFolder(folder, mark);
    }

    /**
     * The place of a point's plan, relative to this folder. It is named after all that decides the plan, so a point
     * whose inputs have changed never finds the old one.
     *
     * @param settings the release and the search's settings
     */
    public String nameOf(Scenario scenario, String settings) throws IOException {
        return nameOf(Definition.of(scenario), settings);
    }

    /** Internal. */
    public String nameOf(Definition definition, String settings) throws IOException {
        SnapshotWriter.write(definition, snapshot());
        return POINTS + "/" + digest(snapshot(), settings, 8);
    }

    static String digest(Path snapshot, String settings, int bytes) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(Files.readAllBytes(snapshot));
            return HexFormat.of().formatHex(digest.digest(settings.getBytes(UTF_8)), 0, bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** That of the scenario last given to {@link #nameOf}. */
    public Path snapshot() {
        return folder.resolve(STAGING).resolve(FileNames.SNAPSHOT);
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** The summary in a point's folder; empty when it has none that can be read. */
    public Optional<JsonNode> summary(String name) throws IOException {
        Path file = folder.resolve(name).resolve(FileNames.SUMMARY);
        try {
            return Files.isRegularFile(file) ? Optional.of(Json.read(file, Summary.FORMAT)) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The summary of a run that was not interrupted, and whose plan, if it has one, still passes the verifier. */
    public Optional<JsonNode> finished(String name) throws IOException {
        Optional<JsonNode> summary =
                summary(name).filter(found -> !found.path("status").asText().equals(Json.key(Status.INTERRUPTED)));
        if (summary.isEmpty() || !summary.get().path("verified").asBoolean()) {
            return summary;
        }
        try {
            return PlanFolder.read(folder.resolve(name)).faults().isEmpty() ? summary : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Replaces the table and the page, each at a stroke. */
    public void write(List<String> keys, List<SweepPoint> points) throws IOException {
        Path staging = folder.resolve(STAGING);
        SweepTable.of(TABLE, keys, points).write(staging);
        Report.write(SweepTable.json(keys, points), "sweep.js", staging.resolve(PAGE));
        for (String name : List.of(TABLE, PAGE)) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try (mark) {
            for (String name : List.of(TABLE, PAGE, FileNames.SNAPSHOT)) {
                Files.deleteIfExists(folder.resolve(STAGING).resolve(name));
            }
            Files.deleteIfExists(folder.resolve(STAGING));
        }
    }
}
