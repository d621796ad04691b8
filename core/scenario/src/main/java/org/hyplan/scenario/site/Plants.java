package org.hyplan.scenario.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.format.Format;
import org.hyplan.scenario.format.SiteFormat;

/** Reads the rows of the plants table. */
record Plants(Modes modes, PlantSources sources, Findings findings) {
    Plant read(Row row) {
        return new Plant(
                row.id(),
                row.get("name").text(row.id()),
                row.location(findings).orElse(null),
                sources.read(row),
                outlets(row));
    }

    private Map<String, Plant.Outlet> outlets(Row row) {
        for (Shape.Field column : SiteFormat.PLANT.keys().values().stream()
                .filter(Format::isPerMode)
                .toList()) {
            for (Node source : List.of(row.own(), row.defaults())) {
                source.get(column.name()).entries().forEach((mode, cell) -> checkMode(column.name(), mode, cell));
            }
        }
        Map<String, Plant.Outlet> outlets = new HashMap<>();
        for (Mode mode : modes.enabled()) {
            Node existing = row.get("existing_storage_t", mode.name());
            Node max = row.get("max_storage_t", mode.name());
            Sites.checkAtMost(row, existing, max, findings);
            Plant.Outlet outlet = new Plant.Outlet(
                    row.get("conditioning", mode.name()).choice(Build.OPTIONAL),
                    row.get("existing_conditioning_t_per_day", mode.name()).number(0),
                    max.number(existing.number(0)),
                    existing.number(0));
            if (!outlet.equals(Plant.Outlet.OPEN)) {
                outlets.put(mode.name(), outlet);
            }
        }
        // One existing tank or compressor cannot be that of every mode.
        for (String column : List.of("existing_storage_t", "existing_conditioning_t_per_day")) {
            if (row.get(column).number() > 0 && modes.enabled().size() > 1) {
                findings.error(row.get(column), "say which mode this belongs to, such as " + column + ".pipeline.");
            }
        }
        return outlets;
    }

    private void checkMode(String column, String mode, Node cell) {
        if (!modes.exists(mode, cell) || modes.isOn(mode)) {
            return;
        }
        if (cell.isWord("required")) {
            findings.error(cell, "this is required, but the mode " + mode + " is switched off. Change one of them.");
        } else if (column.startsWith("existing_") && cell.number() > 0) {
            findings.warn(cell, "this is left out, because the mode " + mode + " is switched off.");
        }
    }
}
