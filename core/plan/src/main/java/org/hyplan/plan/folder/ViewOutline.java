package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/** The places and corridors of a scenario, on which an analysis' page draws its findings. */
final class ViewOutline {
    private ViewOutline() {}

    static ObjectNode of(Scenario scenario) {
        ViewLayout layout = new ViewLayout(scenario);
        ObjectNode root = Json.MAPPER.createObjectNode();
        ObjectNode system = scenario.system().isEmpty() ? null : ViewSystem.layout(scenario);
        boolean hasSites = !scenario.stations().isEmpty();
        boolean schematic = (hasSites || system == null)
                ? layout.schematic()
                : system.path("schematic").asBoolean();
        root.put("schematic", schematic).set("land", ViewLand.around(scenario));
        root.set("corridors", layout.lines(scenario.corridors()));
        ArrayNode places = root.putArray("places");
        Stream.of(scenario.plants(), scenario.stations())
                .<Site>flatMap(List::stream)
                .forEach(site -> places.addObject()
                        .put("id", site.id())
                        .put("name", site.name())
                        .put("kind", site instanceof Station ? "station" : "plant")
                        .set("at", layout.position(site)));
        root.putArray("courses");
        // Two diagrams, or a diagram and a map, have no common frame.
        if (system != null
                && (!hasSites || (!schematic && !system.path("schematic").asBoolean()))) {
            system.path("nodes").forEach(node -> places.add(((ObjectNode) node).put("kind", "node")));
            root.set("courses", system.path("courses"));
        }
        return root;
    }
}
