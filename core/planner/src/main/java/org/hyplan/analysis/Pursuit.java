package org.hyplan.analysis;

import java.util.Optional;
import org.hyplan.compiler.Conditions;
import org.hyplan.component.Asset;
import org.hyplan.scenario.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The search for one goal's alternative. It raises the goal's surcharges until the plan that they give uses up the slack.
 * Where the plans jump from well within it to beyond it, a last solve is confined to a blend of the two.
 */
final class Pursuit {
    /** A plan that uses this share of the slack ends the search. */
    private static final double GOOD_USE = 0.75;

    private static final double AIMED_USE = 0.92;
    private static final double LARGEST_FACTOR = 4;

    private record Point(double strength, Design design) {}

    private final Goal goal;
    private final BasePlan base;
    private final Design plan;
    private final double slackPerYear;
    private final double gap;
    private final int mostTries;
    private Point within;
    private @Nullable Point beyond;
    private double strength;
    private int tries;
    private boolean over;

    Pursuit(Goal goal, BasePlan base, Design plan, double slackPerYear, double gap, int mostTries) {
        this.goal = goal;
        this.base = base;
        this.plan = plan;
        this.slackPerYear = slackPerYear;
        this.gap = gap;
        this.mostTries = mostTries;
        within = new Point(0, plan);
        strength = goal == Goal.LEAST_PIPE ? Double.POSITIVE_INFINITY : goal.firstStrength;
        over = !goal.applies(base, plan);
    }

    boolean isOver() {
        return over;
    }

    Trial next() {
        String label = goal.key().replace('_', '-') + "-" + (tries + 1);
        Point far = beyond;
        Point near = within;
        double asked = strength;
        if (tries == mostTries && far != null) {
            return Trial.against(
                    plan.costPerYear() + slackPerYear,
                    label,
                    goal.words + ", between two plans",
                    () -> blend(near.design, far.design),
                    gap / 4);
        }
        return Double.isInfinite(asked)
                ? Trial.of(label, "without new pipes", () -> Goal.withoutPipes(base), gap)
                : Trial.of(
                        label,
                        goal.words + " at steered prices, try " + (tries + 1),
                        () -> goal.steer(base, plan, asked * slackPerYear),
                        gap);
    }

    /** @param found what the last trial gave, at the true prices */
    void learn(Optional<Design> found) {
        tries++;
        if (found.isPresent() && use(found.get()) <= 1) {
            within = new Point(strength, found.get());
            over = use(found.get()) >= GOOD_USE
                    || Double.isInfinite(strength)
                    || (goal == Goal.LEAST_CO2 && found.get().co2TPerYear() == 0);
        } else if (Double.isFinite(strength)) {
            beyond = found.isPresent() ? new Point(strength, found.get()) : beyond;
            over = found.isEmpty();
        }
        over |= tries > mostTries
                || (tries == mostTries && (beyond == null || goal == Goal.LEAST_PIPE || goal == Goal.MOST_PIPE));
        strength = nextStrength();
    }

    /** The cost rises about with the square of the strength. */
    private double nextStrength() {
        double nearRoot = Math.sqrt(Math.max(0, use(within.design)));
        double aim = Math.sqrt(AIMED_USE);
        Point far = beyond;
        if (far == null) {
            return within.strength == 0
                    ? goal.firstStrength
                    : within.strength * Math.min(LARGEST_FACTOR, aim / nearRoot);
        }
        double share = (aim - nearRoot) / (Math.sqrt(use(far.design)) - nearRoot);
        return within.strength + (far.strength - within.strength) * Math.max(0.2, Math.min(0.8, share));
    }

    private double use(Design design) {
        return (design.costPerYear() - plan.costPerYear()) / slackPerYear;
    }

    /** True prices, with what shrinks from one plan to the other capped part of the way. Without yes-or-no choices, that costs at most the same part. */
    private Variant blend(Design near, Design far) {
        double part = (AIMED_USE - use(near)) / (use(far) - use(near));
        Variant variant = new Variant(base.definition());
        for (int index = 0; index < near.sizes().size(); index++) {
            Variant.Year year = variant.year(index);
            if (goal == Goal.LEAST_CO2) {
                Policy own = year.policy;
                double cap = (1 - part) * near.pricedCo2T().get(index)
                        + part * far.pricedCo2T().get(index);
                year.policy = new Policy(
                        Math.min(cap, own.maxCo2TPerYear()),
                        own.minCleanShare(),
                        own.minStorageT(),
                        own.maxNewSolarMwPerYear(),
                        own.maxNewPipelineKmPerYear());
                continue;
            }
            for (Asset asset : Design.sizable(base.model().years().get(index))) {
                double from = near.sizes().get(index).getOrDefault(asset.key(), 0.0);
                double to = far.sizes().get(index).getOrDefault(asset.key(), 0.0);
                if (to < from - KeyAsset.NOISE) {
                    year.impose(
                            asset.key(),
                            Conditions.MAX,
                            Math.max(asset.inSystem() ? 0 : asset.sizing().existing(), (1 - part) * from + part * to));
                }
            }
        }
        return variant;
    }
}
