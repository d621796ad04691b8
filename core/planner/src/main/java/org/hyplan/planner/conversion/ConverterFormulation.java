package org.hyplan.planner.conversion;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.hyplan.component.Converter;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.LocalLimit;
import org.hyplan.component.Name;
import org.hyplan.component.Use;
import org.hyplan.planner.context.Periods;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/**
 * A converter runs within its size, and gives and takes carriers in fixed proportions. Commitment is free and
 * continuous, so it is always the largest allowed, min(K, p / its least share), and needs no variable.
 */
public final class ConverterFormulation {
    private static final double HOURS_PER_DAY = 24;

    private final YearContext year;
    private final Sizes sizes;

    private ConverterFormulation(YearContext year, Sizes sizes) {
        this.year = year;
        this.sizes = sizes;
    }

    public static void addTo(YearContext year, Sizes sizes) {
        ConverterFormulation formulation = new ConverterFormulation(year, sizes);
        List<Converter> all = year.components().of(Converter.class);
        all.stream()
                .filter(unit -> unit.name().inSystem())
                .forEach(unit -> formulation.add(year.timeline(), List.of(unit)));
        List<Converter> atSites = all.stream()
                .filter(converter -> year.topology().isActive(converter.name()))
                .toList();
        year.layers()
                .forEach(layer -> layer.pools(atSites, Converter::name).forEach(pool -> formulation.add(layer, pool)));
        year.components().of(LocalLimit.class).forEach(formulation::limit);
    }

    /** The members of a pool differ only in their sizes and their charges. */
    private void add(Periods periods, List<Converter> pool) {
        Converter first = pool.get(0);
        Name name = first.name();
        Rate rate = periods.flow(name, first.running().steady());
        first.exchanges().forEach(exchange -> year.inject(periods, exchange.bus(), rate, exchange.perRate()));
        // Both layers hold the same flow, and one of them pays for it.
        if (first.hasPricesByStep() ? periods.hasSteps() : periods.hasSites()) {
            year.charge(periods, rate, first.measure(), first.charges());
        }
        if (name.inSystem()) {
            year.whole().mayGrow(name.owner(), rate.values());
        }
        if (pool.stream().allMatch(converter -> converter.size() != null)) {
            Sum size = new Sum();
            pool.forEach(converter -> size.add(sizes.of(year, requireNonNull(converter.size()))));
            limit(periods, first, rate, size);
        }
        if (periods.hasSites() && !first.isValve()) {
            year.report(draft -> report(draft, first, rate));
        }
    }

    private void report(PlanDraft draft, Converter converter, Rate rate) {
        Series series = rate.read(draft);
        draft.put(converter.name(), series);
        LedgerKey size = converter.size();
        if (size != null && !converter.name().inSystem()) {
            double existing = year.components().asset(size).sizing().existing();
            draft.needs.put(size, series.max() > existing + PlanDraft.SLIVER_T_PER_DAY ? series.max() : existing);
        }
    }

    private void limit(Periods periods, Converter converter, Rate rate, Linear size) {
        LinearProgram program = year.program();
        EnergySystem.Running running = converter.running();
        String name = "limit." + converter.name();
        boolean ramps = running.rampSharePerHour() < LinearProgram.UNLIMITED;
        // The minimum load and the availability can conflict in a step that a sample or a block does not see.
        double leastAvailable = running.availability().stream().min().orElseThrow();
        if (running.minLoadShare() > leastAvailable) {
            program.atMost(name, size, new Sum());
        }
        for (int period = 0; period < rate.values().size(); period++) {
            double available =
                    rate.isSteady() ? leastAvailable : running.availability().at(periods.step(period));
            program.atMost(
                    name + periods.suffix(period),
                    rate.at(period),
                    size.times(ramps ? Math.min(1, available) : available));
            if (running.minLoadShare() > 0) {
                program.atMost(name, size.times(running.minLoadShare()), rate.at(period));
            }
            if (ramps && !rate.isSteady()) {
                ramp(name, running, rate, period, size);
            }
        }
        year.policies()
                .utilise(converter.name().owner(), List.of(rate), converter.measure(), running.minUtilisation(), size);
    }

    private void ramp(String name, EnergySystem.Running running, Rate rate, int moment, Linear size) {
        double share =
                running.rampSharePerHour() * HOURS_PER_DAY * year.timeline().durationDays(moment);
        Variable now = rate.at(moment);
        Sum rise = Sum.of(now).subtract(rate.at(year.timeline().before(moment)));
        BiConsumer<Linear, Linear> atMost =
                (change, limit) -> year.whole().stages().defer(year.program().atMost(name, change, limit));
        if (share < 1) {
            atMost.accept(rise, size.times(share));
            atMost.accept(rise.times(-1), size.times(share));
        }
        if (running.minCommittedShare() > 0) {
            double ofOutput = share / running.minCommittedShare();
            if (ofOutput < 1) {
                atMost.accept(rise, now.times(ofOutput));
            }
            atMost.accept(rise.times(-1), now.times(ofOutput));
        }
    }

    private void limit(LocalLimit limit) {
        Timeline timeline = year.timeline();
        int[] rows = new int[timeline.size()];
        for (int moment = 0; moment < rows.length; moment++) {
            Sum made = new Sum();
            for (Use use : limit.uses()) {
                made.add(
                        timeline.flowOf(use.converter()).at(moment),
                        use.perRate().get(0));
            }
            rows[moment] = year.program()
                    .atMost(
                            "on_site",
                            made,
                            Linear.constant(limit.demandTPerDay().at(timeline.step(moment))));
            timeline.soften(
                    rows[moment],
                    Timeline.BALANCE_PENALTY * timeline.days().penalties().perT() * timeline.weightDays(moment));
        }
        year.margins().rule("on_site", limit.node(), rows, 1, "t/day");
    }
}
