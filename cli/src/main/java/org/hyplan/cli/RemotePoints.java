package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.hyplan.input.ZipArchive;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.SweepFolder;
import org.jspecify.annotations.Nullable;

/** Sends a sweep's points to a server, all before it waits for any, so that the server's solvers share them.
 * Each starts from the first: a chain of neighbours could use only one solver. */
final class RemotePoints implements Sweep.Solver {
    private static final String RUN_ID = "run-id.txt";

    private final SweepFolder folder;
    private final Server server;
    private final Map<String, String> settings;
    private final PrintWriter err;
    private final Map<String, String> runs = new HashMap<>();
    private @Nullable String firstRun;

    /** @param settings the request's fields that all points share */
    RemotePoints(SweepFolder folder, Server server, Map<String, String> settings, PrintWriter err) {
        this.folder = folder;
        this.server = server;
        this.settings = settings;
        this.err = err;
    }

    /** The run's id is kept in the point's folder, so that a resumed sweep finds the run and does not start a second. */
    @Override
    public boolean start(Sweep.Task task) throws IOException, InterruptedException {
        Path note = Files.createDirectories(folder.resolve(task.name())).resolve(RUN_ID);
        String id = Files.isRegularFile(note) ? Files.readString(note).strip() : "";
        if (!runs.containsKey(task.name())) {
            if (!worthWaitingFor(id)) {
                id = UUID.randomUUID().toString();
                Files.writeString(note, id + "\n");
                Map<String, String> fields = new LinkedHashMap<>(settings);
                fields.putAll(SubmitCommand.identity(id, task.overrides(), task.study()));
                if (firstRun != null && server.takesStartFrom()) {
                    fields.put("start_from", firstRun);
                }
                server.submit(fields, List.of(), folder.snapshot(), err);
            }
            runs.put(task.name(), id);
            firstRun = firstRun == null ? id : firstRun;
        }
        return false;
    }

    @Override
    public void finish(Sweep.Task task) throws IOException, InterruptedException {
        String id = Objects.requireNonNull(runs.get(task.name()));
        RemoteRun run = RemoteRun.await(server, id, task.study().reading().scenario(), err);
        if (!run.hasResult()) {
            throw new Server.Failure(run.conclusion());
        }
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder.resolve(task.name()));
                ZipArchive.Scratch scratch = new ZipArchive.Scratch()) {
            server.download(id, scratch.folder().resolve("plan.zip"));
            ZipArchive.unpack(
                    scratch.folder().resolve("plan.zip"),
                    "the download",
                    scratch.folder().resolve("plan"),
                    ZipArchive.Limits.DEFAULT);
            writer.copyFrom(scratch.folder().resolve("plan"));
        }
    }

    private boolean worthWaitingFor(String id) throws IOException, InterruptedException {
        return id.matches("[0-9a-f-]{36}")
                && server.run(id)
                        .filter(run -> run.path("state").asText().matches("queued|running|finished"))
                        .isPresent();
    }
}
