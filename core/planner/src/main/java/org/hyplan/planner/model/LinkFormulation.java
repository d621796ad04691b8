package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.component.Link;
import org.hyplan.component.Name;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.Vintage;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.planner.storage.Levels;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** A link of the energy system: both directions, as sent, share its size, and so does the line-pack at its ends. */
final class LinkFormulation {
    private LinkFormulation() {}

    static void addTo(YearContext year, Sizes sizes) {
        year.components().of(Link.class).forEach(link -> add(year, link, sizes));
    }

    private static void add(YearContext year, Link link, Sizes sizes) {
        Linear size = sizes.of(year, link.size());
        EnergySystem.Link terms = link.terms();
        String name = "link." + terms.id();
        Rate forward = send(year, link, link.forward(), 0, terms.minRate());
        List<Rate> flows =
                terms.oneWay() ? List.of(forward) : List.of(forward, send(year, link, link.backward(), 1, 0));
        // Opposite flows that gain nothing cancel out in the plan, so each needs only a limit of its own.
        boolean cancels = flows.size() == 2
                && terms.yield() == 1
                && terms.minUtilisation() == 0
                && link.charges().stream().allMatch(charge -> charge.money().max() == 0);
        if (terms.minRate() > 0) {
            year.program().atMost(name, Linear.constant(terms.minRate()), size);
        }
        for (int moment = 0; moment < forward.values().size(); moment++) {
            Sum both = new Sum();
            for (Rate flow : flows) {
                both.add(flow.at(moment));
                if (cancels) {
                    year.program().atMost(name, flow.at(moment), size);
                }
            }
            if (!cancels) {
                year.program().atMost(name, both, size);
            }
        }
        year.policies().utilise(terms.id(), flows, terms.carrier(), terms.minUtilisation(), size);
        if (link.pipes() != null) {
            addPipes(year, link, link.pipes(), flows, size, sizes.serving(year, link.size()));
        }
        if (terms.linePackDays() > 0) {
            addLinePack(year, link, size);
        }
        year.report(draft -> {
            Series on = forward.read(draft);
            Series back = terms.oneWay() ? Series.of(0) : flows.get(1).read(draft);
            draft.put(link.forward(), cancels ? excess(on, back) : on);
            draft.put(link.backward(), cancels ? excess(back, on) : back);
        });
    }

    /** What the pipes with fewer than n boosters cannot carry passes an nth one. */
    private static void addPipes(
            YearContext year, Link link, Link.Pipes pipes, List<Rate> flows, Linear size, List<Vintage> serving) {
        List<Vintage> offered = serving.stream()
                .filter(vintage -> !vintage.choice().isEmpty() || year.horizon().isCommitted(vintage.year()))
                .toList();
        year.program()
                .atMostUnlessImplied(
                        "one_conversion",
                        Vintage.count(offered.stream()
                                .filter(vintage -> pipes.conversions().contains(vintage.tier()))
                                .toList()),
                        Linear.constant(1));
        for (int count = 1; ; count++) {
            int least = count;
            List<Vintage> boosted = offered.stream()
                    .filter(vintage -> pipes.byTier().get(vintage.tier()).boosters() >= least)
                    .toList();
            if (boosted.isEmpty()) {
                return;
            }
            String name = "boosted" + count + "." + link.terms().id();
            Variable bypass = year.program().variable("not_" + name + year.suffix(), 0, LinearProgram.UNLIMITED);
            year.program().equal(name, bypass, Sum.of(size).subtract(Vintage.size(boosted)));
            year.whole().stages().describe(bypass, "t/day", true);
            year.whole().warmStarts().put("not_" + name + year.suffix(), schedules -> 0);
            Rate passing = year.timeline().rate(name, link.terms().steady(), 0, LinearProgram.UNLIMITED);
            year.charge(year.timeline(), passing, link.terms().carrier(), List.of(pipes.boosterPower()));
            for (int moment = 0; moment < passing.values().size(); moment++) {
                Sum sent = new Sum();
                for (Rate flow : flows) {
                    sent.add(flow.at(moment));
                }
                year.program().atMost(name, sent, Sum.of(bypass).add(passing.at(moment)));
            }
        }
    }

    private static Rate send(YearContext year, Link link, Name name, int fromEnd, double least) {
        Timeline timeline = year.timeline();
        Rate flow = timeline.rate(name.toString(), link.terms().steady(), least, LinearProgram.UNLIMITED);
        year.whole().mayGrow(name.owner(), flow.values());
        year.inject(timeline, link.bus(fromEnd), flow, -1);
        year.inject(timeline, link.bus(1 - fromEnd), flow, link.terms().yield());
        year.charge(timeline, flow, link.terms().carrier(), link.charges());
        return flow;
    }

    private static void addLinePack(YearContext year, Link link, Linear size) {
        Timeline timeline = year.timeline();
        Carrier carrier = link.terms().carrier();
        List<Levels> ends = new ArrayList<>();
        for (int end : List.of(0, 1)) {
            Rate packed = timeline.rate(
                    "packed." + link.terms().id(), false, -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
            year.inject(timeline, link.bus(end), packed, -1);
            Levels levels = Levels.add(
                    year,
                    link.linePack(end),
                    carrier,
                    0,
                    moment -> packed.at(moment).times(timeline.durationDays(moment) * carrier.amountPerDay()));
            levels.lows().forEach(level -> year.program().atMostUnlessImplied("line_pack", new Sum(), level));
            year.report(draft -> draft.put(link.linePack(end), levels.read(draft)));
            ends.add(levels);
        }
        Linear room = size.times(link.terms().linePackDays() * carrier.amountPerDay());
        for (int i = 0; i < ends.get(0).highs().size(); i++) {
            year.program()
                    .atMost(
                            "line_pack",
                            Sum.of(ends.get(0).highs().get(i))
                                    .add(ends.get(1).highs().get(i)),
                            room);
        }
        year.tally().linePackT.add(room, carrier.isPower() ? 0 : 1);
    }

    private static Series excess(Series flow, Series opposite) {
        return flow.max() == 0
                ? flow
                : Series.of(
                        Math.max(flow.size(), opposite.size()), step -> Math.max(0, flow.at(step) - opposite.at(step)));
    }
}
