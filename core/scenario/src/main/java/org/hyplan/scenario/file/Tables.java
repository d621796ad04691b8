package org.hyplan.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.input.CsvTable;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;
import org.hyplan.scenario.file.Shape.Section;

/** Turns a table, whether a CSV file or a list in the scenario, into checked rows. */
record Tables(DataFiles files, Findings findings) {
    /** The rows that have every required column. */
    List<Row> read(Node table, Section shape, String... required) {
        Node defaults = table.get("defaults");
        boolean fromFile = DataFiles.nameIn(table).given();
        if (table.is(Kind.MAP) && fromFile == table.get("rows").given()) {
            findings.error(table, "give either file or rows.");
            findings.markIncomplete();
            return List.of();
        }
        List<Node> rows;
        if (fromFile) {
            Optional<CsvTable> csv = files.csv(table);
            rows = csv.map(read -> fromCsv(read, table, shape, required)).orElse(List.of());
            if (csv.isEmpty()
                    || !csv.get().problems().isEmpty()
                    || rows.size() < csv.get().rows().size()) {
                findings.markIncomplete();
            }
        } else {
            files.refuseWithoutFile(table, "columns", "ignore_columns", "encoding", "decimal_mark");
            rows = (table.is(Kind.MAP) ? table.get("rows") : table).items();
        }
        List<Row> complete = new ArrayList<>();
        for (Node own : rows) {
            Row row = new Row(own, defaults.is(Kind.MAP) ? defaults : Node.of(Kind.ABSENT, table.origin()));
            boolean whole = own.is(Kind.MAP);
            for (String column : required) {
                whole &= findings.require(row.get(column)).is(Kind.SCALAR);
            }
            if (whole) {
                complete.add(row);
            }
        }
        if (complete.size() < rows.size()
                || table.is(Kind.INVALID)
                || table.get("rows").is(Kind.INVALID)) {
            findings.markIncomplete();
        }
        return complete;
    }

    private List<Node> fromCsv(CsvTable csv, Node table, Section shape, String[] required) {
        String file = DataFiles.nameIn(table).text();
        Node header = Node.of(Kind.MAP, new Origin(file, "header"));
        int errorsBefore = findings.errorCount();
        Map<String, Integer> positions = Headers.match(csv.header(), table, shape, header, findings);
        for (String column : required) {
            if (!positions.containsKey(column)
                    && !table.get("defaults").get(column).given()) {
                findings.error(
                        header,
                        "there is no column " + column + " among " + String.join(", ", csv.header())
                                + ". Add it, or map it with columns: {" + column
                                + ": YOUR_HEADER}. The header must be the first row.");
            }
        }
        if (findings.errorCount() > errorsBefore) {
            return List.of();
        }
        DecimalMark mark = table.get("decimal_mark").choice(csv.decimalMark());
        Integer idPosition = positions.get("id");
        List<Node> rows = new ArrayList<>();
        for (CsvTable.Row cells : csv.rows()) {
            String id = idPosition == null ? "" : cells.cells().get(idPosition);
            Origin origin = new Origin(file, "row " + cells.number() + (id.isEmpty() ? "" : " (" + id + ")"));
            Node row = Node.of(Kind.MAP, origin);
            positions.forEach(
                    (column, position) -> put(row, column, cells.cells().get(position)));
            shape.check(row, mark, findings);
            rows.add(row);
        }
        return rows;
    }

    private void put(Node row, String column, String text) {
        if (text.isEmpty()) {
            return;
        }
        String[] parts = column.split("\\.", 2);
        Node present = row.get(parts[0]);
        Node cell = Node.scalar(text, row.origin());
        if (present.given() && (parts.length == 1 || !present.is(Kind.MAP))) {
            findings.error(present, "give one value for all modes, or values per mode, not both.");
        } else if (parts.length == 1) {
            row.put(column, cell);
        } else {
            (present.given() ? present : row.put(parts[0], Node.of(Kind.MAP, row.origin()))).put(parts[1], cell);
        }
    }
}
