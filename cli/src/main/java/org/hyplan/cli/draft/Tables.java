package org.hyplan.cli.draft;

import static org.hyplan.cli.draft.Entry.quoted;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyplan.cli.draft.Entry.Role;
import org.hyplan.input.InputException;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.series.Column;
import org.hyplan.scenario.series.GapFilling;
import org.hyplan.scenario.series.Pairing;
import org.hyplan.scenario.series.SeriesFile;
import org.hyplan.scenario.series.SeriesOptions;
import org.hyplan.scenario.series.SolarNoon;
import org.hyplan.scenario.series.Use;
import org.jspecify.annotations.Nullable;

/** Guesses what a CSV file or a workbook is for: sites, links or time series. */
record Tables(Path file, String name) {
    private static final Pattern ADVISED_YEAR = Pattern.compile("pick one, as in year: (\\d{4})");
    private static final Pattern ADVISED_FILTER = Pattern.compile("pick one, as in filter: \\{\"(.*?)\": \"(.*?)\"}");
    private static final int ROWS_SEEN = 1000;

    List<Entry> entries() {
        try {
            return entries(null);
        } catch (InputException e) {
            if (!String.valueOf(e.getMessage()).contains("name its code page")) {
                throw e;
            }
            return entries(Charset.forName("windows-1252")).stream()
                    .map(entry -> entry.set("encoding", "windows-1252", "it is not UTF-8"))
                    .toList();
        }
    }

    private List<Entry> entries(@Nullable Charset encoding) {
        Predicate<List<String>> hasPlaces = cells -> has(cells, Attributes.LON) && has(cells, Attributes.LAT);
        Predicate<List<String>> hasLinks = cells -> has(cells, "from") && has(cells, "to") && has(cells, "length_km");
        Predicate<List<String>> isHeader = hasPlaces.or(hasLinks).or(cells -> has(cells, "id"));
        TextTable table = TextTable.read(file, name, new TableOptions(encoding, null, isHeader));
        String title = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (hasLinks.test(table.header())) {
            return List.of(new Entry(
                            Layers.mentions(title, "rail|corridor|pipe") ? Role.CORRIDORS : Role.ROADS,
                            name,
                            "a table of links")
                    .set("links", quoted(name)));
        }
        // A weather file names its own place above its hours.
        if (!isHeader.test(table.header()) || has(table.header(), "utc_offset_seconds|time_zone")) {
            return series(title, encoding);
        }
        Map<String, Set<String>> values = new LinkedHashMap<>();
        for (int i = 0; i < table.header().size(); i++) {
            int column = i;
            values.put(
                    table.header().get(i),
                    table.rows().stream()
                            .limit(ROWS_SEEN)
                            .map(row -> row.cells().get(column))
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
        Attributes attributes = new Attributes(values);
        Entry sites = attributes.arePlants(title)
                ? new Entry(Role.PLANTS, name, "its name or its columns suggest plants")
                : new Entry(Role.STATIONS, name, "rows that are taken as places of demand");
        return List.of(attributes.describeSites(sites.set("file", quoted(name)), true, false));
    }

    private List<Entry> series(String title, @Nullable Charset encoding) {
        Integer year = null;
        Map<String, List<String>> filter = new LinkedHashMap<>();
        while (true) {
            try {
                SeriesFile series = new SeriesFile(
                        file,
                        name,
                        "",
                        new SeriesOptions(
                                encoding,
                                null,
                                null,
                                filter,
                                List.of(),
                                year,
                                null,
                                null,
                                false,
                                true,
                                GapFilling.LINEAR),
                        doubt -> {});
                List<Entry> entries = columns(series, title);
                for (Entry entry : entries) {
                    filter.forEach((column, area) -> entry.set(
                            "filter", "{" + quoted(column) + ": " + Entry.list(area) + "}", "the first of its series"));
                    if (year != null) {
                        entry.set("year", year.toString(), "the middle one of its years");
                    }
                }
                return entries;
            } catch (InputException e) {
                Matcher years = ADVISED_YEAR.matcher(String.valueOf(e.getMessage()));
                Matcher areas = ADVISED_FILTER.matcher(String.valueOf(e.getMessage()));
                if (year == null && years.find()) {
                    year = Integer.valueOf(years.group(1));
                } else if (filter.isEmpty() && areas.find()) {
                    filter.put(areas.group(1), List.of(areas.group(2)));
                } else {
                    throw e;
                }
            }
        }
    }

    /** The download's main column, or else the first for each role. */
    private List<Entry> columns(SeriesFile series, String title) {
        List<String> headers;
        try {
            headers = List.of(series.choose("solar or load", true));
        } catch (IllegalArgumentException several) {
            headers = series.valueHeaders();
        }
        Map<Role, Entry> byRole = new TreeMap<>();
        for (String header : headers) {
            try {
                guess(series, header, TextTable.normal(header) + " " + (headers.size() == 1 ? title : ""))
                        .ifPresent(entry -> byRole.putIfAbsent(entry.role(), entry));
            } catch (InputException e) {
                if (headers.size() == 1) {
                    throw e;
                }
            }
        }
        return byRole.isEmpty()
                ? List.of(new Entry(Role.UNUSED, name, "no column looks like sites, sun, wind, demand or prices"))
                : List.copyOf(byRole.values());
    }

    private Optional<Entry> guess(SeriesFile series, String header, String words) {
        List<Use> uses = series.likelyUses(header);
        boolean unitless = uses.contains(Use.SHAPE);
        if (uses.contains(Use.POWER_PRICE) || (unitless && Layers.mentions(words, "price|preis|spot"))) {
            return Optional.of(profile(Role.PRICE, header, "it looks like the price of power"));
        }
        if (Layers.mentions(words, "(?<!down)load|last|consum|verbrauch|demand")
                && (unitless || uses.contains(Use.POWER))) {
            return Optional.of(
                    unitless && words.contains("demand")
                            ? profile(Role.DEMAND, header, "it is taken as the shape of the demand for hydrogen")
                            : profile(Role.LOAD, header, "it looks like a demand for power"));
        }
        if (!unitless && !uses.contains(Use.CAPACITY_FACTOR)) {
            return Optional.empty();
        }
        Column column = series.read(header, false, Column.Request.of(Use.CAPACITY_FACTOR));
        boolean sunny = SolarNoon.of(new Pairing(List.of(series), null, 0, doubt -> {}).lay(series, column.values()), 0)
                .isPresent();
        if (!sunny && !Layers.mentions(words, "wind|solar|pv")) {
            return Optional.empty();
        }
        Entry entry = !sunny && words.contains("wind")
                ? profile(Role.WIND, header, "its name says wind")
                : profile(Role.SOLAR, header, sunny ? "its values have a day and a night" : "its name says solar");
        double peak = column.largest().value();
        if (peak > 1.2) {
            // Neither panels nor turbines are often at their rating.
            double scale = entry.role() == Role.SOLAR ? 0.85 / peak : 0.99 / peak;
            entry.set(
                    "scale",
                    Draft.number(scale),
                    "1 / the plant's size, which is estimated from its peak of " + Draft.number(peak));
        } else if (peak > 1) {
            entry.set("clip_at", "1", "a few hours are above the plant's size");
        }
        return Optional.of(entry);
    }

    private Entry profile(Role role, String header, String reason) {
        return new Entry(role, name, reason).set("file", quoted(name)).set("column", quoted(header));
    }

    private static boolean has(List<String> cells, String regex) {
        return cells.stream().anyMatch(cell -> TextTable.normal(cell).matches(regex));
    }
}
