package org.hyplan.plan.folder;

import java.util.List;
import java.util.function.Function;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;

/** What one plant makes, and what becomes of its power. */
record Production(
        Plant plant,
        String source,
        Series outputTPerDay,
        Series ownMwhPerDay,
        Series boughtMwhPerDay,
        Series soldMwhPerDay,
        Series curtailedMwhPerDay) {
    static List<Production> of(CostedPlan year) {
        return year.scenario().plants().stream().map(plant -> of(year, plant)).toList();
    }

    static String source(Plant plant, Parameters parameters) {
        String type = parameters.of("plants", plant.id()).text("type", "");
        if (plant.source() instanceof Plant.SolarElectrolysis) {
            return (type.isEmpty() ? "solar" : type.equals("electrolyser") ? "grid" : type) + "_electrolysis";
        }
        return plant.source() instanceof Plant.FromNode ? "node" : type.isEmpty() ? "reformer" : type;
    }

    private static Production of(CostedPlan year, Plant plant) {
        int steps = year.scenario().time().steps();
        Series zeros = Series.of(new double[steps]);
        Parameters.Values more = year.components().parameters().of("plants", plant.id());
        String source = source(plant, year.components().parameters());
        Function<String, Series> flow =
                kind -> Series.of(steps, year.books().schedule().get(Name.atSite(kind, plant.id(), ""))::at);
        if (!(plant.source() instanceof Plant.SolarElectrolysis solar)) {
            return new Production(
                    plant,
                    source,
                    flow.apply(source.equals("node") ? Name.FROM_NODE : Name.SUPPLIED),
                    zeros,
                    zeros,
                    zeros,
                    zeros);
        }
        double mwhPerT = year.scenario().technology().electrolyser().kwhPerKg();
        Plan.Electrolysis unit = year.plan().electrolysers().stream()
                .filter(listed -> listed.plant().equals(plant.id()))
                .findFirst()
                .orElseGet(() -> new Plan.Electrolysis(plant.id(), solar.existingSolarMw(), 0, zeros, zeros));
        Series own = unit.ownMwhPerDay();
        Series bought = unit.boughtMwhPerDay();
        Series sun = new Samples(solar.capacityFactors()).means();
        Series wind = more.samples("wind_profile").map(Samples::means).orElse(zeros);
        double windMw =
                year.books().sizes().getOrDefault(LedgerKey.named(plant.id(), "wind", Stage.PRODUCTION, null), 0.0);
        Series spare = Series.of(
                steps, step -> 24 * unit.solarMw() * sun.get(step) + 24 * windMw * wind.get(step) - own.get(step));
        Series exported = flow.apply(Name.SOLD);
        Series sold = more.has("max_export_mw") ? Series.of(steps, step -> mwhPerT * exported.get(step)) : spare;
        return new Production(
                plant,
                source,
                Series.of(steps, step -> (own.get(step) + bought.get(step)) / mwhPerT),
                own,
                bought,
                sold,
                Series.of(steps, step -> Math.max(0, spare.get(step) - sold.get(step))));
    }
}
