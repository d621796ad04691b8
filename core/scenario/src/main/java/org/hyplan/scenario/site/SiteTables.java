package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.SiteLayer;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.format.Format;
import org.hyplan.scenario.profile.HydrogenDemand;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.RowChanges;
import org.hyplan.scenario.table.Tables;

/** Reads the tables of plants, stations and hubs: joins their parts, makes the ids that they lack, and shares out demand. */
final class SiteTables {
    private static final String TOTAL = "total_demand_t_per_year";
    private static final String SHARE_BY = "share_by";

    private final Tables tables;
    private final Findings findings;
    private final Set<String> takenIds = new HashSet<>();

    SiteTables(Tables tables) {
        this.tables = tables;
        findings = tables.findings();
    }

    /** @param noun the stem of the ids that are made */
    List<Row> read(Node table, Section shape, String noun, String... required) {
        return RowChanges.apply(table, joined(RowChanges.without(table), shape, noun, required), findings);
    }

    private List<Row> joined(Node table, Section shape, String noun, String[] required) {
        Node parts = table.get("parts");
        if (!table.is(Kind.MAP) || !parts.given()) {
            return part(table, table, shape, noun, required);
        }
        table.entries().forEach((key, value) -> {
            if (!List.of("parts", "defaults", TOTAL, SHARE_BY).contains(key)) {
                findings.error(value, "this does not apply beside parts. Move it into a part.");
            }
        });
        if (parts.is(Kind.INVALID)) {
            findings.markIncomplete();
        }
        List<Row> rows = new ArrayList<>();
        parts.entries()
                .forEach((name, part) -> rows.addAll(RowChanges.apply(
                        part,
                        part(inheriting(RowChanges.without(part), table), table, shape, name, required),
                        findings)));
        return shared(rows, table);
    }

    private List<Row> part(Node part, Node whole, Section shape, String noun, String[] required) {
        Node shareBy = part.get(SHARE_BY);
        Node file = DataFiles.nameIn(part);
        if (!file.given()) {
            tables.files().refuseWithoutFile(part, SHARE_BY);
            List<Row> rows = tables.read(
                    part,
                    shape,
                    Stream.concat(Stream.of("id"), Stream.of(required)).toArray(String[]::new));
            rows.forEach(row -> takenIds.add(row.id()));
            return shared(rows, part);
        }
        if (!shareBy.is(Kind.SCALAR)) {
            return shared(withIds(tables.read(part, shape, required), part, noun), part);
        }
        if (!part.get(TOTAL).given() && !whole.get(TOTAL).given()) {
            findings.error(shareBy, "there is nothing to share. Give " + TOTAL + ".");
        }
        Node weighted = part.shallowCopy();
        weighted.put("columns", part.get("columns").shallowCopy()).share(SHARE_BY, shareBy);
        Section withWeight = Format.joined(true, shape, Format.section(Format.key(SHARE_BY, Format.AMOUNT, "")));
        List<Row> rows = withIds(tables.read(weighted, withWeight, required), part, noun);
        List<Row> kept = rows.stream()
                .filter(row -> row.get(SHARE_BY).number(0) != 0 || HydrogenDemand.isStated(row))
                .toList();
        if (kept.isEmpty() && !rows.isEmpty()) {
            findings.error(
                    shareBy,
                    shareBy.text() + " is 0 or empty in every row. Name another column, " + SiteLayer.AREA
                            + " for the size of polygons, or none for equal shares.");
            findings.markIncomplete();
        } else if (kept.size() < rows.size()) {
            findings.warn(
                    shareBy,
                    (rows.size() - kept.size()) + " of " + rows.size() + " sites have no " + shareBy.text()
                            + ", and are left out: "
                            + some(rows.stream()
                                    .filter(row -> row.get(SHARE_BY).number(0) == 0 && !HydrogenDemand.isStated(row)))
                            + ".");
        }
        return shared(kept, part);
    }

    /** The part in its long form, with the defaults and the column of shares that all parts have. */
    private static Node inheriting(Node part, Node whole) {
        if (part.is(Kind.INVALID)) {
            return part;
        }
        Node own = part.shallowCopy();
        if (!part.is(Kind.MAP)) {
            own.share(part.is(Kind.LIST) ? "rows" : "file", part);
        }
        Node defaults = own.put("defaults", own.get("defaults").shallowCopy());
        boolean ownDemand = own.get(TOTAL).given()
                || HydrogenDemand.KEYS.stream()
                        .anyMatch(key -> defaults.get(key).given());
        whole.get("defaults").entries().forEach((key, value) -> {
            if (!defaults.get(key).given() && !(ownDemand && HydrogenDemand.KEYS.contains(key))) {
                defaults.share(key, value);
            }
        });
        if (whole.get(SHARE_BY).given()
                && own.get("file").given()
                && !own.get(SHARE_BY).given()
                && !ownDemand) {
            own.share(SHARE_BY, whole.get(SHARE_BY));
        }
        return own;
    }

    /** Gives the table's total to the rows that have no demand of their own. */
    private List<Row> shared(List<Row> rows, Node table) {
        Node total = table.get(TOTAL);
        if (!table.is(Kind.MAP) || !total.given() || rows.isEmpty()) {
            return rows;
        }
        List<Row> sharing =
                rows.stream().filter(row -> !HydrogenDemand.isStated(row)).toList();
        long weighted =
                sharing.stream().filter(row -> row.get(SHARE_BY).given()).count();
        if (sharing.isEmpty()) {
            findings.error(
                    total,
                    "every site has a demand of its own. Remove this or, to scale those to it, name their column under share_by.");
        } else if (weighted > 0 && weighted < sharing.size()) {
            findings.error(total, "some parts have share_by and some have none. Give each one, or a total of its own.");
        } else if (sharing.size() < rows.size()) {
            findings.warn(
                    total,
                    (rows.size() - sharing.size()) + " sites have a demand of their own, which comes on top of this.");
        }
        double sum =
                sharing.stream().mapToDouble(row -> row.get(SHARE_BY).number(1)).sum();
        return rows.stream()
                .map(row -> HydrogenDemand.isStated(row)
                        ? row
                        : row.with(
                                "demand_t_per_year",
                                Node.computed(
                                        total.number() * row.get(SHARE_BY).number(1) / sum,
                                        row.own().origin())))
                .toList();
    }

    /** In a table that was typed with ids, a missing or repeated one is a slip, and stays an error. */
    private List<Row> withIds(List<Row> rows, Node table, String noun) {
        boolean isLayer = SiteLayer.isGisFile(DataFiles.nameIn(table).text());
        boolean hasIds = rows.stream().anyMatch(row -> row.get("id").given());
        boolean typed = !isLayer && hasIds && !table.get("columns").get("id").given();
        Set<String> own = rows.stream().map(Row::id).collect(Collectors.toSet());
        Map<String, Integer> uses = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        List<Row> named = new ArrayList<>();
        List<Row> renamed = new ArrayList<>();
        for (Row row : rows) {
            boolean repeatsItself = !isLayer
                    && hasIds
                    && !seen.add(List.of(
                            row.id(), row.get("lon").text(), row.get("lat").text()));
            if (typed || repeatsItself || (hasIds && !isLayer && !row.get("lon").given())) {
                if (findings.require(row.get("id")).is(Kind.SCALAR)) {
                    takenIds.add(row.id());
                    named.add(row);
                } else {
                    findings.markIncomplete();
                }
                continue;
            }
            String wanted = row.get("id").text(row.get("name").text(noun + "-" + (named.size() + 1)));
            String id = wanted;
            while (takenIds.contains(id) || (!id.equals(row.id()) && own.contains(id))) {
                id = wanted + "-" + (uses.merge(wanted, 1, Integer::sum) + 1);
            }
            takenIds.add(id);
            Row made = row.with("id", Node.scalar(id, row.own().origin()));
            named.add(
                    row.get("name").given()
                            ? made
                            : made.with("name", Node.scalar(wanted, row.own().origin())));
            if (!id.equals(wanted)) {
                renamed.add(made);
            }
        }
        if (!renamed.isEmpty()) {
            findings.warn(
                    table,
                    renamed.size() + " sites have the name or id of another, and get a number: "
                            + renamed.stream().limit(3).map(Row::id).collect(Collectors.joining(", "))
                            + (renamed.size() > 3 ? " and more." : "."));
        }
        return named;
    }

    private static String some(Stream<Row> rows) {
        List<String> names =
                rows.limit(4).map(row -> row.get("name").text(row.id())).toList();
        return String.join(", ", names.subList(0, Math.min(3, names.size()))) + (names.size() > 3 ? " and more" : "");
    }
}
