package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.Investment;
import org.hyplan.plan.cost.Place;

/** What has been built so far, and so serves for its life. The years of a plan pass through it in order. */
final class Vintages {
    /** @param payment a year */
    record Vintage(int tier, int builtIn, double lifeYears, double size, double payment) {}

    private final Map<LedgerKey, List<Vintage>> built = new LinkedHashMap<>();
    private final Map<LedgerKey, double[]> existingAndKept = new HashMap<>();

    void add(LedgerKey key, Vintage vintage) {
        built.computeIfAbsent(key, none -> new ArrayList<>()).add(vintage);
    }

    Set<LedgerKey> assets() {
        return built.keySet();
    }

    List<Vintage> inService(LedgerKey key, Year year) {
        return built.getOrDefault(key, List.of()).stream()
                .filter(vintage -> year.calendar() < vintage.builtIn() + vintage.lifeYears())
                .toList();
    }

    double size(LedgerKey key, Year year) {
        return inService(key, year).stream().mapToDouble(Vintage::size).sum();
    }

    /** One entry for each asset with an item of its own, of which something new is in service. */
    List<Investment> standingAtSites(Year year) {
        return built.keySet().stream()
                .filter(key -> !(key.place() instanceof Place.OfAsset)
                        && !inService(key, year).isEmpty())
                .map(key -> new Investment(key.item(), key.place(), key.mode(), size(key, year) * key.statedPerUnit()))
                .toList();
    }

    /** Notes what is kept of an existing size, and returns the most that the year before leaves to keep. */
    double keep(LedgerKey key, double existing, double kept) {
        double[] before = existingAndKept.put(key, new double[] {existing, kept});
        return before == null ? existing : before[1] + Math.max(0, existing - before[0]);
    }
}
