package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.events.Json;
import org.hyplan.geo.Areas;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.LayerSurvey;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.service.child.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads one table or layer for the web app, with the keys that a scenario has for it.
 *
 * @param expected {@code roads}, {@code corridors}, {@code gas}, {@code areas}, {@code sites} or {@code profile}; anything else lets the file tell
 */
record FileReading(
        String file,
        @Nullable String expected,
        @Nullable String layer,
        @Nullable String crs,
        @Nullable Map<String, List<String>> filter,
        @Nullable Double snapM,
        boolean joinCrossings,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String decimalMark)
        implements Reading<JsonNode> {
    /** Each site is drawn and edited in the browser. */
    private static final int MOST_SITES = 20_000;

    private static final Pattern TIME_HEADER = Pattern.compile("(?i)(\\w+[_ ])?(time|date|year|hour|mtu).*");

    /** @param numbers null for a cell that is no number, or may be read in two ways */
    record Column(String name, List<String> cells, List<@Nullable Double> numbers) {}

    /** @param polygons each as its rings, which are encoded as a {@link NetworkSketch}'s lines */
    record AreaPreview(List<String> header, List<List<List<Long>>> polygons, List<Problem> warnings) {}

    /** @param locations of a layer's sites, each a latitude and a longitude */
    record Preview(
            List<String> header,
            @Nullable NetworkSketch network,
            @Nullable List<Column> columns,
            List<Long> rowNumbers,
            @Nullable List<@Nullable List<Double>> locations,
            List<Problem> problems,
            List<Problem> warnings) {}

    @Override
    public JsonNode read(Path folder) {
        return Json.MAPPER.valueToTree("areas".equals(expected) ? areas(folder.resolve(file)) : preview(folder));
    }

    private AreaPreview areas(Path path) {
        Areas areas = Areas.readValid(path, file, options());
        return new AreaPreview(
                List.copyOf(LayerSurvey.of(path, file, options()).values().keySet()),
                areas.rings().stream()
                        .map(rings -> rings.stream().map(NetworkSketch::encoded).toList())
                        .toList(),
                areas.warnings());
    }

    private Preview preview(Path folder) {
        Path path = folder.resolve(file);
        if (!SiteLayer.isGisFile(file)) {
            try {
                return table(path);
            } catch (InputException e) {
                if ("sites".equals(expected)) {
                    throw e;
                }
                // A download with notes around its values is no plain table, and may yet be a profile.
                return new Preview(List.of(), null, null, List.of(), null, List.of(), List.of());
            }
        }
        if ("roads".equals(expected) || isForPipes()) {
            return lines(path);
        }
        SiteLayer sites;
        try {
            sites = SiteLayer.read(path, file, options());
        } catch (InputException e) {
            if ("sites".equals(expected) || !String.valueOf(e.getMessage()).contains("holds lines")) {
                throw e;
            }
            return lines(path);
        }
        return preview(sites.attributes(), sites.locations());
    }

    private Preview lines(Path path) {
        JoinOptions joining;
        try {
            joining = JoinOptions.DEFAULT
                    .withJoinCrossings(joinCrossings)
                    .withSnapToleranceM(Objects.requireNonNullElse(snapM, JoinOptions.DEFAULT.snapToleranceM()));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, "snap_m", String.valueOf(e.getMessage()));
        }
        Lines lines = Lines.read(path, file, isForPipes() ? options().forPipelines() : options());
        List<Problem> warnings = new ArrayList<>(lines.warnings());
        lines.nearMisses(joining).ifPresent(warnings::add);
        Network network = lines.join(joining);
        NetworkSketch sketch = "gas".equals(expected) ? NetworkSketch.of(network) : NetworkSketch.withIslands(network);
        return new Preview(lines.columns(), sketch, null, List.of(), null, List.of(), warnings);
    }

    private boolean isForPipes() {
        return "corridors".equals(expected) || "gas".equals(expected);
    }

    private ReadOptions options() {
        ReadOptions options = crs == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withCrs(crs);
        for (Map.Entry<String, List<String>> kept : filters().entrySet()) {
            options = options.withFilter(kept.getKey(), kept.getValue());
        }
        return layer == null ? options : options.withLayer(layer);
    }

    private Map<String, List<String>> filters() {
        return filter == null ? Map.of() : filter;
    }

    private Preview table(Path path) {
        Charset charset;
        try {
            charset = encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file, "encoding", '"' + encoding + "\" is no encoding. Give one such as windows-1252.");
        }
        boolean profile = "profile".equals(expected);
        TextTable table = TextTable.read(
                path,
                file,
                new TableOptions(
                        charset,
                        sheet,
                        cells -> profile
                                && cells.size() > 1
                                && TIME_HEADER.matcher(cells.get(0)).matches()));
        if (profile) {
            return new Preview(table.header(), null, null, List.of(), null, List.of(), List.of());
        }
        List<Problem> warnings = new ArrayList<>(table.warnings());
        List<TextTable.Row> kept =
                table.filtered(filters(), file, warnings::add).rows();
        return preview(new TextTable(table.header(), kept, table.decimalMark(), table.problems(), warnings), null);
    }

    private Preview preview(TextTable table, @Nullable Map<Long, Location> locations) {
        List<Problem> problems = new ArrayList<>(table.problems());
        if (table.rows().size() > MOST_SITES) {
            problems.add(new Problem(
                    file,
                    "",
                    "has " + table.rows().size() + " rows, and the map takes " + MOST_SITES
                            + " sites. Keep only some of them."));
        }
        List<TextTable.Row> rows = table.rows().stream().limit(MOST_SITES).toList();
        DecimalMark mark = decimalMark == null
                ? table.decimalMark()
                : decimalMark.equals("comma") ? DecimalMark.STATED_COMMA : DecimalMark.STATED_POINT;
        List<Column> columns = IntStream.range(0, table.header().size())
                .mapToObj(column -> new Column(
                        table.header().get(column),
                        rows.stream().map(row -> row.cells().get(column)).toList(),
                        rows.stream()
                                .map(row -> number(
                                        row.cells().get(column),
                                        row.numberCells().contains(column) ? DecimalMark.POINT : mark))
                                .toList()))
                .toList();
        List<@Nullable List<Double>> places = new ArrayList<>();
        for (TextTable.Row row : rows) {
            Location at = locations == null ? null : locations.get(row.number());
            places.add(at == null ? null : List.of(at.lat(), at.lon()));
        }
        return new Preview(
                table.header(),
                null,
                columns,
                rows.stream().map(TextTable.Row::number).toList(),
                locations == null ? null : places,
                problems,
                table.warnings());
    }

    private static @Nullable Double number(String cell, DecimalMark mark) {
        try {
            return mark.parse(cell);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
