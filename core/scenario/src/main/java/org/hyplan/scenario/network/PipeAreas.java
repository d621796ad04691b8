package org.hyplan.scenario.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.geo.Areas;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Terrain;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.table.DataFiles;

/** The polygons in which new pipes are forbidden or dearer. */
final class PipeAreas {
    private final Map<Node, Terrain.Zone> zones = new LinkedHashMap<>();
    private final Terrain terrain;
    private final Findings findings;

    PipeAreas(Node areas, DataFiles files, Findings findings) {
        this.findings = findings;
        areas.entries().values().stream().filter(area -> area.is(Kind.MAP)).forEach(area -> {
            boolean forbidden = area.get("build").given();
            if (forbidden == area.get("cost_factor").given()) {
                findings.error(area, "give either build: forbidden, or a cost_factor.");
            }
            polygons(area, files)
                    .ifPresent(polygons -> zones.put(
                            area,
                            new Terrain.Zone(
                                    polygons,
                                    forbidden
                                            ? Terrain.FORBIDDEN
                                            : area.get("cost_factor").number(1))));
        });
        terrain = new Terrain(List.copyOf(zones.values()));
    }

    Terrain terrain() {
        return terrain;
    }

    private Optional<Areas> polygons(Node area, DataFiles files) {
        Node name = area.get("file");
        Node outline = area.get("polygon");
        if (name.given() == outline.given()) {
            findings.error(area, "give either file, for a GIS file of polygons, or polygon, for the corners of one.");
            return Optional.empty();
        }
        if (outline.given()) {
            files.refuseWithoutFile(area, "layer", "crs", "filter");
            return drawn(outline);
        }
        try {
            Optional<Areas> read = files.find(name)
                    .map(file -> Areas.readValid(file, name.text(), DataFiles.placeOptions(area, "industrial")));
            read.ifPresent(polygons -> findings.warnings(polygons.warnings()));
            return read;
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    private Optional<Areas> drawn(Node outline) {
        List<Location> corners = LinkTable.points(outline, findings);
        try {
            return outline.is(Kind.LIST) && corners.size() == outline.items().size()
                    ? Optional.of(Areas.outlined(corners))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            findings.error(outline, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Polygons with swapped or misread coordinates would change nothing, in silence. */
    void warnOfDistant(List<Location> region) {
        zones.forEach((area, zone) -> {
            if (!zone.areas().reaches(region)) {
                findings.warn(
                        area,
                        "this lies away from all corridors and sites, so it changes nothing. Check its coordinates: longitude comes first.");
            }
        });
    }

    /** Multiplies each edge's cost factor by the mean along its course. A converted pipe needs no trench. */
    void price(Draft draft) {
        Network network = draft.network();
        for (int edge = 0; edge < network.edges().size(); edge++) {
            if (draft.rule(edge).conversion() == null) {
                draft.setCostFactor(edge, draft.costFactor(edge) * terrain.meanCostFactor(course(network, edge)));
            }
        }
    }

    /** A link of a table cannot be cut, so one that enters a forbidden area gets no new pipe at all. */
    void applyToLinks(Draft draft, Node areas) {
        Network network = draft.network();
        List<Location> region = new ArrayList<>();
        for (int edge = 0; edge < network.edges().size() && !terrain.isOpen(); edge++) {
            List<Location> course = course(network, edge);
            PipelineRule rule = draft.rule(edge);
            String link = "the link from "
                    + network.nodes().get(network.edges().get(edge).from()).id() + " to "
                    + network.nodes().get(network.edges().get(edge).to()).id();
            region.addAll(course);
            if (course.isEmpty()) {
                findings.error(
                        areas, link + " has no place on the map. Give both ends lon and lat, or give it a geometry.");
            } else if (rule.conversion() == null && terrain.forbids(course)) {
                if (rule.build() == Build.REQUIRED) {
                    findings.error(areas, link + " is required, but enters a forbidden area. Change one of them.");
                }
                draft.setRule(edge, new PipelineRule(Build.FORBIDDEN, rule.existingAreaM2()));
            }
        }
        warnOfDistant(region);
        price(draft);
    }

    private static List<Location> course(Network network, int index) {
        Network.Edge edge = network.edges().get(index);
        Location from = network.nodes().get(edge.from()).location();
        Location to = network.nodes().get(edge.to()).location();
        return edge.geometry().isEmpty() && from != null && to != null ? List.of(from, to) : edge.geometry();
    }
}
