package org.hyplan.plan.folder;

import java.util.List;
import java.util.stream.Stream;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.CostTracing;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** A plan that has passed the verifier, with the figures that several of its files show. */
record CostedPlan(
        Scenario scenario,
        Plan plan,
        Verification verification,
        List<StationCost> stationCosts,
        List<Capacity> capacities,
        List<PipeSize> pipes) {
    /** Sizes and flows up to this are solver noise, which the plan file keeps and the tables and the map leave out. */
    static final double NOISE = 1e-6;

    CostedPlan(Scenario scenario, Plan plan, Verification verification) {
        this(
                scenario,
                plan,
                verification,
                CostTracing.byStation(scenario, plan, verification.ledger()),
                Capacity.of(scenario, plan),
                PipeSize.of(scenario, plan));
    }

    /** Not finite when there is no demand. */
    static double perKg(double costPerYear, double tPerYear) {
        return costPerYear / (1000 * tPerYear);
    }

    List<Table> tables() {
        return Stream.of(AssetTables.of(this), StepTables.of(this), CostTables.of(this))
                .flatMap(List::stream)
                .toList();
    }

    double yearly(Series perDay) {
        return scenario.time().yearly(perDay);
    }

    List<CostLine> ledger(Stage stage) {
        return verification.ledger().stream()
                .filter(line -> line.stage() == stage)
                .toList();
    }

    List<StationCost> stationCosts(String mode) {
        return stationCosts.stream().filter(cost -> cost.mode().equals(mode)).toList();
    }

    List<Plan.TruckRoute> drivenRoutes() {
        return plan.truckRoutes().stream()
                .filter(route ->
                        route.tripsPerDay().max() > NOISE || route.loadTPerDay().max() > NOISE)
                .toList();
    }
}
