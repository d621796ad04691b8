package org.hyplan.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.scenario.Series;

/**
 * What to build and how to run it. Sizes include what exists already. Every series has one value per step. What is not
 * listed is not used, and has only its existing size.
 *
 * @param stationModes the name of each station's mode, by station id
 * @param nodeIntakes what plants take from the energy system
 * @param investments only in a roll-out: what is built in this year. Costs follow these. The sizes above are then what
 *     the year needs, at most what exists and stands, and {@code built} means that a new unit or pipe stands.
 * @param earlierYears only in a roll-out: the plan of each year before this one, which is the last
 */
public record Plan(
        Map<String, String> stationModes,
        List<Reforming> reformers,
        List<Electrolysis> electrolysers,
        List<Conditioner> conditioners,
        List<Store> stores,
        List<HubCompressor> hubCompressors,
        List<Pipe> pipes,
        List<TruckRoute> truckRoutes,
        List<Fleet> fleets,
        List<NodeIntake> nodeIntakes,
        SystemPlan system,
        Margins margins,
        List<Investment> investments,
        List<Plan> earlierYears) {
    /** One year of plants and stations, without an energy system. */
    public Plan(
            Map<String, String> stationModes,
            List<Reforming> reformers,
            List<Electrolysis> electrolysers,
            List<Conditioner> conditioners,
            List<Store> stores,
            List<HubCompressor> hubCompressors,
            List<Pipe> pipes,
            List<TruckRoute> truckRoutes,
            List<Fleet> fleets) {
        this(
                stationModes,
                reformers,
                electrolysers,
                conditioners,
                stores,
                hubCompressors,
                pipes,
                truckRoutes,
                fleets,
                List.of(),
                SystemPlan.NONE,
                Margins.NONE,
                List.of(),
                List.of());
    }

    public Plan {
        stationModes = Collections.unmodifiableMap(new LinkedHashMap<>(stationModes));
        reformers = List.copyOf(reformers);
        electrolysers = List.copyOf(electrolysers);
        conditioners = List.copyOf(conditioners);
        stores = List.copyOf(stores);
        hubCompressors = List.copyOf(hubCompressors);
        pipes = List.copyOf(pipes);
        truckRoutes = List.copyOf(truckRoutes);
        fleets = List.copyOf(fleets);
        nodeIntakes = List.copyOf(nodeIntakes);
        investments = List.copyOf(investments);
        earlierYears = List.copyOf(earlierYears);
    }

    /** Joins the plans of a roll-out's years, in order. */
    public static Plan ofYears(List<Plan> years) {
        return years.get(years.size() - 1).after(years.subList(0, years.size() - 1));
    }

    /** The plan of each investment year on its own; only this one outside a roll-out. */
    public List<Plan> years() {
        return Stream.concat(earlierYears.stream(), Stream.of(after(List.of()))).toList();
    }

    private Plan after(List<Plan> earlier) {
        return new Plan(
                stationModes,
                reformers,
                electrolysers,
                conditioners,
                stores,
                hubCompressors,
                pipes,
                truckRoutes,
                fleets,
                nodeIntakes,
                system,
                margins,
                investments,
                earlier);
    }

    public record NodeIntake(String plant, Series rateTPerDay) {}

    public record Reforming(String plant, Series outputTPerDay) {}

    /** The electrolyser takes own and bought power; the rest of the solar output is sold. */
    public record Electrolysis(
            String plant, double solarMw, double electrolyserMw, Series ownMwhPerDay, Series boughtMwhPerDay) {}

    /** @param built whether a new unit is built, and its fixed charge paid */
    public record Conditioner(String plant, String mode, boolean built, double sizeTPerDay, Series feedTPerDay) {}

    /**
     * A store at a plant, hub or station. Its net inflow follows from its levels.
     *
     * @param levelT at the end of each step
     */
    public record Store(String site, String mode, double sizeT, Series levelT) {}

    /** @param intakeTPerDay what goes into the hub's store; its outflow is this less the store's net inflow */
    public record HubCompressor(String hub, double sizeTPerDay, Series intakeTPerDay) {}

    /**
     * The pipes on one corridor edge.
     *
     * @param edge an index into the edges of the scenario's corridors
     * @param built whether a new pipe is laid, and its fixed charge paid
     * @param areaM2 the cross-section of the new and the existing pipe together
     * @param flowTPerDay positive from the edge's {@code from} to its {@code to}
     */
    public record Pipe(int edge, boolean built, double areaM2, Series flowTPerDay) {}

    /**
     * Trips out and back by the quickest legal routes. A trip carries at most the payload.
     *
     * @param oneWayKm half of a trip's distance, since one-way roads can make the ways out and back differ
     */
    public record TruckRoute(
            String mode, String from, String to, double oneWayKm, Series loadTPerDay, Series tripsPerDay) {}

    public record Fleet(String mode, double vehicles) {}
}
