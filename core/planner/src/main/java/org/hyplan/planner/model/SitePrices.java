package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.component.Components;
import org.hyplan.component.Demand;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Prices;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** The marginal cost of hydrogen leaving each plant, and arriving at each station, by the mode that the plan uses. */
final class SitePrices {
    private SitePrices() {}

    static List<Margins.Price> of(Components components, Schedule plan, Prices prices) {
        Scenario scenario = components.scenario();
        int steps = scenario.time().steps();
        List<Margins.Price> all = new ArrayList<>();
        plan.series().forEach((name, rate) -> {
            if (name.kind().equals(Name.FEED) && rate.max() > 0) {
                all.add(new Margins.Price(
                        name.owner(),
                        new Carrier(name.mode()),
                        Series.of(steps, step -> prices.perT(name.owner(), name.mode(), step))));
            }
        });
        Map<String, List<Plan.TruckRoute>> arriving =
                plan.routes().stream().collect(Collectors.groupingBy(Plan.TruckRoute::to));
        for (Demand demand : components.of(Demand.class)) {
            String id = demand.name().owner();
            if (!demand.name().inSystem() && demand.rate().max() > 0) {
                Mode mode = scenario.mode(requireNonNull(plan.stationModes().get(id)))
                        .orElseThrow();
                double intake = demand.supply(mode.name()).orElseThrow().intakePerAmount();
                List<Plan.TruckRoute> routes = arriving.getOrDefault(id, List.of());
                all.add(new Margins.Price(
                        id,
                        new Carrier(mode.name()),
                        Series.of(
                                steps,
                                step -> intake
                                        * (routes.isEmpty()
                                                ? prices.perT(id, mode.name(), step)
                                                : prices.deliveredPerT(
                                                        busiest(routes, step).from(), id, mode, step)))));
            }
        }
        return all;
    }

    private static Plan.TruckRoute busiest(List<Plan.TruckRoute> routes, int step) {
        return Collections.max(
                routes, Comparator.comparingDouble(route -> route.loadTPerDay().get(step)));
    }
}
