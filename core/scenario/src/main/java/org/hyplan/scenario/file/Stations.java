package org.hyplan.scenario.file;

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
record Stations(
        Modes modes, HydrogenDemand demands, @Nullable TimeGrid time, Findings findings) {
    Station read(Row row) {
        Series demand = demand(row).orElse(Series.of());
        double peak = time == null || demand.size() == 0 ? 0 : Times.peakPerDay(time, demand);
        Node stated = row.get("peak_t_per_day");
        if (demands.scale() * stated.number() < peak * (1 - 1e-9)) {
            findings.error(
                    row.own(),
                    "peak_t_per_day " + stated.text() + " is below the highest daily demand, "
                            + Findings.show(peak / demands.scale()) + ". Raise it or leave it out.");
        }
        return new Station(
                row.id(),
                row.get("name").text(row.id()),
                row.location(findings).orElse(null),
                demand,
                stated.given() ? demands.scale() * stated.number() : peak,
                allowedModes(row.get("modes")));
    }

    private Optional<Series> demand(Row row) {
        int steps = time == null ? 0 : time.steps();
        return demands.read(row).map(rate -> Series.of(steps, rate::at));
    }

    private List<String> allowedModes(Node cell) {
        if (!cell.given() || cell.is(Kind.INVALID)) {
            return modes.enabled().stream().map(Mode::name).toList();
        }
        List<String> names = cell.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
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
