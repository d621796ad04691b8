package org.hyplan.cli.draft;

import static org.hyplan.cli.draft.Entry.quoted;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.ExtraRows;
import org.hyplan.input.TextTable;

/**
 * Guesses what the columns of a layer or a table of sites mean.
 *
 * @param values some of each column's
 */
record Attributes(Map<String, Set<String>> values) {
    static final String LON = "lon|long|lng|longitud(e|ine)?|x_?coord|x";
    static final String LAT = "lat|latitud(e|ine)?|y_?coord|y";
    private static final String POPULATION =
            "pop(ulation|_?max|_?est|_?total|_?\\d{2,4})?|tot_?pop|inhabitants|einwohner|ewz|popolazione";
    private static final String NO_DATA = "(?i)unk|unknown|n_a|n/a|-9{3,}(\\.0+)?|-32768";

    /** The first column with such a name. */
    Optional<String> column(String regex) {
        return values.keySet().stream()
                .filter(column -> TextTable.normal(column).matches(regex))
                .findFirst();
    }

    Set<String> of(String column) {
        return values.getOrDefault(column, Set.of());
    }

    boolean arePlants(String title) {
        return Layers.mentions(title, "plant|refiner|electroly|reformer")
                || column("max_solar_.*|max_t_per_.*").isPresent();
    }

    Entry describeSites(Entry sites, boolean isTable, boolean areAreas) {
        Map<String, String> mapped = new LinkedHashMap<>();
        Optional<String> name = column("name").or(() -> column("nam|name_\\w+|nome?|nombre|naam|town|city|label"));
        name.ifPresent(column -> mapped.put("name", column));
        if (isTable) {
            column(LON).ifPresent(column -> mapped.put("lon", column));
            column(LAT).ifPresent(column -> mapped.put("lat", column));
        }
        // A shapefile cuts names to ten characters.
        Map.of("max_solar_", "max_solar_mw", "max_t_per_", "max_t_per_day", "demand_t_p", "demand_t_per_year")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(cut -> column(cut.getKey()).ifPresent(column -> mapped.put(cut.getValue(), column)));
        mapped.entrySet().removeIf(each -> TextTable.normal(each.getValue()).equals(each.getKey()));
        if (!mapped.isEmpty()) {
            sites.set(
                    "columns",
                    mapped.entrySet().stream()
                            .map(each -> each.getKey() + ": " + quoted(each.getValue()))
                            .collect(Collectors.joining(", ", "{", "}")),
                    "by their names");
        }
        Optional<String> weight = Optional.empty();
        if (sites.role() == Entry.Role.PLANTS) {
            describePlants(sites);
        } else if (column("demand_t_p|demand_t_per_(year|day)").isEmpty()) {
            weight = column(POPULATION)
                    .filter(column -> of(column).stream()
                            .anyMatch(value -> ExtraRows.isNumber(value) && value.matches("[^-]*[1-9].*")));
            sites.set(Draft.TOTAL, "");
            weight.ifPresentOrElse(
                    column -> sites.set("share_by", quoted(column), "it looks like a population"), () -> {
                        if (areAreas) {
                            sites.set(
                                    "share_by",
                                    SiteLayer.AREA,
                                    "no column has a population, so each polygon's size stands for it");
                        }
                    });
        } else {
            column("demand_t_per_(year|day)|demand_t_p").ifPresent(sites::ownDemand);
        }
        List<String> noData = Stream.concat(name.stream(), weight.stream())
                .flatMap(column -> of(column).stream())
                .filter(value -> value.matches(NO_DATA))
                .distinct()
                .toList();
        return noData.isEmpty()
                ? sites
                : sites.set("no_data", Entry.list(noData), "these look like marks for a missing value");
    }

    private void describePlants(Entry plants) {
        Optional<String> type = column("type");
        boolean typed = type.filter(column -> of(column).stream()
                        .allMatch(value -> value.matches(
                                "(?i)solar|wind|solar_wind|electrolyser|import|reformer|reformer_ccs|node")))
                .isPresent();
        if (!typed) {
            type.ifPresent(plants::ignore);
            boolean solar = column("max_solar_.*").isPresent();
            plants.set(
                    "defaults",
                    solar ? "{type: solar}" : "{type: reformer_ccs, max_t_per_day: 100}",
                    "each plant's type and size");
        }
    }
}
