package org.hyplan.scenario.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Router;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.site.Sites;

/** Lays the table of existing, required and forbidden pipelines onto the corridors. */
public record Pipelines(Sites sites, Findings findings) {
    /** @param inUse whether a mode with pipes is switched on */
    static PipelineRule rule(Row row, boolean inUse, Findings findings) {
        Node diameter = row.get("existing_diameter_cm");
        Node area = row.get("existing_area_m2");
        if (diameter.given() && area.given()) {
            findings.error(row.own(), "give either existing_diameter_cm or existing_area_m2.");
        }
        PipelineRule rule = new PipelineRule(
                row.get("build").choice(Build.OPTIONAL),
                area.number(areaM2(diameter.number(0))),
                conversion(row, findings).orElse(null));
        if (!inUse && rule.build() == Build.REQUIRED) {
            findings.error(row.own(), "this pipeline is required, but its mode is switched off. Change one of them.");
        } else if (!inUse && (rule.existingAreaM2() > 0 || rule.conversion() != null)) {
            findings.warn(row.own(), "this pipeline is left out, because its mode is switched off.");
        }
        return rule;
    }

    private static Optional<PipelineRule.Conversion> conversion(Row row, Findings findings) {
        Node diameter = row.get("convertible_diameter_cm");
        Node area = row.get("convertible_area_m2");
        double areaM2 = area.number(areaM2(diameter.number(0)));
        if (diameter.given() && area.given()) {
            findings.error(row.own(), "give either convertible_diameter_cm or convertible_area_m2.");
        }
        if (areaM2 == 0) {
            Node capex = row.own().get("conversion_capex_per_km");
            if (capex.number() > 0) {
                findings.error(capex, "there is nothing to convert. Give convertible_diameter_cm, or remove this.");
            }
            return Optional.empty();
        }
        if (row.get("build").isWord("forbidden")) {
            findings.error(row.own(), "build: forbidden also forbids the conversion. Remove one of them.");
        }
        return Optional.of(new PipelineRule.Conversion(
                areaM2, findings.require(row.get("conversion_capex_per_km")).number()));
    }

    /** @param direct whether two ends that one link joins mean that link, even where another way is shorter */
    void apply(List<Row> rows, Draft draft, boolean direct) {
        Network corridors = draft.network();
        Router router = new Router(direct ? corridors : avoidingGasPipelines(corridors, draft));
        Map<String, Location> located = sites.locations();
        Set<Set<String>> converted = new HashSet<>();
        for (Row row : rows) {
            PipelineRule rule = rule(row, true, findings);
            boolean fromKnown = isKnown(row.get("from"), corridors, direct);
            if (!isKnown(row.get("to"), corridors, direct) || !fromKnown) {
                findings.markIncomplete();
                continue;
            }
            if (row.get("length_km").given()) {
                draft.setRule(LinkTable.add(row, draft, located, findings), rule);
            } else if (rule.equals(PipelineRule.OPEN)) {
                findings.warn(row.own(), "this row changes nothing. Give build, existing_diameter_cm or length_km.");
            } else if (rule.conversion() != null
                    && !converted.add(Set.copyOf(
                            List.of(row.get("from").text(), row.get("to").text())))) {
                // A second gas pipeline between the same ends runs beside the first.
                path(row, corridors, router, direct)
                        .forEach(edge ->
                                draft.setRule(draft.add(corridors.edges().get(edge)), rule));
            } else {
                lay(row, rule, path(row, corridors, router, direct), corridors, draft, direct);
            }
        }
    }

    /** A row means the way along the corridors, and takes a layer's gas pipelines only where there is no other. */
    private static Network avoidingGasPipelines(Network corridors, Draft draft) {
        List<Network.Edge> edges = new ArrayList<>(corridors.edges());
        double penaltyKm = corridors.lengthKm();
        draft.rules().keySet().forEach(index -> {
            Network.Edge edge = edges.get(index);
            edges.set(index, new Network.Edge(edge.from(), edge.to(), edge.lengthKm() + penaltyKm, edge.geometry()));
        });
        return new Network(corridors.nodes(), edges);
    }

    /** A ban holds on the lines between two sites. Their spurs stay open, for pipes that lead elsewhere. */
    private void lay(Row row, PipelineRule rule, List<Integer> path, Network corridors, Draft draft, boolean direct) {
        int spared = 0;
        for (int i = 0; i < path.size(); i++) {
            int edge = path.get(i);
            // An edge of more than two points goes on past the spur, and is then the site's only way.
            boolean isSpur = !direct
                    && (i == 0 || i == path.size() - 1)
                    && corridors.edges().get(edge).geometry().size() == 2;
            boolean spare = isSpur && rule.build() == Build.FORBIDDEN;
            spared += spare ? 1 : 0;
            PipelineRule own = spare ? new PipelineRule(Build.OPTIONAL, rule.existingAreaM2()) : rule;
            draft.setRule(edge, combine(draft.rule(edge), own, row));
        }
        if (spared > 0 && spared == path.size()) {
            findings.error(
                    row.own(),
                    "both sites join the corridors at one point, so there is no way between them to forbid. Remove the row, or limit a station's modes.");
        }
    }

    private boolean isKnown(Node end, Network corridors, boolean junctionsToo) {
        if (sites.rows().containsKey(end.text())
                || (junctionsToo && corridors.indexOf(end.text()).isPresent())) {
            return true;
        }
        if (findings.lostDestination()) {
            return false;
        }
        List<String> ids = new ArrayList<>(sites.rows().keySet());
        findings.error(end, "there is no site " + end.text() + "." + Spelling.suggest(end.text(), ids));
        return false;
    }

    private List<Integer> path(Row row, Network corridors, Router router, boolean direct) {
        String fromId = row.get("from").text();
        String toId = row.get("to").text();
        int from = corridors.indexOf(fromId).orElse(-1);
        int to = corridors.indexOf(toId).orElse(-1);
        List<Integer> links = IntStream.range(0, direct ? corridors.edges().size() : 0)
                .filter(index -> {
                    Network.Edge edge = corridors.edges().get(index);
                    return (edge.from() == from || edge.to() == from) && edge.opposite(from) == to;
                })
                .boxed()
                .toList();
        if (links.size() > 1) {
            findings.error(row.own(), links.size() + " links join these ends. Put the rule in the row of its link.");
        }
        List<Integer> path = links.isEmpty() ? router.edges(fromId, toId).orElse(List.of()) : links;
        if (path.isEmpty()) {
            findings.error(
                    row.own(),
                    "no corridor leads from " + fromId + " to " + toId
                            + ". Check the ends, or give length_km to make this a link of its own.");
        }
        return path;
    }

    private PipelineRule combine(PipelineRule earlier, PipelineRule rule, Row row) {
        if (earlier.build() != Build.OPTIONAL && rule.build() != Build.OPTIONAL && earlier.build() != rule.build()) {
            findings.error(
                    row.own(),
                    "on part of its way, one row requires a pipeline and another forbids it. Change one of them.");
        }
        if (earlier.existingAreaM2() > 0 && rule.existingAreaM2() > 0) {
            findings.warn(
                    row.own(),
                    "this shares part of its way with another existing pipeline, and there only the wider one counts."
                            + " Give length_km if it is a pipe of its own.");
        }
        Build build = rule.build() == Build.OPTIONAL ? earlier.build() : rule.build();
        PipelineRule.Conversion conversion = rule.conversion() == null ? earlier.conversion() : rule.conversion();
        if (conversion != null
                && (build == Build.FORBIDDEN
                        || (earlier.conversion() != null && !conversion.equals(earlier.conversion())))) {
            findings.error(
                    row.own(),
                    "on part of its way, a conversion meets a ban or another conversion. Give length_km if it is a"
                            + " pipe of its own.");
        } else if (earlier.conversion() != null && rule.conversion() != null) {
            findings.warn(
                    row.own(),
                    "this shares part of its way with another convertible pipeline, and there the two count as one. Give length_km if it is a pipe of its own.");
        }
        return new PipelineRule(build, Math.max(earlier.existingAreaM2(), rule.existingAreaM2()), conversion);
    }

    public static double areaM2(double diameterCm) {
        double radiusM = diameterCm / 200;
        return Math.PI * radiusM * radiusM;
    }
}
