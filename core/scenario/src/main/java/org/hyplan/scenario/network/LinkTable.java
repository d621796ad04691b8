package org.hyplan.scenario.network;

import static org.hyplan.scenario.document.Findings.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.NetworkFormat;
import org.hyplan.scenario.site.Sites;
import org.hyplan.scenario.table.Headers;
import org.hyplan.scenario.table.Tables;

/** Reads a network from a table of links. */
public record LinkTable(Sites sites, Tables tables, Findings findings) {
    public Draft read(Node section, Shape.Section linkShape, boolean inUse) {
        Map<String, Location> located = sites.locations();
        Draft draft = new Draft(Network.EMPTY);
        for (Row row : tables.read(section.get("nodes"), NetworkFormat.NODE, "id")) {
            if (draft.indexOf(row.id()).isPresent()) {
                findings.error(row.own(), "the node " + row.id() + " is listed twice. Keep one.");
            }
            Location fallback = section.get("reduction").isWord("none") ? null : located.get(row.id());
            draft.node(row.id(), row.location(findings).orElse(fallback));
        }
        Map<String, List<Node>> unlisted = new LinkedHashMap<>();
        for (Row row : tables.read(section.get("links"), linkShape, "from", "to", "length_km")) {
            for (Node end : List.of(row.get("from"), row.get("to"))) {
                boolean known = sites.rows().containsKey(end.text())
                        || (draft.indexOf(end.text()).isPresent() && !unlisted.containsKey(end.text()));
                if (!known) {
                    unlisted.computeIfAbsent(end.text(), id -> new ArrayList<>())
                            .add(end);
                }
            }
            if (row.get("closed").flag(false)) {
                continue;
            }
            int edge = add(row, draft, located, findings);
            draft.setCostFactor(
                    edge,
                    row.get("cost_factor").is(Kind.SCALAR)
                            ? row.get("cost_factor").number()
                            : 1);
            PipelineRule rule = Pipelines.rule(row, inUse, findings);
            if (!rule.equals(PipelineRule.OPEN)) {
                draft.setRule(edge, rule);
            }
        }
        warnOfTypos(unlisted, draft, section.get("nodes").given());
        return draft;
    }

    /** Adds the row's link, and its ends if they are new. */
    public static int add(Row row, Draft draft, Map<String, Location> located, Findings findings) {
        String fromId = row.get("from").text();
        String toId = row.get("to").text();
        if (fromId.equals(toId)) {
            findings.error(row.own(), "both ends are " + fromId + ". A link joins two places.");
        }
        int from = draft.node(fromId, located.get(fromId));
        int to = draft.node(toId, located.get(toId));
        Node length = row.get("length_km");
        Location start = draft.location(from);
        Location end = draft.location(to);
        if (start != null && end != null) {
            warnIfBelowStraightLine(length, start.distanceKm(end), findings);
        }
        // A bad length has been reported; the link stays, so that the other checks can go on.
        double lengthKm = length.is(Kind.SCALAR) ? length.number() : 0;
        Node speed = row.get("km_per_hour");
        Network.Traffic traffic =
                Network.Traffic.of(row.get("one_way").flag(false), speed.is(Kind.SCALAR) ? speed.number() : 0);
        return draft.add(new Network.Edge(from, to, lengthKm, geometry(row.get("geometry"), findings), traffic));
    }

    public static void warnIfBelowStraightLine(Node lengthKm, double straightKm, Findings findings) {
        if (lengthKm.number() + 0.1 < 0.9 * straightKm) {
            findings.warn(
                    lengthKm,
                    lengthKm.text() + " km is less than the straight line of " + show(straightKm)
                            + " km. Check the unit and the coordinates.");
        }
    }

    public static List<Location> geometry(Node points, Findings findings) {
        List<Location> course = points(points, findings);
        if (points.items().size() == 1) {
            findings.error(points, "a course needs two points or more.");
        }
        return course;
    }

    static List<Location> points(Node points, Findings findings) {
        List<Location> course = new ArrayList<>();
        for (Node point : points.items()) {
            List<Node> pair = point.items();
            if (pair.size() == 2) {
                Row.location(pair.get(0).number(), pair.get(1).number(), point, findings)
                        .ifPresent(course::add);
            } else if (point.is(Kind.LIST)) {
                findings.error(point, "a point is [lon, lat], but this has " + pair.size() + " numbers.");
            }
        }
        return course;
    }

    /** Any name that is no site's makes a junction, so a misspelt site would drop off the network in silence. */
    private void warnOfTypos(Map<String, List<Node>> junctions, Draft draft, boolean nodesListed) {
        List<String> missing = sites.rows().keySet().stream()
                .filter(id -> draft.indexOf(id).isEmpty())
                .toList();
        Map<String, String> byLooseName = new HashMap<>();
        sites.rows().keySet().forEach(id -> byLooseName.put(Headers.normal(id), id));
        junctions.forEach((id, ends) -> {
            Optional<String> meant = Optional.ofNullable(byLooseName.putIfAbsent(Headers.normal(id), id))
                    .or(() ->
                            Spelling.typoOf(id, ends.size() == 1 ? sites.rows().keySet() : missing));
            if (meant.isPresent() || ends.size() == 1 || nodesListed) {
                findings.warn(
                        ends.get(0),
                        id + " is no site" + (nodesListed ? " and no listed node" : "") + ", so it is taken as a "
                                + (ends.size() == 1 ? "dead end." : "junction.")
                                + meant.map(site -> " Did you mean " + site + "?")
                                        .orElse(" Check its spelling."));
            }
        });
    }
}
