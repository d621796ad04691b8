package org.hyplan.scenario.finance;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;

/** What a scenario states under {@code finance}, with the defaults filled in. Rates are per year, as fractions. */
public final class FinanceTerms {
    /** Whose parameters hold what the scenario states. */
    public static final String OWNER = "finance.terms";

    /** The keys that a roll-out may give by year. */
    public static final List<String> BY_YEAR = List.of("price_per_kg", "power_price_per_mwh", "subsidy_per_kg");

    private static final String GRANT = "grant_share";

    private final Definition definition;
    private final Parameters.Values stated;
    private final Parameters.Values cleanRule;

    public FinanceTerms(Definition definition) {
        this.definition = definition;
        stated = stated(0);
        cleanRule = CleanRule.stated(definition.parameters().get(0));
    }

    /** @param index that of an investment year, or of a future */
    public Parameters.Values stated(int index) {
        return definition.parametersByPeriod().get(index).byOwner().getOrDefault(OWNER, Parameters.Values.NONE);
    }

    /** By key. A figure that differs between years or futures has a value for each. */
    public Map<String, Object> asStated() {
        Map<String, Object> terms = new LinkedHashMap<>();
        for (String key : stated.byKey().keySet()) {
            List<Object> each = IntStream.range(
                            0, definition.parametersByPeriod().size())
                    .mapToObj(index -> requireNonNull(stated(index).byKey().get(key)))
                    .toList();
            if (key.startsWith("construction")) {
                terms.put("construction", construction());
            } else {
                terms.put(key, each.stream().distinct().count() == 1 ? each.get(0) : each);
            }
        }
        return terms;
    }

    public boolean has(String key) {
        return stated.has(key);
    }

    /** The first year of operation. It is 1 where nothing names a calendar year. */
    public int startYear() {
        Rollout rollout = definition.scenario().rollout();
        return rollout != null
                ? rollout.years().get(0)
                : (int) stated.number("start_year", cleanRule.number("year", stated.number("price_year", 1)));
    }

    public int priceYear() {
        return (int) stated.number("price_year", startYear());
    }

    /** Of operation. */
    public int years() {
        Rollout rollout = definition.scenario().rollout();
        return rollout != null
                ? rollout.endYear() + 1 - startYear()
                : (int) stated.number(
                        "years", cleanRule.number("credit_spread_years", CleanRule.DEFAULT_PROJECT_YEARS));
    }

    public double inflation() {
        return stated.number("inflation", 0);
    }

    public double priceGrowth() {
        return stated.number("price_growth", inflation());
    }

    /** The plan's own, which is real. */
    public double discountRate() {
        return definition.scenario().discountRate();
    }

    public double returnOnEquity() {
        return stated.number("return_on_equity", discountRate() + inflation() + discountRate() * inflation());
    }

    /** The share of an investment that is paid in each year of building. */
    public List<Double> construction() {
        return has("construction")
                ? stated.items("construction").stream().map(stated::number).toList()
                : List.of(1.0);
    }

    public boolean hasResidualValue() {
        return stated.word("residual_value", "true").equals("true");
    }

    public double insuranceShare() {
        return stated.number("insurance_share", 0);
    }

    public double debtShare() {
        return stated.number("debt_share", 0);
    }

    public double interestRate() {
        return stated.number("interest_rate", 0);
    }

    public int debtYears(int servedYears) {
        return (int) Math.min(servedYears, stated.number("debt_years", servedYears));
    }

    public boolean repaysAtEnd() {
        return stated.word("repayment", "annuity").equals("at_end");
    }

    /** The weighted average cost of capital, nominal and after tax. */
    public double wacc() {
        return (1 - debtShare()) * returnOnEquity() + debtShare() * interestRate() * (1 - taxRate());
    }

    public double taxRate() {
        return stated.number("tax_rate", 0);
    }

    public boolean refundsLosses() {
        return stated.word("tax_losses", "carried_forward").equals("refunded");
    }

    public boolean usesMacrs() {
        return stated.word("depreciation", "straight_line").equals("macrs");
    }

    public double depreciationYears(double lifeYears) {
        return stated.number("depreciation_years", lifeYears);
    }

    /** A technology's own share comes before its stage's. */
    public double grantShare(String technology, String stage) {
        return stated.number(GRANT + "." + technology, stated.number(GRANT + "." + stage, stated.number(GRANT, 0)));
    }

    /** The technologies and stages that have a share of their own. */
    public List<String> grantedNames() {
        return stated.byKey().keySet().stream()
                .filter(key -> key.startsWith(GRANT + "."))
                .map(key -> key.substring(GRANT.length() + 1))
                .toList();
    }

    public int subsidyYears() {
        return (int) stated.number("subsidy_years", years());
    }

    /** 45V is a credit against tax, and so no income. */
    public boolean isCreditTaxed() {
        return stated.word(
                        "credit_taxed",
                        String.valueOf(!cleanRule.word("preset", "").equals("45v")))
                .equals("true");
    }
}
