package org.hyplan.cli;

import static org.hyplan.cli.Figures.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hyplan.api.CleanHydrogen;
import org.hyplan.api.Finance;
import org.hyplan.api.Result;
import org.hyplan.plan.finance.Financing;
import org.hyplan.plan.finance.Returns;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.finance.FinanceTerms;

/** A plan's returns in plain words. */
final class FinanceLines {
    private FinanceLines() {}

    static List<String> of(Finance finance) {
        Financing financing = finance.report().financing();
        FinanceTerms terms = financing.terms();
        Returns whole = financing.whole();
        String currency = finance.report().scenario().currency();
        String yearly = amount(whole.breakEvenPerYear()) + " " + currency + " a year";
        List<String> lines = new ArrayList<>();
        lines.add("Over " + Figures.count(terms.years(), "year") + ", at a return on equity of "
                + percent(terms.returnOnEquity())
                + (financing.npvByFuture().isEmpty() ? "" : ", and on the expected cash flows") + ":");
        lines.add("  Break-even  "
                + (Double.isFinite(whole.breakEvenPerKg())
                        ? String.format(
                                Locale.ROOT, "%.4f %s/kg, or sales of %s", whole.breakEvenPerKg(), currency, yearly)
                        : "sales of " + yearly)
                + (terms.priceYear() == 1 ? "" : ", in the money of " + terms.priceYear()));
        lines.add("  NPV         " + amount(whole.npv()) + " " + currency
                + (financing.isAtBreakEven()
                        ? ", as no price is given and the sales break even"
                        : " in year " + financing.firstYear()));
        financing
                .npvByFuture()
                .forEach((future, npv) -> lines.add("              " + amount(npv) + " in the future " + future));
        lines.add("  IRR         " + irr(whole.irrs()));
        if (terms.debtShare() > 0) {
            lines.add("  Project IRR " + irr(whole.projectIrrs()) + ", against a WACC of " + percent(terms.wacc()));
        }
        lines.add("  Payback     "
                + (Double.isFinite(whole.paybackYears())
                        ? String.format(Locale.ROOT, "after %.1f years of operation", whole.paybackYears())
                        : "never"));
        if (Double.isFinite(whole.minDebtCover())) {
            lines.add(String.format(Locale.ROOT, "  Debt cover  %.2f in the worst year", whole.minDebtCover()));
        }
        return lines;
    }

    /** What a solve adds for a scenario that has a rule for clean hydrogen, or terms of finance. */
    static List<String> afterSolve(Definition definition, Result result) {
        List<String> lines = new ArrayList<>();
        List<CleanHydrogen> periods = CleanRule.of(definition, 0).isStated() ? result.cleanHydrogen() : List.of();
        for (int i = 0; i < periods.size(); i++) {
            List<CleanHydrogen.AtPlace> plants = periods.get(i).plants();
            double tonnes =
                    plants.stream().mapToDouble(CleanHydrogen.AtPlace::tPerYear).sum();
            if (tonnes > 0) {
                lines.add(String.format(
                        Locale.ROOT,
                        "%s, %s of the hydrogen is from power matched by the %s. By the rule, it carries %.3f kg CO2 per kg at the gate.",
                        period(definition, i),
                        percent(plants.stream()
                                        .mapToDouble(plant -> plant.tPerYear() * plant.matchedShare())
                                        .sum()
                                / tonnes),
                        CleanRule.of(definition, i).matching().word(),
                        plants.stream()
                                        .mapToDouble(plant -> plant.tPerYear() * plant.ruleCo2KgPerKg())
                                        .sum()
                                / tonnes));
            }
        }
        if (!new FinanceTerms(definition).asStated().isEmpty()) {
            result.finance().map(FinanceLines::of).ifPresent(lines::addAll);
        }
        return lines;
    }

    private static String period(Definition definition, int index) {
        Rollout rollout = definition.scenario().rollout();
        Futures futures = definition.futures();
        return futures != null
                ? "In the future " + futures.names().get(index)
                : rollout != null ? "In " + rollout.years().get(index) : "In this plan";
    }

    private static String irr(List<Double> rates) {
        return switch (rates.size()) {
            case 0 -> "none: no rate makes the NPV 0";
            case 1 -> percent(rates.get(0));
            default ->
                "not unique: the NPV is 0 at "
                        + rates.stream().map(FinanceLines::percent).collect(Collectors.joining(" and "));
        };
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
