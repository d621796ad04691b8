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
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;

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

    /** The routes upstream of a station, downstream of a plant, or of a mode. */
    private record Reach(String kind, String site) {}

    private final Database database;
    private final Runs runs;

    Routes(Database database, Runs runs) {
        this.database = database;
        this.runs = runs;
    }

    List<Found> find(String runId, RouteFilter filter, boolean withGeometry) {
        BoundingBox box = filter.bbox == null ? null : BoundingBox.parse(filter.bbox);
        List<Reach> reaches = new ArrayList<>();
        Optional.ofNullable(filter.station).ifPresent(site -> reaches.add(new Reach("station", site)));
        Optional.ofNullable(filter.plant).ifPresent(site -> reaches.add(new Reach("plant", site)));
        Optional.ofNullable(filter.mode).ifPresent(site -> reaches.add(new Reach("mode", site)));
        int step = filter.step == null ? 0 : Paging.whole("step", filter.step, 1, runs.withPlan(runId).steps);
        List<Found> found = load(runId, reaches, step, withGeometry || box != null);
        // Routes exist only with a plan, so the commonest query is one statement.
        if (found.isEmpty()) {
            runs.withPlan(runId);
            reaches.forEach(reach -> describe(runId, reach));
            // The plan may have arrived in between.
            found = load(runId, reaches, step, withGeometry || box != null);
        }
        return found.stream()
                .filter(route -> box == null || box.touches(Json.read(route.geometry(), JsonNode.class)))
                .toList();
    }

    JsonNode supplyOf(String runId, String station) {
        Reach reach = new Reach("station", station);
        ObjectNode supply = Json.read(describe(runId, reach), ObjectNode.class);
        ArrayNode routes = supply.putArray("routes");
        load(runId, List.of(reach), 0, false).forEach(route -> routes.addRawValue(route.plain()));
        return supply;
    }

    /** As JSON. Refuses a reach that the run does not have. */
    private String describe(String runId, Reach reach) {
        return database.first(
                        "select json from results.reach where run_id = ? and kind = ? and site = ?",
                        row -> row.getString(1),
                        runId,
                        reach.kind(),
                        reach.site())
                .orElseThrow(() -> new ApiException(
                        404,
                        "The run " + runs.withPlan(runId).id + " has no " + reach.kind() + " '" + reach.site() + "'."));
    }

    /** The routes that lie in every reach, in a step from 1, or at 0 in the whole year. */
    private List<Found> load(String runId, List<Reach> reaches, int step, boolean withGeometry) {
        List<Object> values = new ArrayList<>(step == 0 ? List.of(runId) : List.of(step, runId));
        reaches.forEach(reach -> values.addAll(List.of(runId, reach.kind(), reach.site())));
        String sql = "select properties, " + (withGeometry ? "geometry" : "'null'")
                + (step == 0 ? "" : ", t_per_day[?]") + " from results.route where run_id = ?"
                + " and ordinal = any((select routes from results.reach where run_id = ? and kind = ? and site = ?)::integer[])"
                        .repeat(reaches.size())
                + " order by ordinal";
        return database
                .listAlone(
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
