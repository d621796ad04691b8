package org.hyplan.planner.demand;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Bus;
import org.hyplan.component.Demand;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;

/** A node's demand is met, or rationed at its price. */
public final class DemandFormulation {
    private DemandFormulation() {}

    public static void addTo(YearContext year) {
        year.components().of(Demand.class).stream()
                .filter(demand -> demand.name().inSystem())
                .forEach(demand -> add(year, demand));
    }

    private static void add(YearContext year, Demand demand) {
        Timeline timeline = year.timeline();
        Bus bus = demand.supplies().get(0).bus();
        IntToDoubleFunction wanted = moment -> demand.rate().at(timeline.step(moment));
        year.nodes()
                .add(
                        bus.place(),
                        bus.carrier(),
                        demand.rate().stream().distinct().count() == 1,
                        moment -> Linear.constant(wanted.applyAsDouble(moment)),
                        -1);
        boolean rationed = demand.rationingPerAmount() < LinearProgram.UNLIMITED;
        if (demand.rate().max() == 0 || !(rationed || year.allowsShortfall())) {
            return;
        }
        String name = demand.name().toString();
        Rate unmet = new Rate(IntStream.range(0, timeline.size())
                .mapToObj(moment -> timeline.variable(name, moment, 0, wanted.applyAsDouble(moment)))
                .toList());
        year.inject(timeline, bus, unmet, 1);
        for (int moment = 0; moment < timeline.size(); moment++) {
            double amount = timeline.weightDays(moment) * bus.carrier().amountPerDay();
            if (rationed) {
                year.cost(unmet.at(moment), amount * demand.rationingPerAmount());
            } else {
                year.program().objective().add(unmet.at(moment), amount);
            }
        }
        if (rationed) {
            year.report(draft -> draft.put(demand.name(), unmet.read(draft)));
        } else {
            year.unmet().add(bus.place(), bus.carrier(), unmet.values());
        }
    }
}
