package org.hyplan.scenario.snapshot;

import static org.hyplan.scenario.document.Findings.show;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Running;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.SystemFormat;
import org.hyplan.scenario.network.LinkTable;
import org.hyplan.scenario.profile.Profiles;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.series.Use;
import org.jspecify.annotations.Nullable;

/** Reads an energy system as {@link SystemWriter} states it. A limit that is left out is infinite. */
public final class ResolvedSystem {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Node root;
    private final Map<Node, Series> seriesByList;
    private final @Nullable TimeGrid time;
    private final boolean inRollout;
    private final Findings findings;
    private final Set<String> nodeIds = new LinkedHashSet<>();
    private final Set<String> assetIds = new HashSet<>();
    private final Set<List<String>> demanded = new HashSet<>();

    /** @param seriesByList the series read so far, which all years share */
    public ResolvedSystem(
            Node root, Map<Node, Series> seriesByList, @Nullable TimeGrid time, boolean inRollout, Findings findings) {
        this.root = root;
        this.seriesByList = seriesByList;
        this.time = time;
        this.inRollout = inRollout;
        this.findings = findings;
    }

    public EnergySystem read() {
        Stream.concat(SystemFormat.KEYS.keys().keySet().stream(), Stream.of("demand_scale", "power_demand_scale"))
                .map(root::get)
                .filter(Node::given)
                .forEach(key -> findings.reject(
                        key, "this cannot change a resolved_system. Change the scenario that it was written from."));
        Node system = root.get("resolved_system");
        if (system.is(Kind.MAP) && system.get("nodes").items().isEmpty()) {
            findings.error(system, "there are no nodes.");
        }
        return new EnergySystem(
                each(system.get("nodes"), this::node),
                each(system.get("demands"), this::demand),
                each(system.get("units"), this::unit),
                each(system.get("stores"), this::store),
                each(system.get("links"), this::link));
    }

    /** A sheet with the parameters that a snapshot lists; an empty one for any other scenario. */
    public ParameterSheet parameters(Profiles profiles) {
        Node listed = root.get("resolved_parameters");
        ParameterSheet sheet = new ParameterSheet(listed.given());
        listed.entries()
                .forEach((owner, values) -> values.entries().forEach((key, value) -> {
                    Node profile = value.get("profile");
                    if (!value.is(Kind.MAP)) {
                        sheet.put(owner, key, value.number());
                    } else if (profile.given()) {
                        profiles.samples(profile.text(), profile, owner, Use.POWER_PRICE)
                                .ifPresent(samples -> sheet.put(owner, key, samples));
                    } else {
                        sheet.put(
                                owner,
                                key,
                                value.get("sizing").given() ? sizing(value.get("sizing")) : text(value, "text"));
                    }
                }));
        return sheet;
    }

    private EnergySystem.Node node(Node row) {
        String id = unique(row, nodeIds);
        return new EnergySystem.Node(
                id,
                row.get("name").text(id),
                new Row(row, Node.of(Kind.ABSENT, row.origin()))
                        .location(findings)
                        .orElse(null));
    }

    private Demand demand(Node row) {
        String node = place(row, "node");
        if (!demanded.add(List.of(node, text(row, "carrier")))) {
            findings.error(row, "the node " + node + " has a demand for this carrier already. Keep one.");
        }
        return new Demand(
                node,
                carrier(row, "carrier"),
                series(findings.require(row.get("rate")), 0, NO_LIMIT),
                row.get("rationing_per_amount").number(NO_LIMIT));
    }

    private Unit unit(Node row) {
        Node sizing = row.get("sizing");
        Carrier measure = carrier(row, "measure");
        for (String key : List.of(
                "availability", "min_load_share", "min_committed_share", "ramp_share_per_hour", "min_utilisation")) {
            refuse(row.get(key), !sizing.given(), "a unit without a sizing");
        }
        refuse(row.get("clean"), measure.isPower(), "a unit of power");
        refuse(row.get("on_site"), measure.isPower(), "a unit of power");
        return new Unit(
                unique(row, assetIds),
                text(row, "technology"),
                place(row, "node"),
                measure,
                each(findings.require(row.get("exchanges")), this::exchange),
                sizing.given() ? sizing(sizing) : null,
                new Running(
                        row.get("availability").given() ? series(row.get("availability"), 0, 1 + 1e-9) : Series.of(1),
                        zero(row, "min_load_share"),
                        zero(row, "min_committed_share"),
                        row.get("ramp_share_per_hour").number(NO_LIMIT),
                        zero(row, "min_utilisation"),
                        row.get("steady").flag(false)),
                each(
                        row.get("costs"),
                        cost -> new RunningCost(
                                text(cost, "item"),
                                series(findings.require(cost.get("per_amount")), -NO_LIMIT, NO_LIMIT))),
                zero(row, "co2_t_per_amount"),
                row.get("clean").flag(false),
                row.get("on_site").flag(false));
    }

    private Store store(Node row) {
        return new Store(
                unique(row, assetIds),
                text(row, "technology"),
                place(row, "node"),
                carrier(row, "carrier"),
                sizing(findings.require(row.get("room"))),
                row.get("rate").given() ? sizing(row.get("rate")) : null,
                row.get("efficiency_in").number(1),
                row.get("efficiency_out").number(1),
                zero(row, "loss_per_day"),
                zero(row, "min_level_share"),
                each(row.get("auxiliaries"), this::exchange),
                zero(row, "cost_per_amount_in"),
                zero(row, "cost_per_amount_out"));
    }

    private Link link(Node row) {
        boolean oneWay = row.get("one_way").flag(false);
        refuse(row.get("min_rate"), !oneWay, "a two-way link");
        if (row.get("from").is(Kind.SCALAR)
                && row.get("from").text().equals(row.get("to").text())) {
            findings.error(row, "both ends are " + row.get("from").text() + ". A link joins two nodes.");
        }
        return new Link(
                unique(row, assetIds),
                text(row, "technology"),
                place(row, "from"),
                place(row, "to"),
                carrier(row, "carrier"),
                zero(row, "length_km"),
                sizing(findings.require(row.get("sizing"))),
                row.get("yield").number(1),
                zero(row, "cost_per_amount"),
                oneWay,
                zero(row, "min_rate"),
                zero(row, "min_utilisation"),
                row.get("steady").flag(false),
                zero(row, "line_pack_days"),
                LinkTable.geometry(row.get("geometry"), findings));
    }

    private Sizing sizing(Node section) {
        Node retire = section.get("retire_per_unit");
        return new Sizing(
                zero(section, "existing"),
                zero(section, "min"),
                section.get("max").number(NO_LIMIT),
                section.get("max_new_per_year").number(NO_LIMIT),
                zero(section, "upkeep_per_unit"),
                retire.given() ? OptionalDouble.of(retire.number()) : OptionalDouble.empty(),
                each(section.get("tiers"), this::tier));
    }

    private Tier tier(Node row) {
        List<Point> curve = each(row.get("capex_curve"), point -> new Point(zero(point, "size"), zero(point, "capex")));
        if (curve.size() == 1
                || IntStream.range(1, curve.size())
                        .anyMatch(i -> curve.get(i).size() <= curve.get(i - 1).size())) {
            findings.error(row.get("capex_curve"), "a curve needs two points or more, by rising size.");
        }
        if (!inRollout) {
            findings.require(row.get("life_years"));
        }
        return new Tier(
                row.get("max").number(NO_LIMIT),
                zero(row, "capex_per_unit"),
                zero(row, "annuity_per_unit"),
                curve,
                new Lifetime(row.get("life_years").number(NO_LIMIT), zero(row, "om_share")));
    }

    private Exchange exchange(Node row) {
        return new Exchange(place(row, "node"), carrier(row, "carrier"), zero(row, "per_rate"));
    }

    private Series series(Node cell, double min, double max) {
        Series values = Series.of(cell.number());
        if (cell.is(Kind.MAP)) {
            String name = text(cell, "series");
            Node list = root.get("resolved_series").get(name);
            if (!list.is(Kind.LIST) || (time != null && list.items().size() != time.steps())) {
                findings.error(cell, "resolved_series has no list " + name + " with a value for each step.");
                return StepValues.FAULTY;
            }
            values = seriesByList.computeIfAbsent(
                    list,
                    unused -> Series.of(
                            list.items().size(), step -> list.items().get(step).number()));
        }
        values.stream()
                .filter(value -> value < min || value > max)
                .findFirst()
                .ifPresent(value ->
                        findings.error(cell, show(value) + " is not between " + show(min) + " and " + show(max) + "."));
        return values;
    }

    private void refuse(Node key, boolean idle, String what) {
        if (idle && key.given()) {
            findings.error(key, "this has no effect on " + what + ". Remove it.");
        }
    }

    private String unique(Node row, Set<String> taken) {
        String id = text(row, "id");
        if (!taken.add(id) && !id.isEmpty()) {
            findings.error(row, "the id " + id + " is given twice. Keep one.");
        }
        return id;
    }

    private String place(Node row, String key) {
        String id = text(row, key);
        if (!id.isEmpty() && !nodeIds.contains(id)) {
            findings.error(row.get(key), "there is no node " + id + "." + Spelling.suggest(id, nodeIds));
        }
        return id;
    }

    private Carrier carrier(Node row, String key) {
        return new Carrier(text(row, key));
    }

    private String text(Node row, String key) {
        return findings.require(row.get(key)).text();
    }

    private static double zero(Node row, String key) {
        return row.get(key).number(0);
    }

    private static <T> List<T> each(Node list, Function<Node, T> reader) {
        return list.items().stream().map(reader).toList();
    }
}
