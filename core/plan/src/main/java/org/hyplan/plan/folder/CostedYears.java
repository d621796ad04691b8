package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;

/** A plan that has passed the verifier, year by year. Outside a roll-out it has one. */
record CostedYears(
        Scenario scenario, Plan plan, Verification verification, List<String> doubts, List<CostedPlan> years) {
    static CostedYears of(ComponentModel model, Plan plan, Audited audited) {
        Scenario scenario = model.scenario();
        Verification verification = audited.verification();
        List<Scenario> scenarios = scenario.years();
        List<Plan> plans = plan.years();
        List<CostedPlan> years = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Account account = verification.years().get(i);
            Plan sized = scenario.rollout() == null
                    ? plans.get(i)
                    : StandingSizes.of(scenarios.get(i), plans.get(i), account.standing());
            years.add(CostedPlan.of(model.years().get(i), audited.years().get(i), sized, account));
        }
        return new CostedYears(scenario, plan, verification, audited.doubts(), years);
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
            List<Table> parts = IntStream.range(0, years.size())
                    .mapToObj(year -> byYear.get(year)
                            .get(index)
                            .inYear(years.get(year).account().year()))
                    .toList();
            tables.add(new Table(
                    parts.get(0).name(),
                    parts.get(0).columns(),
                    () -> parts.stream().flatMap(part -> part.rows().get())));
        }
        tables.addAll(RolloutTables.of(this));
        return tables;
    }
}
