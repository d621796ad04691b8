package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The programme within given bounds and without its whole numbers, on its way to the optimum. */
final class Relaxation {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");

    /** As a share of the cost. So near the optimum, sizes that belong at 0 stand out, and the duals are prices. */
    private static final double PRECISION = 3e-8;

    /** At this gap, what the optimum does not use is too small for a plan to show. */
    private static final double FINEST = 1e-12;

    /** What is accepted if rounding allows no more. */
    private static final double LEAST_PRECISION = 1e-5;

    /** A tenth of what the verifier allows. */
    static final double FEASIBLE = 1e-7;

    /** Scaled residuals below this make it worth measuring a point in the programme's own units. */
    private static final double NEARLY_FEASIBLE = 1e-5;

    /** It has stalled if neither the gap nor a residual has halved for this many iterations. */
    private static final int PATIENCE = 25;

    private static final int PATIENCE_NEAR_THE_END = 6;

    /** A size belongs at its bound if it shrank to this share while the gap shrank to the next one, and is small. */
    private static final double VANISHING = 0.2;

    private static final double GAP_SHRINKAGE = 0.02;

    /** Of the mean value. */
    private static final double SMALL = 1e-4;

    /** The dual cost, in multiples of the first primal one, at which there seems to be no solution. */
    private static final double DIVERGENCE = 1e6;

    private final Indexed indexed;
    private final double[] lower;
    private final double[] upper;
    private final Presolve presolve;
    private final InteriorPoint method;
    private final double[] leastSoFar = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    /** The latest feasible iterates, by their gaps. */
    private final TreeMap<Double, double[]> byGap = new TreeMap<>();

    private boolean isFinishing;
    private int iterations;
    private double firstCost = Double.POSITIVE_INFINITY;
    private int lastProgress;
    private double @Nullable [] feasible;
    private double @Nullable [] duals;
    private double gapOfFeasible = Double.POSITIVE_INFINITY;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    private Relaxation(Indexed indexed, double[] lower, double[] upper, Presolve presolve, InteriorPoint method) {
        this.indexed = indexed;
        this.lower = lower;
        this.upper = upper;
        this.presolve = presolve;
        this.method = method;
    }

    /** Empty when the bounds alone rule out a solution, or the factors would be too large. */
    static Optional<Relaxation> of(
            Indexed indexed, double[] lower, double[] upper, InteriorPoint.@Nullable Iterate start) {
        Presolve presolve = new Presolve(indexed, lower, upper);
        Optional<InteriorPoint> method =
                presolve.isInfeasible() ? Optional.empty() : InteriorPoint.of(presolve.standardForm(), start);
        return method.map(made -> new Relaxation(indexed, lower, upper, presolve, made));
    }

    void iterate() {
        method.iterate();
        iterations++;
        firstCost = iterations == 1 ? 1 + Math.abs(method.primalCost()) : firstCost;
        double[] measures = {method.complementarity(), method.primalResidual(), method.dualResidual()};
        for (int i = 0; i < measures.length; i++) {
            if (measures[i] < leastSoFar[i] / 2 && measures[i] > Math.ulp(1.0)) {
                leastSoFar[i] = measures[i];
                lastProgress = iterations;
            }
        }
        if (Math.min(method.primalResidual(), method.dualResidual()) < NEARLY_FEASIBLE) {
            record(method.unknowns());
        }
        LOG.log(
                System.Logger.Level.TRACE,
                () -> String.format(
                        Locale.ROOT,
                        "Iteration %d: primal %.8g, dual %.8g, residuals %.0e and %.0e, cost %.8g, bound %.8g",
                        iterations,
                        method.primalCost(),
                        method.dualCost(),
                        method.primalResidual(),
                        method.dualResidual(),
                        cost,
                        bound));
    }

    private void record(double[] unknowns) {
        double[] values = presolve.values(unknowns);
        double itsCost = indexed.costOf(values);
        if ((itsCost < cost || (isFinishing && method.complementarity() < gapOfFeasible))
                && indexed.violation(values) <= FEASIBLE) {
            feasible = values;
            cost = itsCost;
            double gap = method.complementarity();
            gapOfFeasible = gap;
            if (byGap.isEmpty() || gap < byGap.firstKey() / 2) {
                byGap.put(gap, values);
                Optional.ofNullable(byGap.ceilingKey(gap / GAP_SHRINKAGE))
                        .ifPresent(needed -> byGap.tailMap(needed, false).clear());
            }
        }
        if (method.dualResidual() < NEARLY_FEASIBLE) {
            double[] itsDuals = presolve.duals(unknowns);
            double proven = indexed.bound(lower, upper, values, itsDuals);
            // Reduced costs of the wrong sign are charged only for a limited reach, so they must amount to next to
            // nothing.
            if (proven > bound && method.dualCost() - proven <= LEAST_PRECISION * Math.abs(proven) + Math.ulp(1f)) {
                bound = proven;
                duals = itsDuals;
            }
        }
    }

    /** Whether more iterations are of no use. */
    boolean hasEnded() {
        return (isWithin(PRECISION) && (!isFinishing || gapOfFeasible <= FINEST * Math.max(1, Math.abs(cost))))
                || diverges()
                || !Double.isFinite(method.complementarity())
                || iterations - lastProgress > (isSolved() ? PATIENCE_NEAR_THE_END : PATIENCE);
    }

    boolean isSolved() {
        return isWithin(LEAST_PRECISION);
    }

    boolean isWithin(double gap) {
        return feasible != null && cost - bound <= gap * Math.max(1, Math.abs(cost));
    }

    /** The cheapest point so far that keeps all rows. */
    Optional<double[]> values() {
        return Optional.ofNullable(feasible);
    }

    /** Those that prove the bound. */
    Optional<double[]> duals() {
        return Optional.ofNullable(duals);
    }

    /** If the duals run off as they do when there is no solution: their direction, scaled to raise a bound by 1. */
    Optional<double[]> dualRay() {
        return Optional.of(method)
                .filter(unused -> diverges())
                .map(running -> Arrays.stream(presolve.duals(running.unknowns()))
                        .map(dual -> dual / running.dualCost())
                        .toArray());
    }

    private boolean diverges() {
        return method.dualCost() > DIVERGENCE * firstCost && Double.isFinite(method.dualCost());
    }

    double cost() {
        return cost;
    }

    double bound() {
        return bound;
    }

    int iterations() {
        return iterations;
    }

    /** Goes on from here without the sizes that are on their way to their lower bounds, until traces in the operation vanish too. */
    Optional<Relaxation> withoutTraces() {
        double[] now = values().orElseThrow();
        double[] earlier = byGap.lastEntry().getValue();
        double small = SMALL * Arrays.stream(now).map(Math::abs).average().orElse(0);
        double[] narrowed = upper.clone();
        for (int column = 0; column < now.length; column++) {
            if (indexed.byColumn().length(column) > Indexed.DENSE
                    && now[column] - lower[column] < Math.min(small, VANISHING * (earlier[column] - lower[column]))) {
                narrowed[column] = lower[column];
            }
        }
        Optional<Relaxation> next =
                Arrays.equals(narrowed, upper) ? Optional.of(this) : of(indexed, lower, narrowed, method.snapshot());
        next.ifPresent(relaxation -> relaxation.isFinishing = true);
        return next;
    }
}
