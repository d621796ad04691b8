package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hyplan.events.Content;
import org.hyplan.events.Json;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Folders;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;

/** Each run's latest plan and search state, for its next attempt and for runs that start from it. */
record Checkpoints(Database database, Pieces pieces) {

    private static final List<String> FILES = List.of("plan.json", "search-state.bin");

    private record Row(Content content, double searchedSeconds) {}

    /** Zips what a checkpoint needs of a plan folder; empty if that has no plan. */
    static Optional<Path> pack(Path folder, Path zip) throws IOException {
        List<String> present = FILES.stream()
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        return present.contains(FILES.get(0)) ? Optional.of(Folders.zip(folder, present, zip)) : Optional.empty();
    }

    /** In a transaction that holds the run's job. */
    void save(String runId, Path zip, double searchedSeconds) {
        delete(runId);
        database.update(
                "insert into optimizer.checkpoint values (?, ?, ?)",
                runId,
                Json.write(pieces.add(owner(runId), zip)),
                searchedSeconds);
    }

    /** Lays out a run's checkpoint as the folder's start, if it has one, and answers how long it had searched. */
    Optional<Double> fetch(String runId, SolveFolder folder) throws IOException {
        Optional<Row> found = database.first(
                "select content, searched_seconds from optimizer.checkpoint where run_id = ?",
                row -> new Row(Json.read(row.getString(1), Content.class), row.getDouble(2)),
                runId);
        if (found.isPresent()) {
            Path zip = pieces.copy(
                    owner(runId), found.get().content(), folder.root().resolve("start.zip"));
            ZipArchive.unpack(zip, "the checkpoint", folder.start(), ZipArchive.Limits.DEFAULT);
        }
        return found.map(Row::searchedSeconds);
    }

    void delete(String runId) {
        database.update("delete from optimizer.checkpoint where run_id = ?", runId);
        pieces.delete(owner(runId));
    }

    /** No run's id has a slash. */
    private static String owner(String runId) {
        return "checkpoint/" + runId;
    }
}
