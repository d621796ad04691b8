package org.hyplan.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Shape.Section;

/** Opens the file of a table, be it text, a workbook or a GIS layer, and applies its filter. */
record TableFile(Node source, DataFiles files, Findings findings) {
    private static final List<String> COORDINATES = List.of("lon", "lat");

    /** Empty after an error. */
    Optional<TextTable> read(Section shape, String[] required) {
        Node name = DataFiles.nameIn(source);
        boolean isLayer = SiteLayer.isGisFile(name.text());
        for (String key : isLayer ? List.of("encoding", "sheet") : List.of("crs", "layer")) {
            if (source.is(Node.Kind.MAP) && source.get(key).given()) {
                findings.error(
                        source.get(key),
                        "this " + (isLayer ? "does not apply" : "applies only") + " to a GIS file. Remove it.");
            }
        }
        if (isLayer && !shape.keys().containsKey("lon")) {
            findings.error(name, "only sites come from a GIS file. Give this table as CSV or .xlsx.");
            return Optional.empty();
        }
        try {
            Optional<TextTable> read = isLayer
                    ? files.find(name).map(file -> located(SiteLayer.read(file, name.text(), layerOptions(shape))))
                    : files.table(source, isHeader(required, shape))
                            .map(table -> table.filtered(
                                    DataFiles.valuesByColumn(source.get("filter")), name.text(), findings::warn));
            // A narrow row takes more memory as a site or a link than its cells do.
            read.ifPresent(table -> new ReadLimit(name.text(), "rows", 2_000_000, 3000)
                    .spend(table.rows().size()));
            return read;
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    private ReadOptions layerOptions(Section shape) {
        return DataFiles.placeOptions(source, shape.keys().containsKey("type") ? "industrial" : "fuel")
                .withTags(source.get("columns").entries().values().stream()
                        .flatMap(header -> Stream.concat(Stream.of(header), header.entries().values().stream()))
                        .map(Node::text)
                        .toList());
    }

    private Predicate<List<String>> isHeader(String[] required, Section shape) {
        List<String> names = headers(Arrays.stream(required)
                .filter(column -> !source.get("defaults").get(column).given()));
        boolean sites = shape.keys().containsKey("lon");
        List<String> ids = headers(Stream.of("id"));
        List<String> others = headers(Stream.of("name", "lon"));
        return cells -> {
            List<String> found = cells.stream().map(Headers::normal).toList();
            return found.containsAll(names)
                    && (!sites || found.containsAll(ids) || !Collections.disjoint(found, others));
        };
    }

    private List<String> headers(Stream<String> columns) {
        return columns.map(column ->
                        Headers.normal(source.get("columns").get(column).text(column)))
                .toList();
    }

    /** The shapes give lon and lat. Attributes of those names go stale when a point is moved, and are passed over. */
    private TextTable located(SiteLayer layer) {
        TextTable table = layer.attributes();
        findings.warnings(table.warnings());
        List<String> header = new ArrayList<>(table.header());
        header.replaceAll(column -> COORDINATES.contains(Headers.normal(column)) ? "" : column);
        header.addAll(COORDINATES);
        List<TextTable.Row> rows = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            Location at = layer.locations().get(row.number());
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(at == null ? List.of("", "") : List.of(String.valueOf(at.lon()), String.valueOf(at.lat())));
            Set<Integer> numbers = new HashSet<>(row.numberCells());
            numbers.addAll(List.of(cells.size() - 2, cells.size() - 1));
            rows.add(new TextTable.Row(row.number(), cells, numbers));
        }
        return new TextTable(header, rows, table.decimalMark(), List.of(), List.of());
    }
}
