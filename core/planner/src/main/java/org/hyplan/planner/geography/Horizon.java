package org.hyplan.planner.geography;

import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Schedule;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Annuity;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/**
 * The years of a model, counted from 0, and what money in each is worth. A scenario without a roll-out has one, or one
 * for each of its futures. Each future pays for the whole design, in proportion to its probability.
 *
 * @param committed the plans of the first years, where a rolling horizon has settled them
 * @param schedules the same, by component
 * @param committedCost what those years add to the levelised cost, without what their assets pay in later years
 */
public record Horizon(ComponentModel model, List<Plan> committed, List<Schedule> schedules, double committedCost) {
    public Scenario scenario() {
        return model.scenario();
    }

    public List<Scenario> years() {
        return model.years().stream().map(Components::scenario).toList();
    }

    public Components components(int index) {
        return model.years().get(index);
    }

    public int size() {
        return model.years().size();
    }

    public boolean isRollout() {
        return scenario().rollout() != null;
    }

    public @Nullable Futures futures() {
        return model.definition().futures();
    }

    /** Whether the year is a further future, which takes over the first one's decisions. */
    public boolean repeatsDesign(int year) {
        return year > 0 && futures() != null;
    }

    /** Sets a year's investments apart. Futures have the same. */
    public String designSuffix(int year) {
        return isRollout() ? suffix(year) : "";
    }

    public boolean isCommitted(int year) {
        return year < committed.size();
    }

    /** Sets a year's things apart in names and messages. */
    public String suffix(int year) {
        Futures futures = futures();
        if (futures != null) {
            return " in the future " + futures.all().get(year).name();
        }
        Rollout rollout = scenario().rollout();
        return rollout == null ? "" : " in " + rollout.years().get(year);
    }

    /** How many calendar years it stands for. */
    public int span(int year) {
        Rollout rollout = scenario().rollout();
        return rollout == null ? 1 : rollout.span(year);
    }

    /** The year's part in the levelised cost. */
    public double share(int year) {
        Futures futures = futures();
        if (futures != null) {
            return futures.all().get(year).probability();
        }
        Rollout rollout = scenario().rollout();
        return rollout == null
                ? 1
                : rollout.weight(year, scenario().discountRate())
                        / rollout.totalWeight(scenario().discountRate());
    }

    public boolean stands(int built, double lifeYears, int year) {
        Rollout rollout = scenario().rollout();
        return rollout == null
                ? built == year
                : built <= year && rollout.years().get(year) - rollout.years().get(built) < lifeYears;
    }

    /** The levelised cost of paying 1 a year, in the open years, for as long as an asset stands. */
    public double whileStanding(int built, double lifeYears) {
        return IntStream.range(committed.size(), size())
                .filter(year -> stands(built, lifeYears, year))
                .mapToDouble(this::share)
                .sum();
    }

    /** The levelised cost, in the open years, of investing 1: its annuity and its upkeep, while the asset that it is part of serves. */
    public double perInvestment(int built, Lifetime lifetime, double standsYears) {
        Rollout rollout = scenario().rollout();
        double rate = scenario().discountRate();
        double life = lifetime.lifeYears();
        if (rollout != null && Double.isInfinite(life)) {
            double atOnce = isCommitted(built) ? 0 : rollout.discount(built, rate) / rollout.totalWeight(rate);
            return atOnce + lifetime.omShare() * whileStanding(built, standsYears);
        }
        double annuity = Annuity.share(rate, life);
        double timing = rollout != null && rollout.annuitiesInAdvance() ? 1 + rate : 1;
        return (annuity / timing + lifetime.omShare()) * whileStanding(built, standsYears);
    }
}
