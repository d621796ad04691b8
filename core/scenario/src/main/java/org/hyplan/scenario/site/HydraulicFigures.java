package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ParameterSheet;

/** Reads the pressures, the standard sizes and the boosters of all pipes. */
public record HydraulicFigures(Node root, ParameterSheet sheet, Findings findings) {
    private static final String OWNER = "technology.hydraulics";

    private record Size(Node row, double diameterCm, double capexPerKm) {}

    /** Whether pipes obey the flow law. */
    public static boolean isOn(Node root, ParameterSheet sheet) {
        return root.get("options")
                .get("hydraulics")
                .flag(sheet.takesDefaults() ? Catalogue.isVersion2(root) : sheet.has(OWNER, "max_bar"));
    }

    public void read(List<Mode> modes, EnergySystem system) {
        Node section = root.get("technology").get("hydraulics");
        boolean isOn = isOn(root, sheet);
        Optional<Mode> piped = modes.stream().filter(Modes::isPiped).findFirst();
        if (!isOn
                || (piped.isEmpty()
                        && system.links().stream()
                                .noneMatch(link -> sheet.has("links." + link.id(), "pipe.max_diameter_cm")))) {
            sheet.removeAll(OWNER, "");
            if (!isOn && isOwn(section)) {
                findings.warn(section, "this has no effect. Write version: 2, or set options.hydraulics to true.");
            }
            return;
        }
        Map<String, Double> builtIn = Catalogue.under(OWNER);
        boolean isNew = !sheet.has(OWNER, "max_bar");
        boolean ownSizes = section.get("sizes").entries().values().stream().anyMatch(HydraulicFigures::isOwn);
        builtIn.forEach((key, value) -> {
            Node given = section;
            for (String part : key.split("\\.", -1)) {
                given = given.get(part);
            }
            if (isNew || isOwn(given)) {
                sheet.put(OWNER, key, given.number(value));
            }
        });
        if (ownSizes) {
            sizes(section.get("sizes"), builtIn, piped.map(mode -> (Mode.Pipeline) mode.transport()));
        }
        Parameters.Values read = sheet.parameters().of("technology", "hydraulics");
        if (read.number("min_bar") >= read.number("max_bar")) {
            findings.error(
                    section.get(isOwn(section.get("min_bar")) ? "min_bar" : "max_bar"),
                    "nothing flows from " + read.number("max_bar") + " bar to " + read.number("min_bar")
                            + " bar. Make min_bar lower than max_bar.");
        }
        piped.map(Mode::name)
                .filter(name -> sheet.takesDefaults() && Catalogue.modeNames().contains(name))
                .map(name -> root.get("modes").get(name).get("pipe").get("t_per_day_per_m2"))
                .filter(HydraulicFigures::isOwn)
                .ifPresent(fixedSpeed -> findings.warn(
                        fixedSpeed,
                        "the flow law takes the place of this. To use it, set options.hydraulics to false."));
    }

    private void sizes(Node listed, Map<String, Double> builtIn, Optional<Mode.Pipeline> law) {
        sheet.removeAll(OWNER, "sizes.");
        List<Size> sizes = new ArrayList<>();
        listed.entries().forEach((name, row) -> {
            if (isOwn(row) && row.is(Node.Kind.MAP)) {
                String key = "sizes." + name + ".inner_diameter_cm";
                Node diameter = row.get("inner_diameter_cm");
                double cm = builtIn.containsKey(key)
                        ? diameter.number(builtIn.get(key))
                        : findings.require(diameter).number();
                sheet.put(OWNER, key, cm);
                if (row.get("capex_per_km").given()) {
                    sheet.put(
                            OWNER,
                            "sizes." + name + ".capex_per_km",
                            row.get("capex_per_km").number());
                }
                sizes.add(new Size(
                        row,
                        cm,
                        row.get("capex_per_km")
                                .number(law.map(pipe ->
                                                pipe.capexPerKm() + pipe.capexPerKmPerM2() * Math.PI * cm * cm / 4e4)
                                        .orElse(Double.NaN))));
            }
        });
        sizes.sort(Comparator.comparingDouble(Size::diameterCm));
        for (int i = 1; i < sizes.size(); i++) {
            Size thinner = sizes.get(i - 1);
            Size size = sizes.get(i);
            if (size.diameterCm < 1.001 * thinner.diameterCm) {
                findings.error(
                        size.row,
                        "this is as wide as " + thinner.row.path() + ", " + size.diameterCm + " cm. Keep one of them.");
            } else if (size.capexPerKm < thinner.capexPerKm) {
                findings.error(
                        size.row,
                        String.format(
                                Locale.ROOT,
                                "at %,.0f per km, this costs less than the thinner %s at %,.0f. Check both costs, or remove the thinner one.",
                                size.capexPerKm,
                                thinner.row.path(),
                                thinner.capexPerKm));
            }
        }
    }

    private static boolean isOwn(Node node) {
        return node.given()
                && (!Catalogue.supplied(node)
                        || node.entries().values().stream().anyMatch(HydraulicFigures::isOwn));
    }
}
