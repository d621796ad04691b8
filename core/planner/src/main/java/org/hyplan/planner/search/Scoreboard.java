package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Verification;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The best plan and bound so far. No plan gets on it without passing the verifier. Thread-safe. */
public final class Scoreboard {
    /** How far the model's and the verifier's arithmetic may differ, relative to the cost. */
    static final double TOLERANCE = 1e-6;

    private final Scenario scenario;
    private final Deadline deadline;
    private final Consumer<Progress> listener;
    private final List<Progress> history = new ArrayList<>();
    private @Nullable Plan plan;
    private long planRank;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean closed;

    public Scoreboard(Scenario scenario, Deadline deadline, Consumer<Progress> listener) {
        this.scenario = scenario;
        this.deadline = deadline;
        this.listener = listener;
    }

    /**
     * Keeps the plan if it is the cheapest, and returns its verified cost.
     *
     * @param atMost what the model says that it costs; tidying a solution may only lower that
     * @param rank settles a tie, so that the winner does not depend on which thread came first
     */
    double offer(Plan candidate, double atMost, long rank) {
        Verification verification = Verifier.verify(scenario, candidate);
        if (!verification.passed()) {
            throw new PlannerException("The verifier rejected a plan: "
                    + String.join(
                            "; ", verification.violations().stream().limit(5).toList()));
        }
        double verified = verification.costPerYear();
        if (verified > atMost + slack(atMost)) {
            throw new PlannerException(
                    "The model costs a plan at " + atMost + " a year, but the verifier at " + verified + ".");
        }
        keep(candidate, verified, rank);
        return verified;
    }

    /** For a plan that was made for another scenario. Returns whether it holds in this one. */
    boolean offerIfValid(Plan candidate, long rank) {
        Verification verification = Verifier.verify(scenario, candidate);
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
        history.add(now());
        return new Outcome(status, plan, shortage, history, secondsByPhase, state);
    }

    public synchronized Progress now() {
        return new Progress(deadline.elapsedSeconds(), cost, Math.min(bound, cost));
    }

    private synchronized void keep(Plan candidate, double verified, long rank) {
        if (!closed && (verified < cost || (verified == cost && rank < planRank))) {
            plan = candidate;
            planRank = rank;
            cost = verified;
            announce();
        }
    }

    private void announce() {
        if (bound > cost + slack(cost)) {
            throw new PlannerException(
                    "A verified plan costs " + cost + " a year, below the supposed bound of " + bound + ".");
        }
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
