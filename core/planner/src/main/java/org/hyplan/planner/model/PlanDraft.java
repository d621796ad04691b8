package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Series;

/** Collects a plan from the formulations of an exact model. */
final class PlanDraft {
    /** Rates and levels below this are a solver's rounding. */
    static final double NOISE = 1e-9;

    final Map<String, String> stationModes = new LinkedHashMap<>();
    final List<Plan.Reforming> reformers = new ArrayList<>();
    final List<Plan.Electrolysis> electrolysers = new ArrayList<>();
    final List<Plan.Conditioner> conditioners = new ArrayList<>();
    final List<Plan.Store> stores = new ArrayList<>();
    final List<Plan.HubCompressor> hubCompressors = new ArrayList<>();
    final List<Plan.Pipe> pipes = new ArrayList<>();
    final List<Plan.TruckRoute> truckRoutes = new ArrayList<>();
    final List<Plan.Fleet> fleets = new ArrayList<>();

    final List<Plan.NodeIntake> nodeIntakes = new ArrayList<>();
    final List<SystemPlan.UnitRun> units = new ArrayList<>();
    final List<SystemPlan.StoreRun> systemStores = new ArrayList<>();
    final List<SystemPlan.LinkRun> links = new ArrayList<>();
    final List<SystemPlan.Rationing> rationing = new ArrayList<>();
    private final Solution solution;

    PlanDraft(Solution solution) {
        this.solution = solution;
    }

    double value(Linear expression) {
        double value = expression.valueIn(solution);
        return Math.abs(value) < NOISE ? 0 : value;
    }

    /** For a quantity that cannot be negative. */
    double amount(Linear expression) {
        return Math.max(0, value(expression));
    }

    Series series(List<? extends Linear> perStep, double factor) {
        return Series.of(perStep.size(), step -> factor * amount(perStep.get(step)));
    }

    Plan toPlan(Margins margins, List<Investment> investments) {
        return new Plan(
                stationModes,
                reformers,
                electrolysers,
                conditioners,
                stores,
                hubCompressors,
                pipes,
                truckRoutes,
                fleets,
                nodeIntakes,
                new SystemPlan(units, systemStores, links, rationing),
                margins,
                investments,
                List.of());
    }
}
