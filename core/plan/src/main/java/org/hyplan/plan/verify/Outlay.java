package org.hyplan.plan.verify;

import org.hyplan.component.LedgerKey;

/**
 * Internal. An investment in one part of an asset, and what stands for it in the ledger.
 *
 * @param servesYears those of the asset's shortest-lived part
 * @param annuityPerYear without maintenance. Without a life, it is booked only in the investment year.
 * @param isInAdvance whether it is paid in the first year of use, and not in the year before
 */
public record Outlay(
        LedgerKey asset,
        double capex,
        double lifeYears,
        double servesYears,
        double annuityPerYear,
        boolean isInAdvance) {}
