package org.hyplan.plan.cost;

import org.jspecify.annotations.Nullable;

/**
 * Something that is built in one year.
 *
 * @param mode null for production, and in the energy system
 * @param size in the unit that {@link org.hyplan.plan.Investment} gives for the item, or in the asset's own
 * @param investment leaves out what the scenario gives only as a yearly payment
 * @param paymentPerYear its annuity and maintenance, for as long as it stands
 */
public record Purchase(CostItem item, Place place, @Nullable String mode, double size, double investment, double paymentPerYear) {}
