package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Running;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.SystemFormat;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.table.Tables;

/** Compiles pathways to units, stores and links, over one carrier for each stage. */
final class Pathways {
    /** What the nodes' demand for hydrogen is on, once it must pass a pathway. */
    static final Carrier DELIVERED = new Carrier("delivered");

    private record Route(Row row, List<String> ends) {}

    private final SystemSetting setting;
    private final Findings findings;
    private final Map<String, Node> byName = new LinkedHashMap<>();
    private final List<Route> routes = new ArrayList<>();
    private final Set<Route> taken = new HashSet<>();
    private final Assets assets = new Assets();

    Pathways(SystemSetting setting, Tables tables) {
        this.setting = setting;
        findings = setting.findings();
        Node section = setting.root().get("pathways");
        byName.putAll(section.entries());
        section.items().stream().filter(name -> name.is(Kind.SCALAR)).forEach(name -> byName.put(name.text(), name));
        Node table = setting.root().get("routes");
        if (section.is(Kind.INVALID)) {
            findings.markIncomplete();
        } else if (!section.given() && table.given()) {
            findings.error(table, "only pathways take routes. Add pathways, or list these under links.");
            findings.markIncomplete();
        } else if (section.given() && byName.keySet().stream().noneMatch(this::isOn)) {
            findings.error(section, "no pathway is switched on. Enable at least one.");
            findings.markIncomplete();
        }
        for (Row row : tables.read(table, SystemFormat.ROUTE, "from", "to", "length_km")) {
            setting.nodes().ends(row).ifPresent(ends -> routes.add(new Route(row, ends)));
            for (String name : allowed(row)) {
                if (section.given() && !section.is(Kind.INVALID) && !byName.containsKey(name)) {
                    findings.markIncomplete();
                    findings.error(
                            row.get("pathways"),
                            "there is no pathway " + name + "." + Spelling.suggest(name, byName.keySet()));
                }
            }
        }
        // A pathway that is off is still read, so that the figures which only it uses may stay in the file.
        byName.keySet().forEach(name -> compile(name, isOn(name) ? assets : new Assets()));
        for (Route route : findings.isIncomplete() ? List.<Route>of() : routes) {
            if (!taken.contains(route)) {
                findings.error(
                        route.row().own(),
                        "no pathway that may take this route has a stage of kind: link. Add one, or remove the route.");
            }
        }
    }

    /** At every node and on every route that the scenario allows, useful or not. */
    Assets assets() {
        return assets;
    }

    /** Says which pathways can deliver nothing, given the assets that can carry something. */
    void warnOfIdle(Assets useful) {
        byName.forEach((name, pathway) -> {
            if (isOn(name)
                    && useful.units().stream()
                            .noneMatch(unit -> unit.technology().startsWith(name + "."))) {
                findings.warn(
                        pathway,
                        "this pathway joins no production to any demand. Check routes, and its stages' nodes.");
            }
        });
    }

    private boolean isOn(String name) {
        Node pathway = Objects.requireNonNull(byName.get(name));
        // The catalogue's own switch is about plants and stations: naming a mode as a pathway switches it on.
        Node modeSwitch = setting.root().get("modes").get(name).get("enabled");
        boolean modeOff = !pathway.get("stages").given()
                && !Catalogue.supplied(setting.usage().read(modeSwitch))
                && !modeSwitch.flag(true);
        return pathway.get("enabled").flag(true) && !modeOff;
    }

    private void compile(String name, Assets into) {
        Node pathway = Objects.requireNonNull(byName.get(name));
        boolean steady = pathway.get("steady").flag(false);
        Node shared = Node.of(Kind.MAP, pathway.origin());
        if (pathway.get("power_from").given()) {
            shared.share("power_from", pathway.get("power_from"));
        }
        List<Node> stages = stages(name, pathway, steady);
        Set<String> ids = new HashSet<>();
        Carrier intake = Carrier.HYDROGEN;
        for (int i = 0; i < stages.size(); i++) {
            Node stage = stages.get(i);
            Node id = findings.require(stage.get("id"));
            if (!id.is(Kind.SCALAR) || !ids.add(id.text())) {
                if (id.is(Kind.SCALAR)) {
                    findings.error(id, "two stages are called " + id.text() + ". Each needs its own id.");
                }
                findings.markIncomplete();
                continue;
            }
            String label = name + "." + id.text();
            boolean along = stage.get("kind").isWord("link");
            boolean last = i == stages.size() - 1;
            // Links and stores must not take what other pathways have delivered, so they keep a carrier of their own.
            Carrier output = last && !along && !stage.get("storage").given() ? DELIVERED : new Carrier(label);
            Figures own = figures(List.of(stage), along ? "a stage along routes" : "a stage at nodes");
            Stream.of("id", "kind").forEach(own::get);
            List<String> nodes = setting.nodes().named(along ? shared.get("nodes") : own.get("nodes"));
            if (along) {
                into.units().addAll(pass(label + ".entry", intake, output, steady));
                into.links().addAll(along(name, label, stage, output, steady));
            } else {
                for (String node : nodes) {
                    Placement placed = placed(label, List.of(node), output, own.over(List.of(stage, shared)));
                    into.units().add(new Units(setting).stage(placed, intake, steady));
                }
            }
            if (own.has("storage")) {
                into.stores().addAll(stores(label + ".storage", own.get("storage"), shared, output, steady));
            }
            if (last && !output.equals(DELIVERED)) {
                into.units().addAll(pass(name + ".delivery", output, DELIVERED, steady));
            }
            intake = output;
        }
    }

    private List<Node> stages(String name, Node pathway, boolean steady) {
        Node listed = pathway.get("stages");
        Node modes = setting.root().get("modes");
        if (pathway.is(Kind.INVALID) || listed.is(Kind.INVALID)) {
            findings.markIncomplete();
            return List.of();
        }
        if (!name.matches("[a-z][a-z0-9_]*")) {
            findings.error(pathway, "a pathway's name takes lower-case letters, digits and underscores.");
        } else if (!listed.items().isEmpty()) {
            return listed.items();
        } else if (listed.given()) {
            findings.error(listed, "a pathway needs at least one stage.");
        } else if (ModeStages.isWhole(modes.get(name))) {
            return ModeStages.of(modes.get(name), steady, setting.usage(), findings);
        } else {
            findings.error(
                    pathway,
                    name + " is no mode with conditioning, storage, station, and truck or pipe, so it needs stages."
                            + Spelling.suggest(name, Catalogue.modeNames()));
        }
        findings.markIncomplete();
        return List.of();
    }

    private List<Link> along(String pathway, String label, Node stage, Carrier carrier, boolean steady) {
        List<Link> links = new ArrayList<>();
        Map<Set<String>, Route> seen = new HashMap<>();
        for (Route route : routes) {
            Row row = route.row();
            if (!allowed(row).isEmpty() && !allowed(row).contains(pathway)) {
                continue;
            }
            taken.add(route);
            Route first = seen.putIfAbsent(Set.copyOf(route.ends()), route);
            boolean twoOneWays = first != null
                    && !first.ends().equals(route.ends())
                    && first.row().get("one_way").flag(false)
                    && row.get("one_way").flag(false);
            if (first != null && !twoOneWays) {
                findings.error(
                        row.own(),
                        pathway + " has a route between these nodes already, at "
                                + first.row().own().origin().describe()
                                + ". Keep one, or say which pathways take each.");
                continue;
            }
            Figures own = figures(List.of(row.own(), row.defaults(), stage), "these pathways");
            Stream.of("from", "to", "pathways").forEach(own::get);
            new Links(setting)
                    .read(placed(label, route.ends(), carrier, own), steady)
                    .ifPresent(links::add);
        }
        if (seen.isEmpty()) {
            stage.entries().values().forEach(setting.usage()::excuse);
            if (isOn(pathway) && !findings.isIncomplete()) {
                findings.warn(
                        Objects.requireNonNull(byName.get(pathway)),
                        "no route is open to this pathway, so it serves only nodes that make their own hydrogen.");
            }
        }
        return links;
    }

    private List<Store> stores(String label, Node storage, Node shared, Carrier carrier, boolean steady) {
        Figures own = figures(List.of(storage, shared), "a store of hydrogen");
        if (steady) {
            findings.error(storage, "a steady pathway cannot use a store. Price a fixed buffer as a stage instead.");
            own.abandon();
            return List.of();
        }
        return setting.nodes().named(own.get("nodes")).stream()
                .flatMap(node -> new Stores(setting).read(placed(label, List.of(node), carrier, own), true).stream())
                .toList();
    }

    /** A free step that goes one way only, so that nothing flows back up the pathway. */
    private List<Unit> pass(String label, Carrier from, Carrier to, boolean steady) {
        return setting.nodes().nodes().stream()
                .map(node -> new Unit(
                        label + "@" + node.id(),
                        label,
                        node.id(),
                        from,
                        List.of(new Exchange(node.id(), from, -1), new Exchange(node.id(), to, 1)),
                        null,
                        new Running(Series.of(1), 0, 0, Double.POSITIVE_INFINITY, 0, steady),
                        List.of(),
                        0,
                        false,
                        false))
                .toList();
    }

    private Figures figures(List<Node> layers, String what) {
        return new Figures(layers, what, setting.usage(), findings);
    }

    private static Placement placed(String label, List<String> nodes, Carrier carrier, Figures figures) {
        return new Placement(label + "@" + String.join("-", nodes), label, nodes, carrier, figures, List.of());
    }

    private static List<String> allowed(Row route) {
        return route.get("pathways").names();
    }
}
