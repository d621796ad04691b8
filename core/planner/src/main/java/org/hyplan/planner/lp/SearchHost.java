package org.hyplan.planner.lp;

import java.util.List;

/** What a search over one programme needs from its caller: limits, threads, and a keeper of the incumbent and bound. */
public interface SearchHost {
    double requestedGap();

    Deadline deadline();

    /** Runs tasks side by side, and returns whether all ended in time. */
    boolean runAll(List<Runnable> tasks);

    /** Runs it now if no task is at work, and otherwise never. */
    void afterAll(Runnable tidying);

    /** @param rank the lower one wins a tie */
    void offer(Solution solution, long rank);

    void raiseBound(double proven);

    /** Infinite before the first solution is accepted. */
    double incumbentCost();

    boolean isProven();

    /** @throws UnboundedException if the programme has a ray */
    void refuseRay();
}
