package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.planner.context.Prices;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.demand.DemandShape;
import org.hyplan.planner.geography.Geography;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/**
 * Groups the trucked stations that prefer the same origins, and offers each group only the origins that are cheap for it.
 * Each further set of prices splits the zones and adds origins, so the plan can only improve.
 *
 * @param width how many plants, and how many hubs, each set of prices offers a station
 */
record PriceZoning(List<Scenario> years, List<List<Prices>> history, int width, int year) implements Zoning {
    /** @param prices one set for each open year */
    PriceZoning(List<Scenario> years, List<Prices> prices, int width) {
        this(years, List.of(prices), width, 0);
    }

    static PriceZoning read(DataInput in, Geography geography) throws IOException {
        int width = in.readInt();
        List<List<Prices>> history = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            history.add(Prices.read(in, geography));
        }
        return new PriceZoning(geography.openYears(), history, width, 0);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(width);
        out.writeInt(history.size());
        for (List<Prices> ofYears : history) {
            for (Prices prices : ofYears) {
                prices.write(out);
            }
        }
    }

    PriceZoning refinedBy(List<Prices> prices) {
        return new PriceZoning(
                years, Stream.concat(history.stream(), Stream.of(prices)).toList(), width, year);
    }

    @Override
    public Zoning inYear(int openYear) {
        return new PriceZoning(years, history, width, openYear);
    }

    @Override
    public List<Zone> zones(Mode mode, int step, List<Site> origins, List<Site> destinations) {
        Map<Object, List<Site>> members = new LinkedHashMap<>();
        Map<Object, BitSet> offers = new HashMap<>();
        for (Site destination : destinations) {
            List<Object> key = new ArrayList<>();
            BitSet offered = new BitSet();
            if (destination instanceof Station station) {
                key.add(years.get(year).stationStores() ? DemandShape.key(station) : "");
                for (List<Prices> prices : history) {
                    List<Integer> ranking = rank(
                            origins, origin -> prices.get(year).deliveredPerT(origin.id(), station.id(), mode, step));
                    key.add(ranking.subList(0, Math.min(ranking.size(), key.size() == 1 ? 2 : 1)));
                    ranking.stream()
                            .filter(i -> origins.get(i) instanceof Plant)
                            .limit(width)
                            .forEach(offered::set);
                    ranking.stream()
                            .filter(i -> origins.get(i) instanceof Hub)
                            .limit(width)
                            .forEach(offered::set);
                }
            } else {
                key.add(destination.id());
                offered.set(0, origins.size());
            }
            members.computeIfAbsent(key, unused -> new ArrayList<>()).add(destination);
            offers.computeIfAbsent(key, unused -> new BitSet()).or(offered);
        }
        return members.entrySet().stream()
                .map(zone -> new Zone(
                        requireNonNull(offers.get(zone.getKey())).stream()
                                .mapToObj(origins::get)
                                .toList(),
                        zone.getValue()))
                .toList();
    }

    @Override
    public List<List<Station>> bufferGroups(List<Station> stations) {
        return DemandShape.among(stations).stream().map(DemandShape::stations).toList();
    }

    /** The reachable origins, cheapest first. */
    private static List<Integer> rank(List<Site> origins, ToDoubleFunction<Site> price) {
        double[] prices = origins.stream().mapToDouble(price).toArray();
        return IntStream.range(0, prices.length)
                .filter(i -> Double.isFinite(prices[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> prices[i]))
                .toList();
    }
}
