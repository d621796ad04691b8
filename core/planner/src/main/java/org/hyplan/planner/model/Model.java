package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** A scenario as a linear programme, with the means to read its solutions. Its objective is the levelised cost a year. */
public final class Model {
    private final Blueprint blueprint;
    private final LinearProgram program = new LinearProgram();
    private final Stages stages = new Stages();
    private final Decisions decisions;
    private final Limits limits;
    private final Horizon horizon;
    private final Assets assets;
    private final SystemSizes systemSizes;
    private final List<YearModel> years = new ArrayList<>();
    private final Map<String, ToDoubleFunction<List<Plan>>> precedents = new HashMap<>();
    private final Map<String, List<Variable>> flowsByAsset = new LinkedHashMap<>();

    private Model(Blueprint blueprint) {
        this.blueprint = blueprint;
        decisions = new Decisions(program, blueprint.choices());
        limits = new Limits(program, blueprint.form());
        horizon = blueprint.geography().horizon();
        assets = new Assets(this);
        systemSizes = new SystemSizes(this);
    }

    public static Model build(Blueprint blueprint) {
        Model model = new Model(blueprint);
        model.cost(Linear.constant(model.horizon.committedCost()), 1);
        for (int year = model.horizon.committed().size(); year < model.horizon.size(); year++) {
            model.years.add(YearModel.build(model, year));
        }
        model.assets.close();
        model.years.forEach(Storage::limitStanding);
        model.years.forEach(PolicyFormulation::addBuildLimits);
        ConditioningFormulation.countUnits(model);
        return model;
    }

    public LinearProgram program() {
        return program;
    }

    /** How the programme falls into blocks of days, if the blueprint asked for that. */
    public Stages stages() {
        return stages;
    }

    public Decisions decisions() {
        return decisions;
    }

    public Limits limits() {
        return limits;
    }

    /** By the id of each asset that could grow without end: what grows with it, in all years. */
    public Map<String, List<Variable>> flowsByAsset() {
        return flowsByAsset;
    }

    void mayGrow(String id, List<Variable> flows) {
        flowsByAsset.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(flows);
    }

    /** One for each year that is still open. */
    public List<Prices> prices(Solution solution) {
        return years.stream().map(year -> year.prices(solution)).toList();
    }

    /** The t/day of every pooled flow in each step, in all open years. Only a relaxation has any. */
    public List<Series> pooledFlows(Solution solution) {
        return years.stream()
                .flatMap(year -> year.layers().stream().skip(1))
                .flatMap(steps -> steps.rates(solution).stream())
                .toList();
    }

    /** The marginal costs of the energy system's last year, whose steps may be a sample. */
    public Margins systemMargins(Solution solution) {
        return years.get(years.size() - 1).margins().read(solution, List.of());
    }

    /**
     * Only for an exact model that allows a shortfall, with the stations' modes chosen. Of a roll-out it tells the
     * first year that falls short.
     */
    public Shortage shortage(Solution solution, List<String> leastChange) {
        List<String> binding = limits.binding(solution);
        return years.stream()
                .map(year -> year.unmet().read(solution, binding, leastChange))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new Shortage(
                        List.of(),
                        List.of("All demand can be met, but not within " + String.join(", or ", rulesSetAside())),
                        leastChange));
    }

    /** What a model that allows a shortfall leaves out. */
    private List<String> rulesSetAside() {
        Set<String> rules = new LinkedHashSet<>();
        for (Scenario year : horizon.years()) {
            Policy policy = year.policy();
            if (policy.minCleanShare() > 0) {
                rules.add("the policy's min_clean_share");
            }
            if (policy.minStorageT() > 0) {
                rules.add("the policy's min_storage_t");
            }
            if (policy.maxNewPipelineKmPerYear() < LinearProgram.UNLIMITED) {
                rules.add("the policy's max_new_pipeline_km_per_year");
            }
        }
        rules.add("the least sizes of what is built");
        return List.copyOf(rules);
    }

    /** The choices of this model on a forest of the corridors that suits the relaxed solution, if they have cycles. */
    public Optional<Choices> onForest(Solution relaxed) {
        YearModel last = years.get(years.size() - 1);
        Set<Integer> cuts =
                CorridorForest.cuts(last.geography().corridors().segments(), last.decisions().pipes, relaxed);
        Choices made = blueprint.choices();
        return cuts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Choices(made.units(), made.minUnits(), cuts, List.of(), Set.of()));
    }

    /** Only for an exact model. Trips that the scenario wants whole are rounded up. */
    public Plan plan(Solution solution) {
        return Plan.ofYears(
                Stream.concat(horizon.committed().stream(), years.stream().map(year -> year.plan(solution)))
                        .toList());
    }

    /** How to read a variable, by its name, from the years of an earlier plan. */
    Map<String, ToDoubleFunction<List<Plan>>> precedents() {
        return precedents;
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Horizon horizon() {
        return horizon;
    }

    Assets assets() {
        return assets;
    }

    SystemSizes systemSizes() {
        return systemSizes;
    }

    /** Where money does not count, everything that may be built is. */
    boolean ignoresCost() {
        return blueprint.form() == Blueprint.Form.LEAST_SHORTFALL || blueprint.form() == Blueprint.Form.LEAST_CHANGE;
    }

    void cost(Linear quantity, double levelisedPerUnit) {
        if (!ignoresCost()) {
            program.objective().add(quantity, levelisedPerUnit);
        }
    }
}
