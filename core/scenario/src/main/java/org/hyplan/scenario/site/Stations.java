package org.hyplan.scenario.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.profile.HydrogenDemand;
import org.hyplan.scenario.profile.Times;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of the stations table.
 *
 * @param time null when it is in error
 */
public record Stations(
        Modes modes, HydrogenDemand demands, @Nullable TimeGrid time, ParameterSheet sheet, Findings findings) {
    public Station read(Row row) {
        if (row.get("kind").isWord("industry")) {
            sheet.put("stations." + row.id(), "kind", "industry");
            if (allowedModes(row.get("modes")).contains("lohc_truck") && !modes.reconverts("lohc_truck")) {
                findings.error(
                        row.get("kind"),
                        "in version 1, lohc_truck releases its hydrogen in the station, which industry lacks. Write version: 2, or give that mode a reconversion.");
            }
        }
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
