package org.hyplan.results;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hyplan.events.RunEnded;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jspecify.annotations.Nullable;

/** The stored runs. */
@Singleton
final class Runs {
    private final Database database;
    private final Pieces pieces;

    Runs(Database database) {
        this.database = database;
        pieces = new Pieces(database, Results.SCHEMA);
    }

    Page<RunView> list(List<String> states, Paging paging) {
        String matching = "from RunRecord where state in :states";
        return database.call(() -> new Page<>(
                database
                        .entities()
                        .createQuery(matching + " order by requestedAt desc, id", RunRecord.class)
                        .setParameter("states", states)
                        .setFirstResult(paging.offset())
                        .setMaxResults(paging.limit())
                        .getResultList()
                        .stream()
                        .map(RunView::of)
                        .toList(),
                database.entities()
                        .createQuery("select count(*) " + matching, Long.class)
                        .setParameter("states", states)
                        .getSingleResult(),
                paging.offset(),
                paging.limit()));
    }

    RunRecord get(String id) {
        return database.call(() -> find(id, LockModeType.NONE));
    }

    RunRecord withResult(String id) {
        RunRecord run = get(id);
        if (run.summary == null) {
            throw new ApiException(409, "The run " + id + " has no result: its state is " + run.state + ".");
        }
        return run;
    }

    RunRecord withPlan(String id) {
        RunRecord run = withResult(id);
        if (run.steps == 0) {
            throw new ApiException(409, "The run " + id + " ended without a plan. Its summary says why.");
        }
        return run;
    }

    /** The JSON of a list that {@link PlanIndex} made, for one site or all. */
    List<String> items(String id, String list, @Nullable String site) {
        return database.list(
                "select json from results.item where run_id = ? and list = ? and site = coalesce(?, site) order by ordinal",
                row -> row.getString(1),
                id,
                list,
                site);
    }

    InputStream zip(String id) {
        return pieces.open(id, withResult(id).end().map(RunEnded::result).orElseThrow());
    }

    InputStream file(String id, String name) throws IOException {
        ZipInputStream zip = new ZipInputStream(zip(id));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(name)) {
                return zip;
            }
        }
        zip.close();
        throw new ApiException(404, "The run " + id + " has no file " + name + ".");
    }

    void delete(String id) {
        database.run(() -> {
            RunRecord run = find(id, LockModeType.PESSIMISTIC_WRITE);
            if (run.isOpen()) {
                throw new ApiException(409, "The run " + id + " has not ended. Cancel it first.");
            }
            run.state = RunRecord.DELETED;
            run.name = "";
            run.progress = null;
            run.summary = null;
            run.ending = null;
            pieces.delete(id);
            for (String table : List.of("progress", "item", "route", "reach")) {
                database.update("delete from results." + table + " where run_id = ?", id);
            }
        });
    }

    private RunRecord find(String id, LockModeType lock) {
        RunRecord run = database.entities().find(RunRecord.class, Database.storable(id), lock);
        if (run == null || run.state.equals(RunRecord.DELETED)) {
            throw new ApiException(404, "There is no run " + id + ".");
        }
        return run;
    }
}
