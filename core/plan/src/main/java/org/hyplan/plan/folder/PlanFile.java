package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Series;

/** A plan as JSON that reads back to the last bit. */
final class PlanFile {
    private static final String FORMAT = "hyplan-plan";

    private PlanFile() {}

    static void write(Plan plan, Path file) throws IOException {
        ObjectNode root = Json.document(FORMAT);
        year(plan, root);
        list(root, "earlier_years", plan.earlierYears(), PlanFile::year);
        Json.write(root, file);
    }

    private static void year(Plan plan, ObjectNode root) {
        ObjectNode modes = root.putObject("station_modes");
        plan.stationModes().forEach(modes::put);
        list(root, "reformers", plan.reformers(), (unit, node) -> {
            node.put("plant", unit.plant());
            series(node, "output_t_per_day", unit.outputTPerDay());
        });
        list(root, "electrolysers", plan.electrolysers(), (unit, node) -> {
            node.put("plant", unit.plant())
                    .put("solar_mw", unit.solarMw())
                    .put("electrolyser_mw", unit.electrolyserMw());
            series(node, "own_mwh_per_day", unit.ownMwhPerDay());
            series(node, "bought_mwh_per_day", unit.boughtMwhPerDay());
        });
        list(root, "conditioners", plan.conditioners(), (unit, node) -> {
            node.put("plant", unit.plant()).put("mode", unit.mode());
            node.put("built", unit.built()).put("size_t_per_day", unit.sizeTPerDay());
            series(node, "feed_t_per_day", unit.feedTPerDay());
        });
        list(root, "stores", plan.stores(), (store, node) -> {
            node.put("site", store.site()).put("mode", store.mode()).put("size_t", store.sizeT());
            series(node, "level_t", store.levelT());
        });
        list(root, "hub_compressors", plan.hubCompressors(), (unit, node) -> {
            node.put("hub", unit.hub()).put("size_t_per_day", unit.sizeTPerDay());
            series(node, "intake_t_per_day", unit.intakeTPerDay());
        });
        list(root, "pipes", plan.pipes(), (pipe, node) -> {
            node.put("edge", pipe.edge()).put("built", pipe.built()).put("area_m2", pipe.areaM2());
            series(node, "flow_t_per_day", pipe.flowTPerDay());
        });
        list(root, "truck_routes", plan.truckRoutes(), (route, node) -> {
            node.put("mode", route.mode()).put("from", route.from()).put("to", route.to());
            node.put("one_way_km", route.oneWayKm());
            series(node, "load_t_per_day", route.loadTPerDay());
            series(node, "trips_per_day", route.tripsPerDay());
        });
        list(
                root,
                "fleets",
                plan.fleets(),
                (fleet, node) -> node.put("mode", fleet.mode()).put("vehicles", fleet.vehicles()));
        list(
                root,
                "node_intakes",
                plan.nodeIntakes(),
                (intake, node) -> series(node.put("plant", intake.plant()), "rate_t_per_day", intake.rateTPerDay()));
        SystemFile.write(root.putObject("system"), plan.system());
        SystemFile.write(root.putObject("margins"), plan.margins());
        list(root, "investments", plan.investments(), (made, node) -> {
            node.put("item", Json.key(made.item()));
            if (made.place() instanceof Place.AtSite at) {
                node.put("site", at.site());
            } else if (made.place() instanceof Place.OnCorridor on) {
                node.put("edge", on.edge());
            }
            if (made.mode() != null) {
                node.put("mode", made.mode());
            }
            node.put("size", made.size());
        });
    }

    static Plan read(Path file) throws IOException {
        JsonEntry root = new JsonEntry(file, "", Json.read(file, FORMAT));
        return year(root, root.list("earlier_years", earlier -> year(earlier, List.of())));
    }

    private static Plan year(JsonEntry root, List<Plan> earlierYears) {
        return new Plan(
                root.texts("station_modes"),
                root.list("reformers", unit -> new Plan.Reforming(unit.text("plant"), unit.series("output_t_per_day"))),
                root.list(
                        "electrolysers",
                        unit -> new Plan.Electrolysis(
                                unit.text("plant"),
                                unit.number("solar_mw"),
                                unit.number("electrolyser_mw"),
                                unit.series("own_mwh_per_day"),
                                unit.series("bought_mwh_per_day"))),
                root.list(
                        "conditioners",
                        unit -> new Plan.Conditioner(
                                unit.text("plant"),
                                unit.text("mode"),
                                unit.flag("built"),
                                unit.number("size_t_per_day"),
                                unit.series("feed_t_per_day"))),
                root.list(
                        "stores",
                        store -> new Plan.Store(
                                store.text("site"),
                                store.text("mode"),
                                store.number("size_t"),
                                store.series("level_t"))),
                root.list(
                        "hub_compressors",
                        unit -> new Plan.HubCompressor(
                                unit.text("hub"), unit.number("size_t_per_day"), unit.series("intake_t_per_day"))),
                root.list(
                        "pipes",
                        pipe -> new Plan.Pipe(
                                pipe.index("edge"),
                                pipe.flag("built"),
                                pipe.number("area_m2"),
                                pipe.series("flow_t_per_day"))),
                root.list(
                        "truck_routes",
                        route -> new Plan.TruckRoute(
                                route.text("mode"),
                                route.text("from"),
                                route.text("to"),
                                route.number("one_way_km"),
                                route.series("load_t_per_day"),
                                route.series("trips_per_day"))),
                root.list("fleets", fleet -> new Plan.Fleet(fleet.text("mode"), fleet.number("vehicles"))),
                root.list(
                        "node_intakes",
                        intake -> new Plan.NodeIntake(intake.text("plant"), intake.series("rate_t_per_day"))),
                SystemFile.system(root.object("system")),
                SystemFile.margins(root.object("margins")),
                root.list("investments", PlanFile::investment),
                earlierYears);
    }

    private static Investment investment(JsonEntry made) {
        Place place = made.has("site")
                ? new Place.AtSite(made.text("site"))
                : made.has("edge") ? new Place.OnCorridor(made.index("edge")) : new Place.Region();
        return new Investment(
                made.constant("item", List.of(CostItem.values())),
                place,
                made.has("mode") ? made.text("mode") : null,
                made.number("size"));
    }

    static <T> void list(ObjectNode root, String key, List<T> items, BiConsumer<T, ObjectNode> fill) {
        ArrayNode array = root.putArray(key);
        items.forEach(item -> fill.accept(item, array.addObject()));
    }

    static void series(ObjectNode node, String key, Series values) {
        ArrayNode array = node.putArray(key);
        values.stream().forEachOrdered(array::add);
    }
}
