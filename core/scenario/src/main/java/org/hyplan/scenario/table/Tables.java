package org.hyplan.scenario.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.ByYear;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Node.Origin;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Section;

/** Turns a table, whether a file or a list in the scenario, into checked rows. */
public record Tables(DataFiles files, ByYear byYear, Findings findings) {
    /** For tables that are the same in all years. */
    public Tables(DataFiles files, Findings findings) {
        this(files, new ByYear(null, findings), findings);
    }

    /** The rows that have every required column. */
    public List<Row> read(Node table, Section shape, String... required) {
        Node defaults = table.get("defaults");
        boolean fromFile = DataFiles.nameIn(table).given();
        if (table.is(Kind.MAP) && fromFile == table.get("rows").given()) {
            findings.error(table, "give either file or rows.");
            findings.markIncomplete();
            return List.of();
        }
        List<Node> rows;
        if (fromFile) {
            Optional<TextTable> csv = new TableFile(table, files, findings).read(shape, required);
            rows = csv.map(read -> fromCsv(read, table, shape, required)).orElse(List.of());
            if (csv.isEmpty()
                    || !csv.get().problems().isEmpty()
                    || rows.size() < csv.get().rows().size()) {
                findings.markIncomplete();
            }
        } else {
            files.refuseWithoutFile(
                    table,
                    "columns",
                    "ignore_columns",
                    "encoding",
                    "decimal_mark",
                    "filter",
                    "no_data",
                    "scale",
                    "sheet",
                    "layer",
                    "crs");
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
        return RowChanges.apply(table, complete, findings);
    }

    private List<Node> fromCsv(TextTable csv, Node table, Section shape, String[] required) {
        String file = DataFiles.nameIn(table).text();
        Node header = Node.of(Kind.MAP, new Origin(file, "header"));
        int errorsBefore = findings.errorCount();
        Map<String, Integer> positions = Headers.match(csv.header(), table, shape, header, findings);
        // Sites get ids if they have names or places.
        boolean anonymous =
                shape.keys().containsKey("lon") && Stream.of("name", "lon").noneMatch(positions::containsKey);
        for (String column : Stream.concat(Stream.of("id").filter(id -> anonymous), Stream.of(required))
                .distinct()
                .toList()) {
            if (!positions.containsKey(column)
                    && !table.get("defaults").get(column).given()) {
                findings.error(
                        header,
                        "there is no column " + column + " among " + String.join(", ", csv.header())
                                + ". Add it, or map it with columns: {" + column
                                + ": YOUR_HEADER}. Is the header within the first 50 rows?");
            }
        }
        checkScale(table.get("scale"), positions.keySet(), shape);
        if (findings.errorCount() > errorsBefore) {
            return List.of();
        }
        Cells values = Cells.of(csv, table);
        Predicate<String> isNoData = noData(table.get("no_data"));
        List<Node> rows = new ArrayList<>();
        for (TextTable.Row cells : csv.rows()) {
            String id = Stream.of("id", "name")
                    .map(positions::get)
                    .filter(Objects::nonNull)
                    .map(cells.cells()::get)
                    .filter(text -> !text.isEmpty() && !isNoData.test(text))
                    .reduce((own, name) -> own.equalsIgnoreCase(name) ? own : own + ", " + name)
                    .orElse("");
            Origin origin = new Origin(file, "row " + cells.number() + (id.isEmpty() ? "" : " (" + id + ")"));
            Node row = Node.of(Kind.MAP, origin);
            positions.forEach((column, position) -> put(
                    row,
                    column,
                    isNoData.test(cells.cells().get(position))
                            ? Node.of(Kind.EMPTY, origin)
                            : values.scaled(
                                    values.get(cells, position, origin),
                                    table.get("scale").get(withoutMode(column)).number(1))));
            Node inYear = byYear.resolve(row, shape, values.mark());
            shape.check(inYear, values.mark(), findings);
            rows.add(inYear);
        }
        return rows;
    }

    /** A number matches however many zeros end it. */
    private static Predicate<String> noData(Node marks) {
        UnaryOperator<String> plain = text -> text.replaceFirst("(?<=^[-+]?\\d{1,20})[.,]0+$", "");
        Set<String> listed =
                marks.oneOrMany().stream().map(Node::text).map(plain).collect(Collectors.toSet());
        return cell -> !listed.isEmpty() && listed.contains(plain.apply(cell));
    }

    private void checkScale(Node scale, Set<String> found, Section shape) {
        scale.entries().forEach((column, factor) -> {
            Shape.Field field = shape.keys().get(column);
            if (field == null || found.stream().map(Tables::withoutMode).noneMatch(column::equals)) {
                findings.error(
                        factor,
                        "no column is read as " + column + ". Use our name for it: " + String.join(", ", found) + ".");
            } else if (!isNumeric(field.shape())) {
                findings.error(factor, column + " is no number, so it cannot be scaled. Remove it.");
            }
        });
    }

    private static boolean isNumeric(Shape shape) {
        return shape instanceof Shape.Quantity
                || (shape instanceof Shape.Either either
                        && isNumeric(either.options().get(0)));
    }

    private static String withoutMode(String column) {
        return column.split("\\.", 2)[0];
    }

    private void put(Node row, String column, Node cell) {
        if (!cell.given()) {
            return;
        }
        String[] parts = column.split("\\.", 2);
        Node present = row.get(parts[0]);

        if (present.given() && (parts.length == 1 || !present.is(Kind.MAP))) {
            findings.error(
                    present,
                    ByYear.isYear(parts[parts.length - 1])
                                    || present.entries().keySet().stream().anyMatch(ByYear::isYear)
                            ? "give one value for all years, or values by year, not both."
                            : "give one value for all modes, or values per mode, not both.");
        } else if (parts.length == 1) {
            row.put(column, cell);
        } else {
            (present.given() ? present : row.put(parts[0], Node.of(Kind.MAP, row.origin()))).put(parts[1], cell);
        }
    }
}
