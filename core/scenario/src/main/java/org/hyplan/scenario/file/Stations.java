package org.hyplan.scenario.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.file.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of the stations table.
 *
 * @param time null when it is in error
 */
record Stations(Modes modes, Profiles profiles, @Nullable TimeGrid time, Findings findings) {
    Station read(Row row) {
        Series demand = demand(row).orElse(Series.of());
        double peak = time == null || demand.size() == 0 ? 0 : Times.peakPerDay(time, demand);
        Node stated = row.get("peak_t_per_day");
        if (stated.number() < peak * (1 - 1e-9)) {
            findings.error(
                    row.own(),
                    "peak_t_per_day " + stated.text() + " is below the highest daily demand, " + Findings.show(peak)
                            + ". Raise it or leave it out.");
        }
        return new Station(
                row.id(),
                row.get("name").text(row.id()),
                row.location(findings).orElse(null),
                demand,
                stated.number(peak),
                allowedModes(row.get("modes")));
    }

    private Optional<Series> demand(Row row) {
        // A row's own demand replaces a default in either unit.
        boolean own = row.own().get("demand_t_per_year").given()
                || row.own().get("demand_t_per_day").given();
        Node yearly = (own ? row.own() : row.defaults()).get("demand_t_per_year");
        Node daily = (own ? row.own() : row.defaults()).get("demand_t_per_day");
        Node profile = row.get("demand_profile");
        if (yearly.given() == daily.given()) {
            findings.error(row.own(), "give either demand_t_per_year or demand_t_per_day.");
            return Optional.empty();
        }
        TimeGrid grid = time;
        if (grid == null) {
            return Optional.empty();
        }
        if (daily.is(Kind.LIST)) {
            List<Node> values = daily.items();
            if (row.own().get("demand_profile").given()) {
                findings.error(profile, "a list of demands has its own shape. Remove the profile, or give one number.");
            }
            if (values.size() != grid.steps()) {
                findings.error(daily, "there are " + values.size() + " values for " + grid.steps() + " steps.");
                return Optional.empty();
            }
            return Optional.of(Series.of(values.size(), step -> values.get(step).number()));
        }
        double mean = daily.given() ? daily.number() : yearly.number() / grid.totalDays();
        if (!profile.given() && !profiles.has("demand")) {
            return Optional.of(Series.of(grid.steps(), step -> mean));
        }
        return profiles.demand(profile).map(shape -> {
            double meanOfShape = grid.yearly(shape) / grid.totalDays();
            return Series.of(grid.steps(), step -> mean * (shape.get(step) / meanOfShape));
        });
    }

    private List<String> allowedModes(Node cell) {
        if (!cell.given() || cell.is(Kind.INVALID)) {
            return modes.enabled().stream().map(Mode::name).toList();
        }
        List<String> names = cell.oneOrMany().stream()
                .flatMap(item ->
                        Arrays.stream(item.text().toLowerCase(Locale.ROOT).split("[\\h,;|]+", -1)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        List<String> allowed = names.stream().filter(modes::isOn).toList();
        names.forEach(name -> modes.exists(name, cell));
        if (allowed.isEmpty()) {
            findings.error(cell, "none of its modes " + names + " is switched on. Allow another, or enable one.");
        }
        return allowed;
    }
}
