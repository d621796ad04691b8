package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.format.SizeFormat;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;
import org.hyplan.scenario.table.PartedTable;
import org.hyplan.scenario.table.Tables;

/** Gathers the rows of a table of units, stores or links into one {@link Placement} for each type and place. */
final class Placements {
    /** What rows about the same asset may repeat. */
    private static final Set<String> NAMING =
            Set.of("id", "type", "node", "from", "to", "length_km", "makes", "takes", "holds", "carries");

    private record Group(String id, String type, List<String> nodes, List<Row> rows) {}

    private final String noun;
    private final List<String> carrierKeys;
    private final Types types;
    private final Node table;
    private final SystemSetting setting;
    private final Findings findings;
    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** @param noun unit, store or link */
    Placements(String noun, List<String> carrierKeys, SystemSetting setting) {
        this.noun = noun;
        this.carrierKeys = carrierKeys;
        this.setting = setting;
        findings = setting.findings();
        types = new Types(setting.root(), noun + "_types", carrierKeys, findings);
        table = setting.root().get(noun + "s");
    }

    List<Placement> read(Section shape, Tables tables) {
        boolean isLink = shape.keys().containsKey("from");
        String[] required = isLink ? new String[] {"from", "to"} : new String[] {"node"};
        for (Row row : new PartedTable(tables, shape, findings).read(table, required)) {
            List<List<String>> places = isLink
                    ? setting.nodes().ends(row).stream().toList()
                    : setting.nodes().named(row.get("node")).stream()
                            .map(List::of)
                            .toList();
            Node type = row.get("type").given()
                    ? row.get("type")
                    : PartedTable.sharedDefaults(table).get("type");
            if (!type.given() && !row.get("id").given()) {
                findings.error(row.own(), "give a type, or an id and the " + noun + "'s own figures.");
                findings.markIncomplete();
            } else if (!type.given()) {
                places.forEach(place -> add(row, "", place, places.size() > 1, false));
            } else if (type.is(Kind.INVALID)) {
                findings.markIncomplete();
            }
            for (Node name : type.oneOrMany()) {
                if (types.layers(name.text(), name).isPresent()) {
                    places.forEach(place -> add(
                            row,
                            name.text(),
                            place,
                            places.size() > 1,
                            type.items().size() > 1));
                } else {
                    findings.markIncomplete();
                }
            }
        }
        if (!findings.isIncomplete()) {
            types.reportUnused();
        }
        return groups.values().stream().flatMap(group -> placed(group).stream()).toList();
    }

    private void add(Row row, String type, List<String> place, boolean atSeveral, boolean ofSeveral) {
        boolean named = row.get("id").given();
        String stem = named ? row.id() + (ofSeveral ? "." + type : "") : type;
        String id = named && !atSeveral ? stem : stem + "@" + String.join("-", place);
        List<String> reversed = new ArrayList<>(place);
        Collections.reverse(reversed);
        Group group = groups.get(id);
        Group opposite = groups.get(type + "@" + String.join("-", reversed));
        if (group == null
                && !named
                && !row.get("one_way").flag(false)
                && opposite != null
                && opposite.rows().stream()
                        .noneMatch(other -> other.get("one_way").flag(false))) {
            group = opposite;
        }
        if (group == null) {
            groups.put(id, new Group(id, type, place, new ArrayList<>(List.of(row))));
        } else if (group.type().equals(type) && group.nodes().containsAll(place)) {
            group.rows().add(row);
        } else {
            findings.error(
                    row.own(),
                    "the id " + id + " is taken by "
                            + group.rows().get(0).own().origin().describe() + ". Each " + noun + " needs its own.");
        }
    }

    private Optional<Placement> placed(Group group) {
        List<Row> rows = group.rows();
        List<Node> behind = new ArrayList<>(List.of(PartedTable.sharedDefaults(table)));
        if (!group.type().isEmpty()) {
            behind.addAll(types.layers(group.type(), table).orElseThrow());
        }
        List<Node> layers = Stream.of(rows.stream().map(Row::own), rows.stream().map(Row::defaults), behind.stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        List<Node> stated = layers.stream()
                .flatMap(layer -> carrierKeys.stream().map(layer::get))
                .filter(Node::given)
                .toList();
        Optional<Node> carrier = stated.stream().findFirst();
        stated.stream()
                .filter(other -> other.is(Kind.SCALAR)
                        && stated.get(0).is(Kind.SCALAR)
                        && !stated.get(0).isWord(other.text()))
                .findFirst()
                .ifPresent(other -> findings.reject(
                        stated.get(0),
                        "this conflicts with " + other.path() + ", which is " + other.text() + ". Remove it."));
        String what = "a " + noun + " of " + carrier.map(Node::text).orElse("").toLowerCase(Locale.ROOT);
        Figures figures = new Figures(layers, what, setting.usage(), findings);
        if (carrier.isEmpty() || carrier.get().is(Kind.INVALID)) {
            if (carrier.isEmpty()) {
                findings.error(
                        layers.get(0),
                        "neither this row nor its type says what it " + carrierKeys.get(0) + ". Write "
                                + carrierKeys.get(0) + ": power or hydrogen.");
            }
            figures.abandon();
            return Optional.empty();
        }
        Stream.of("id", "type", "node", "from", "to").forEach(figures::get);
        figures.oneOf(carrierKeys.toArray(String[]::new));
        List<String> prices = Sizings.priceKeys(List.of(SizeUnit.values()));
        List<Row> priced = rows.stream()
                .filter(row -> prices.stream().anyMatch(key -> row.get(key).given()))
                .toList();
        List<Row> tiers = priced.size() > 1 ? priced : List.of();
        refuseRepeats(group, tiers);
        return Optional.of(new Placement(
                group.id(),
                group.type().isEmpty() ? rows.get(0).id() : group.type(),
                group.nodes(),
                carrier.get().isWord("power") ? Carrier.POWER : Carrier.HYDROGEN,
                figures,
                tiers.stream()
                        .map(row -> figures.over(Stream.concat(Stream.of(row.own(), row.defaults()), behind.stream())
                                .toList()))
                        .toList()));
    }

    /** Two plants of one type at one node must not turn into one in silence. */
    private void refuseRepeats(Group group, List<Row> tiers) {
        Map<String, Node> seen = new HashMap<>();
        for (Row row : group.rows()) {
            Set<String> columns = new LinkedHashSet<>(row.own().entries().keySet());
            columns.addAll(row.defaults().entries().keySet());
            for (String column : columns) {
                Node cell = row.get(column);
                if (!cell.given() || (tiers.contains(row) && SizeFormat.isOfTier(column))) {
                    continue;
                }
                Node first = seen.putIfAbsent(column, cell);
                boolean agrees = first == null
                        || first.equals(cell)
                        || (NAMING.contains(column)
                                && (!column.equals("length_km") || first.number() == cell.number()));
                if (first != null && !agrees) {
                    findings.error(
                            cell,
                            group.id() + " has this already from "
                                    + first.origin().describe() + ". Keep one, or give each row an id"
                                    + " to make them two " + noun + "s.");
                }
            }
        }
    }
}
