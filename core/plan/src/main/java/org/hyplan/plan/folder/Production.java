package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** What one plant makes, and what becomes of its power. */
record Production(
        Plant plant, Series outputTPerDay, Series ownMwhPerDay, Series boughtMwhPerDay, Series soldMwhPerDay) {

    static List<Production> of(Scenario scenario, Plan plan) {
        int steps = scenario.time().steps();
        Series zeros = Series.of(new double[steps]);
        double mwhPerT = scenario.technology().electrolyser().kwhPerKg();
        List<Production> all = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                Plan.Electrolysis unit = plan.electrolysers().stream()
                        .filter(listed -> listed.plant().equals(plant.id()))
                        .findFirst()
                        .orElseGet(() -> new Plan.Electrolysis(plant.id(), solar.existingSolarMw(), 0, zeros, zeros));
                Series own = unit.ownMwhPerDay();
                Series bought = unit.boughtMwhPerDay();
                Series sold = Series.of(
                        steps,
                        step -> 24
                                        * unit.solarMw()
                                        * solar.capacityFactors().get(step).stream()
                                                .average()
                                                .orElse(0)
                                - own.get(step));
                all.add(new Production(
                        plant,
                        Series.of(steps, step -> (own.get(step) + bought.get(step)) / mwhPerT),
                        own,
                        bought,
                        sold));
            } else {
                Series output = plan.reformers().stream()
                        .filter(listed -> listed.plant().equals(plant.id()))
                        .map(Plan.Reforming::outputTPerDay)
                        .findFirst()
                        .or(() -> plan.nodeIntakes().stream()
                                .filter(listed -> listed.plant().equals(plant.id()))
                                .map(Plan.NodeIntake::rateTPerDay)
                                .findFirst())
                        .orElse(zeros);
                all.add(new Production(plant, output, zeros, zeros, zeros));
            }
        }
        return all;
    }

    String source() {
        return source(plant);
    }

    static String source(Plant plant) {
        if (plant.source() instanceof Plant.FromNode) {
            return "node";
        }
        return plant.source() instanceof Plant.Reformer ? "reformer" : "solar_electrolysis";
    }
}
