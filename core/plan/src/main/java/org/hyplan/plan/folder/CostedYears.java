package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;

/** A plan that has passed the verifier, year by year. Outside a roll-out it has one. */
record CostedYears(Scenario scenario, Plan plan, Verification verification, List<CostedPlan> years) {
    static CostedYears of(Scenario scenario, Plan plan, Verification verification) {
        List<Scenario> scenarios = scenario.years();
        List<Plan> plans = plan.years();
        List<CostedPlan> years = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Account account = verification.years().get(i);
            Plan sized = scenario.rollout() == null
                    ? plans.get(i)
                    : StandingSizes.of(scenarios.get(i), plans.get(i), account.standing());
            years.add(new CostedPlan(scenarios.get(i), sized, account));
        }
        return new CostedYears(scenario, plan, verification, years);
    }

    boolean isRollout() {
        return scenario.rollout() != null;
    }

    CostedPlan last() {
        return years.get(years.size() - 1);
    }

    /** The same payment in every calendar year that has the present value of this figure. */
    double levelised(ToDoubleFunction<CostedPlan> perYear) {
        return years.stream()
                        .mapToDouble(year -> year.account().weight() * perYear.applyAsDouble(year))
                        .sum()
                / years.stream().mapToDouble(year -> year.account().weight()).sum();
    }

    /** In a roll-out, each table holds all years, which a first column names. */
    List<Table> tables() {
        SystemTables system = new SystemTables(years);
        List<List<Table>> byYear = years.stream()
                .map(year -> Stream.of(AssetTables.of(year), StepTables.of(year), CostTables.of(year), system.of(year))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        if (!isRollout()) {
            return byYear.get(0);
        }
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < byYear.get(0).size(); i++) {
            int index = i;
            Table first = byYear.get(0).get(i);
            tables.add(new Table(
                    first.name(),
                    prefixed("year", first.columns()),
                    () -> IntStream.range(0, years.size())
                            .boxed()
                            .flatMap(year -> byYear.get(year)
                                    .get(index)
                                    .rows()
                                    .get()
                                    .map(row ->
                                            prefixed(years.get(year).account().year(), row)))));
        }
        tables.addAll(RolloutTables.of(this));
        return tables;
    }

    private static <T> List<T> prefixed(T first, List<T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
