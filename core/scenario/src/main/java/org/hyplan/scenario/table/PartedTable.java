package org.hyplan.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.document.Spelling;

/** Reads a table that may come in parts, or with a column for each type. */
public record PartedTable(Tables tables, Section shape, Findings findings) {
    /** @param required columns that a file must have; a row's own may be lists */
    public List<Row> read(Node table, String... required) {
        return RowChanges.apply(table, joined(RowChanges.without(table), required), findings);
    }

    private List<Row> joined(Node table, String[] required) {
        Node parts = table.get("parts");
        if (!table.is(Kind.MAP) || !parts.given()) {
            return part(table, required);
        }
        table.entries().forEach((key, value) -> {
            if (!key.equals("parts") && !key.equals("defaults")) {
                findings.error(value, "beside parts, only defaults applies. Move this into a part.");
            }
        });
        if (parts.is(Kind.INVALID)) {
            findings.markIncomplete();
        }
        List<Row> rows = new ArrayList<>();
        for (Node part : parts.entries().values()) {
            rows.addAll(RowChanges.apply(part, part(RowChanges.without(part), required), findings));
        }
        return rows;
    }

    /** The defaults that all parts share. */
    public static Node sharedDefaults(Node table) {
        return table.get("parts").given() && table.get("defaults").is(Kind.MAP)
                ? table.get("defaults")
                : Node.of(Kind.ABSENT, table.origin());
    }

    private List<Row> part(Node table, String[] required) {
        Node wide = table.get("wide");
        if (!DataFiles.nameIn(table).given()) {
            tables.files().refuseWithoutFile(table, "wide");
            return tables.read(table, shape).stream()
                    .filter(row -> hasAll(row, required))
                    .toList();
        }
        if (!wide.is(Kind.MAP)) {
            String[] listed = Arrays.stream(required)
                    .filter(column -> !table.get("defaults").get(column).is(Kind.LIST))
                    .toArray(String[]::new);
            return tables.read(table, shape, listed);
        }
        Node column = findings.require(wide.get("column"));
        if (column.is(Kind.SCALAR) && !shape.keys().containsKey(column.text())) {
            findings.reject(
                    column,
                    "there is no column " + column.text() + "."
                            + Spelling.suggest(column.text(), shape.keys().keySet()));
        }
        if (!findings.require(wide.get("types")).is(Kind.MAP) || !column.is(Kind.SCALAR)) {
            findings.markIncomplete();
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        wide.get("types").entries().forEach((type, header) -> {
            for (Row row : tables.read(narrowed(table, column.text(), header), shape, required)) {
                if (row.own().get(column.text()).given()) {
                    row.own().put("type", Node.scalar(type, header.origin()));
                    rows.add(row);
                }
            }
        });
        return rows;
    }

    private boolean hasAll(Row row, String[] required) {
        boolean whole = true;
        for (String column : required) {
            Node cell = findings.require(row.get(column));
            whole &= cell.is(Kind.SCALAR) || cell.is(Kind.LIST);
        }
        if (!whole) {
            findings.markIncomplete();
        }
        return whole;
    }

    /** The same file, read for the column of one type. */
    private static Node narrowed(Node table, String column, Node header) {
        Node narrow = table.shallowCopy();
        Node columns = table.get("columns").is(Kind.MAP)
                ? table.get("columns").shallowCopy()
                : Node.of(Kind.MAP, table.origin());
        narrow.put("columns", columns).share(column, header);
        Node ignored = narrow.put("ignore_columns", Node.of(Kind.LIST, table.origin()));
        Stream.concat(
                        table.get("ignore_columns").oneOrMany().stream(),
                        table.get("wide").get("types").entries().values().stream())
                .forEach(name -> ignored.add(Node.scalar(name.text(), name.origin())));
        return narrow;
    }
}
