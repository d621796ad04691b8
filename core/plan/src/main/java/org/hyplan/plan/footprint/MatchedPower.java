package org.hyplan.plan.footprint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.compiler.ProducerFlows;
import org.hyplan.component.Components;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.component.Use;
import org.hyplan.component.WindowLimit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Window;
import org.hyplan.scenario.clean.Zone;

/** The most hydrogen that each electrolyser can call matched: what the plan claims, and a share of the power that is left. */
final class MatchedPower {
    private final CleanRule rule;
    private final ProducerFlows flows;
    private final Components components;
    private final Schedule schedule;
    private final TimeGrid time;

    MatchedPower(CleanRule rule, ProducerFlows flows, Components components, Schedule schedule) {
        this.rule = rule;
        this.flows = flows;
        this.components = components;
        this.schedule = schedule;
        time = components.scenario().time();
    }

    /** In t a year, in the order of the zone's electrolysers. */
    double[] tonnes(Zone zone) {
        List<Producer> all = zone.electrolysers();
        List<double[]> claimed =
                all.stream().map(each -> mwh(flows.matched(each), each)).toList();
        double[] matchedMwh =
                claimed.stream().mapToDouble(mwh -> Arrays.stream(mwh).sum()).toArray();
        if (zone.hasRenewables() && !rule.matchesOwnPower(zone)) {
            shareWhatIsLeft(zone, claimed, matchedMwh);
        }
        return IntStream.range(0, all.size())
                .mapToDouble(i -> matchedMwh[i] / all.get(i).mwhPerT())
                .toArray();
    }

    private void shareWhatIsLeft(Zone zone, List<double[]> claimed, double[] matchedMwh) {
        List<double[]> used = zone.electrolysers().stream()
                .map(each -> mwh(flows.output(each), each))
                .toList();
        double[] offered = offeredMwh(zone);
        double leftInYear =
                Arrays.stream(offered).sum() - Arrays.stream(matchedMwh).sum();
        for (Window.Steps window : rule.matching().split(time)) {
            double left = sum(window, offered);
            double[] wanted = new double[used.size()];
            for (int i = 0; i < wanted.length; i++) {
                left -= sum(window, claimed.get(i));
                wanted[i] = Math.max(0, sum(window, used.get(i)) - sum(window, claimed.get(i)));
            }
            double allWanted = Arrays.stream(wanted).sum();
            boolean isCheap = window.stream().allMatch(step -> zone.isCheap().at(step) > 0);
            double given =
                    Math.min(allWanted, Math.min(isCheap ? allWanted : left, zone.hasCheapSteps() ? leftInYear : left));
            if (given > 0) {
                leftInYear -= given;
                Arrays.setAll(matchedMwh, i -> matchedMwh[i] + given * wanted[i] / allWanted);
            }
        }
    }

    /** Without a rule, a store may have taken other power too. Only the renewable share of its discharge counts then. */
    private double[] offeredMwh(Zone zone) {
        WindowLimit.Side side = flows.generated(zone);
        double[] generated = amounts(side.flows());
        side.perSize().forEach((asset, perSize) -> {
            double size = schedule.size(components.asset(asset)).total();
            Arrays.setAll(generated, step -> generated[step] + time.days(step) * size * perSize.at(step));
        });
        double[] charged = amounts(flows.charged(zone));
        double[] discharged = amounts(flows.discharged(zone));
        double foreign = rule.matching().split(time).stream()
                .mapToDouble(
                        window -> Math.max(0, sum(window, charged) - sum(window, generated) - sum(window, discharged)))
                .sum();
        boolean isHeld = zone.electrolysers().stream().anyMatch(rule::covers);
        double renewableShare =
                foreign > 0 && !isHeld ? 1 - foreign / Arrays.stream(charged).sum() : 1;
        Arrays.setAll(generated, step -> generated[step] + renewableShare * discharged[step] - charged[step]);
        return generated;
    }

    private double[] mwh(List<Name> names, Producer producer) {
        return amounts(ProducerFlows.uses(names, producer.mwhPerT()));
    }

    private double[] amounts(List<Use> uses) {
        double[] amounts = new double[time.steps()];
        for (Use use : uses) {
            Series rate = schedule.get(use.converter());
            Arrays.setAll(
                    amounts,
                    step -> amounts[step] + time.days(step) * use.perRate().at(step) * Math.max(0, rate.at(step)));
        }
        return amounts;
    }

    private static double sum(Window.Steps window, double[] amounts) {
        return Arrays.stream(amounts, window.first(), window.end()).sum();
    }
}
