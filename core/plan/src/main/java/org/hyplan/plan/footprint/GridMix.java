package org.hyplan.plan.footprint;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.Exchange;
import org.hyplan.component.Schedule;
import org.hyplan.component.Store;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.PowerGrids;

/**
 * The CO2 in each MWh that is taken from a grid of nodes, step by step. All who take power in a step share its emissions,
 * and so bear the lines' losses. Stores give back what they took, in proportion to their discharge.
 */
final class GridMix {
    private final class Grid {
        final double[] emittedT = new double[time.steps()];
        final double[] takenMwh = new double[time.steps()];
        final double[] chargedMwh = new double[time.steps()];
        final double[] dischargedMwh = new double[time.steps()];

        Series co2TPerMwh() {
            double fromSupplies = 0;
            double kept = Arrays.stream(dischargedMwh).sum();
            for (int step = 0; step < time.steps(); step++) {
                double stored = chargedMwh[step] > 0 ? chargedMwh[step] / (takenMwh[step] + chargedMwh[step]) : 0;
                fromSupplies += stored * emittedT[step];
                kept -= stored * dischargedMwh[step];
            }
            double ofDischarge = kept > NOISE_MWH ? fromSupplies / kept : 0;
            return Series.of(
                    time.steps(),
                    step -> takenMwh[step] + chargedMwh[step] > 0
                            ? (emittedT[step] + ofDischarge * dischargedMwh[step]) / (takenMwh[step] + chargedMwh[step])
                            : 0);
        }
    }

    private static final double NOISE_MWH = 1e-6;
    private static final double HOURS_PER_DAY = 24;

    private final TimeGrid time;
    private final PowerGrids grids;
    private final Map<String, Grid> byId = new HashMap<>();
    private final Map<String, Series> co2TPerMwh = new HashMap<>();

    GridMix(Components components, Schedule schedule) {
        time = components.scenario().time();
        grids = new PowerGrids(components.scenario().system());
        for (Converter unit : components.of(Converter.class)) {
            Series rate = schedule.get(unit.name());
            for (Exchange flow : power(unit.exchanges())) {
                if (flow.perRate() > 0) {
                    add(
                            grid(flow.bus()).emittedT,
                            rate,
                            unit.charges().stream().mapToDouble(Charge::co2T).sum());
                } else {
                    add(grid(flow.bus()).takenMwh, rate, -flow.perRate());
                }
            }
        }
        for (Store store : components.of(Store.class)) {
            Series charge = schedule.get(store.charge());
            power(store.access().auxiliaries()).forEach(use -> add(grid(use.bus()).takenMwh, charge, -use.perRate()));
            if (store.bus().measure().isPower()) {
                add(grid(store.bus()).chargedMwh, charge, 1);
                add(grid(store.bus()).dischargedMwh, schedule.get(store.discharge()), 1);
            }
        }
        for (Demand demand : components.of(Demand.class)) {
            demand.supplies().stream()
                    .map(Demand.Supply::bus)
                    .filter(bus -> bus.measure().isPower())
                    .forEach(bus -> {
                        add(grid(bus).takenMwh, demand.rate(), 1);
                        add(grid(bus).takenMwh, schedule.get(demand.name()), -1);
                    });
        }
        byId.forEach((id, grid) -> co2TPerMwh.put(id, grid.co2TPerMwh()));
    }

    /** In t a year, of the power that something takes when it runs at this rate. */
    double co2T(List<Exchange> exchanges, Series rate) {
        double tonnes = 0;
        for (Exchange flow : power(exchanges)) {
            Series mix = requireNonNull(co2TPerMwh.get(grids.gridOf(flow.bus().place())));
            tonnes += Math.max(0, -flow.perRate())
                    * HOURS_PER_DAY
                    * time.yearly(Series.of(time.steps(), step -> rate.at(step) * mix.get(step)));
        }
        return tonnes;
    }

    private static List<Exchange> power(List<Exchange> exchanges) {
        return exchanges.stream().filter(flow -> flow.bus().measure().isPower()).toList();
    }

    private Grid grid(Bus bus) {
        return byId.computeIfAbsent(grids.gridOf(bus.place()), unused -> new Grid());
    }

    private void add(double[] amounts, Series rate, double factor) {
        Arrays.setAll(
                amounts, step -> amounts[step] + HOURS_PER_DAY * time.days(step) * factor * Math.max(0, rate.at(step)));
    }
}
