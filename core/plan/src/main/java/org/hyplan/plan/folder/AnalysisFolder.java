package org.hyplan.plan.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.snapshot.SnapshotWriter;

/** Internal. An analysis' results and page, beside the plan folders of its solves. Its lock keeps a second analysis out. */
public final class AnalysisFolder implements AutoCloseable {
    public static final String SOLVES = "solves";
    public static final String PLANS = "plans";
    private static final String MARK = "hyplan-analysis.txt";
    private static final String STAGED = ".hyplan-staged";

    private final Path folder;
    private final String kind;
    private final FileChannel mark;

    private AnalysisFolder(Path folder, String kind, FileChannel mark) {
        this.folder = folder;
        this.kind = kind;
        this.mark = mark;
    }

    /** @throws InputException when it is a file or a plan's folder, is in use, or has someone else's file in the way */
    public static AnalysisFolder open(Path folder, String kind) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "", "is a file. Choose another folder.");
        }
        for (String name : List.of(kind + ".json", kind + ".html", FileNames.REPORT, SOLVES, PLANS)) {
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(MARK))) {
                throw new InputException(
                        folder.resolve(name).toString(),
                        "",
                        "is not from an earlier analysis. Move it, or choose another folder.");
            }
        }
        FileChannel mark;
        try {
            mark = FileChannel.open(
                    Files.createDirectories(folder).resolve(MARK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new InputException(folder.toString(), "", "cannot be written to. Choose another folder with --out.");
        }
        if (!OwnedFiles.lock(mark)) {
            mark.close();
            throw new InputException(
                    folder.toString(),
                    "",
                    "another analysis is writing to this folder. Wait for it, or choose another folder.");
        }
        mark.write(UTF_8.encode(
                "The next analysis into this folder replaces its results and plans/, and reuses solves/.\n"));
        Files.createDirectories(folder.resolve(SOLVES));
        return new AnalysisFolder(folder, kind, mark);
    }

    public static ObjectNode document(String kind) {
        return Json.document("hyplan-" + kind);
    }

    /** Empty when the plan folder is not whole. */
    public static Optional<JsonNode> summaryIn(Path planFolder) throws IOException {
        Path file = planFolder.resolve(FileNames.SUMMARY);
        return Files.isRegularFile(file) ? Optional.of(Json.read(file, Summary.FORMAT)) : Optional.empty();
    }

    public static Path snapshotIn(Path planFolder) {
        return planFolder.resolve(FileNames.SNAPSHOT);
    }

    /**
     * Writes a solve's scenario, and returns its name, which changes with the scenario and the settings.
     */
    public String addSolve(String label, Definition scenario, String settings) throws IOException {
        Path staged = folder.resolve(STAGED);
        SnapshotWriter.write(scenario, staged);
        String name = label + "-" + SweepFolder.digest(staged, settings, 4);
        Files.move(staged, scenario(name), StandardCopyOption.ATOMIC_MOVE);
        return name;
    }

    public Path scenario(String name) {
        return folder.resolve(SOLVES).resolve(name + ".json");
    }

    public Path solve(String name) {
        return folder.resolve(SOLVES).resolve(name);
    }

    public void fail(String name, String reason) throws IOException {
        Files.writeString(failureFile(name), reason);
    }

    public Optional<String> failure(String name) throws IOException {
        return Files.isRegularFile(failureFile(name))
                ? Optional.of(Files.readString(failureFile(name)))
                : Optional.empty();
    }

    public void forgetFailures() throws IOException {
        try (DirectoryStream<Path> failures = Files.newDirectoryStream(folder.resolve(SOLVES), "*.failed")) {
            for (Path failure : failures) {
                Files.delete(failure);
            }
        }
    }

    /** Removes an earlier analysis' plans, which might pass for this one's. Files that Hyplan did not write stay. */
    public void clearPlans() throws IOException {
        if (Files.isDirectory(folder.resolve(PLANS))) {
            try (DirectoryStream<Path> plans = Files.newDirectoryStream(
                    folder.resolve(PLANS), each -> Files.exists(each.resolve(FileNames.SUMMARY)))) {
                for (Path plan : plans) {
                    try (OwnedFiles files = OwnedFiles.claim(plan, List.of())) {
                        files.removeAll();
                    }
                    try {
                        Files.delete(plan);
                    } catch (DirectoryNotEmptyException holdsUsersFiles) {
                        // They stay, and so does their folder.
                    }
                }
            }
        }
    }

    public Path plan(String name) {
        return folder.resolve(PLANS).resolve(name);
    }

    /** Writes the results, and the page that shows them on the model's map. */
    public void write(ObjectNode results, ComponentModel model) throws IOException {
        Path staged = folder.resolve(STAGED);
        Json.write(results, staged);
        Files.move(staged, folder.resolve(kind + ".json"), StandardCopyOption.ATOMIC_MOVE);
        ObjectNode data = results.deepCopy();
        data.set("map", ViewOutline.of(model.scenario()));
        Report.write(data, "analysis.js", staged);
        Files.move(staged, folder.resolve(kind + ".html"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Writes the plan's report, in which a click on a station also shows its other modes. */
    public void writeReport(Path planFolder, ComponentModel model, Plan plan, JsonNode stations) throws IOException {
        ObjectNode data = ViewYears.of(
                model,
                CostedYears.of(model, plan, Audited.of(model, plan)),
                null,
                Convergence.read(planFolder.resolve(FileNames.CONVERGENCE)),
                (ObjectNode) summaryIn(planFolder).orElseThrow());
        data.set("assumptions", ViewAssumptions.of(model.definition(), snapshotIn(planFolder)));
        data.set("other_modes", stations);
        Report.write(data, folder.resolve(FileNames.REPORT));
    }

    /** Puts that report in the place of the plan's own. */
    public void copyReportTo(Path planFolder) throws IOException {
        try (OwnedFiles files = OwnedFiles.claim(planFolder, List.of(FileNames.REPORT))) {
            Files.copy(folder.resolve(FileNames.REPORT), files.staging().resolve(FileNames.REPORT));
            files.publishBeside();
        }
    }

    @Override
    public void close() throws IOException {
        try (mark) {
            Files.deleteIfExists(folder.resolve(STAGED));
        }
    }

    private Path failureFile(String name) {
        return folder.resolve(SOLVES).resolve(name + ".failed");
    }
}
