package org.hyplan.planner;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;

/** Seeded roll-outs of the random regions and systems, with demand that grows and costs that move. */
final class RandomRollouts {
    private static final List<List<Integer>> YEARS =
            List.of(List.of(2030, 2040), List.of(2030, 2032, 2055), List.of(2030, 2031));

    private RandomRollouts() {}

    static Scenario ofSystem(long seed, TimeGrid time, int foresight) {
        return of(seed, foresight, (price, demand) -> RandomSystems.of(seed, time, price, demand));
    }

    static Scenario ofRegion(long seed, int foresight) {
        Scenario region = RandomScenarios.of(seed);
        return of(seed, foresight, (price, demand) -> scaled(region, price, demand));
    }

    static Scenario of(List<Integer> years, int endYear, List<Scenario> scenarios, int foresight, boolean inAdvance) {
        Scenario last = scenarios.get(scenarios.size() - 1);
        return last.with(
                last.system(),
                last.policy(),
                new Rollout(
                        years,
                        endYear,
                        scenarios.subList(0, scenarios.size() - 1),
                        Math.min(foresight, years.size()),
                        inAdvance));
    }

    private static Scenario of(long seed, int foresight, BiFunction<Double, Double, Scenario> year) {
        List<Integer> years = YEARS.get((int) (seed % YEARS.size()));
        double trend = seed % 5 == 0 ? 1.6 : 0.8;
        return of(
                years,
                years.get(years.size() - 1) + 4,
                IntStream.range(0, years.size())
                        .mapToObj(i -> year.apply(
                                Math.pow(trend, i), seed % 7 == 0 ? 1.0 / (i + 1) : (i + 1.0) / years.size()))
                        .toList(),
                foresight,
                seed % 2 == 0);
    }

    private static Scenario scaled(Scenario region, double price, double demand) {
        List<Mode> modes = region.modes().stream()
                .map(mode -> {
                    Mode.Conditioning unit = mode.conditioning();
                    return new Mode(
                            mode.name(),
                            new Mode.Conditioning(
                                    price * unit.capexIfBuilt(),
                                    price * unit.capexPerKgPerDay(),
                                    unit.minTPerDay(),
                                    unit.maxTPerDay(),
                                    unit.kwhPerKg(),
                                    unit.loss(),
                                    unit.lifetime()),
                            new Mode.Storage(
                                    price * mode.storage().capexPerKg(),
                                    mode.storage().lossPerDay(),
                                    mode.storage().lifetime()),
                            mode.transport(),
                            mode.hubCompressor(),
                            mode.station());
                })
                .toList();
        List<Station> stations = region.stations().stream()
                .limit(5)
                .map(station -> new Station(
                        station.id(),
                        station.name(),
                        null,
                        Series.of(
                                station.demandTPerDay().size(),
                                step -> demand * station.demandTPerDay().get(step)),
                        demand * station.peakTPerDay(),
                        station.modes()))
                .toList();
        return new Scenario(
                region.name(),
                region.currency(),
                region.time(),
                region.discountRate(),
                region.carbonPricePerT() / price,
                region.technology(),
                modes,
                region.plants(),
                region.hubs(),
                stations,
                region.roads(),
                region.corridors(),
                region.pipelineRules(),
                false,
                region.stationStores(),
                region.system(),
                region.policy(),
                null);
    }
}
