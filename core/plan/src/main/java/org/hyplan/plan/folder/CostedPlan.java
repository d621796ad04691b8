package org.hyplan.plan.folder;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hyplan.component.Components;
import org.hyplan.geo.RoundTrips;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.CostTracing;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** One year of a plan that has passed the verifier, with the figures that several of its files show. */
record CostedPlan(
        Components components,
        Audited.Books books,
        LedgerPlaces places,
        Plan plan,
        Account account,
        List<StationCost> stationCosts,
        List<Capacity> capacities,
        List<PipeSize> pipes,
        List<SystemAsset> assets,
        Map<List<String>, List<Integer>> roadsByEnds) {
    /** Sizes and flows up to this are solver noise, which the plan file keeps and the tables and the map leave out. */
    static final double NOISE = 1e-6;

    static CostedPlan of(Components components, Audited.Books books, Plan plan, Account account) {
        Scenario scenario = components.scenario();
        return new CostedPlan(
                components,
                books,
                new LedgerPlaces(scenario.system()),
                plan,
                account,
                CostTracing.byStation(scenario, plan, account.ledger()),
                Capacity.of(components, books, plan),
                PipeSize.of(components, plan, books.duties()),
                SystemAsset.of(components, plan, account.ledger(), books),
                roadsByEnds(scenario, plan));
    }

    Scenario scenario() {
        return components.scenario();
    }

    private static Map<List<String>, List<Integer>> roadsByEnds(Scenario scenario, Plan plan) {
        RoundTrips trips =
                new RoundTrips(scenario.roads(), scenario.technology().driving().kmPerHour());
        Map<List<String>, List<Integer>> roads = new HashMap<>();
        driven(plan)
                .forEach(route -> roads.put(
                        List.of(route.from(), route.to()),
                        trips.edgesOut(route.from(), route.to()).orElseThrow()));
        return roads;
    }

    /** Not finite when there is no demand. */
    static double perKg(double costPerYear, double tPerYear) {
        return costPerYear / (1000 * tPerYear);
    }

    /**
     * What the energy system's units make in a year, by technology. A stage of a pathway only passes hydrogen on.
     *
     * @param family power, or hydrogen in any form
     */
    Map<String, Double> made(Carrier family, Predicate<String> nodes) {
        Map<String, Double> made = new LinkedHashMap<>();
        for (int i = 0; i < scenario().system().units().size(); i++) {
            EnergySystem.Unit unit = scenario().system().units().get(i);
            boolean counts = family.isPower() || assets.get(i).place().stage() == Stage.PRODUCTION;
            for (EnergySystem.Exchange given : unit.exchanges()) {
                if (counts
                        && given.perRate() > 0
                        && given.carrier().isPower() == family.isPower()
                        && nodes.test(given.node())) {
                    made.merge(
                            unit.technology(),
                            given.perRate()
                                    * amount(plan.system().units().get(i).rate(), family),
                            Double::sum);
                }
            }
        }
        return made;
    }

    /** In MWh or t a year. */
    double amount(Series rate, Carrier carrier) {
        return yearly(rate) * carrier.amountPerDay();
    }

    double yearly(Series perDay) {
        return scenario().time().yearly(perDay);
    }

    List<CostLine> ledger(Stage stage) {
        return account.ledger().stream().filter(line -> line.stage() == stage).toList();
    }

    List<StationCost> stationCosts(String mode) {
        return stationCosts.stream().filter(cost -> cost.mode().equals(mode)).toList();
    }

    List<Plan.TruckRoute> drivenRoutes() {
        return driven(plan);
    }

    /** The edges of a driven route's way out, which is the loaded one. */
    List<Integer> roadsOf(Plan.TruckRoute route) {
        return Objects.requireNonNull(roadsByEnds.get(List.of(route.from(), route.to())));
    }

    private static List<Plan.TruckRoute> driven(Plan plan) {
        return plan.truckRoutes().stream()
                .filter(route ->
                        route.tripsPerDay().max() > NOISE || route.loadTPerDay().max() > NOISE)
                .toList();
    }
}
