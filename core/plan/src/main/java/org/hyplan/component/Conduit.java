package org.hyplan.component;

import java.util.List;
import java.util.function.Predicate;

/**
 * The pipes and boosters on one edge, in terms of the potential ∫ 2p / Z dp. In bar², it is nearly the squared pressure,
 * but what a flow loses of it does not depend on the pressure. Both functions of the flow are convex.
 */
public record Conduit(Hydraulics real, double km, List<Double> areasM2, int boosters) {
    public static double potential(Hydraulics real, double bar) {
        double slope = real.law().zPerBar();
        return 2 * (slope * bar - Math.log1p(slope * bar)) / (slope * slope);
    }

    /** The stated law takes Z at the mean pressure, and so loses a little more: at most this factor. */
    public static double caution(Hydraulics real) {
        return 1 + Math.pow(real.law().zPerBar() * real.maxBar(), 2) / 10;
    }

    /**
     * @param drop along each section
     * @param atEnd what must be left at a section's end, for the least pressure and the speed limit
     */
    public record Needs(double drop, double atEnd) {
        public double atInlet() {
            return drop + atEnd;
        }
    }

    public Needs needs(double tPerDay) {
        if (areasM2.isEmpty()) {
            return new Needs(tPerDay > 0 ? Double.POSITIVE_INFINITY : 0, 0);
        }
        FlowLaw.Friction friction = real.law().friction(areasM2, tPerDay);
        double idealBar = friction.kgPerM2AndS() / real.maxMPerS() * real.law().gasJPerKg() / 1e5;
        double bar = idealBar / Math.max(0.5, 1 - real.law().zPerBar() * idealBar);
        return new Needs(
                friction.barSquaredPerKm() * km / (boosters + 1), potential(real, Math.max(real.minBar(), bar)));
    }

    /** From the highest pressure. */
    public double capacityTPerDay() {
        return mostFlow(needs -> needs.atInlet() <= potential(real, real.maxBar()));
    }

    /** What it carries wherever it lies, if every edge has a booster: it takes half of the pressure to spare, and leaves half. */
    public double sureTPerDay() {
        double middle = (potential(real, real.maxBar()) + potential(real, real.minBar())) / 2;
        return mostFlow(needs -> caution(real) * needs.atInlet() <= middle);
    }

    /**
     * What it is sure to carry if each section may use up a share of the pressure to spare.
     *
     * @param isFedDirectly whether its inlet has the highest pressure; if not, the speed limit must hold at the least
     */
    public double tPerDayWithin(double share, boolean isFedDirectly) {
        double highest = potential(real, real.maxBar());
        double least = potential(real, real.minBar());
        return (1 - 1e-5)
                * mostFlow(needs -> caution(real) * needs.drop <= share * (highest - least)
                        && needs.atEnd <= (isFedDirectly ? highest - caution(real) * needs.drop : least));
    }

    private double mostFlow(Predicate<Needs> isPossible) {
        double low = 0;
        double high = real.law().tPerDayPerM2(real.maxBar(), real.maxMPerS())
                * areasM2.stream().mapToDouble(area -> area).sum();
        for (int round = 0; round < 40 && high > 0; round++) {
            double middle = (low + high) / 2;
            boolean fits = isPossible.test(needs(middle));
            low = fits ? middle : low;
            high = fits ? high : middle;
        }
        return high;
    }
}
