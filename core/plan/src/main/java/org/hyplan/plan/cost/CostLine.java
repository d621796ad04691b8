package org.hyplan.plan.cost;

import org.jspecify.annotations.Nullable;

/**
 * One line of a plan's cost ledger, in the scenario's currency.
 *
 * @param mode null for production, which serves all modes
 * @param investment what is newly built; existing capacity counts for nothing
 * @param costPerYear the annuity of the investment, with maintenance and running costs
 */
public record CostLine(CostItem item, Place place, @Nullable String mode, double investment, double costPerYear) {}
