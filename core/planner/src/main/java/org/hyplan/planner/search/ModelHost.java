package org.hyplan.planner.search;

import java.util.List;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.SearchHost;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;

/** Hosts a search over an exact model's programme, and turns its solutions into the run's plans. */
record ModelHost(Run run, Model model) implements SearchHost {
    @Override
    public double requestedGap() {
        return run.gap();
    }

    @Override
    public Deadline deadline() {
        return run.deadline();
    }

    @Override
    public boolean runAll(List<Runnable> tasks) {
        return run.workers().runAll(tasks);
    }

    @Override
    public void afterAll(Runnable tidying) {
        run.workers().afterAll(tidying);
    }

    @Override
    public void offer(Solution solution, long rank) {
        run.incumbent().offer(model.plan(solution), solution.objective(), rank);
    }

    @Override
    public void raiseBound(double proven) {
        run.incumbent().raiseBound(proven);
    }

    @Override
    public double incumbentCost() {
        return run.incumbent().cost();
    }

    @Override
    public boolean isProven() {
        return run.incumbent().now().gap() <= run.gap();
    }

    @Override
    public void refuseRay() {
        Unboundedness.refuseRay(run, model);
    }
}
