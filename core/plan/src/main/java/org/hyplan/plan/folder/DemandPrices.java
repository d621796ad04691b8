package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hyplan.plan.Margins;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.jspecify.annotations.Nullable;

/** The marginal prices that demand sees, per MWh of power or per kg of hydrogen. */
final class DemandPrices {
    private static final double KG_PER_T = 1000;

    private record Priced(Series rate, @Nullable Series price) {}

    private final TimeGrid time;
    private final List<Priced> demands = new ArrayList<>();

    /** @param places which nodes and stations count */
    DemandPrices(CostedPlan year, boolean power, Predicate<String> places) {
        time = year.scenario().time();
        Map<List<String>, Series> prices = new HashMap<>();
        year.plan().margins().prices().stream()
                .filter(price -> places.test(price.place()) && price.carrier().isPower() == power)
                .forEach(price ->
                        prices.put(List.of(price.place(), price.carrier().name()), inUsersUnits(price)));
        for (EnergySystem.Demand demand : year.scenario().system().demands()) {
            if (demand.carrier().isPower() == power && places.test(demand.node())) {
                demands.add(new Priced(
                        demand.rate(),
                        prices.get(List.of(demand.node(), demand.carrier().name()))));
            }
        }
        for (Station station : year.scenario().stations()) {
            if (!power && places.test(station.id())) {
                String mode = Objects.requireNonNull(year.plan().stationModes().get(station.id()));
                demands.add(new Priced(station.demandTPerDay(), prices.get(List.of(station.id(), mode))));
            }
        }
        demands.removeIf(demand -> demand.rate().max() <= 0);
    }

    static Series inUsersUnits(Margins.Price price) {
        Series values = price.perAmount();
        return price.carrier().isPower() ? values : Series.of(values.size(), step -> values.get(step) / KG_PER_T);
    }

    /** Weighted by demand. NaN without demand, or when some has no price: the mean of a part would pass for the whole's. */
    double mean() {
        return time.yearly(Series.of(time.steps(), this::paid)) / time.yearly(Series.of(time.steps(), this::demanded));
    }

    /** As {@link #mean}, within each step. */
    Series bySteps() {
        return Series.of(time.steps(), step -> paid(step) / demanded(step));
    }

    private double paid(int step) {
        double sum = 0;
        for (Priced demand : demands) {
            Series price = demand.price();
            sum += price == null ? Double.NaN : demand.rate().at(step) * price.at(step);
        }
        return sum;
    }

    private double demanded(int step) {
        return demands.stream().mapToDouble(demand -> demand.rate().at(step)).sum();
    }
}
