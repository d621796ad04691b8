package org.hyplan.scenario.profile;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.series.Column;
import org.hyplan.scenario.series.GapFilling;
import org.hyplan.scenario.series.Pairing;
import org.hyplan.scenario.series.SeriesFile;
import org.hyplan.scenario.series.SeriesOptions;
import org.hyplan.scenario.series.Use;
import org.hyplan.scenario.series.Zones;
import org.hyplan.scenario.table.Cells;
import org.hyplan.scenario.table.DataFiles;
import org.jspecify.annotations.Nullable;

/** Opens the profiles' files by their keys, and pairs them. An empty result means that an error has been reported. */
final class ProfileFiles {
    private final Node root;
    private final Findings findings;
    private final Map<String, SeriesFile> byProfile = new LinkedHashMap<>();
    private final Pairing pairing;

    ProfileFiles(Node root, @Nullable Cycle cycle, DataFiles files, Findings findings) {
        this.root = root;
        this.findings = findings;
        boolean isYear =
                cycle != null && (cycle.isWholeYear() || !cycle.sampleDays().isEmpty());
        root.get("profiles").entries().forEach((name, source) -> {
            Node file = DataFiles.nameIn(source);
            try {
                if (file.given() && source.entries().values().stream().noneMatch(key -> key.is(Kind.INVALID))) {
                    files.find(file)
                            .ifPresent(path -> byProfile.put(
                                    name,
                                    new SeriesFile(
                                            path,
                                            file.text(),
                                            source.get("column").text(name),
                                            options(source, isYear),
                                            findings::warn)));
                }
            } catch (InputException e) {
                findings.errors(e.problems());
            }
        });
        ZoneId zone = null;
        try {
            zone = zone(root.get("time").get("zone"));
        } catch (InputException e) {
            findings.errors(e.problems());
        }
        double days = cycle == null || !cycle.sampleDays().isEmpty()
                ? 365
                : cycle.time().totalDays() / cycle.time().repeats();
        pairing = new Pairing(List.copyOf(byProfile.values()), zone, (int) Math.ceil(24 * days - 0.01), findings::warn);
    }

    Optional<SeriesFile> file(String profile) {
        return Optional.ofNullable(byProfile.get(profile));
    }

    Pairing pairing() {
        return pairing;
    }

    /** The values from the first step on. The id names the column, where each site has its own. */
    Optional<Column> read(String profile, @Nullable String id, Use use) {
        Node source = root.get("profiles").get(profile);
        Node named = source.get("column");
        SeriesFile file = byProfile.get(profile);
        if (file == null) {
            return Optional.empty();
        }
        String header;
        try {
            header = file.choose(id == null ? named.text(profile) : id, id == null && !named.given());
        } catch (IllegalArgumentException e) {
            findings.error(named, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
        try {
            Column column = file.read(
                    header,
                    id != null,
                    new Column.Request(
                            use,
                            source.get("unit").given() ? source.get("unit").text() : null,
                            source.get("scale").given() ? source.get("scale").number() : null,
                            source.get("clip_at").number(Double.POSITIVE_INFINITY),
                            root.get("currency").text()));
            Series values = pairing.lay(file, column.values());
            return Optional.of(new Column(
                    source.get("complete_last_day").flag(false) ? inWholeDays(values) : values,
                    column.isEnergy(),
                    column.smallest(),
                    column.largest(),
                    column.title()));
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    private static Series inWholeDays(Series hours) {
        return hours.size() <= 24
                ? hours
                : Series.of((hours.size() + 23) / 24 * 24, hour -> hours.get(hour < hours.size() ? hour : hour - 24));
    }

    private static SeriesOptions options(Node source, boolean isYear) {
        Node resolution = source.get("resolution");
        return new SeriesOptions(
                DataFiles.encoding(source),
                source.get("sheet").given() ? source.get("sheet").text() : null,
                Cells.stated(source),
                DataFiles.valuesByColumn(source.get("filter")),
                source.get("no_data").oneOrMany().stream().map(Node::text).toList(),
                source.get("year").given()
                        ? Integer.valueOf((int) source.get("year").number())
                        : null,
                zone(source.get("zone")),
                source.get("stamps").given()
                        ? Boolean.valueOf(source.get("stamps").isWord("end"))
                        : null,
                source.get("order").isWord("rows") || resolution.isWord("step") || resolution.isWord("typical_day"),
                isYear,
                source.get("fill_gaps").choice(GapFilling.NONE));
    }

    private static @Nullable ZoneId zone(Node key) {
        return !key.is(Kind.SCALAR)
                ? null
                : Zones.named(key.text())
                        .orElseThrow(() -> new InputException(List.of(key.problem(
                                key.describe() + " is no time zone. Examples are Europe/Rome, UTC and \"+02:00\"."))));
    }
}
