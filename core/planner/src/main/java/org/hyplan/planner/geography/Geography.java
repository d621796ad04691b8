package org.hyplan.planner.geography;

import java.util.List;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Plan;
import org.hyplan.plan.adapter.PlanReader;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;

/** What every model of one scenario needs to know of its years and networks, worked out once. Thread-safe. */
public final class Geography {
    private final Horizon horizon;
    private final List<Ways> years;

    public Geography(ComponentModel model) {
        this(model, List.of(), 0);
    }

    /**
     * @param committed the plans of a roll-out's first years, which then stay as they are
     * @param committedCost what those years add to the scenario's levelised cost
     */
    public Geography(ComponentModel model, List<Plan> committed, double committedCost) {
        horizon = new Horizon(
                model,
                committed,
                committed.isEmpty() ? List.of() : PlanReader.read(model, Plan.ofYears(committed)),
                committedCost);
        years = Ways.of(horizon);
    }

    public ComponentModel components() {
        return horizon.model();
    }

    public Scenario scenario() {
        return horizon.scenario();
    }

    /** The scenario in each year that is not committed. */
    public List<Scenario> openYears() {
        return horizon.years().subList(horizon.committed().size(), horizon.size());
    }

    /** Whether trucks can drive from a plant or hub to a site, and back. */
    public boolean isReachable(Site origin, Site destination) {
        return years.get(0).drive(origin.id(), destination.id()).isPossible();
    }

    public Horizon horizon() {
        return horizon;
    }

    public Ways year(int index) {
        return years.get(index);
    }
}
