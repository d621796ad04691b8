package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hyplan.component.Asset;
import org.hyplan.component.Charge;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.input.InputException;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Ray;
import org.hyplan.planner.lp.UnboundedException;
import org.hyplan.planner.model.Model;

/** Decides whether the cost falls without end, on a model without penalties or sampled days. */
final class Unboundedness {
    private static final int MOST_NAMED = 8;

    private Unboundedness() {}

    /** @throws UnboundedException if the scenario is unbounded, provided that it has a plan at all */
    static void refuse(Run run) {
        if (run.geography().components().years().stream().anyMatch(Unboundedness::mayEarnWithoutEnd)) {
            refuseRay(run, model(run));
        }
    }

    static void refuseRay(Run run, Model model) {
        if (ray(run, model).isPresent()) {
            throw new UnboundedException();
        }
    }

    /**
     * Returns if the scenario turns out to be infeasible, or time runs out.
     *
     * @throws InputException that names the assets which earn without end
     */
    static void settle(Run run, boolean isWindow) {
        Model model = model(run);
        Optional<Ray> ray = ray(run, model);
        if (ray.isPresent() && run.incumbent().plan() == null && isInfeasible(run, model)) {
            run.incumbent().raiseBound(Double.POSITIVE_INFINITY);
        } else if (ray.isPresent()) {
            throw new InputException(run.scenario().name(), "", describe(model, ray.get(), isWindow));
        } else if (!run.deadline().passed()) {
            throw new PlannerException(
                    "A solver took a bounded model for unbounded. Look for figures that are very large or very small.");
        }
    }

    private static boolean mayEarnWithoutEnd(Components year) {
        Predicate<List<Charge>> earns = charges ->
                charges.stream().anyMatch(charge -> charge.money().stream().anyMatch(price -> price < 0));
        return year.of(Converter.class).stream().anyMatch(converter -> earns.test(converter.charges()))
                || year.of(Asset.class).stream()
                        .anyMatch(asset -> asset.sizing().max() >= Ray.NO_LIMIT && earns.test(asset.chargesPerSize()));
    }

    /** Only farms and the energy system can earn, and the coarsest model has both as they are. */
    private static Model model(Run run) {
        Resolution resolution = run.scenario().stations().isEmpty()
                ? run.everyStep()
                : Resolution.wholeYear(run.scenario().time().steps());
        return Model.build(new Blueprint(run.geography(), Blueprint.Form.TIGHT, resolution, Choices.OPEN, Zoning.NONE));
    }

    private static Optional<Ray> ray(Run run, Model model) {
        return run.workers().call(() -> Ray.of(model.program(), run.deadline())).flatMap(found -> found);
    }

    private static boolean isInfeasible(Run run, Model model) {
        return run.workers()
                .call(() -> new HighsMilpSolver()
                        .solve(
                                model.program().repriced(cost -> 0),
                                MilpSolver.Target.gap(0),
                                run.deadline(),
                                bound -> {}))
                .filter(solution -> solution.bound() == Double.POSITIVE_INFINITY)
                .isPresent();
    }

    private static String describe(Model model, Ray ray, boolean isWindow) {
        List<String> earners = new ArrayList<>();
        List<String> helpers = new ArrayList<>();
        model.flowsByAsset().forEach((id, flows) -> {
            if (ray.moves(flows)) {
                (ray.earnsBy(flows) ? earners : helpers).add(id);
            }
        });
        return "The cost is unbounded" + (isWindow ? " within the years that the rolling horizon sees at once" : "")
                + ": it falls without end, as "
                + names(earners) + (earners.size() == 1 ? " earns" : " earn") + " more than "
                + (helpers.isEmpty() ? "it costs" : "the cost of " + names(helpers))
                + ", at any size. Give one of them a largest size, such as max_mw, existing_mw, max_solar_mw or max_wind_mw, or change the price. A limit of 1e9 or more counts as none.";
    }

    private static String names(List<String> ids) {
        return String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }
}
