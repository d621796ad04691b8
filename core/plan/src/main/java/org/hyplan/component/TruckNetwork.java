package org.hyplan.component;

import org.hyplan.geo.Network;
import org.hyplan.scenario.Mode;

/**
 * One mode's trucks on the roads, by the quickest legal routes.
 *
 * @param fleet the asset, in vehicles, whose hours all routes share
 * @param isWhole whether each step's trips, and the vehicles in use, are whole numbers
 */
public record TruckNetwork(Mode mode, Network roads, Vehicle vehicle, LedgerKey fleet, boolean isWhole)
        implements Component {}
