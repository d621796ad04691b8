package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.YEAR;
import static org.hyplan.scenario.format.Format.YEARS;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.perMode;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The keys under {@code finance}. */
public final class FinanceFormat {
    private static final Quantity RATE = LOSS.usually(0, 0.3);
    private static final Quantity GROWTH =
            Quantity.between(-0.5, 1).withoutMax().usually(-0.05, 0.15);

    public static final Section KEYS = section(
            key(
                    "price_per_kg",
                    AMOUNT.usually(0.3, 40),
                    "What delivered hydrogen sells for. Default: the break-even price."),
            key("power_price_per_mwh", AMOUNT.usually(5, 1000), "What the nodes' demand for power pays."),
            key("price_growth", GROWTH, "How fast those two prices rise, per year. Default: inflation."),
            key("inflation", GROWTH, "Of all costs and subsidies, per year. Default: 0."),
            key(
                    "price_year",
                    YEAR,
                    "The year in whose money all costs and prices are given. Default: the first of operation."),
            key(
                    "start_year",
                    YEAR,
                    "Without a roll-out: the first year of operation. Default: clean_hydrogen.year, or price_year, or 1."),
            key("years", YEARS, "Without a roll-out: how many years it operates. Default: 20."),
            key(
                    "construction",
                    new ListOf(SHARE),
                    "The share of an investment that is paid in each year of building. Default: [1]."),
            key("residual_value", FLAG, "Whether assets are sold for the life that they have left. Default: true."),
            key(
                    "insurance_share",
                    RATE,
                    "Insurance and property tax, per year, as a share of the investment. Default: 0."),
            key(
                    "return_on_equity",
                    RATE,
                    "What owners require, nominal and after tax. Default: discount_rate, with inflation."),
            key("debt_share", LOSS, "The share of each investment, after grants, that is borrowed. Default: 0."),
            key("interest_rate", RATE, "Nominal. Required with debt."),
            key("debt_years", YEARS, "The term of a loan. Default, and at most: as long as its asset serves."),
            key(
                    "repayment",
                    words("annuity", "at_end"),
                    "Equal yearly payments, or interest only until the end. Default: annuity."),
            key("tax_rate", LOSS.usually(0, 0.6), "On profit. Default: 0."),
            key(
                    "tax_losses",
                    words("carried_forward", "refunded"),
                    "Whether a loss waits for later profits, or lowers the owners' other taxes at once. Default: carried_forward."),
            key("depreciation", words("straight_line", "macrs"), "For tax. Default: straight_line."),
            key("depreciation_years", YEARS, "Default: each asset's life. MACRS needs 3, 5, 7, 10, 15 or 20."),
            key(
                    "grant_share",
                    perMode(SHARE),
                    "The share of first investments that a grant pays: one for all, or by technology or stage. Default: 0."),
            key("subsidy_per_kg", AMOUNT.usually(0, 15), "Paid on delivered hydrogen. Default: 0."),
            key("subsidy_years", YEARS, "For how long, from the start. Default: always."),
            key("credit_taxed", FLAG, "Whether clean_hydrogen's credit is taxed. Default: true, but false for 45v."));

    private FinanceFormat() {}
}
