package org.hyplan.planner.search;

import java.util.Locale;
import org.hyplan.input.InputException;
import org.hyplan.planner.geography.Ways;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;

/** How large a model may be. */
public final class ModelSize {
    /** Two searches of this size fit in 4 GB. It does not follow the machine, so that results do not either. */
    private static final long MAX_COARSE_COLUMNS = 400_000;
    /** The heap that a column needs with its rows and names, with room for two models and a plan. */
    private static final long BYTES_PER_COLUMN = 2000;
    /** Roughly the columns of a plant or hub in one step. */
    private static final long COLUMNS_PER_ORIGIN = 10;

    /** Of stations × plants and hubs. Lombardy has 16,000, and is quicker by the simplex method; South Africa has 105,000. */
    private static final long MIN_ROUTES_OF_COUNTRY = 40_000;

    private static final double MIN_MEAN_HAUL_KM_OF_COUNTRY = 100;

    private static final long MAX_BARRIER_COLUMNS = 2_000_000;
    /** The model, and two sets of factors. */
    private static final long BARRIER_BYTES_PER_COLUMN = 1500;

    private static final double BYTES_PER_GB = 1e9;

    private ModelSize() {}

    static boolean mayGrow(long columns, double factor) {
        return columns * factor <= MAX_COARSE_COLUMNS;
    }

    static boolean mayGrowForBarrier(long columns, double factor) {
        return columns * factor <= 2 * MAX_COARSE_COLUMNS;
    }

    /**
     * Whether its coarsest model is too large for the simplex method. With short hauls it is not, as the small branch
     * without liquefiers then settles nearly all.
     */
    static boolean isCountry(Ways ways) {
        Scenario scenario = ways.scenario();
        return scenario.stations().size() * origins(scenario) >= MIN_ROUTES_OF_COUNTRY
                && scenario.stations().stream()
                                .flatMapToDouble(station -> scenario.plants().stream()
                                        .map(plant -> ways.drive(plant.id(), station.id()))
                                        .filter(drive -> drive.isPossible())
                                        .mapToDouble(drive -> drive.km() / 2)
                                        .min()
                                        .stream())
                                .average()
                                .orElse(0)
                        >= MIN_MEAN_HAUL_KM_OF_COUNTRY;
    }

    /** Whether the whole year fits in the heap beside the barrier method's own arrays. */
    static boolean suitsBarrier(Definition definition, long heapBytes) {
        Scenario scenario = definition.scenario();
        long columns = (2 * systemColumns(scenario) + scenario.modes().size() * deliveryColumns(scenario, false))
                * definition.periods();
        return systemColumns(scenario) > 0
                && columns <= MAX_BARRIER_COLUMNS
                && columns * BARRIER_BYTES_PER_COLUMN <= heapBytes;
    }

    /** @throws InputException when the fast method's models cannot fit in the heap */
    public static void checkFast(Definition definition, long heapBytes) {
        Scenario scenario = definition.scenario();
        long stations = scenario.stations().size();
        long fine = scenario.time().steps() * (stations + COLUMNS_PER_ORIGIN * origins(scenario));
        check(
                definition,
                Math.max(fine, Math.min(3, scenario.time().steps()) * stations * origins(scenario))
                        + systemColumns(scenario),
                heapBytes,
                "Use fewer, longer steps or fewer sites");
    }

    /** @throws InputException when the model with every route, or every road, in every step cannot fit in the heap */
    public static void checkWhole(Definition definition, boolean onRoads, long heapBytes) {
        Scenario scenario = definition.scenario();
        // One model at a time, and no plan beside it.
        check(
                definition,
                deliveryColumns(scenario, onRoads) + 2 * systemColumns(scenario),
                4 * heapBytes,
                "The plain formulation and MPS files hold the whole model. Leave them out, use fewer steps");
    }

    private static long deliveryColumns(Scenario scenario, boolean onRoads) {
        long stations = scenario.stations().size();
        long trucking = onRoads ? 6L * scenario.roads().edges().size() + 3 * stations : stations * origins(scenario);
        return scenario.time().steps()
                * (trucking + 2L * scenario.corridors().edges().size() + COLUMNS_PER_ORIGIN * origins(scenario));
    }

    private static long origins(Scenario scenario) {
        return scenario.plants().size() + (long) scenario.hubs().size();
    }

    /** They have no names of their own, and so count for half. */
    private static long systemColumns(Scenario scenario) {
        EnergySystem system = scenario.system();
        long perStep = system.units().stream()
                        .filter(unit -> !unit.running().steady())
                        .count()
                + 3L * system.stores().size()
                + 2 * system.links().stream().filter(link -> !link.steady()).count()
                + system.demands().size();
        return scenario.time().steps() * perStep / 2;
    }

    private static void check(Definition definition, long columnsPerYear, long heapBytes, String remedy) {
        Scenario scenario = definition.scenario();
        long columns = columnsPerYear * definition.periods();
        if (columns * BYTES_PER_COLUMN > heapBytes) {
            throw new InputException(
                    scenario.name(),
                    "",
                    String.format(
                            Locale.ROOT,
                            "%,d steps for %,d stations and %,d plants, hubs and nodes make a model of about %,d columns, and memory allows %,d. %s, or give Java %.0f times its %.1f GB, with -Xmx in HYPLAN_JAVA_OPTS.",
                            scenario.time().steps() * definition.periods(),
                            scenario.stations().size(),
                            origins(scenario) + scenario.system().nodes().size(),
                            columns,
                            heapBytes / BYTES_PER_COLUMN,
                            remedy,
                            Math.ceil((double) columns * BYTES_PER_COLUMN / heapBytes),
                            Runtime.getRuntime().maxMemory() / BYTES_PER_GB));
        }
    }
}
