package org.hyplan.planner.model;

import java.util.function.ToDoubleFunction;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Policy;

/** The limits on a whole region: its emissions, its clean share, its storage, and how fast it builds. */
final class PolicyFormulation implements Formulation {
    private static final double PERCENT = 100;

    @Override
    public void addTo(YearModel model) {
        Policy policy = model.scenario().policy();
        Days.Penalties typical = model.timeline().days().penalties();
        if (policy.maxCo2TPerYear() < LinearProgram.UNLIMITED) {
            Linear units = overUnits(model, "co2", EnergySystem.Unit::co2TPerAmount, typical.perTCo2());
            model.policies()
                    .atMost(
                            "co2_cap",
                            "",
                            Sum.of(model.tally().co2TPerYear).add(units),
                            policy.maxCo2TPerYear(),
                            1,
                            "t a year");
        }
        if (policy.minCleanShare() > 0) {
            Linear lessUnits = overUnits(model, "clean", unit -> unit.clean() ? -1 : 0, typical.perT());
            model.policies()
                    .atLeast(
                            "clean_share",
                            "",
                            Sum.of(model.tally().cleanTPerYear).subtract(lessUnits),
                            PERCENT * policy.minCleanShare(),
                            model.scenario().demandTPerYear() / PERCENT,
                            "%");
        }
        if (policy.minStorageT() > 0) {
            model.policies()
                    .atLeast(
                            "min_storage",
                            "",
                            Sum.of(model.tally().systemStorageT).add(Storage.everywhere(model)),
                            policy.minStorageT(),
                            1,
                            "t");
        }
    }

    /** Once every year is known, since a later year may have something built in an earlier one. */
    static void addBuildLimits(YearModel model) {
        Policy policy = model.scenario().policy();
        int span = model.horizon().span(model.index());
        model.policies()
                .atMost(
                        "build_limit",
                        "solar",
                        model.assets().builtIn(model.index(), CostItem.SOLAR, (asset, vintage) -> vintage.size()),
                        policy.maxNewSolarMwPerYear(),
                        span,
                        "MW a year");
        if (!model.ignoresCost()) {
            model.policies()
                    .atMost(
                            "build_limit",
                            "pipeline",
                            model.assets()
                                    .builtIn(
                                            model.index(),
                                            CostItem.PIPE,
                                            (asset, vintage) ->
                                                    vintage.built().times(asset.lengthKm(model.scenario()))),
                            policy.maxNewPipelineKmPerYear(),
                            span,
                            "km a year");
        }
    }

    private static Linear overUnits(
            YearModel model, String name, ToDoubleFunction<EnergySystem.Unit> perAmount, double typicalPrice) {
        return model.timeline()
                .yearlyAtLeast(
                        name,
                        moment -> {
                            Sum perDay = new Sum();
                            model.tally()
                                    .units
                                    .forEach(running -> perDay.add(
                                            running.rate().at(moment),
                                            perAmount.applyAsDouble(running.unit())
                                                    * running.unit().measure().amountPerDay()));
                            return perDay;
                        },
                        typicalPrice);
    }
}
