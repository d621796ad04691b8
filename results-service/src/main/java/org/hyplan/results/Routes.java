package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Chunks;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;
import org.jspecify.annotations.Nullable;

/** Queries of a plan's lines: its routes, and its energy system's links. The database cuts out each page. */
@Singleton
final class Routes {

    private static final int LINES_PER_CHUNK = 500;
    private static final String STORED =
            "(select routes from results.reach where run_id = ? and kind = ? and site = ? and year = ?)";
    // A line's course is read only if some stretch of it crosses the box's edge, and none lies inside.
    private static final String IN_BOX = """
            select ordinal from results.route line, cast(? as box) area
            where run_id = ? and bounds && area
              and (bounds <@ area or area @> any (stretches)
                   or (area && any (stretches) or cardinality(stretches) = 0)
                      and (select results.course(geometry) ??# path(polygon(area)) from results.route whole
                           where whole.run_id = line.run_id and whole.ordinal = line.ordinal))""";
    // Each "offset 0" keeps the planner from merging a subquery, so that every line is fetched by its key.
    private static final String PAGE = """
            select cardinality(ordinals), properties, geometry, rate
            from (select %s as ordinals offset 0) chosen
            left join lateral unnest(ordinals[?:?]) as page (wanted) on true
            left join lateral (select properties, %s as geometry, %s as rate from results.route
                               where run_id = ? and ordinal = wanted offset 0) line on true
            order by wanted""";

    /**
     * @param lines "routes" or "links"
     * @param named the sets that a line must lie in
     * @param step from 1, or 0 for the whole year
     */
    private record Query(
            String runId,
            String lines,
            List<Reach> named,
            int year,
            int step,
            @Nullable BoundingBox box,
            boolean asFeatures) {}

    private final Database database;
    private final Runs runs;

    Routes(Database database, Runs runs) {
        this.database = database;
        this.runs = runs;
    }

    Page<RawValue> find(
            String runId,
            String lines,
            List<Reach> named,
            LineFilter filter,
            int indexYear,
            boolean asFeatures,
            Paging paging) {
        BoundingBox box = filter.bbox == null ? null : BoundingBox.parse(filter.bbox);
        int step = filter.step == null ? 0 : Paging.whole("step", filter.step, 1, runs.withPlan(runId).steps);
        Query query = new Query(runId, lines, named, indexYear, step, box, asFeatures);
        // A GIS reads one page, and would not notice that more follow.
        int limit = asFeatures ? paging.limitOr(Paging.MOST_ITEMS) : paging.limit();
        Supplier<Page<RawValue>> load =
                () -> paging.of(limit, LINES_PER_CHUNK, (offset, count) -> fetch(query, offset, count));
        Page<RawValue> page = load.get();
        // Lines exist only with a plan, so the commonest query is one statement.
        if (page.total() > 0) {
            return page;
        }
        runs.withPlan(runId);
        named.forEach(reach -> describe(runId, reach, query.year()));
        // The plan may have arrived in between.
        return load.get();
    }

    JsonNode supplyOf(String runId, String station, int year) {
        Reach reach = new Reach("station", station);
        Query query = new Query(runId, "routes", List.of(reach), year, 0, null, false);
        return Json.read(describe(runId, reach, year), ObjectNode.class)
                .putPOJO(
                        "routes",
                        new Chunks<>(
                                (offset, count) -> fetch(query, offset, count), 0, Integer.MAX_VALUE, LINES_PER_CHUNK));
    }

    /** As JSON. Refuses a reach that the run does not have. */
    private String describe(String runId, Reach reach, int year) {
        return database.first(
                        "select json from results.reach where run_id = ? and kind = ? and site = ? and year = ?",
                        row -> row.getString(1),
                        runId,
                        reach.kind(),
                        reach.site(),
                        year)
                .orElseThrow(() -> new ApiException(
                        404,
                        "The run " + runs.withPlan(runId).id + " has no " + reach.kind() + " '" + reach.site() + "'"
                                + (year <= PlanIndex.MOST_FUTURES ? "." : " in " + year + ".")));
    }

    private Chunks.Chunk<RawValue> fetch(Query query, int offset, int count) {
        List<Reach> reaches = new ArrayList<>(query.named());
        if (query.step() > 0) {
            reaches.add(Reach.inStep(query.lines(), query.step()));
        } else if (reaches.isEmpty()) {
            reaches.add(Reach.all(query.lines()));
        }
        List<Object> values = new ArrayList<>();
        reaches.forEach(reach -> values.addAll(List.of(query.runId(), reach.kind(), reach.site(), query.year())));
        List<String> sets = new ArrayList<>(Collections.nCopies(reaches.size(), "select unnest(" + STORED + ")"));
        if (query.box() != null) {
            sets.add(IN_BOX);
            values.addAll(List.of(query.box().literal(), query.runId()));
        }
        values.addAll(List.of(offset + 1, offset + count, query.runId()));
        String sql = PAGE.formatted(
                sets.size() == 1 ? STORED : "array(" + String.join(" intersect ", sets) + " order by 1)",
                query.asFeatures() ? "geometry" : "null",
                query.step() == 0 ? "null" : "t_per_day[" + query.step() + "]");
        List<RawValue> lines = new ArrayList<>();
        List<Long> totals = database.listAlone(
                sql,
                row -> {
                    String properties = row.getString(2);
                    // An empty page has one row, for its total.
                    if (properties != null) {
                        lines.add(json(query, properties, row));
                    }
                    return row.getLong(1);
                },
                values.toArray());
        return new Chunks.Chunk<>(lines, totals.get(0));
    }

    private static RawValue json(Query query, String stored, ResultSet row) throws SQLException {
        String rateKey = query.lines().equals("routes") ? "t_per_day" : "rate";
        String properties = query.step() == 0
                ? stored
                : Json.write(Json.read(stored, ObjectNode.class).put(rateKey, row.getDouble(4)));
        return new RawValue(
                query.asFeatures()
                        ? "{\"type\":\"Feature\",\"geometry\":" + row.getString(3) + ",\"properties\":" + properties
                                + "}"
                        : properties);
    }
}
