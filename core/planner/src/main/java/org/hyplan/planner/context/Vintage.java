package org.hyplan.planner.context;

import java.util.List;
import org.hyplan.component.LedgerKey;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;

/**
 * What is built of an asset's tier in one year.
 *
 * @param built 1 when its fixed charge is paid
 * @param choice the name of that yes or no; empty where there is none
 */
public record Vintage(int year, int tier, double lifeYears, Linear size, Linear built, String choice) {
    public static String choiceName(LedgerKey asset, int tier, String yearSuffix) {
        return "built" + tier + "." + asset + yearSuffix;
    }

    public static Linear size(List<Vintage> some) {
        Sum size = new Sum();
        some.forEach(vintage -> size.add(vintage.size()));
        return size;
    }

    public static Linear count(List<Vintage> some) {
        Sum count = new Sum();
        some.forEach(vintage -> count.add(vintage.built()));
        return count;
    }
}
