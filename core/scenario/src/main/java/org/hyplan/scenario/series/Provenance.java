package org.hyplan.scenario.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;

/** What a download says of itself in its notes, and what its publisher is known to do. */
final class Provenance {
    private static final String NUMBER = "(-?\\d{1,9}(?:[.,]\\d{1,9})?)";

    private final String notes;
    private final String header;
    private final Map<String, String> facts = new HashMap<>();

    Provenance(Layout layout) {
        // Joined again, as a spreadsheet cuts a note at its commas.
        notes = layout.notes().stream()
                .map(row -> String.join(", ", row.cells()).replace("\"", ""))
                .map(line -> line.substring(0, Math.min(line.length(), 2000)))
                .collect(Collectors.joining("\n"));
        header = TextTable.normal(String.join(";", layout.table().header()));
        // NSRDB and Open-Meteo have a row of names above a row of values.
        for (int i = 1; i < layout.notes().size(); i++) {
            Row names = layout.notes().get(i - 1);
            List<String> values = layout.notes().get(i).cells();
            for (int column = 0; column < Math.min(names.cells().size(), values.size()); column++) {
                facts.putIfAbsent(TextTable.normal(names.cells().get(column)), values.get(column));
            }
        }
    }

    /** The zone of the stamps under this header. */
    Optional<ZoneId> zone(String column) {
        if (isSmard()) {
            return Optional.of(ZoneId.of("Europe/Berlin"));
        }
        if (isEiaApi()
                || (column.equalsIgnoreCase("time")
                        && (notes.contains("(decimal degrees)") || header.contains("h_sun")))) {
            return Optional.of(ZoneOffset.UTC);
        }
        // Open-Meteo keeps one offset all year, whatever zone it names.
        return fact("utc_offset_seconds")
                .map(seconds -> seconds / 3600)
                .or(() -> fact("time_zone"))
                .flatMap(Zones::ofHours)
                .or(() ->
                        find("\\b" + Pattern.quote(column) + " in ([\\w/+:-]+)").flatMap(Zones::in))
                .or(() -> find("time ?zone[:=, \\t]+([\\w/+:-]+)").flatMap(Zones::in));
    }

    /** The clock of the place itself, where the stamps are on another. */
    Optional<ZoneId> localZone() {
        return fact("local_time_zone")
                .flatMap(Zones::ofHours)
                .or(() -> find("local_time in ([\\w/+-]+)").flatMap(Zones::in));
    }

    boolean stampsEnd() {
        return isEiaApi();
    }

    /** The size of the plant whose output the file has. */
    Optional<Double> capacityKw() {
        return find("(?:nominal power[^\\n]{0,60}?\\(kWp\\)|dc system size \\(kW\\)|\\bcapacity(?=:))[:, \\t]+"
                        + NUMBER)
                .map(Provenance::number)
                .filter(kw -> kw > 0);
    }

    /** The unit that the notes give a column, or nothing. */
    String unit(String column) {
        String name = Pattern.quote(column);
        return Optional.ofNullable(facts.get(TextTable.normal(column) + "_units"))
                .or(() -> find("(?m)^" + name + ": [^\\n]*\\(([^()\\n]+)\\)[, ]*$"))
                .or(() -> find("units:[^\\n]*\\b" + name + " in ([^,\\s]+)"))
                .or(() -> Optional.of("W").filter(unit -> column.equalsIgnoreCase("P") && notes.contains("kWp")))
                .or(() -> Optional.of("W/m2").filter(unit -> column.matches("(?i)GHI|DNI|DHI|G[bd]?\\([hin]\\)")))
                .or(() -> Optional.of("MWh").filter(unit -> isEiaApi() && column.equals("value")))
                .orElse("");
    }

    /** These publishers part thousands, so that their 1.234 or 1,234 is no fraction. */
    boolean partsThousands() {
        return isSmard() || header.contains("balancing_authority") || header.contains("timestamp_(hour_ending)");
    }

    private boolean isSmard() {
        return header.matches("(datum;(anfang|uhrzeit)|date;(start|time_of_day));.*\\[(€/)?mwh?].*")
                || ((header.contains("datum_von") || header.contains("start_date"))
                        && (header.contains("auflösung") || header.contains("resolution")));
    }

    private boolean isEiaApi() {
        return header.startsWith("period;") && header.contains(";respondent;");
    }

    private Optional<Double> fact(String name) {
        return Optional.ofNullable(facts.get(name))
                .filter(value -> value.matches(NUMBER))
                .map(Provenance::number);
    }

    private Optional<String> find(String regex) {
        Matcher found = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(notes);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
