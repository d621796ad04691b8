package org.hyplan.component;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Series;

/** One year of a plan, by component. An asset that is not listed has only what exists, and a flow that is not is 0. */
public record Schedule(
        Map<LedgerKey, Size> sizes,
        Map<Name, Series> series,
        Map<String, String> stationModes,
        Map<Integer, Series> pipeFlows,
        List<Plan.TruckRoute> routes) {
    private static final Series NOTHING = Series.of(0);

    /** An empty one, to be filled. */
    public Schedule() {
        this(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
    }

    /**
     * @param total what the year uses. At a site in a roll-out, more may be in service.
     * @param retired of the existing size, in this year or before
     * @param built in this year
     * @param usesNew whether something new, of this year or an earlier one, is said to serve
     */
    public record Size(double total, double retired, List<Addition> built, boolean usesNew) {
        public static Size existing(Asset asset) {
            return new Size(asset.sizing().existing(), 0, List.of(), false);
        }
    }

    /** @param paysCurve false for a solver's sliver, which brings in no fixed charge */
    public record Addition(int tier, double size, boolean paysCurve) {}

    public Size size(Asset asset) {
        return sizes.getOrDefault(asset.key(), Size.existing(asset));
    }

    /** A value for each step, or one for all. */
    public Series get(Name name) {
        return series.getOrDefault(name, NOTHING);
    }
}
