package org.hyplan.planner.storage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Store;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Carrier;

/** A store's level stays within its capacity, and its charge and discharge within its rate, if it has one. */
public final class StoreFormulation {
    private StoreFormulation() {}

    public static void addTo(YearContext year, Sizes sizes) {
        List<Store> all = year.components().of(Store.class);
        all.stream().filter(store -> store.name().inSystem()).forEach(store -> addInSystem(year, sizes, store));
        List<Store> atSites = all.stream()
                .filter(store -> year.topology().isActive(store.name()))
                .filter(store ->
                        year.components().asset(store.capacity()).sizing().max() > 0
                                || !store.swings().isEmpty())
                .toList();
        for (Layer layer : year.layers()) {
            for (List<Store> pool : layer.pools(atSites, Store::name)) {
                Sum sizeT = new Sum();
                pool.forEach(store -> sizeT.add(sizes.of(year, store.capacity())));
                Rate levels = new Rate(new SiteStore(year, layer, pool, sizeT).operate());
                if (layer.hasSites()) {
                    year.report(draft -> draft.put(pool.get(0).name(), levels.read(draft)));
                }
            }
        }
    }

    private static void addInSystem(YearContext year, Sizes sizes, Store store) {
        LinearProgram program = year.program();
        Timeline timeline = year.timeline();
        Store.Access access = store.access();
        Carrier carrier = store.bus().measure();
        String name = "store." + store.name().owner();
        Rate charge = timeline.flow(store.charge(), false);
        Rate discharge = timeline.flow(store.discharge(), false);
        year.whole().mayGrow(store.name().owner(), charge.values());
        year.inject(timeline, store.bus(), charge, -1);
        year.inject(timeline, store.bus(), discharge, 1);
        access.auxiliaries().forEach(use -> year.inject(timeline, use.bus(), charge, use.perRate()));
        year.charge(timeline, charge, carrier, access.onCharge());
        year.charge(timeline, discharge, carrier, access.onDischarge());
        Linear capacity = sizes.of(year, store.capacity());
        Levels levels = Levels.add(year, store.name(), carrier, store.lossPerDay(), moment -> {
            double amount = timeline.durationDays(moment) * carrier.amountPerDay();
            return new Sum()
                    .add(charge.at(moment), amount * access.efficiencyIn())
                    .add(discharge.at(moment), -amount / access.efficiencyOut());
        });
        levels.highs().forEach(level -> program.atMost(name, level, capacity));
        levels.lows().forEach(level -> program.atMostUnlessImplied(name, capacity.times(store.minLevelShare()), level));
        LedgerKey rateKey = access.rate();
        if (rateKey != null) {
            Linear rate = sizes.of(year, rateKey);
            Stream.of(charge, discharge)
                    .flatMap(flow -> flow.values().stream())
                    .forEach(flow -> program.atMost(name, flow, rate));
            if (timeline.days().hasBlocks()) {
                limitSwings(year, store, levels.perStep(), rate);
            }
        }
        year.report(draft -> {
            draft.put(store.charge(), charge.read(draft));
            draft.put(store.discharge(), discharge.read(draft));
            draft.put(store.name(), levels.read(draft));
        });
    }

    /** Implied by the steps, but it spares the search levels that no block could reach. */
    private static void limitSwings(YearContext year, Store store, List<Variable> levels, Linear rate) {
        int start = 0;
        for (int end : year.timeline().blockEnds()) {
            double days = IntStream.range(start, end)
                    .mapToDouble(year.timeline()::durationDays)
                    .sum();
            double amount = days * store.bus().measure().amountPerDay();
            Sum rise = Sum.of(levels.get(end - 1))
                    .add(levels.get(year.timeline().before(start)), -Math.pow(1 - store.lossPerDay(), days));
            year.program()
                    .atMost("swing", rise, rate.times(amount * store.access().efficiencyIn()));
            year.program()
                    .atMost(
                            "swing",
                            rise.times(-1),
                            rate.times(amount / store.access().efficiencyOut()));
            start = end;
        }
    }
}
