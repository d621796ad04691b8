package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Checkpoint;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.Deadline;
import org.jspecify.annotations.Nullable;

/** The best plan and bound so far. No plan gets on it without passing the verifier. Thread-safe. */
public final class Incumbent {
    /** How far the model's and the verifier's arithmetic may differ, relative to the cost. */
    static final double TOLERANCE = 1e-6;

    /** The rank of a plan from an earlier run. It has no marginal prices, so it also loses a near tie. */
    static final long INHERITED = Long.MAX_VALUE;

    private static final double NEAR_TIE = 1e-9;
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");

    private final ComponentModel model;
    private final Deadline deadline;
    private final Consumer<Progress> listener;
    private final List<Progress> history = new ArrayList<>();
    private @Nullable Plan plan;
    private long planRank;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean closed;
    private volatile boolean reachedSizeLimit;
    private volatile Supplier<SearchState> searchState = () -> SearchState.NONE;

    public Incumbent(ComponentModel model, Deadline deadline, Consumer<Progress> listener) {
        this.model = model;
        this.deadline = deadline;
        this.listener = listener;
    }

    /**
     * Keeps the plan if it is the cheapest, and returns its verified cost. One that fails the verifier, as a solver's
     * rounding can make it, costs infinity, and the search goes on.
     *
     * @param atMost what the model says that it costs; tidying a solution may only lower that
     * @param rank settles a tie, so that the winner does not depend on which thread came first
     */
    double offer(Plan candidate, double atMost, long rank) {
        Verification verification = Audited.of(model, candidate).verification();
        if (!verification.passed()) {
            LOG.log(System.Logger.Level.DEBUG, () -> "Discarded a solution: " + verification.violations());
            return Double.POSITIVE_INFINITY;
        }
        double verified = verification.costPerYear();
        if (verified > atMost + slack(atMost)) {
            LOG.log(System.Logger.Level.DEBUG, () -> "Miscosted a solution at " + atMost + ", not " + verified);
        }
        keep(candidate, verified, rank);
        return verified;
    }

    /** For a plan that was made for another scenario. Returns whether it holds in this one. */
    boolean offerIfValid(Plan candidate, long rank) {
        Verification verification = Audited.of(model, candidate).verification();
        if (verification.passed()) {
            keep(candidate, verification.costPerYear(), rank);
        }
        return verification.passed();
    }

    synchronized void raiseBound(double proven) {
        if (proven > bound && !closed) {
            bound = proven;
            announce();
        }
    }

    /** Notes that a closer proof needs a model larger than is allowed. */
    void noteSizeLimit() {
        reachedSizeLimit = true;
    }

    public boolean reachedSizeLimit() {
        return reachedSizeLimit;
    }

    synchronized boolean holdsInheritedPlan() {
        return plan != null && planRank == INHERITED;
    }

    synchronized @Nullable Plan plan() {
        return plan;
    }

    synchronized double cost() {
        return cost;
    }

    synchronized double bound() {
        return bound;
    }

    /** Ends the run: later offers, from a solver that was slow to stop, are ignored. */
    public synchronized Outcome close(
            Status status, @Nullable Shortage shortage, Map<String, Double> secondsByPhase, SearchState state) {
        closed = true;
        refuseCrossing();
        history.add(now());
        return new Outcome(status, plan, shortage, history, secondsByPhase, state);
    }

    /** @param source gives the search's state at any moment, on any thread */
    void follow(Supplier<SearchState> source) {
        searchState = source;
    }

    /** Empty before the first plan. */
    public Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(plan()).map(best -> new Checkpoint(best, searchState.get()));
    }

    public synchronized Progress now() {
        return new Progress(deadline.elapsedSeconds(), cost, Math.min(bound, cost));
    }

    private synchronized void keep(Plan candidate, double verified, long rank) {
        double tie = holdsInheritedPlan() ? NEAR_TIE * Math.abs(cost) : 0;
        if (!closed && (verified < cost || (verified <= cost + tie && rank < planRank))) {
            plan = candidate;
            planRank = rank;
            cost = verified;
            announce();
        }
    }

    private void refuseCrossing() {
        if (bound > cost + slack(cost)) {
            throw new PlannerException(
                    "A verified plan costs " + cost + " a year, below the supposed bound of " + bound + ".");
        }
    }

    private void announce() {
        refuseCrossing();
        if (bound < Double.POSITIVE_INFINITY) {
            Progress progress = now();
            history.add(progress);
            listener.accept(progress);
        }
    }

    private static double slack(double costPerYear) {
        return TOLERANCE * Math.max(1000, Math.abs(costPerYear));
    }
}
