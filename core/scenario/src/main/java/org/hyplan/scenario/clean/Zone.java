package org.hyplan.scenario.clean;

import java.util.List;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/**
 * Plants and nodes whose electrolysers share their renewable power, as in a bidding zone.
 *
 * @param farms the plants whose wind and solar farms count
 * @param generators the units whose output counts
 * @param stores those whose discharge counts, and whose charge is taken off
 * @param isCheap 1 in the steps that need only a yearly match, and else 0
 */
public record Zone(
        List<Producer> electrolysers,
        List<String> farms,
        List<EnergySystem.Unit> generators,
        List<EnergySystem.Store> stores,
        Series isCheap) {

    public boolean hasRenewables() {
        return !farms.isEmpty() || !generators.isEmpty();
    }

    public boolean hasCheapSteps() {
        return isCheap.max() > 0;
    }

    /** Such a plant's own power is just what matches by the hour, however long the steps are. */
    public boolean isOnePlant() {
        return electrolysers.size() == 1
                && electrolysers.get(0).isPlant()
                && generators.isEmpty()
                && farms.equals(List.of(electrolysers.get(0).id()));
    }
}
