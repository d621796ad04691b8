package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;

/** What the plan view shows of an energy system. The view's system.d.ts describes it. */
final class ViewSystem {
    /** Mail servers commonly refuse 10 MB, and encoding adds a third. */
    private static final int MOST_CHARACTERS_FOR_NODES = 5_000_000;

    private ViewSystem() {}

    /** What is the same in all years. */
    static ObjectNode layout(Scenario scenario) {
        EnergySystem system = scenario.system();
        TimeGrid time = scenario.time();
        boolean schematic = system.nodes().stream().anyMatch(node -> node.location() == null);
        Map<String, Location> diagram = schematic ? diagram(system) : Map.of();
        ObjectNode root =
                Json.MAPPER.createObjectNode().put("schematic", schematic).put("repeats", time.repeats());
        boolean even = time.daysPerStep().stream().allMatch(days -> days == time.days(0));
        IntStream.range(0, even ? 1 : time.steps())
                .mapToDouble(time::durationDays)
                .forEach(root.putArray("step_days")::add);
        ArrayNode nodes = root.putArray("nodes");
        for (EnergySystem.Node node : system.nodes()) {
            Location at = Objects.requireNonNull(schematic ? diagram.get(node.id()) : node.location());
            nodes.addObject()
                    .put("id", node.id())
                    .put("name", node.name())
                    .putArray("at")
                    .add(at.lat())
                    .add(at.lon());
        }
        ArrayNode courses = root.putArray("courses");
        system.links().stream()
                .filter(link -> !schematic && link.course().size() > 1)
                .forEach(link -> ViewLayout.encode(
                        link.course(),
                        courses.addObject().put("asset", link.id()).putArray("line")));
        Stream.of(
                        system.units().stream().map(EnergySystem.Unit::technology),
                        system.stores().stream().map(EnergySystem.Store::technology),
                        system.links().stream().map(EnergySystem.Link::technology))
                .flatMap(Function.identity())
                .distinct()
                .forEach(root.putArray("technologies")::add);
        return root;
    }

    /** @param years how many share the report's room */
    static ObjectNode year(CostedPlan year, int years) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        ArrayNode assets = root.putArray("assets");
        year.assets().stream().filter(SystemAsset::matters).forEach(asset -> asset.describe(assets.addObject()));
        root.set("operation", ViewOperation.of(year, null));
        ArrayNode nodes = root.putArray("nodes");
        long characters = 0;
        for (EnergySystem.Node node : year.scenario().system().nodes()) {
            ObjectNode figures = SystemMap.figures(nodes.addObject(), year, node.id());
            for (Carrier family : List.of(Carrier.POWER, Carrier.HYDROGEN)) {
                year.made(family, node.id()::equals)
                        .forEach(figures.withObjectProperty("made").putObject(family.name())::put);
            }
            if (characters * years <= MOST_CHARACTERS_FOR_NODES) {
                ArrayNode operation = ViewOperation.of(year, node.id());
                characters += operation
                        .valueStream()
                        .mapToLong(series -> series.path("values").asText().length())
                        .sum();
                figures.set("operation", operation);
            }
        }
        if (characters * years > MOST_CHARACTERS_FOR_NODES || nodes.size() == 1) {
            nodes.forEach(node -> ((ObjectNode) node).remove("operation"));
        }
        return root;
    }

    private static Map<String, Location> diagram(EnergySystem system) {
        return ViewLayout.diagram(
                system.nodes().stream().map(EnergySystem.Node::id),
                system.links().stream().map(link -> List.of(link.from(), link.to())));
    }
}
