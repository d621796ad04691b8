package org.hyplan.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.geo.Location;
import org.jspecify.annotations.Nullable;

/**
 * A candidate production site.
 *
 * @param outlets by mode name; other modes follow {@link Outlet#OPEN}
 */
public record Plant(String id, String name, @Nullable Location location, Source source, Map<String, Outlet> outlets)
        implements Site {
    public Plant {
        outlets = Collections.unmodifiableMap(new TreeMap<>(outlets));
    }

    public Outlet outlet(Mode mode) {
        return outlets.getOrDefault(mode.name(), Outlet.OPEN);
    }

    /** How a plant makes hydrogen. */
    public sealed interface Source {}

    public record Reformer(double maxTPerDay, double costPerKg, double co2KgPerKg) implements Source {}

    /** The plant takes {@link Carrier#HYDROGEN} from a node of the energy system. */
    public record FromNode(String node) implements Source {}

    /**
     * A solar farm with an electrolyser. The minimum and the maximum include what exists.
     *
     * @param capacityFactors for each step, samples of equal duration: its hours, or those of its typical day
     */
    public record SolarElectrolysis(
            double minSolarMw,
            double maxSolarMw,
            double existingSolarMw,
            double existingElectrolyserMw,
            List<Series> capacityFactors)
            implements Source {
        public SolarElectrolysis {
            capacityFactors = List.copyOf(capacityFactors);
        }
    }

    /**
     * A plant's conditioning and storage for one mode.
     *
     * @param conditioning whether a new unit is built, beside any existing one
     * @param maxStorageT includes what exists
     */
    public record Outlet(
            Build conditioning, double existingConditioningTPerDay, double maxStorageT, double existingStorageT) {
        public static final Outlet OPEN = new Outlet(Build.OPTIONAL, 0, 0, 0);
    }
}
