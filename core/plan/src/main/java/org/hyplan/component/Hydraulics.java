package org.hyplan.component;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.network.Pipelines;

/**
 * The rules of real pipes. Hydrogen enters at the highest pressure, and valves may let it down. An edge's boosters
 * divide it into equal sections, and each restores the highest pressure.
 *
 * @param sizes from thin to wide
 */
public record Hydraulics(
        FlowLaw law, double maxBar, double minBar, double maxMPerS, List<Size> sizes, Booster booster) {
    /** A smaller flow is a solver's rounding, and needs no pressure. */
    public static final double TRICKLE_T_PER_DAY = 1e-6;

    private static final String DIAMETER = ".inner_diameter_cm";

    public record Size(String name, double areaM2, double capexPerKm) {}

    public record Booster(
            double capexIfBuilt, double capexPerTPerDay, double mwhPerT, double maxPerKm, Lifetime lifetime) {}

    /** Empty where pipes have any size, and a fixed speed. */
    public static Optional<Hydraulics> of(Parameters parameters, Mode.Pipeline pipe) {
        return of(parameters, areaM2 -> pipe.capexPerKm() + pipe.capexPerKmPerM2() * areaM2);
    }

    /** @param capexPerKm by cross-section, for the sizes that have no cost of their own */
    public static Optional<Hydraulics> of(Parameters parameters, DoubleUnaryOperator capexPerKm) {
        return Optional.of(parameters.of("technology", "hydraulics"))
                .filter(values -> values.has("max_bar"))
                .map(values -> of(values, capexPerKm));
    }

    /** To check pipes that were planned without it. */
    public static Hydraulics builtIn() {
        return of(new Parameters.Values(Map.copyOf(Catalogue.under("technology.hydraulics"))), areaM2 -> 0);
    }

    public int mostBoosters(double km) {
        return (int) Math.ceil(km * booster.maxPerKm - 1e-9);
    }

    public Optional<Size> size(double areaM2) {
        return sizes.stream()
                .filter(size -> Math.abs(size.areaM2 - areaM2) <= 1e-6 * size.areaM2)
                .findFirst();
    }

    private static Hydraulics of(Parameters.Values values, DoubleUnaryOperator capexPerKm) {
        return new Hydraulics(
                FlowLaw.hydrogen(values.number("roughness_mm")),
                values.number("max_bar"),
                values.number("min_bar"),
                values.number("max_m_per_s"),
                values.byKey().keySet().stream()
                        .filter(key -> key.endsWith(DIAMETER))
                        .map(key -> {
                            String row = key.substring(0, key.length() - DIAMETER.length());
                            double areaM2 = Pipelines.areaM2(values.number(key));
                            return new Size(
                                    row.substring("sizes.".length()),
                                    areaM2,
                                    values.number(row + ".capex_per_km", capexPerKm.applyAsDouble(areaM2)));
                        })
                        .sorted(Comparator.comparingDouble(Size::areaM2))
                        .toList(),
                new Booster(
                        values.number("booster.capex_if_built"),
                        1000 * values.number("booster.capex_per_kg_per_day"),
                        values.number("booster.kwh_per_kg"),
                        values.number("booster.max_per_100_km") / 100,
                        new Lifetime(values.number("booster.life_years"), values.number("booster.om_share"))));
    }
}
