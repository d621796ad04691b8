package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.hyplan.events.Content;
import org.hyplan.events.Json;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;

/**
 * Each run's latest plan and search state, for its next attempt. After its end this is its whole plan folder, for runs
 * that start from it and for analyses.
 */
record Checkpoints(Database database, Pieces pieces) {

    private record Row(Content content, double searchedSeconds) {}

    /** In a transaction that holds the run's job. */
    void save(String runId, Path zip, double searchedSeconds) {
        delete(runId);
        database.update(
                "insert into optimizer.checkpoint values (?, ?, ?)",
                runId,
                Json.write(pieces.add(owner(runId), zip)),
                searchedSeconds);
    }

    /** Unpacks a run's checkpoint, if it has one, and answers how long it had searched. */
    Optional<Double> fetch(String runId, Path folder) throws IOException {
        Optional<Row> found = database.first(
                "select content, searched_seconds from optimizer.checkpoint where run_id = ?",
                row -> new Row(Json.read(row.getString(1), Content.class), row.getDouble(2)),
                runId);
        if (found.isPresent()) {
            unpack(owner(runId), found.get().content(), folder);
        }
        return found.map(Row::searchedSeconds);
    }

    /** The zip stays, at {@link #zipOf}. */
    void unpack(String owner, Content zip, Path folder) throws IOException {
        ZipArchive.unpack(
                pieces.copy(owner, zip, zipOf(folder)), "the stored files", folder, ZipArchive.Limits.DEFAULT);
    }

    static Path zipOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".zip");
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
