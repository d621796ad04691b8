package org.hyplan.scenario;

import java.util.List;
import org.hyplan.geo.Location;
import org.jspecify.annotations.Nullable;

/**
 * Carriers that balance at nodes, with the units, stores and links that make, keep and move them. Nothing is vented.
 * A series has a value for each step, or a single one for all: read it with {@link Series#at}. Ids are unique among
 * units, stores and links. An asset's {@code technology} groups it with its like in the results.
 */
public record EnergySystem(
        List<Node> nodes, List<Demand> demands, List<Unit> units, List<Store> stores, List<Link> links) {
    public static final EnergySystem NONE = new EnergySystem(List.of(), List.of(), List.of(), List.of(), List.of());

    public EnergySystem {
        nodes = List.copyOf(nodes);
        demands = List.copyOf(demands);
        units = List.copyOf(units);
        stores = List.copyOf(stores);
        links = List.copyOf(links);
    }

    public boolean isEmpty() {
        return nodes.isEmpty();
    }

    public record Node(String id, String name, @Nullable Location location) {}

    /**
     * At most one for each node and carrier.
     *
     * @param rationingPerAmount the cost of leaving some of it unmet; infinite when all must be met
     */
    public record Demand(String node, Carrier carrier, Series rate, double rationingPerAmount) {}

    /** @param perRate the rate that enters the balance for each unit of the owner's rate; negative for a use */
    public record Exchange(String node, Carrier carrier, double perRate) {}

    /** @param item what it pays for, such as "fuel" or "oxygen"; a revenue is negative */
    public record RunningCost(String item, Series perAmount) {}

    /**
     * A source, converter or sink: a power plant, a purchase, an electrolyser, a stage of a pathway.
     *
     * @param measure the carrier in whose units its rate, size and costs are stated
     * @param exchanges everything that it gives and takes, its main product included
     * @param sizing null when its rate has no limit and needs no investment
     * @param co2TPerAmount charged the carbon price, and counted against the cap
     * @param clean whether its amount counts towards the clean share; only for a measure of hydrogen
     * @param onSite whether it is among the units that together make no more, in any step, than their node's demand for hydrogen
     */
    public record Unit(
            String id,
            String technology,
            String node,
            Carrier measure,
            List<Exchange> exchanges,
            @Nullable Sizing sizing,
            Running running,
            List<RunningCost> costs,
            double co2TPerAmount,
            boolean clean,
            boolean onSite) {
        public Unit {
            exchanges = List.copyOf(exchanges);
            costs = List.copyOf(costs);
        }
    }

    /**
     * Limits on a unit's rate p, given its size K. Without a sizing, only {@code steady} applies.
     *
     * @param availability p ≤ availability × K; the rest is curtailed
     * @param minLoadShare p ≥ minLoadShare × K
     * @param minCommittedShare with the ramp: some commitment u ≤ K has minCommittedShare × u ≤ p ≤ u
     * @param rampSharePerHour |p − the step before's p| ≤ this × the step's hours × u; may be infinite
     * @param minUtilisation the year's mean p ≥ this × K
     * @param steady whether p is the same in every step of a year
     */
    public record Running(
            Series availability,
            double minLoadShare,
            double minCommittedShare,
            double rampSharePerHour,
            double minUtilisation,
            boolean steady) {
        public static final Running FREE = new Running(Series.of(1), 0, 0, Double.POSITIVE_INFINITY, 0, false);
    }

    /**
     * level = (1 − lossPerDay)^days × the level before + the amounts of (efficiencyIn × charge − discharge /
     * efficiencyOut), over the step's {@link TimeGrid#durationDays duration}, around the year.
     *
     * @param room sized as an amount; the level stays between {@code minLevelShare} of it and all of it
     * @param rate limits the charge, and also the discharge; null for no limit
     * @param auxiliaries what it takes, besides the charge itself, for each unit of charge
     */
    public record Store(
            String id,
            String technology,
            String node,
            Carrier carrier,
            Sizing room,
            @Nullable Sizing rate,
            double efficiencyIn,
            double efficiencyOut,
            double lossPerDay,
            double minLevelShare,
            List<Exchange> auxiliaries,
            double costPerAmountIn,
            double costPerAmountOut) {
        public Store {
            auxiliaries = List.copyOf(auxiliaries);
        }
    }

    /**
     * A power line, a pipeline or a haul by truck. Both directions together, as sent, fit its size. Its costs are for
     * its whole length.
     *
     * @param yield the share of what is sent that arrives
     * @param minRate the least that is sent from {@code from} in every step; only for a one-way link
     * @param minUtilisation the year's mean of both directions ≥ this × the size
     * @param steady whether its flows are the same in every step of a year
     * @param linePackDays each end has a lossless store, free of charge; together they hold this many days of the size
     * @param course for maps; empty for a straight line
     */
    public record Link(
            String id,
            String technology,
            String from,
            String to,
            Carrier carrier,
            double lengthKm,
            Sizing sizing,
            double yield,
            double costPerAmount,
            boolean oneWay,
            double minRate,
            double minUtilisation,
            boolean steady,
            double linePackDays,
            List<Location> course) {
        public Link {
            course = List.copyOf(course);
        }
    }
}
