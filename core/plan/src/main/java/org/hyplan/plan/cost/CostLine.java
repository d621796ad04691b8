package org.hyplan.plan.cost;

import org.jspecify.annotations.Nullable;

/**
 * One line of a plan's cost ledger, in the scenario's currency.
 *
 * @param mode null for production, which serves all modes, and in the energy system
 * @param detail what a running cost of the energy system pays for, in the scenario's words; otherwise empty
 * @param investment what is newly built; existing capacity counts for nothing
 * @param costPerYear the annuity of the investment, with maintenance and running costs
 */
public record CostLine(
        CostItem item, Place place, @Nullable String mode, String detail, double investment, double costPerYear) {
    public CostLine(CostItem item, Place place, @Nullable String mode, double investment, double costPerYear) {
        this(item, place, mode, "", investment, costPerYear);
    }

    public Stage stage() {
        return place instanceof Place.OfAsset asset ? asset.stage() : item.stage();
    }
}
