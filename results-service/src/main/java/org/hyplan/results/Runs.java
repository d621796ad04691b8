package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hyplan.events.Json;
import org.hyplan.events.RunEnded;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Chunks;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;
import org.jspecify.annotations.Nullable;

/** The stored runs. */
@Singleton
final class Runs {
    private static final int RUNS_PER_CHUNK = 50;
    private static final int ITEMS_PER_CHUNK = 500;
    // A flow may hold several years' worth of hours.
    private static final int FLOWS_PER_CHUNK = 10;

    private final Database database;
    private final Results results;

    Runs(Database database, Results results) {
        this.database = database;
        this.results = results;
    }

    Page<RunView> list(RunFilter filter, Paging paging) {
        // The ids first, so that runs which arrive meanwhile do not shift the chunks.
        Map.Entry<Long, String[]> found = database.listAlone(
                        """
                with matching as (
                    select id, requested_at from results.run
                    where state <> 'deleted' and state = coalesce(?, state) and (?::text is null or owner = ?)
                      and strpos(lower(name), lower(coalesce(?, ''))) > 0 and (?::text is null or ? = any(tags))
                                  and ? in (kind, 'any') and (?::text is null or analysis_of = ?))
                select (select count(*) from matching),
                       array(select id from matching order by requested_at desc, id offset ? limit ?)
                """,
                        row -> Map.entry(
                                row.getLong(1), (String[]) row.getArray(2).getArray()),
                        filter.state,
                        filter.owner,
                        filter.owner,
                        filter.name,
                        filter.tag,
                        filter.tag,
                        Objects.requireNonNullElse(filter.kind, filter.analysisOf == null ? RunRecord.PLAN : "any"),
                        filter.analysisOf,
                        filter.analysisOf,
                        paging.offset(),
                        paging.limit())
                .get(0);
        List<String> ids = List.of(found.getValue());
        List<RunView> views = new Chunks<>(
                (offset, limit) -> new Chunks.Chunk<>(
                        views(ids.stream().skip(offset).limit(limit).toList()), ids.size()),
                0,
                ids.size(),
                RUNS_PER_CHUNK);
        return new Page<>(views, found.getKey(), paging.offset(), paging.limit());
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
        if (!run.kind.equals(RunRecord.PLAN)) {
            throw new ApiException(
                    409, "The run " + id + " is an analysis. Its results are in /files/" + run.kind + ".json.");
        } else if (run.steps == 0) {
            throw new ApiException(409, "The run " + id + " ended without a plan. Its summary says why.");
        }
        return run;
    }

    /** For what release 0.1.0 did not index. */
    RunRecord withCurrentIndex(String id) {
        RunRecord run = withPlan(id);
        if (!run.indexIsCurrent) {
            throw new ApiException(
                    503,
                    "The run " + id
                            + " is of an earlier release, and has not been indexed again yet. Try again shortly.");
        }
        return run;
    }

    /** A query's year or future as the index has it, where the last is 0. So is none. */
    int indexYear(String id, PeriodFilter period) {
        if (period.isEmpty()) {
            return 0;
        }
        JsonNode summary = Json.read(Objects.requireNonNull(withCurrentIndex(id).summary), JsonNode.class);
        // A run has years or futures, so one of these refuses a query with both.
        int position = Math.max(
                position("year", period.year, PlanIndex.years(summary), "The run is no roll-out"),
                position("future", period.future, PlanIndex.futures(summary), "The run has no futures"));
        return PlanIndex.indexYear(summary, position);
    }

    private static int position(String parameter, @Nullable String value, List<String> all, String withoutAny) {
        if (value != null && !all.contains(value)) {
            throw new ApiException(
                    400,
                    parameter + " is '" + value + "'. "
                            + (all.isEmpty()
                                    ? withoutAny + ", so leave it out."
                                    : "Give one of " + String.join(", ", all) + "."));
        }
        return value == null ? -1 : all.indexOf(value);
    }

    /** A list that {@link PlanIndex} made, for one year and one site, or for all. */
    Chunks<RawValue> items(
            String id, String list, @Nullable Integer indexYear, @Nullable String site, int offset, int limit) {
        String matching =
                " from results.item where run_id = ? and list = ? and year = coalesce(?, year) and site = coalesce(?, site)";
        long total = database.listAlone("select count(*)" + matching, row -> row.getLong(1), id, list, indexYear, site)
                .get(0);
        return new Chunks<>(
                (from, count) -> new Chunks.Chunk<>(
                        database.listAlone(
                                "select json" + matching + " order by ordinal offset ? limit ?",
                                row -> new RawValue(row.getString(1)),
                                id,
                                list,
                                indexYear,
                                site,
                                from,
                                count),
                        total),
                offset,
                limit,
                list.equals("flows") ? FLOWS_PER_CHUNK : ITEMS_PER_CHUNK);
    }

    InputStream zip(String id) {
        return results.pieces()
                .open(id, withResult(id).end().map(RunEnded::result).orElseThrow());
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

    void delete(String id, Caller caller) {
        database.run(() -> {
            RunRecord run = find(id, LockModeType.PESSIMISTIC_WRITE);
            caller.requireRightTo("delete this run", run.owner);
            if (run.isOpen()) {
                throw new ApiException(409, "The run " + id + " has not ended. Cancel it first.");
            }
            results.delete(run, caller.logName());
        });
    }

    private List<RunView> views(List<String> ids) {
        return database.call(() -> database
                .entities()
                .createQuery("from RunRecord where id in :ids", RunRecord.class)
                .setParameter("ids", ids)
                .getResultList()
                .stream()
                .sorted(Comparator.comparingInt(run -> ids.indexOf(run.id)))
                .map(RunView::of)
                .toList());
    }

    private RunRecord find(String id, LockModeType lock) {
        RunRecord run = database.entities().find(RunRecord.class, Database.storable(id), lock);
        if (run == null || run.state.equals(RunRecord.DELETED)) {
            throw new ApiException(404, "There is no run " + id + ".");
        }
        return run;
    }
}
