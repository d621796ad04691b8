package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Plan;
import org.hyplan.plan.finance.Financing;
import org.hyplan.plan.footprint.Footprints;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/** A plan that has passed the verifier, year by year or future by future. Else it has one. */
record CostedYears(
        Scenario scenario,
        Plan plan,
        Verification verification,
        List<String> doubts,
        List<CostedPlan> years,
        @Nullable Futures futures,
        List<Footprints> footprints,
        Financing financing) {
    static CostedYears of(ComponentModel model, Plan plan, Audited audited) {
        Scenario scenario = model.scenario();
        Verification verification = audited.verification();

        List<Plan> plans = plan.years();
        List<CostedPlan> years = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Account account = verification.years().get(i);
            Plan sized = scenario.rollout() == null
                    ? plans.get(i)
                    : StandingSizes.of(model.years().get(i).scenario(), plans.get(i), account.standing());
            years.add(CostedPlan.of(model.years().get(i), audited.years().get(i), sized, account));
        }
        return new CostedYears(
                scenario,
                plan,
                verification,
                audited.doubts(),
                years,
                model.definition().futures(),
                Footprints.of(model, audited),
                new Financing(model, audited));
    }

    boolean isRollout() {
        return scenario.rollout() != null;
    }

    /** The column or property that tells the years or futures apart. Empty where there is just one year. */
    Optional<String> periodKey() {
        return futures != null ? Optional.of("future") : isRollout() ? Optional.of("year") : Optional.empty();
    }

    /** Its value. */
    Object period(int index) {
        return futures == null
                ? years.get(index).account().year()
                : futures.names().get(index);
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

    List<Table> tables() {
        return Stream.concat(ofPeriods().stream(), FinanceFigures.tables(financing).stream())
                .toList();
    }

    /** Each table holds all years or futures, which a first column names. */
    private List<Table> ofPeriods() {
        SystemTables system = new SystemTables(years);
        List<List<Table>> byYear = IntStream.range(0, years.size())
                .mapToObj(i -> Stream.of(
                                AssetTables.of(years.get(i)),
                                StepTables.of(years.get(i)),
                                CostTables.of(years.get(i)),
                                system.of(years.get(i)),
                                FootprintFigures.tables(footprints.get(i)))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        if (periodKey().isEmpty()) {
            return byYear.get(0);
        }
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < byYear.get(0).size(); i++) {
            int index = i;
            List<Table> parts = IntStream.range(0, years.size())
                    .mapToObj(year ->
                            byYear.get(year).get(index).within(periodKey().orElseThrow(), period(year)))
                    .toList();
            tables.add(new Table(
                    parts.get(0).name(),
                    parts.get(0).columns(),
                    () -> parts.stream().flatMap(part -> part.rows().get())));
        }
        tables.addAll(futures == null ? RolloutTables.of(this) : List.of(FutureFigures.costs(futures, this)));
        return tables;
    }
}
