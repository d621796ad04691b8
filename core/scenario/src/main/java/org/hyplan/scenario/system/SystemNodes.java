package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.SystemFormat;
import org.hyplan.scenario.profile.HydrogenDemand;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.series.Use;
import org.hyplan.scenario.table.PartedTable;
import org.hyplan.scenario.table.Tables;
import org.jspecify.annotations.Nullable;

/** The nodes of the energy system, and their demands. */
public final class SystemNodes {
    private static final Set<String> RESERVED = Set.of("all", "grid", "own_node");

    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final List<EnergySystem.Node> nodes = new ArrayList<>();
    private final Node table;
    private final Findings findings;
    private final boolean complete;

    public SystemNodes(Node table, Tables tables, Findings findings) {
        this.table = table;
        this.findings = findings;
        int errorsBefore = findings.errorCount();
        Map<String, List<Row>> byId = new LinkedHashMap<>();
        for (Row row : new PartedTable(tables, SystemFormat.NODE, findings).read(table, "id")) {
            byId.computeIfAbsent(row.id(), id -> new ArrayList<>()).add(row);
        }
        if (byId.isEmpty() && !table.is(Kind.INVALID) && findings.errorCount() == errorsBefore) {
            findings.error(table, "there are none, but units, stores, links and pathways stand at nodes. List them.");
        }
        complete = !byId.isEmpty() && findings.errorCount() == errorsBefore;
        if (!complete) {
            findings.markIncomplete();
        }
        byId.forEach((id, parts) -> {
            Row row = joined(parts);
            if (RESERVED.contains(id.toLowerCase(Locale.ROOT))) {
                findings.error(
                        row.get("id"), id + " has a meaning of its own where a node is named. Choose another id.");
            }
            rows.put(id, row);
            nodes.add(new EnergySystem.Node(
                    id, row.get("name").text(id), row.location(findings).orElse(null)));
        });
    }

    public List<EnergySystem.Node> nodes() {
        return nodes;
    }

    /** Where the node was first listed. */
    public Node row(String id) {
        return Objects.requireNonNull(rows.get(id)).own();
    }

    /** Whether there is such a node; an error if not. */
    boolean exists(Node name) {
        if (rows.containsKey(name.text())) {
            return true;
        }
        if (complete && !name.is(Kind.INVALID)) {
            findings.error(
                    name, "there is no node " + name.text() + "." + Spelling.suggest(name.text(), rows.keySet()));
        }
        findings.markIncomplete();
        return false;
    }

    /** The ids that a cell names. One that is not given names all. */
    List<String> named(Node cell) {
        if (!cell.given() || cell.isWord("all")) {
            return List.copyOf(rows.keySet());
        }
        return cell.oneOrMany().stream()
                .filter(this::exists)
                .map(Node::text)
                .distinct()
                .toList();
    }

    /** Empty after an error. */
    Optional<List<String>> ends(Row row) {
        boolean fromKnown = exists(row.get("from"));
        if (!exists(row.get("to")) || !fromKnown) {
            return Optional.empty();
        }
        String from = row.get("from").text();
        String to = row.get("to").text();
        if (from.equals(to)) {
            findings.error(row.own(), "both ends are " + from + ". A link joins two nodes.");
            findings.markIncomplete();
            return Optional.empty();
        }
        return Optional.of(List.of(from, to));
    }

    /** The straight line between two nodes, if both have coordinates. */
    OptionalDouble distanceKm(List<String> ends) {
        List<Location> places = nodes.stream()
                .filter(node -> ends.contains(node.id()))
                .map(EnergySystem.Node::location)
                .filter(Objects::nonNull)
                .toList();
        return places.size() == 2 ? OptionalDouble.of(places.get(0).distanceKm(places.get(1))) : OptionalDouble.empty();
    }

    /** @param delivered the carrier that the demand for hydrogen is on */
    public List<Demand> demands(Carrier delivered, HydrogenDemand hydrogen, StepValues steps, double powerScale) {
        List<Demand> demands = new ArrayList<>();
        List<String> withoutColumn = new ArrayList<>();
        rows.forEach((id, row) -> {
            Node shape = row.get("power_profile");
            boolean shapeOnly = shape.given() && !row.get("demand_mw").given();
            if (shapeOnly
                    && !row.own().get("power_profile").given()
                    && steps.profiles().lacksColumn(shape, id)) {
                withoutColumn.add(id);
            } else if (shape.given() || row.get("demand_mw").given()) {
                Series rate = StepValues.times(power(row, steps), powerScale);
                demands.add(new Demand(id, Carrier.POWER, rate, rationing(row, "rationing_per_mwh")));
            } else {
                refuse(row, "power", "rationing_per_mwh");
            }
            if (HydrogenDemand.isStated(row)) {
                Series rate = hydrogen.read(row).orElse(StepValues.FAULTY);
                demands.add(new Demand(id, delivered, rate, 1000 * rationing(row, "rationing_per_kg")));
            } else {
                refuse(row, "hydrogen", "rationing_per_kg");
                refuse(row, "hydrogen", "demand_profile");
            }
        });
        if (!withoutColumn.isEmpty()) {
            findings.warn(
                    table,
                    "these nodes have no column in their power_profile, and so no demand for power: "
                            + String.join(", ", withoutColumn) + ".");
        }
        return demands;
    }

    @Nullable
    Location location(String id) {
        return nodes.stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .map(EnergySystem.Node::location)
                .orElse(null);
    }

    private Series power(Row row, StepValues steps) {
        Node mean = row.get("demand_mw");
        Node shape = row.get("power_profile");
        if (mean.is(Kind.LIST) && row.own().get("power_profile").given()) {
            findings.error(shape, "a list of demands has its own shape. Remove the profile, or give one number.");
        }
        if (!shape.given() || mean.is(Kind.LIST)) {
            return steps.listed(mean);
        }
        TimeGrid grid = steps.time();
        return steps.profiles()
                .demand(shape, row.id(), mean.given() ? Use.SHAPE : Use.POWER)
                .map(values ->
                        mean.given() && grid != null ? HydrogenDemand.spread(mean.number(), values, grid) : values)
                .orElse(StepValues.FAULTY);
    }

    private static double rationing(Row row, String key) {
        return row.get(key).number(Double.POSITIVE_INFINITY);
    }

    private void refuse(Row row, String carrier, String key) {
        Node cell = row.own().get(key);
        if (cell.is(Kind.SCALAR) && cell.number() != 0) {
            findings.error(cell, "this node has no demand for " + carrier + ". Give one, or remove this.");
        }
    }

    private Row joined(List<Row> parts) {
        Node own = parts.get(0).own().shallowCopy();
        Node shared = PartedTable.sharedDefaults(table);
        Node defaults = shared.is(Kind.MAP) ? shared.shallowCopy() : Node.of(Kind.MAP, table.origin());
        for (Row part : parts) {
            part.defaults().entries().forEach(defaults::share);
        }
        for (Row part : parts.subList(1, parts.size())) {
            if (!table.get("parts").given()) {
                findings.error(part.own(), "the node " + part.id() + " is listed twice. Keep one.");
                continue;
            }
            part.own().entries().forEach((column, cell) -> {
                if (!own.get(column).given()) {
                    own.share(column, cell);
                } else if (cell.given() && !column.equals("id")) {
                    findings.error(
                            cell,
                            part.id() + " has this already from "
                                    + own.get(column).origin().describe() + ". Keep one.");
                }
            });
        }
        return new Row(own, defaults);
    }
}
