package org.hyplan.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hyplan.input.Problem;
import org.hyplan.plan.finance.Entry;
import org.hyplan.plan.folder.FinanceReport;

/** A plan's cash flows, and what they earn. Other terms need no new solve, as they change no decision. Immutable. */
public final class Finance {
    /**
     * What the whole chain, or one asset, earns for its owners.
     *
     * @param breakEvenPerKg in the money of the price year. Empty where no price of hydrogen alone can pay for the plan.
     * @param npv in the first year of the cash flows, at the return on equity
     * @param irrs every rate at which the NPV is 0. There may be none, or several.
     * @param paybackYears from the start of operation. Empty if the owners never have their money back.
     * @param cashFlows by the columns of {@code cash_flows.csv}, a value for each year from {@link #firstYear}
     */
    public record Returns(
            OptionalDouble breakEvenPerKg,
            double breakEvenPerYear,
            double npv,
            List<Double> irrs,
            OptionalDouble paybackYears,
            Map<String, List<Double>> cashFlows) {
        /** Empty where there is none, and where there are several. */
        public OptionalDouble irr() {
            return irrs.size() == 1 ? OptionalDouble.of(irrs.get(0)) : OptionalDouble.empty();
        }
    }

    private final FinanceReport report;

    Finance(FinanceReport report) {
        this.report = report;
    }

    /**
     * On the terms of the plan's scenario.
     *
     * @throws InputException when the folder holds no plan, or one that fails the verifier
     */
    public static Finance read(Path planFolder) throws IOException {
        return new Finance(FinanceReport.read(planFolder, List.of()));
    }

    /**
     * The same plan on other terms.
     *
     * @param overrides each {@code key=value} for a key under {@code finance}, such as {@code tax_rate=0.25}
     * @throws InputException with every error that was found
     */
    public Finance with(List<String> overrides) {
        return new Finance(report.with(overrides));
    }

    /** That of the first cash flow, when building starts. Where the scenario names no year, operation starts in year 1. */
    public int firstYear() {
        return report.financing().firstYear();
    }

    /** Without a price, the cash flows are those at the break-even price. */
    public Returns whole() {
        return returns(report.financing().whole());
    }

    /** By the ids in {@code returns_by_asset.csv}. */
    public Map<String, Returns> byAsset() {
        Map<String, Returns> byId = new LinkedHashMap<>();
        report.financing().byAsset().forEach((asset, returns) -> byId.put(asset.id(), returns(returns)));
        return byId;
    }

    /** What looks doubtful in the overrides. Show them to the user. */
    public List<Problem> warnings() {
        return report.warnings();
    }

    /**
     * Writes {@code finance.json}, {@code finance.xlsx} and the tables.
     *
     * @throws InputException when the folder holds a plan, or has someone else's file in the way
     */
    public void write(Path folder) throws IOException {
        report.write(folder);
    }

    /** Internal: for Hyplan's own commands, and free to change. */
    public FinanceReport report() {
        return report;
    }

    private static Returns returns(org.hyplan.plan.finance.Returns found) {
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        for (Entry entry : Entry.values()) {
            columns.put(
                    entry.name().toLowerCase(Locale.ROOT),
                    IntStream.range(0, found.flows().years())
                            .mapToObj(year -> found.flows().get(entry, year))
                            .toList());
        }
        return new Returns(
                finite(found.breakEvenPerKg()),
                found.breakEvenPerYear(),
                found.npv(),
                found.irrs(),
                finite(found.paybackYears()),
                Collections.unmodifiableMap(columns));
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
