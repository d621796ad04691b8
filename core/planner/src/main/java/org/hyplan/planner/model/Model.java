package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyplan.component.Schedule;
import org.hyplan.component.TruckNetwork;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.adapter.PlanWriter;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Decisions;
import org.hyplan.planner.context.Limits;
import org.hyplan.planner.context.ModelContext;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Prices;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.conversion.ConverterFormulation;
import org.hyplan.planner.conversion.HourlyLimitFormulation;
import org.hyplan.planner.conversion.WindowLimitFormulation;
import org.hyplan.planner.demand.DemandFormulation;
import org.hyplan.planner.demand.StationFormulation;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.hydraulics.PipeSizing;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.pipe.CorridorForest;
import org.hyplan.planner.pipe.DirectedCuts;
import org.hyplan.planner.pipe.PipelineFormulation;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.planner.storage.StoreFormulation;
import org.hyplan.planner.truck.TruckFormulation;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** A scenario as a linear programme, with the means to read its solutions. Its objective is the levelised cost a year. */
public final class Model {
    private final ModelContext context;
    private final Horizon horizon;
    private final Sizes sizes;
    private final List<YearContext> years = new ArrayList<>();

    private Model(Blueprint blueprint) {
        context = new ModelContext(blueprint);
        horizon = context.horizon();
        sizes = new Sizes(context);
    }

    public static Model build(Blueprint blueprint) {
        Model model = new Model(blueprint);
        model.context.cost(Linear.constant(model.horizon.committedCost()), 1);
        for (int year = model.horizon.committed().size(); year < model.horizon.size(); year++) {
            model.context.risk().open();
            model.add(new YearContext(model.context, year));
        }
        model.sizes.close();
        model.context.risk().close();
        model.years.forEach(year -> PolicyFormulation.addBuildLimits(year, model.sizes));
        return model;
    }

    /** Transport joins the balances that the sites have opened, and policies sum over all that came before. */
    private void add(YearContext year) {
        DemandFormulation.addTo(year);
        ConverterFormulation.addTo(year, sizes);
        HourlyLimitFormulation.addTo(year, sizes);
        StoreFormulation.addTo(year, sizes);
        WindowLimitFormulation.addTo(year, sizes);
        LinkFormulation.addTo(year, sizes);
        StationFormulation.addTo(year, sizes);
        year.components().pipes().ifPresent(pipes -> PipelineFormulation.addTo(year, sizes, pipes));
        year.components().of(TruckNetwork.class).forEach(trucks -> TruckFormulation.addTo(year, sizes, trucks));
        PolicyFormulation.addTo(year, sizes);
        sizes.closeYear(year);
        year.close();
        years.add(year);
    }

    public LinearProgram program() {
        return context.program();
    }

    /** How the programme falls into blocks of days, if the blueprint asked for that. */
    public Stages stages() {
        return context.stages();
    }

    public Decisions decisions() {
        return context.decisions();
    }

    public Limits limits() {
        return context.limits();
    }

    /** By the id of each asset that could grow without end: what grows with it, in all years. */
    public Map<String, List<Variable>> flowsByAsset() {
        return context.flowsByAsset();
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
        List<String> binding = limits().binding(solution);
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
        if (horizon.components(0).hydraulics().isPresent()) {
            rules.add("the pressures, sizes and boosters under technology.hydraulics");
        }
        rules.add("the least sizes of what is built");
        return List.copyOf(rules);
    }

    /** The choices of this model on a forest of the corridors that suits the relaxed solution, if they have cycles. */
    public Optional<Choices> onForest(Solution relaxed) {
        YearContext last = years.get(years.size() - 1);
        Set<Integer> cuts =
                CorridorForest.cuts(last.geography().corridors().segments(), last.decisions().pipes, relaxed);
        Choices made = context.blueprint().choices();
        return cuts.isEmpty() ? Optional.empty() : Optional.of(made.closing(cuts));
    }

    public boolean hasLoops() {
        return !program().separators(DirectedCuts.class).isEmpty();
    }

    /** The cuts against loops that bind in the solution, in any year. */
    public List<DirectedCuts.Cut> loopCuts(Solution solution) {
        return program().separators(DirectedCuts.class).stream()
                .flatMap(year -> year.binding(solution).stream())
                .distinct()
                .toList();
    }

    /** Takes over those of another model. */
    public void addLoopCuts(List<DirectedCuts.Cut> cuts) {
        program().separators(DirectedCuts.class).forEach(year -> cuts.forEach(year::state));
    }

    /** Only for an exact model. Trips that the scenario wants whole are rounded up. */
    public Plan plan(Solution solution) {
        return sized(solution).plan();
    }

    /** @param sizingCost about what standard pipes and boosters add to the cost a year; infinite if none carry the flows */
    public record Sized(Plan plan, double sizingCost) {}

    public Sized sized(Solution solution) {
        List<Schedule> schedules = new ArrayList<>(horizon.schedules());
        List<PlanDraft> drafts =
                years.stream().map(year -> year.draft(solution)).toList();
        if (horizon.futures() != null) {
            FutureSizes.needTheLargest(drafts);
        }
        for (PlanDraft draft : drafts) {
            sizes.read(draft, schedules);
            schedules.add(draft.schedule);
        }
        double sizingCost = horizon.futures() == null
                ? PipeSizing.apply(horizon, schedules)
                : FutureSizes.sizePipes(horizon, schedules);
        List<Plan> plans = new ArrayList<>(horizon.committed());
        for (YearContext year : years) {
            Schedule schedule = schedules.get(year.index());
            Margins margins = year.margins()
                    .read(
                            solution,
                            solution.hasDuals()
                                    ? SitePrices.of(year.components(), schedule, year.prices(solution))
                                    : List.of());
            plans.add(PlanWriter.write(year.components(), schedule, margins, horizon.isRollout()));
        }
        return new Sized(Plan.ofYears(plans), sizingCost);
    }

    public Blueprint blueprint() {
        return context.blueprint();
    }

    /** The sizes and store levels of an earlier plan, by the names that this model gives them. */
    Map<String, Double> valuesIn(List<Schedule> earlier) {
        Map<String, Double> values = new HashMap<>();
        context.warmStarts().forEach((name, read) -> values.put(name, read.applyAsDouble(earlier)));
        return values;
    }
}
