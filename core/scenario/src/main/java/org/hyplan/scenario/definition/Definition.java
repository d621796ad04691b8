package org.hyplan.scenario.definition;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.jspecify.annotations.Nullable;

/**
 * All that a scenario file states.
 *
 * @param version that of the file's format, which chose the defaults
 * @param parameters one set for each investment year
 * @param futures null without any. With them, the scenario and its parameters are their mean, and no plan's own.
 */
public record Definition(
        int version,
        Scenario scenario,
        List<Parameters> parameters,
        @Nullable Futures futures) {
    public static final int LATEST_VERSION = 2;

    public Definition {
        parameters = List.copyOf(parameters);
    }

    public Definition(int version, Scenario scenario, List<Parameters> parameters) {
        this(version, scenario, parameters, null);
    }

    public static Definition of(Futures futures) {
        Definition mean = new MeanFuture(futures).definition();
        return new Definition(mean.version, mean.scenario, mean.parameters, futures);
    }

    /** How many investment years or futures it has. */
    public int periods() {
        return futures == null ? parameters.size() : futures.all().size();
    }

    public boolean weighsWorstFutures() {
        return futures != null && futures.riskWeight() > 0;
    }

    /** For a single year. Of futures, it takes the mean as certain. */
    public Definition withSites(List<Plant> plants, List<Station> stations) {
        return new Definition(
                version,
                new Scenario(
                        scenario.name(),
                        scenario.currency(),
                        scenario.time(),
                        scenario.discountRate(),
                        scenario.carbonPricePerT(),
                        scenario.technology(),
                        scenario.modes(),
                        plants,
                        scenario.hubs(),
                        stations,
                        scenario.roads(),
                        scenario.corridors(),
                        scenario.pipelineRules(),
                        scenario.wholeTrucks(),
                        scenario.stationStores(),
                        scenario.system(),
                        scenario.policy(),
                        null),
                parameters);
    }

    /** A scenario that its records state in full. */
    public static Definition of(Scenario scenario) {
        return new Definition(1, scenario, Collections.nCopies(scenario.years().size(), Parameters.NONE));
    }

    /** Those of each investment year, or of each future. */
    public List<Parameters> parametersByPeriod() {
        return futures == null
                ? parameters
                : futures.all().stream()
                        .map(future -> future.alone().parameters.get(0))
                        .toList();
    }

    /** Whether each decision of a roll-out sees only some of the later years. */
    public boolean hasRollingHorizon() {
        Rollout rollout = scenario.rollout();
        return rollout != null && rollout.foresight() < rollout.years().size();
    }

    /** The start of a roll-out, planned with perfect foresight. */
    public Definition firstYears(int count) {
        Rollout rollout = requireNonNull(scenario.rollout());
        List<Scenario> years = scenario.years();
        Scenario last = years.get(count - 1);
        Rollout shorter = new Rollout(
                rollout.years().subList(0, count),
                rollout.years().get(count - 1) + rollout.span(count - 1) - 1,
                years.subList(0, count - 1),
                count,
                rollout.annuitiesInAdvance());
        return new Definition(version, last.with(last.system(), last.policy(), shorter), parameters.subList(0, count));
    }
}
