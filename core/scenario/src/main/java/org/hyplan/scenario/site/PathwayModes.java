package org.hyplan.scenario.site;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.TechnologyFormat;

/** Puts pathways on a map. In a scenario with plants and stations but no nodes, each becomes the delivery mode of its name. */
public final class PathwayModes {
    private static final List<String> AFTER_TRANSPORT = List.of("reconversion", "station");

    private final Findings findings;

    private PathwayModes(Findings findings) {
        this.findings = findings;
    }

    /** The same document where there is nothing to do. The modes that no pathway names are off, unless the user has switched them on. */
    public static Node onMap(Node root, Findings findings) {
        Node pathways = root.get("pathways");
        if (!pathways.given()
                || pathways.is(Kind.INVALID)
                || root.get("nodes").given()
                || !root.get("stations").given()) {
            return root;
        }
        Map<String, Node> byName = new LinkedHashMap<>(pathways.entries());
        pathways.items().forEach(name -> byName.put(name.text(), name));
        Node document = root.shallowCopy();
        document.remove("pathways");
        Node modes = document.put("modes", root.get("modes").shallowCopy());
        root.get("modes").entries().forEach((name, mode) -> {
            if (!mode.get("enabled").given() || Catalogue.supplied(mode.get("enabled"))) {
                modes.put(name, mode.shallowCopy())
                        .put("enabled", Node.scalar(String.valueOf(byName.containsKey(name)), Catalogue.ORIGIN));
            }
        });
        byName.forEach((name, pathway) -> new PathwayModes(findings).add(name, pathway, modes));
        return document;
    }

    private void add(String name, Node pathway, Node modes) {
        Stream.of("steady", "power_from").map(pathway::get).filter(Node::given).forEach(this::refuse);
        if (pathway.get("stages").given()) {
            modes.share(name, mode(pathway));
        } else if (!modes.get(name).given()) {
            findings.error(
                    pathway, name + " is no mode, so it needs stages." + Spelling.suggest(name, Catalogue.modeNames()));
        }
        if (pathway.get("enabled").given() && modes.get(name).is(Kind.MAP)) {
            modes.get(name).share("enabled", pathway.get("enabled"));
        }
    }

    private Node mode(Node pathway) {
        List<Node> stages = pathway.get("stages").items();
        int[] links = IntStream.range(0, stages.size())
                .filter(i -> stages.get(i).get("kind").isWord("link"))
                .toArray();
        if (links.length != 1 || links[0] > 1 || stages.size() - links[0] > 1 + AFTER_TRANSPORT.size()) {
            findings.error(
                    pathway,
                    "on a map, a pathway has at most one stage at the plant, one of kind: link, and at most two at the demand site. Join some stages, or plan with nodes and routes.");
            return Node.of(Kind.INVALID, pathway.origin());
        }
        Node mode = Node.of(Kind.MAP, pathway.origin());
        Node absent = Node.of(Kind.MAP, pathway.origin());
        Node first = links[0] == 1 ? stages.get(0) : absent;
        part(
                mode,
                "conditioning",
                first,
                Map.of("min_new_t_per_day", "min_t_per_day", "max_new_t_per_day", "max_t_per_day"));
        part(mode, "storage", first.get("storage"), Map.of());
        Node link = stages.get(links[0]);
        String vehicle = link.get("pipe").given() ? "pipe" : "truck";
        link.entries().forEach((key, value) -> {
            if (!List.of("id", "kind", vehicle).contains(key)) {
                refuse(value);
            }
        });
        part(mode, vehicle, findings.require(link.get(vehicle)), Map.of());
        List<Node> after = stages.subList(links[0] + 1, stages.size());
        // A lone last stage is one that industry needs too, unless it is called station.
        boolean reconverts = after.size() == 2
                || (after.size() == 1 && !after.get(0).get("id").isWord("station"));
        if (reconverts) {
            part(mode, "reconversion", after.get(0), Map.of());
        }
        part(
                mode,
                "station",
                after.size() > (reconverts ? 1 : 0) ? after.get(after.size() - 1) : absent,
                Map.of("capex_per_kg_per_day", "capex_per_peak_kg_per_day"));
        return mode;
    }

    /** What a stage leaves out costs nothing, as in any pathway. */
    private void part(Node mode, String name, Node stage, Map<String, String> renamed) {
        Set<String> known = ((Shape.Section)
                        requireNonNull(TechnologyFormat.MODE.keys().get(name)).shape())
                .keys()
                .keySet();
        Node part = mode.put(name, Node.of(Kind.MAP, stage.origin()));
        stage.entries().forEach((key, value) -> {
            if (known.contains(renamed.getOrDefault(key, key)) && !renamed.containsValue(key) && !value.is(Kind.LIST)) {
                part.share(renamed.getOrDefault(key, key), value);
            } else if (!key.equals("id")
                    && !key.equals("kind")
                    && !(key.equals("storage") && name.equals("conditioning"))) {
                refuse(value);
            }
        });
        if (part.entries().keySet().stream().noneMatch(key -> key.contains("capex"))
                && !part.get("life_years").given()) {
            part.put("life_years", Node.computed(1, stage.origin()));
        }
        known.stream()
                .filter(key -> key.matches("capex_per.*|kwh_per_kg|om_share")
                        && !part.get(key).given())
                .forEach(key -> part.put(key, Node.computed(0, stage.origin())));
    }

    private void refuse(Node key) {
        findings.error(
                key, "on a map, a pathway takes only what a mode does. Remove this, or plan with nodes and routes.");
    }
}
