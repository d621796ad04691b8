package org.hyplan.plan.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/**
 * What plants pay for the hydrogen that they take from the energy system. A system with no demand of its own exists for
 * them, so they share all its costs, by tonnes. Otherwise no share is the true one, and they buy at their node's
 * marginal price; without that price their cost is NaN.
 */
final class IntakeCosts {
    record Charge(String plant, Stage stage, double costPerYear) {}

    private IntakeCosts() {}

    /** A charge on the plant "" is that of a system from which nothing is taken. */
    static List<Charge> of(Scenario scenario, Plan plan, List<CostLine> ledger) {
        TimeGrid time = scenario.time();
        List<Plan.NodeIntake> intakes = plan.nodeIntakes().stream()
                .filter(intake -> time.yearly(intake.rateTPerDay()) > 0)
                .toList();
        if (scenario.system().demands().stream()
                .anyMatch(demand -> demand.rate().max() > 0)) {
            return intakes.stream()
                    .map(intake -> new Charge(intake.plant(), Stage.PRODUCTION, atMargin(scenario, plan, intake)))
                    .toList();
        }
        Map<String, Double> tonnes = new LinkedHashMap<>();
        intakes.forEach(intake -> tonnes.put(intake.plant(), time.yearly(intake.rateTPerDay())));
        if (tonnes.isEmpty()) {
            tonnes.put("", 1.0);
        }
        double total = tonnes.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Charge> charges = new ArrayList<>();
        ledger.stream()
                .filter(new LedgerPlaces(scenario.system())::inSystem)
                .forEach(line -> tonnes.forEach((plant, taken) ->
                        charges.add(new Charge(plant, line.stage(), line.costPerYear() * taken / total))));
        return charges;
    }

    private static double atMargin(Scenario scenario, Plan plan, Plan.NodeIntake intake) {
        Plant.FromNode source = (Plant.FromNode) scenario.plants().stream()
                .filter(plant -> plant.id().equals(intake.plant()))
                .findFirst()
                .orElseThrow()
                .source();
        return plan.margins().prices().stream()
                .filter(price ->
                        price.place().equals(source.node()) && price.carrier().equals(Carrier.HYDROGEN))
                .mapToDouble(price -> scenario.time()
                        .yearly(Series.of(
                                scenario.time().steps(),
                                step -> price.perAmount().at(step)
                                        * intake.rateTPerDay().at(step))))
                .findFirst()
                .orElse(Double.NaN);
    }
}
