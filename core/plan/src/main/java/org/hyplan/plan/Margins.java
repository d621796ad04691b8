package org.hyplan.plan;

import java.util.List;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/**
 * What a little more or less would cost in one year, in that year's money, with all yes-or-no choices held. These are
 * the solver's dual values: the verifier cannot check them, and where the optimum has a corner they are not unique.
 */
public record Margins(List<Price> prices, List<LimitCost> limits) {
    public static final Margins NONE = new Margins(List.of(), List.of());

    public Margins {
        prices = List.copyOf(prices);
        limits = List.copyOf(limits);
    }

    /**
     * @param place a node of the energy system, or a plant, hub or station
     * @param carrier at a plant, hub or station: the name of the mode
     * @param perAmount for each step, or a single value for all: per MWh of power, or per t of hydrogen
     */
    public record Price(String place, Carrier carrier, Series perAmount) {}

    /**
     * A policy that binds.
     *
     * @param limit co2_cap, clean_share, min_storage, min_size, build_limit, min_utilisation or on_site
     * @param subject the id of the asset or node; "solar" or "pipeline" for those build limits; otherwise empty
     * @param costPerUnit the yearly cost of making the limit stricter by one {@code unit}
     */
    public record LimitCost(String limit, String subject, double costPerUnit, String unit) {}
}
