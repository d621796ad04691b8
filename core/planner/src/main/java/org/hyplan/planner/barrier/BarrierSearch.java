package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Ray;
import org.hyplan.planner.lp.SearchHost;
import org.hyplan.planner.lp.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Solves a programme to its optimum by the barrier method, and offers solutions on the way. With whole numbers, it does
 * so for one choice of them after another, until {@link OuterApproximation} proves the gap.
 */
public final class BarrierSearch {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");

    /** More are no design, but whole numbers in every step. */
    private static final int MAX_DESIGN_COLUMNS = 8000;

    /** An iterate is offered if it saves this share of the incumbent's cost. */
    private static final double WORTH_AN_OFFER = 0.02;

    /** An offer takes as long as several iterations. */
    private static final int ITERATIONS_PER_OFFER = 15;

    /** Values beyond this may be earning without end. */
    private static final double RUNAWAY = 0.01 * Ray.NO_LIMIT;

    /** The solvers' own precision. */
    private static final double LEAST_GAP = 1e-6;

    private final Indexed indexed;
    private final Structure structure;
    private final SearchHost host;
    private final int[] wholeNumbers;
    private long offers;
    /** The incumbent, while it is an iterate without duals. */
    private double @Nullable [] interim;

    private @Nullable Solution optimum;

    public BarrierSearch(LinearProgram program, SearchHost host) {
        this.host = host;
        indexed = Indexed.of(program);
        structure = new Structure(indexed);
        wholeNumbers =
                Arrays.stream(structure.design()).filter(indexed::isInteger).toArray();
    }

    /**
     * Returns false when it can get no further and time is left, so that another method must settle the matter.
     *
     * @param maxChoices how many choices of whole numbers it may try
     */
    public boolean solve(int maxChoices) {
        try {
            return (structure.design().length <= MAX_DESIGN_COLUMNS && search(maxChoices))
                    || host.deadline().passed();
        } catch (PlannerException e) {
            LOG.log(System.Logger.Level.DEBUG, "Gave up on the barrier method", e);
            return false;
        }
    }

    /** The cheapest optimum that it has found for any whole numbers, with its duals. */
    public Optional<Solution> optimum() {
        return Optional.ofNullable(optimum);
    }

    private boolean search(int maxChoices) {
        Relaxation root = call(() -> Relaxation.of(indexed, indexed.lower(), indexed.upper(), null))
                .orElse(null);
        if (root == null || !follow(root, true)) {
            return false;
        }
        if (!root.isSolved() || Arrays.stream(root.values().orElseThrow()).anyMatch(value -> value > RUNAWAY)) {
            host.refuseRay();
        }
        if (!root.isSolved()) {
            return false;
        } else if (wholeNumbers.length > 0) {
            return chooseWholeNumbers(root, maxChoices);
        }
        double bound = root.bound();
        finish(root);
        return isProven(bound);
    }

    private boolean chooseWholeNumbers(Relaxation root, int maxChoices) {
        double[] relaxed = root.values().orElseThrow();
        OuterApproximation master = new OuterApproximation(
                indexed, structure.design(), relaxed, root.duals().orElseThrow());
        Set<List<Double>> tried = new HashSet<>();
        // No choice that the master has been told to leave out costs less.
        double excludedBound = Double.POSITIVE_INFINITY;
        double bound = root.bound();
        double[] choice = redesigned(relaxed).orElse(null);
        while (true) {
            if (choice != null) {
                double[] lower = indexed.lower();
                double[] upper = indexed.upper();
                for (int column : wholeNumbers) {
                    lower[column] = Math.rint(choice[column]) + 0.0;
                    upper[column] = lower[column];
                }
                if (tried.size() == maxChoices
                        || !tried.add(Arrays.stream(wholeNumbers)
                                .mapToObj(column -> lower[column])
                                .toList())) {
                    return false;
                }
                double itsBound = evaluate(lower, upper, master, relaxed);
                if (itsBound >= cutoff() && master.exclude(lower)) {
                    excludedBound = Math.min(excludedBound, itsBound);
                }
            }
            Solution proposal = call(() -> Optional.of(master.propose(host.requestedGap() / 10, host.deadline())))
                    .orElse(null);
            if (proposal == null || (!proposal.found() && Double.isInfinite(host.incumbentCost()))) {
                return false;
            }
            LOG.log(System.Logger.Level.DEBUG, () -> "The master problem promises " + proposal.objective());
            bound = Math.max(bound, Math.min(excludedBound, proposal.bound()));
            host.raiseBound(bound);
            if (isProven(bound) || !proposal.found()) {
                return isProven(bound);
            }
            choice = IntStream.range(0, relaxed.length)
                    .mapToDouble(proposal::value)
                    .toArray();
        }
    }

    /** Solves one choice of whole numbers, and returns its bound. */
    private double evaluate(double[] lower, double[] upper, OuterApproximation master, double[] relaxed) {
        Relaxation choice =
                call(() -> Relaxation.of(indexed, lower, upper, null)).orElse(null);
        if (choice == null) {
            return new Presolve(indexed, lower, upper).isInfeasible()
                    ? Double.POSITIVE_INFINITY
                    : Double.NEGATIVE_INFINITY;
        } else if (!follow(choice, false)) {
            return Double.NEGATIVE_INFINITY;
        }
        choice.duals().ifPresent(duals -> master.addPlane(choice.values().orElse(relaxed), duals));
        choice.dualRay().ifPresent(master::addRay);
        double bound = choice.bound();
        if (choice.isSolved() && (optimum == null || choice.cost() < optimum.objective())) {
            finish(choice);
        }
        return bound;
    }

    /** Iterates until it ends or cannot win. Returns false when time ran out, after offering what it had. */
    private boolean follow(Relaxation relaxation, boolean isRoot) {
        int nextOffer = 0;
        while (!relaxation.hasEnded() && (isRoot || optimum == null || !isBeaten(relaxation, optimum))) {
            // Read first, as an iteration that overruns the deadline goes on in the background.
            Optional<double[]> before = relaxation.values();
            if (!host.runAll(List.of(relaxation::iterate))) {
                before.filter(values -> indexed.costOf(values) < host.incumbentCost())
                        .ifPresent(this::offerInterim);
                return false;
            }
            if (isRoot) {
                host.raiseBound(relaxation.bound());
            }
            double incumbent = host.incumbentCost();
            if (relaxation.cost() < before.map(indexed::costOf).orElse(Double.POSITIVE_INFINITY)
                    && relaxation.iterations() >= nextOffer
                    && !(relaxation.cost() > incumbent - WORTH_AN_OFFER * Math.abs(incumbent))
                    && optimum == null) {
                offerInterim(relaxation.values().orElseThrow());
                nextOffer = relaxation.iterations() + ITERATIONS_PER_OFFER;
            }
        }
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT,
                        "%.1f s: %d iterations: cost %.9g, bound %.9g",
                        host.deadline().elapsedSeconds(),
                        relaxation.iterations(),
                        relaxation.cost(),
                        relaxation.bound()));
        return true;
    }

    /** Its duals make a good plane only near its own optimum. */
    private static boolean isBeaten(Relaxation choice, Solution best) {
        double excess = choice.bound() - best.objective();
        return excess > 0 && (choice.cost() - choice.bound() < excess / 4 || excess > Math.abs(best.objective()));
    }

    private void offerInterim(double[] iterate) {
        redesigned(iterate).ifPresent(values -> {
            double before = host.incumbentCost();
            host.offer(solution(values), Long.MAX_VALUE / 2 - offers++);
            interim = host.incumbentCost() < before ? values : interim;
        });
    }

    /** The cheapest design that allows this operation. It is small, and so may outlast the deadline for a moment. */
    private Optional<double[]> redesigned(double[] iterate) {
        double[] values = iterate.clone();
        boolean found = Neighbourhood.design(
                indexed, structure.design(), values, host.deadline().withGrace());
        return found || wholeNumbers.length == 0 ? Optional.of(values) : Optional.empty();
    }

    /** Turns an optimum in the interior into a plan without traces of what it does not use. */
    private void finish(Relaxation solved) {
        double[] duals = solved.duals().orElseThrow();
        double[] values = solved.values().orElseThrow();
        double cost = solved.cost();
        Relaxation narrowed = call(solved::withoutTraces).orElse(null);
        double tolerated = cost + Math.max(LEAST_GAP, host.requestedGap() / 100) / 4 * Math.abs(cost);
        while (narrowed != null && !narrowed.hasEnded() && narrowed.bound() < tolerated) {
            narrowed = host.runAll(List.of(narrowed::iterate)) ? narrowed : null;
        }
        if (narrowed != null && narrowed.cost() <= tolerated) {
            values = narrowed.values().orElseThrow();
        }
        double[] clean = atVertices(values);
        Neighbourhood.design(
                indexed,
                Arrays.stream(structure.design())
                        .filter(column -> !indexed.isInteger(column))
                        .toArray(),
                clean,
                host.deadline().withGrace());
        boolean isSound = indexed.violation(clean) <= 3 * Relaxation.FEASIBLE && indexed.costOf(clean) <= tolerated;
        optimum = solution(isSound ? clean : values).withRowDuals(duals);
        host.offer(optimum, 0);
        if (interim != null && indexed.costOf(interim) < optimum.objective()) {
            host.offer(solution(interim).withRowDuals(duals), 0);
        }
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT, "%.1f s: plan %.9g", host.deadline().elapsedSeconds(), host.incumbentCost()));
    }

    private double[] atVertices(double[] interior) {
        double[] values = interior.clone();
        for (int parity = 0; parity < 2; parity++) {
            if (!host.runAll(structure.windows(parity).stream()
                    .<Runnable>map(window -> () -> Neighbourhood.operate(indexed, window, values))
                    .toList())) {
                return interior.clone();
            }
        }
        return values;
    }

    private Solution solution(double[] values) {
        return Solution.withoutDuals(values, indexed.costOf(values), Double.NEGATIVE_INFINITY);
    }

    private boolean isProven(double bound) {
        return optimum != null && bound >= cutoff();
    }

    private double cutoff() {
        double cost = host.incumbentCost();
        return Double.isFinite(cost) ? cost - Math.max(LEAST_GAP, 0.9999 * host.requestedGap()) * Math.abs(cost) : cost;
    }

    /** On a worker, so that a deadline need not wait for it. */
    private <T> Optional<T> call(Supplier<Optional<T>> task) {
        AtomicReference<T> result = new AtomicReference<>();
        return host.runAll(List.of(() -> task.get().ifPresent(result::set)))
                ? Optional.ofNullable(result.get())
                : Optional.empty();
    }
}
