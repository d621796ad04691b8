package org.hyplan.plan;

import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.jspecify.annotations.Nullable;

/**
 * What a roll-out builds in one year, outside the energy system. A conditioner or a pipe pays its fixed charge with
 * every investment, even one of size 0. A converted pipe has the size of the old one.
 *
 * @param item with the unit of the size: SOLAR and ELECTROLYSER (MW); CONDITIONER, HUB_COMPRESSOR and
 *     STATION_EQUIPMENT (t/day); STORE (t); PIPE (m², on a corridor); FLEET (vehicles, in the region)
 * @param mode null for SOLAR and ELECTROLYSER
 */
public record Investment(
        CostItem item, Place place, @Nullable String mode, double size) {}
