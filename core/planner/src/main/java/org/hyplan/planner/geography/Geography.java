package org.hyplan.planner.geography;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

    private Geography(Horizon horizon, List<Ways> years) {
        this.horizon = horizon;
        this.years = years;
    }

    /**
     * The same with a {@link CorridorSketch}, or itself where that would gain nothing or give no bound.
     *
     * @param offTree the places of the segments outside a spanning tree
     * @param costPerYear about the most by which the sketch may lower the optimum
     */
    public Geography sketched(Set<Integer> offTree, double costPerYear, CorridorSketch.Detail detail) {
        double perKm = IntStream.range(0, years.size())
                .mapToDouble(this::fixedCostPerKm)
                .min()
                .orElseThrow();
        if (horizon.isRollout() || !(perKm > 0) || offTree.size() < detail.loops()) {
            return this;
        }
        List<Ways> sketched = years.stream()
                .map(year -> new Ways(
                        year.scenario(),
                        year.corridors().sketched(offTree, costPerYear / perKm, detail),
                        year.siteIndex(),
                        year.drivesByOrigin()))
                .toList();
        return sketched.get(0).corridors().sketch().isPresent() ? new Geography(horizon, sketched) : this;
    }

    /** A year's charge for laying a pipe at all. Only where it is positive, and length is not limited, is one pipe as good as two. */
    private double fixedCostPerKm(int year) {
        return horizon.components(year)
                .pipes()
                .filter(pipes ->
                        Double.isInfinite(years.get(year).scenario().policy().maxNewPipelineKmPerYear()))
                .map(pipes -> pipes.fixedCapexPerKm()
                        * horizon.perInvestment(year, pipes.pipe().lifetime(), 1)
                        / horizon.whileStanding(year, 1))
                .orElse(0.0);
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
