package org.hyplan.plan.finance;

/** A column of the cash flows, in the money of each year. What comes in is positive. */
public enum Entry {
    SALES,
    SUBSIDIES,
    CREDITS,
    RUNNING_COSTS,
    INVESTMENT,
    GRANTS,
    RESIDUAL_VALUE,
    BORROWED,
    INTEREST,
    REPAID,
    TAX,
    /** The sum of all those above. */
    EQUITY_CASH_FLOW,
    /** The same without debt, and so with the tax that its interest saves. */
    PROJECT_CASH_FLOW,
    /** No cash: it only lowers the tax. */
    DEPRECIATION
}
