package org.hyplan.scenario.file;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.file.Node.Kind;

/** Reads the rows of the plants table. */
record Plants(Modes modes, Profiles profiles, Node reformer, Findings findings) {
    private static final List<String> REFORMER_ONLY = List.of("max_t_per_day", "cost_per_kg", "co2_kg_per_kg");
    private static final List<String> SOLAR_ONLY =
            List.of("max_solar_mw", "min_solar_mw", "existing_solar_mw", "existing_electrolyser_mw", "solar_profile");
    private static final Map<String, List<String>> ONLY_FOR =
            new TreeMap<>(Map.of("reformer", REFORMER_ONLY, "solar", SOLAR_ONLY, "node", List.of("node")));

    Plant read(Row row) {
        String type = row.get("type").text().toLowerCase(Locale.ROOT);
        ONLY_FOR.forEach((other, columns) -> {
            for (String column : other.equals(type) ? List.<String>of() : columns) {
                // Spreadsheets often hold 0 where a column does not apply.
                Node cell = row.own().get(column);
                if (cell.is(Kind.SCALAR) && cell.number() != 0) {
                    findings.error(
                            cell,
                            cell.text() + " does not apply to a " + (type.equals("reformer") ? type : type + " plant")
                                    + ". Leave it empty.");
                }
            }
        });
        return new Plant(
                row.id(),
                row.get("name").text(row.id()),
                row.location(findings).orElse(null),
                switch (type) {
                    case "solar" -> solar(row);
                    case "node" ->
                        new Plant.FromNode(findings.require(row.get("node")).text());
                    default -> reformer(row);
                },
                outlets(row));
    }

    private Plant.Source reformer(Row row) {
        return new Plant.Reformer(
                findings.require(row.get("max_t_per_day")).number(),
                row.get("cost_per_kg").number(reformer.get("cost_per_kg").number()),
                row.get("co2_kg_per_kg").number(reformer.get("co2_kg_per_kg").number()));
    }

    private Plant.Source solar(Row row) {
        Node max = findings.require(row.get("max_solar_mw"));
        Sites.checkAtMost(row, row.get("min_solar_mw"), max, findings);
        Sites.checkAtMost(row, row.get("existing_solar_mw"), max, findings);
        return new Plant.SolarElectrolysis(
                row.get("min_solar_mw").number(0),
                max.number(),
                row.get("existing_solar_mw").number(0),
                row.get("existing_electrolyser_mw").number(0),
                profiles.solar(
                                row.get("solar_profile"),
                                row.id(),
                                row.location(findings).orElse(null))
                        .orElse(List.of()));
    }

    private Map<String, Plant.Outlet> outlets(Row row) {
        for (Shape.Field column : SiteFormat.PLANT.keys().values()) {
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
