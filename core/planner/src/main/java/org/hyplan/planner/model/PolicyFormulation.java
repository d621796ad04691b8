package org.hyplan.planner.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyplan.component.Store;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.context.Days;
import org.hyplan.planner.context.Tally;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Policy;

/** The limits on a whole region: its emissions, its clean share, its storage, and how fast it builds. */
final class PolicyFormulation {
    private static final double PERCENT = 100;

    private PolicyFormulation() {}

    static void addTo(YearContext year, Sizes sizes) {
        Policy policy = year.scenario().policy();
        Days.Penalties typical = year.timeline().days().penalties();
        if (policy.maxCo2TPerYear() < LinearProgram.UNLIMITED) {
            Linear system = overSystem(year, "co2", Tally.Flow::co2T, typical.perTCo2());
            year.policies()
                    .atMost(
                            "co2_cap",
                            "",
                            Sum.of(year.tally().co2TPerYear).add(system),
                            policy.maxCo2TPerYear(),
                            1,
                            "t a year");
        }
        if (policy.minCleanShare() > 0) {
            Linear lessSystem = overSystem(year, "clean", flow -> -flow.cleanT(), typical.perT());
            year.policies()
                    .atLeast(
                            "clean_share",
                            "",
                            Sum.of(year.tally().cleanTPerYear).subtract(lessSystem),
                            PERCENT * policy.minCleanShare(),
                            year.scenario().demandTPerYear() / PERCENT,
                            "%");
        }
        if (policy.minStorageT() > 0) {
            Sum storageT = Sum.of(year.tally().linePackT);
            year.components().of(Store.class).stream()
                    .filter(store -> !store.bus().measure().isPower())
                    .forEach(store -> storageT.add(sizes.of(year, store.capacity())));
            year.policies().atLeast("min_storage", "", storageT, policy.minStorageT(), 1, "t");
        }
    }

    /** Once every year is known, since a later year may have something built in an earlier one. */
    static void addBuildLimits(YearContext year, Sizes sizes) {
        Policy policy = year.scenario().policy();
        int span = year.horizon().span(year.index());
        year.policies()
                .atMost(
                        "build_limit",
                        "solar",
                        sizes.builtIn(year.index(), CostItem.SOLAR, (keys, vintage) -> vintage.size()),
                        policy.maxNewSolarMwPerYear(),
                        span,
                        "MW a year");
        if (!year.whole().ignoresCost()) {
            List<Network.Edge> edges = year.scenario().corridors().edges();
            Linear km = sizes.builtIn(
                    year.index(),
                    CostItem.PIPE,
                    (keys, vintage) -> vintage.built()
                            .times(keys.stream()
                                    .mapToDouble(key -> edges.get(((Place.OnCorridor) key.place()).edge())
                                            .lengthKm())
                                    .sum()));
            year.policies().atMost("build_limit", "pipeline", km, policy.maxNewPipelineKmPerYear(), span, "km a year");
        }
    }

    private static Linear overSystem(
            YearContext year, String name, ToDoubleFunction<Tally.Flow> perRate, double typicalPrice) {
        return year.timeline()
                .yearlyAtLeast(
                        name,
                        moment -> {
                            Sum perDay = new Sum();
                            year.tally()
                                    .inSystem
                                    .forEach(flow -> perDay.add(flow.rate().at(moment), perRate.applyAsDouble(flow)));
                            return perDay;
                        },
                        typicalPrice);
    }
}
