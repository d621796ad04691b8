package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.CostedPlan.NOISE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.component.Components;
import org.hyplan.geo.LongSpurs;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.clean.Credit;
import org.hyplan.scenario.definition.Parameters;
import org.jspecify.annotations.Nullable;

/** All that the plan view shows of a run. The view's types.d.ts describes it. */
final class ViewData {
    private final Scenario scenario;
    private final Parameters parameters;
    private final LedgerPlaces places;
    private final ViewFrames frames;
    private final ViewLayout layout;
    private final ObjectNode root = Json.document("hyplan-view");
    private final Map<String, ObjectNode> sites = new HashMap<>();
    private final Map<Integer, ObjectNode> pipes = new HashMap<>();
    private final Map<List<String>, ObjectNode> routes = new HashMap<>();

    private ViewData(Components year) {
        scenario = year.scenario();
        parameters = year.parameters();
        places = new LedgerPlaces(scenario.system());
        frames = new ViewFrames(scenario.time());
        layout = new ViewLayout(scenario);
        List.of("modes", "sites", "pipes", "routes").forEach(root::putArray);
        List.of("deliveries", "cost_per_year_by_item").forEach(root::putObject);
    }

    static ObjectNode of(
            Components year, @Nullable CostedPlan costed, @Nullable Shortage shortage, ObjectNode summary) {
        ViewData view = new ViewData(year);
        view.root.set("summary", summary);
        view.candidates();
        if (shortage != null) {
            shortage.shortfalls().stream()
                    .filter(unmet -> view.sites.containsKey(unmet.station()))
                    .forEach(view::shortfall);
        }
        if (costed != null) {
            view.sizesAndOperation(costed);
            costed.stationCosts().forEach(view::stationCost);
            costed.pipes().forEach(view::pipe);
            costed.drivenRoutes().forEach(route -> view.route(route, costed.roadsOf(route)));
            costed.account().ledger().forEach(view::cost);
        }
        return view.root;
    }

    private void candidates() {
        root.put("schematic", layout.schematic())
                .put("steps", scenario.time().steps())
                .put("steps_per_frame", frames.stepsPerFrame())
                .set("frame_days", frames.days());
        LongSpurs roads = LongSpurs.of(
                scenario.roads(),
                Stream.of(scenario.plants(), scenario.hubs(), scenario.stations())
                        .<Site>flatMap(List::stream)
                        .map(Site::id)
                        .collect(Collectors.toSet()));
        root.set("roads", layout.lines(roads.rest()));
        roads.spurs()
                .forEach(spur ->
                        ViewLayout.encode(spur, root.withArrayProperty("spurs").addArray()));
        root.set("corridors", layout.lines(scenario.corridors()));
        for (Mode mode : scenario.modes()) {
            append("modes").put("name", mode.name()).put("piped", mode.transport() instanceof Mode.Pipeline);
        }
        for (Plant plant : scenario.plants()) {
            ObjectNode node = candidate("plant", plant).put("source", Production.source(plant, parameters));
            if (plant.source() instanceof Plant.Reformer reformer) {
                node.put("max_size", Json.finite(reformer.maxTPerDay()));
            } else if (plant.source() instanceof Plant.SolarElectrolysis solar && solar.maxSolarMw() > 0) {
                node.put("max_size", Json.finite(solar.maxSolarMw()));
            }
        }
        scenario.hubs()
                .forEach(hub -> candidate("hub", hub).put("mode", hub.mode()).put("name", hubName(hub)));
        for (Station station : scenario.stations()) {
            rate(candidate("station", station).put("peak_t_per_day", station.peakTPerDay()), station.demandTPerDay());
        }
    }

    /** A hub that Hyplan picked has only an id, such as liquid_truck-hub-01. */
    private static String hubName(Hub hub) {
        String picked = hub.mode() + "-hub-";
        return hub.name().startsWith(picked)
                ? Heading.inWords(hub.mode()) + " hub " + hub.name().substring(picked.length())
                : hub.name();
    }

    private ObjectNode candidate(String kind, Site site) {
        ObjectNode node = append("sites").put("kind", kind).put("id", site.id()).put("name", site.name());
        node.set("at", layout.position(site));
        List.of("sizes", "stores", "costs", "feeds").forEach(node::putArray);
        sites.put(site.id(), node);
        return node;
    }

    private void shortfall(Shortage.Shortfall shortfall) {
        rate(site(shortfall.station()).putObject("unmet"), shortfall.unmetTPerDay());
    }

    private void sizesAndOperation(CostedPlan costed) {
        for (Capacity capacity : costed.capacities()) {
            if (capacity.asset() == Capacity.Asset.FLEET) {
                delivery(capacity.mode())
                        .put("vehicles", capacity.size())
                        .put("existing_vehicles", capacity.existingSize());
            } else {
                site(capacity.site())
                        .withArrayProperty("sizes")
                        .addObject()
                        .put("asset", Json.key(capacity.asset()))
                        .put("mode", capacity.mode())
                        .put("size", capacity.size())
                        .put("existing_size", capacity.existingSize())
                        .put("unit", capacity.asset().unit);
            }
        }
        Production.of(costed).forEach(this::production);
        costed.plan().conditioners().stream()
                .filter(unit -> carries(unit.feedTPerDay()))
                .forEach(unit -> site(unit.plant()).withArrayProperty("feeds").add(unit.mode()));
        for (Plan.Store store : costed.plan().stores()) {
            if (store.levelT().max() > NOISE) {
                site(store.site())
                        .withArrayProperty("stores")
                        .addObject()
                        .put("mode", store.mode())
                        .set("level_t", frames.ends(store.levelT()));
            }
        }
    }

    private void production(Production made) {
        ObjectNode plant = site(made.plant().id());
        rate(plant, made.outputTPerDay());
        Series bought = made.boughtMwhPerDay();
        double mwhPerT = scenario.technology().electrolyser().kwhPerKg();
        rate(plant.putObject("on_bought_power"), Series.of(bought.size(), step -> bought.get(step) / mwhPerT));
    }

    private void stationCost(StationCost cost) {
        ObjectNode station = site(cost.station()).put("mode", cost.mode());
        if (Double.isNaN(cost.costPerYear())) {
            return;
        }
        ObjectNode byStage = station.putObject("cost_per_year_by_stage");
        for (Stage stage : Stage.values()) {
            byStage.put(Json.key(stage), cost.costPerYearByStage().get(stage));
        }
    }

    private void pipe(PipeSize size) {
        Series flow = size.pipe().flowTPerDay();
        ObjectNode node = link("pipes", size.mode(), size.from(), size.to(), size.lengthKm())
                .put("edge", size.pipe().edge())
                .put("diameter_m", size.diameterM())
                .put("existing_diameter_m", size.existingDiameterM())
                .put("built", size.pipe().built())
                .put("capacity_t_per_day", size.capacityTPerDay())
                .put("peak_t_per_day", size.peakTPerDay())
                .put("forward", carries(Series.of(flow.size(), step -> Math.max(0, flow.get(step)))))
                .put("backward", carries(Series.of(flow.size(), step -> Math.max(0, -flow.get(step)))));
        rate(node, Series.of(flow.size(), step -> Math.abs(flow.get(step))));
        size.putFurther(node);
        Optional.ofNullable(size.duty()).ifPresent(duty -> node.put("hardest_forward", flow.at(duty.step()) >= 0));
        pipes.put(size.pipe().edge(), node);
    }

    private void route(Plan.TruckRoute route, List<Integer> roads) {
        ObjectNode node = link("routes", route.mode(), route.from(), route.to(), route.oneWayKm())
                .put("trips_per_year", scenario.time().yearly(route.tripsPerDay()));
        rate(node, route.loadTPerDay());
        roads.forEach(node.putArray("edges")::add);
        routes.put(List.of(route.mode(), route.from(), route.to()), node);
    }

    private ObjectNode link(String list, String mode, String from, String to, double lengthKm) {
        ObjectNode node =
                append(list).put("mode", mode).put("from", from).put("to", to).put("length_km", lengthKm);
        node.putArray("costs");
        return node;
    }

    private void cost(CostLine line) {
        String item = line.detail().equals(Credit.DETAIL)
                ? Credit.DETAIL
                : line.place() instanceof Place.OfAsset asset
                        ? (places.inSystem(line) ? "system_" + Json.key(line.stage()) : "site_" + asset.technology())
                        : Json.key(line.item());
        ObjectNode byItem = root.withObjectProperty("cost_per_year_by_item").withObjectProperty(item);
        byItem.put("stage", Json.key(line.stage()))
                .put("cost_per_year", byItem.path("cost_per_year").asDouble(0) + line.costPerYear());
        ObjectNode owner = owner(line);
        if (owner != null) {
            owner.withArrayProperty("costs")
                    .addObject()
                    .put("item", item)
                    .put("investment", line.investment())
                    .put("cost_per_year", line.costPerYear());
        }
        String kind = owner == null ? "" : owner.path("kind").asText();
        if (line.mode() != null && !kind.equals("plant") && !kind.equals("hub")) {
            ObjectNode sums = delivery(line.mode()).withObjectProperty(kind.isEmpty() ? "transport" : "stations");
            sums.put("investment", sums.path("investment").asDouble() + line.investment())
                    .put("cost_per_year", sums.path("cost_per_year").asDouble() + line.costPerYear());
        }
    }

    private ObjectNode delivery(String mode) {
        return root.withObjectProperty("deliveries").withObjectProperty(mode);
    }

    /** Null for a fleet, and for a link that is only solver noise. */
    private @Nullable ObjectNode owner(CostLine line) {
        if (places.of(line) instanceof Place.AtSite at) {
            return site(at.site());
        }
        if (line.place() instanceof Place.OnRoute on) {
            return routes.get(List.of(Objects.requireNonNull(line.mode()), on.from(), on.to()));
        }
        return places.of(line) instanceof Place.OnCorridor on ? pipes.get(on.edge()) : null;
    }

    /** The same threshold as in cost tracing, so that a station's path is the one that it pays for. */
    private boolean carries(Series tPerDay) {
        return scenario.time().yearly(tPerDay) > NOISE * scenario.time().totalDays();
    }

    private void rate(ObjectNode node, Series tPerDay) {
        node.put("t_per_year", carries(tPerDay) ? scenario.time().yearly(tPerDay) : 0)
                .set("t_per_day", frames.means(tPerDay));
    }

    private ObjectNode append(String list) {
        return root.withArrayProperty(list).addObject();
    }

    private ObjectNode site(String id) {
        return Objects.requireNonNull(sites.get(id), id);
    }
}
