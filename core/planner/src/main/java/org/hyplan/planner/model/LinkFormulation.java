package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** A link of the energy system: both directions, as sent, share its size, and so does the line-pack at its ends. */
final class LinkFormulation implements Formulation {
    private static final Series NOTHING = Series.of(0);

    @Override
    public void addTo(YearModel model) {
        List<EnergySystem.Link> links = model.scenario().system().links();
        for (int index = 0; index < links.size(); index++) {
            add(model, links.get(index), index);
        }
    }

    private static void add(YearModel model, EnergySystem.Link link, int index) {
        String name = "link." + link.id();
        SystemSizes.Size size = model.size(new SystemSizes.Handle(
                link.id(),
                "size",
                link.carrier().rateUnit(),
                system -> system.links().get(index).sizing(),
                plan -> plan.links().get(index).size()));
        Rate forward = send(model, link, "forward.", link.from(), link.to(), link.minRate());
        List<Rate> flows = link.oneWay()
                ? List.of(forward)
                : List.of(forward, send(model, link, "backward.", link.to(), link.from(), 0));
        // Opposite flows that gain nothing cancel out in the plan, so each needs only a limit of its own.
        boolean cancels =
                flows.size() == 2 && link.yield() == 1 && link.costPerAmount() == 0 && link.minUtilisation() == 0;
        if (link.minRate() > 0) {
            model.program().atMost(name, Linear.constant(link.minRate()), size.total());
        }
        for (int moment = 0; moment < forward.values().size(); moment++) {
            Sum both = new Sum();
            for (Rate flow : flows) {
                both.add(flow.at(moment));
                if (cancels) {
                    model.program().atMost(name, flow.at(moment), size.total());
                }
            }
            if (!cancels) {
                model.program().atMost(name, both, size.total());
            }
        }
        model.policies().utilise(link.id(), flows, link.carrier(), link.minUtilisation(), size.total());
        List<Levels> pack = link.linePackDays() > 0 ? linePack(model, link, size.total()) : List.of();
        model.report(draft -> {
            Series on = forward.read(draft);
            Series back = link.oneWay() ? NOTHING : flows.get(1).read(draft);
            draft.links.add(new SystemPlan.LinkRun(
                    link.id(),
                    size.read(draft),
                    cancels ? excess(on, back) : on,
                    cancels ? excess(back, on) : back,
                    pack.isEmpty() ? NOTHING : pack.get(0).read(draft),
                    pack.isEmpty() ? NOTHING : pack.get(1).read(draft)));
        });
    }

    private static Rate send(
            YearModel model, EnergySystem.Link link, String direction, String from, String to, double least) {
        Rate flow = model.timeline().rate(direction + link.id(), link.steady(), least, LinearProgram.UNLIMITED);
        model.whole().mayGrow(link.id(), flow.values());
        model.nodes().add(from, link.carrier(), flow, -1);
        model.nodes().add(to, link.carrier(), flow, link.yield());
        model.cost(flow, link.carrier(), step -> link.costPerAmount());
        return flow;
    }

    private static List<Levels> linePack(YearModel model, EnergySystem.Link link, Variable size) {
        Timeline timeline = model.timeline();
        List<Levels> ends = new ArrayList<>();
        for (String node : List.of(link.from(), link.to())) {
            Rate packed =
                    timeline.rate("packed." + link.id(), false, -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
            model.nodes().add(node, link.carrier(), packed, -1);
            Levels levels = Levels.add(
                    model,
                    link.id() + "." + ends.size(),
                    link.carrier(),
                    0,
                    moment -> packed.at(moment)
                            .times(timeline.durationDays(moment)
                                    * link.carrier().amountPerDay()));
            levels.lows().forEach(level -> model.program().atMostUnlessImplied("line_pack", new Sum(), level));
            ends.add(levels);
        }
        Linear room = size.times(link.linePackDays() * link.carrier().amountPerDay());
        for (int i = 0; i < ends.get(0).highs().size(); i++) {
            model.program()
                    .atMost(
                            "line_pack",
                            Sum.of(ends.get(0).highs().get(i))
                                    .add(ends.get(1).highs().get(i)),
                            room);
        }
        model.tally().systemStorageT.add(room, link.carrier().isPower() ? 0 : 1);
        return ends;
    }

    private static Series excess(Series flow, Series opposite) {
        return flow.max() == 0
                ? flow
                : Series.of(
                        Math.max(flow.size(), opposite.size()), step -> Math.max(0, flow.at(step) - opposite.at(step)));
    }
}
