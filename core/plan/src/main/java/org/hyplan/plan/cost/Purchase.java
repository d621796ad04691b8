package org.hyplan.plan.cost;

import org.jspecify.annotations.Nullable;

/**
 * Something that is built in one year.
 *
 * @param mode null for production, and in the energy system
 * @param size in the unit that {@link org.hyplan.plan.Investment} gives for the item, or in the asset's own
 * @param investment leaves out what the scenario gives only as a yearly payment
 * @param paymentPerYear its annuity and maintenance, for as long as it stands
 * @param givenPerYear the part of that which the scenario gives as a yearly payment
 */
public record Purchase(
        CostItem item,
        Place place,
        @Nullable String mode,
        double size,
        double investment,
        double paymentPerYear,
        double givenPerYear) {
    public Purchase(
            CostItem item, Place place, @Nullable String mode, double size, double investment, double paymentPerYear) {
        this(item, place, mode, size, investment, paymentPerYear, 0);
    }
}
