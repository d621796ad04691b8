package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

/** The marginal cost of hydrogen leaving each plant, and arriving at each station, by the mode that the plan uses. */
final class SitePrices {
    private SitePrices() {}

    static List<Margins.Price> of(Scenario scenario, PlanDraft plan, Prices prices) {
        int steps = scenario.time().steps();
        List<Margins.Price> all = new ArrayList<>();
        plan.conditioners.stream()
                .filter(unit -> unit.feedTPerDay().max() > 0)
                .forEach(unit -> all.add(new Margins.Price(
                        unit.plant(),
                        new Carrier(unit.mode()),
                        Series.of(steps, step -> prices.perT(unit.plant(), unit.mode(), step)))));
        Map<String, List<Plan.TruckRoute>> arriving =
                plan.truckRoutes.stream().collect(Collectors.groupingBy(Plan.TruckRoute::to));
        for (Station station : scenario.stations()) {
            if (station.demandTPerDay().max() > 0) {
                Mode mode = scenario.mode(requireNonNull(plan.stationModes.get(station.id())))
                        .orElseThrow();
                List<Plan.TruckRoute> routes = arriving.getOrDefault(station.id(), List.of());
                all.add(new Margins.Price(
                        station.id(),
                        new Carrier(mode.name()),
                        Series.of(
                                steps,
                                step -> routes.isEmpty()
                                        ? prices.perT(station.id(), mode.name(), step)
                                        : prices.deliveredPerT(
                                                busiest(routes, step).from(), station.id(), mode, step))));
            }
        }
        return all;
    }

    private static Plan.TruckRoute busiest(List<Plan.TruckRoute> routes, int step) {
        return Collections.max(
                routes, Comparator.comparingDouble(route -> route.loadTPerDay().get(step)));
    }
}
