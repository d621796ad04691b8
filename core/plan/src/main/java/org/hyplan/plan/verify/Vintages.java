package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Investment;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.jspecify.annotations.Nullable;

/** What has been built so far, and so stands for its life. The years of a plan pass through it in order. */
final class Vintages {
    /** @param tier 0 outside the energy system */
    record Key(CostItem item, Place place, @Nullable String mode, int tier) {
        Key(CostItem item, Place place, @Nullable String mode) {
            this(item, place, mode, 0);
        }
    }

    /** @param payment a year; for solar, per MWh of a single MW's output */
    record Vintage(int builtIn, double lifeYears, double size, double payment) {}

    private final Map<Key, List<Vintage>> built = new LinkedHashMap<>();
    private final Map<Key, double[]> existingAndKept = new HashMap<>();

    void add(Key key, Vintage vintage) {
        built.computeIfAbsent(key, none -> new ArrayList<>()).add(vintage);
    }

    List<Vintage> standing(Key key, Year year) {
        return built.getOrDefault(key, List.of()).stream()
                .filter(vintage -> year.calendar() < vintage.builtIn() + vintage.lifeYears())
                .toList();
    }

    double size(Key key, Year year) {
        return standing(key, year).stream().mapToDouble(Vintage::size).sum();
    }

    double payment(Key key, Year year) {
        return standing(key, year).stream().mapToDouble(Vintage::payment).sum();
    }

    /** One entry for each asset outside the energy system of which something new stands. */
    List<Investment> standingAtSites(Year year) {
        return built.keySet().stream()
                .filter(key -> !(key.place() instanceof Place.OfAsset)
                        && !standing(key, year).isEmpty())
                .map(key -> new Investment(key.item(), key.place(), key.mode(), size(key, year)))
                .toList();
    }

    /** Notes what is kept of an existing size, and returns the most that the year before leaves to keep. */
    double keep(Key key, double existing, double kept) {
        double[] before = existingAndKept.put(key, new double[] {existing, kept});
        return before == null ? existing : before[1] + Math.max(0, existing - before[0]);
    }
}
