package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.CostedPlan.perKg;
import static org.hyplan.plan.folder.Json.finite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyplan.geo.Location;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.jspecify.annotations.Nullable;

/** The plan as GeoJSON (RFC 7946). Properties are flat, as GIS attribute tables are. */
final class PlanMap {
    static final String FORMAT = "hyplan-map";

    private final CostedPlan costed;
    private final Courses courses;
    private final Map<Place, List<CostLine>> linesByPlace = new HashMap<>();
    private final ArrayNode features = Json.MAPPER.createArrayNode();

    private PlanMap(CostedPlan costed) {
        this.costed = costed;
        courses = new Courses(costed.scenario());
        costed.account()
                .ledger()
                .forEach(line -> linesByPlace
                        .computeIfAbsent(costed.places().of(line), place -> new ArrayList<>())
                        .add(line));
    }

    /** With the features of every year or future, each of which names its own. */
    static ObjectNode of(CostedYears costed) {
        ObjectNode root = Json.document(FORMAT).put("type", "FeatureCollection");
        ArrayNode all = root.putArray("features");
        for (int i = 0; i < costed.years().size(); i++) {
            ArrayNode features = features(costed.years().get(i));
            JsonNode period = Json.MAPPER.valueToTree(costed.period(i));
            costed.periodKey()
                    .ifPresent(key -> features.forEach(
                            feature -> feature.withObjectProperty("properties").set(key, period)));
            all.addAll(features);
        }
        return root;
    }

    /** Lines come first, so that a viewer that draws in order puts the sites on top. */
    private static ArrayNode features(CostedPlan costed) {
        PlanMap map = new PlanMap(costed);
        costed.drivenRoutes().forEach(map::route);
        costed.pipes().forEach(map::pipe);
        map.system();
        for (int i = 0; i < costed.stationCosts().size(); i++) {
            map.station(
                    costed.scenario().stations().get(i), costed.stationCosts().get(i));
        }
        costed.scenario().hubs().forEach(map::hub);
        Production.of(costed).forEach(map::plant);
        return map.features;
    }

    static void write(JsonNode map, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            Json.MAPPER.writeValue(out, map);
        }
    }

    private void system() {
        EnergySystem system = costed.scenario().system();
        int firstLink = system.units().size() + system.stores().size();
        for (int i = 0; i < system.links().size(); i++) {
            SystemAsset link = costed.assets().get(firstLink + i);
            if (link.matters()) {
                link.describe(
                        line("link", SystemMap.course(system, system.links().get(i))));
            }
        }
        system.nodes()
                .forEach(node -> SystemMap.figures(point("node", node.location()), costed, node.id())
                        .put("name", node.name()));
    }

    private void route(Plan.TruckRoute route) {
        line("truck_route", courses.route(route.from(), costed.roadsOf(route)))
                .put("mode", route.mode())
                .put("from", route.from())
                .put("to", route.to())
                .put("one_way_km", route.oneWayKm())
                .put("carried_t_per_year", costed.yearly(route.loadTPerDay()))
                .put("trips_per_year", costed.yearly(route.tripsPerDay()))
                .put(
                        "cost_per_year",
                        lines(new Place.OnRoute(route.from(), route.to())).stream()
                                .filter(line -> route.mode().equals(line.mode()))
                                .mapToDouble(CostLine::costPerYear)
                                .sum());
    }

    private void pipe(PipeSize size) {
        int edge = size.pipe().edge();
        ObjectNode properties = line("pipeline", courses.pipe(edge))
                .put("mode", size.mode())
                .put("edge", edge)
                .put("from", size.from())
                .put("to", size.to())
                .put("length_km", size.lengthKm())
                .put("built", size.pipe().built())
                .put("diameter_m", size.diameterM())
                .put("new_diameter_m", size.newDiameterM())
                .put("existing_diameter_m", size.existingDiameterM())
                .put("capacity_t_per_day", size.capacityTPerDay())
                .put("peak_t_per_day", size.peakTPerDay())
                .put("carried_t_per_year", size.carriedTPerYear());
        size.putFurther(properties);
        costs(properties, new Place.OnCorridor(edge));
    }

    private void station(Station station, StationCost cost) {
        ObjectNode properties = point("station", station)
                .put("mode", cost.mode())
                .put("demand_t_per_year", cost.demandTPerYear())
                .put("peak_t_per_day", station.peakTPerDay())
                .put("supply_cost_per_year", finite(cost.costPerYear()))
                .put("cost_per_kg", finite(perKg(cost.costPerYear(), cost.demandTPerYear())));
        cost.costPerYearByStage()
                .forEach((stage, amount) ->
                        properties.put(Json.key(stage) + "_per_kg", finite(perKg(amount, cost.demandTPerYear()))));
    }

    private void hub(Hub hub) {
        boolean passedThrough =
                costed.drivenRoutes().stream().anyMatch(route -> route.to().equals(hub.id()));
        if (passedThrough || !capacities(hub).isEmpty()) {
            sizesAndCosts(point("hub", hub).put("mode", hub.mode()), hub);
        }
    }

    private void plant(Production made) {
        if (!capacities(made.plant()).isEmpty()) {
            sizesAndCosts(
                    point("plant", made.plant())
                            .put("source", made.source())
                            .put("output_t_per_year", costed.yearly(made.outputTPerDay())),
                    made.plant());
        }
    }

    private List<Capacity> capacities(Site site) {
        return costed.capacities().stream()
                .filter(capacity -> capacity.site().equals(site.id()))
                .toList();
    }

    private void sizesAndCosts(ObjectNode properties, Site site) {
        for (Capacity capacity : capacities(site)) {
            String key = capacity.asset().keyWithUnit();
            properties.put(key, properties.path(key).asDouble(0) + capacity.size());
        }
        costs(properties, new Place.AtSite(site.id()));
    }

    private void costs(ObjectNode properties, Place place) {
        properties.put(
                "investment",
                lines(place).stream().mapToDouble(CostLine::investment).sum());
        properties.put(
                "cost_per_year",
                lines(place).stream().mapToDouble(CostLine::costPerYear).sum());
    }

    private List<CostLine> lines(Place place) {
        return Objects.requireNonNullElse(linesByPlace.get(place), List.of());
    }

    private ObjectNode point(String kind, Site site) {
        return point(kind, site.location()).put("site", site.id()).put("name", site.name());
    }

    private ObjectNode point(String kind, @Nullable Location location) {
        ObjectNode feature = feature();
        if (location != null) {
            position(feature.putObject("geometry").put("type", "Point").putArray("coordinates"), location);
        }
        return feature.putObject("properties").put("kind", kind);
    }

    private ObjectNode line(String kind, List<Location> course) {
        ObjectNode feature = feature();
        if (!course.isEmpty()) {
            ArrayNode positions =
                    feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
            course.forEach(location -> position(positions.addArray(), location));
        }
        return feature.putObject("properties").put("kind", kind);
    }

    private ObjectNode feature() {
        return features.addObject().put("type", "Feature").putNull("geometry");
    }

    /** Five decimals are about a metre. */
    private static void position(ArrayNode position, Location location) {
        position.add(Math.round(location.lon() * 1e5) / 1e5).add(Math.round(location.lat() * 1e5) / 1e5);
    }
}
