package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;
import org.jspecify.annotations.Nullable;

/** Queries of a plan's routes. */
@Singleton
final class Routes {
    /** Both parts are JSON. */
    record Found(String properties, String geometry) {
        RawValue plain() {
            return new RawValue(properties);
        }

        RawValue feature() {
            return new RawValue(
                    "{\"type\":\"Feature\",\"geometry\":" + geometry + ",\"properties\":" + properties + "}");
        }
    }

    private record Reach(List<Integer> routes, String json) {}

    private final Database database;
    private final Runs runs;

    Routes(Database database, Runs runs) {
        this.database = database;
        this.runs = runs;
    }

    List<Found> find(String runId, RouteFilter filter, boolean withGeometry) {
        BoundingBox box = filter.bbox == null ? null : BoundingBox.parse(filter.bbox);
        List<Found> found = database.call(() -> {
            List<Integer> kept = narrow(null, runId, "station", filter.station);
            kept = narrow(kept, runId, "plant", filter.plant);
            kept = narrow(kept, runId, "mode", filter.mode);
            // A reach exists only with a plan, which saves the commonest query a look at the run.
            int steps = kept == null || filter.step != null ? runs.withPlan(runId).steps : 0;
            int step = filter.step == null ? 0 : Paging.whole("step", filter.step, 1, steps);
            return load(runId, kept, step, withGeometry || box != null);
        });
        return found.stream()
                .filter(route -> box == null || box.touches(Json.read(route.geometry(), JsonNode.class)))
                .toList();
    }

    JsonNode supplyOf(String runId, String station) {
        return database.call(() -> {
            Reach reach = reach(runId, "station", station);
            ObjectNode supply = Json.read(reach.json(), ObjectNode.class);
            ArrayNode routes = supply.putArray("routes");
            load(runId, reach.routes(), 0, false).forEach(route -> routes.addRawValue(route.plain()));
            return supply;
        });
    }

    /** @param kept null for all routes */
    private @Nullable List<Integer> narrow(
            @Nullable List<Integer> kept, String runId, String kind, @Nullable String site) {
        if (site == null) {
            return kept;
        }
        List<Integer> reached = reach(runId, kind, site).routes();
        return kept == null
                ? reached
                : kept.stream().filter(Set.copyOf(reached)::contains).toList();
    }

    private Reach reach(String runId, String kind, String site) {
        Optional<Reach> reach = database.first(
                "select routes, json from results.reach where run_id = ? and kind = ? and site = ?",
                row -> new Reach(List.of((Integer[]) row.getArray(1).getArray()), row.getString(2)),
                runId,
                kind,
                site);
        return reach.orElseThrow(() ->
                new ApiException(404, "The run " + runs.withPlan(runId).id + " has no " + kind + " '" + site + "'."));
    }

    /** @param step from 1; 0 for the whole year */
    private List<Found> load(String runId, @Nullable List<Integer> kept, int step, boolean withGeometry) {
        List<Object> values = new ArrayList<>(step == 0 ? List.of(runId) : List.of(step, runId));
        if (kept != null) {
            values.add(kept.stream().mapToInt(Integer::intValue).toArray());
        }
        String sql = "select properties, " + (withGeometry ? "geometry" : "'null'")
                + (step == 0 ? "" : ", t_per_day[?]") + " from results.route where run_id = ?"
                + (kept == null ? "" : " and ordinal = any(?)") + " order by ordinal";
        return database
                .list(
                        sql,
                        row -> step == 0 ? Optional.of(new Found(row.getString(1), row.getString(2))) : inStep(row),
                        values.toArray())
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Found> inStep(ResultSet row) throws SQLException {
        double tPerDay = row.getDouble(3);
        if (Math.abs(tPerDay) <= Route.NOISE_T_PER_DAY) {
            return Optional.empty();
        }
        ObjectNode properties = Json.read(row.getString(1), ObjectNode.class).put("t_per_day", tPerDay);
        return Optional.of(new Found(Json.write(properties), row.getString(2)));
    }
}
