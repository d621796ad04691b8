package org.hyplan.scenario.adapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.Annuity;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;

/**
 * A scenario in the records of release 0.1.0 alone. What that release could read is given as it gave it, and what it
 * could not is refused, never dropped.
 */
public final class FirstRelease {
    private static final String REMEDY = "Read the scenario with org.hyplan.api.Study.";

    private static final String ONLY_FOR_WARNINGS = "pipe.t_per_day_per_m2";

    private FirstRelease() {}

    /** @throws InputException when the records cannot hold it */
    public static Scenario scenario(Definition definition) {
        if (definition.futures() != null) {
            throw new InputException(
                    definition.scenario().name(),
                    "futures",
                    "the types of release 0.1.0 cannot hold futures. " + REMEDY);
        }
        List<Scenario> stated = definition.scenario().years();
        List<Scenario> years = IntStream.range(0, stated.size())
                .mapToObj(year -> year(stated.get(year), definition.parameters().get(year)))
                .toList();
        Scenario last = years.get(years.size() - 1);
        Rollout rollout = definition.scenario().rollout();
        return rollout == null
                ? last
                : last.with(
                        last.system(),
                        last.policy(),
                        new Rollout(
                                rollout.years(),
                                rollout.endYear(),
                                years.subList(0, years.size() - 1),
                                rollout.foresight(),
                                rollout.annuitiesInAdvance()));
    }

    /** Says so, if {@link #scenario} has turned something into a price. */
    public static Optional<Problem> doubt(Definition definition) {
        return definition.parameters().stream()
                        .flatMap(year -> year.byOwner().values().stream())
                        .flatMap(values -> values.byKey().keySet().stream())
                        .allMatch(ONLY_FOR_WARNINGS::equals)
                ? Optional.empty()
                : Optional.of(new Problem(
                        definition.scenario().name(),
                        "",
                        "here the trucks of links, and the power that stores buy, are only prices: their CO2 is not reported, and tractors are no investment. "
                                + REMEDY));
    }

    private static Scenario year(Scenario year, Parameters parameters) {
        parameters
                .byOwner()
                .forEach((owner, values) -> values.byKey().keySet().stream()
                        .filter(key -> !key.equals(ONLY_FOR_WARNINGS))
                        .filter(key -> !key.startsWith("truck.") || year.wholeTrucks())
                        .filter(key -> !key.equals("bought_kwh_per_kg")
                                || Double.isFinite(year.policy().maxCo2TPerYear()))
                        .findFirst()
                        .ifPresent(key -> {
                            throw new InputException(
                                    year.name(),
                                    owner + "." + key,
                                    "the types of release 0.1.0 cannot hold this, which is a newer key or a default of version 2. "
                                            + REMEDY);
                        }));
        EnergySystem system = year.system();
        return year.with(
                new EnergySystem(
                        system.nodes(),
                        system.demands(),
                        system.units(),
                        system.stores().stream()
                                .map(store -> priced(store, parameters.of("stores", store.id()), year))
                                .toList(),
                        system.links().stream()
                                .map(link -> priced(link, parameters.of("links", link.id()), year))
                                .toList()),
                year.policy(),
                null);
    }

    private static EnergySystem.Store priced(EnergySystem.Store store, Parameters.Values more, Scenario year) {
        Technology.Grid grid = year.technology().grid();
        double perT =
                more.number("bought_kwh_per_kg", 0) * (grid.buyPerMwh() + grid.co2TPerMwh() * year.carbonPricePerT());
        return new EnergySystem.Store(
                store.id(),
                store.technology(),
                store.node(),
                store.carrier(),
                store.room(),
                store.rate(),
                store.efficiencyIn(),
                store.efficiencyOut(),
                store.lossPerDay(),
                store.minLevelShare(),
                store.auxiliaries(),
                store.costPerAmountIn() + perT,
                store.costPerAmountOut());
    }

    /** A tier has one life, the trailer's, so a tractor of another life becomes a yearly payment. */
    private static EnergySystem.Link priced(EnergySystem.Link link, Parameters.Values more, Scenario year) {
        if (!more.has("truck.payload_t")) {
            return link;
        }
        Technology.Driving driving = year.technology().driving();
        Lifetime tractor = year.technology().tractor().lifetime();
        Sizing sizing = link.sizing();
        Sizing.Tier trailers = sizing.tiers().get(0);
        Lifetime trailer = trailers.lifetime();
        double payloadT = more.number("truck.payload_t");
        double hours = 2 * link.lengthKm() / driving.kmPerHour() + more.number("truck.handling_hours");
        double tractors = hours
                / driving.hoursPerDay()
                / payloadT
                * year.technology().tractor().capex();
        double capex = tractors + trailers.capexPerUnit();
        double upkeep = tractors * tractor.omShare() + trailers.capexPerUnit() * trailer.omShare();
        double rate = year.discountRate();
        double recovery = Annuity.share(rate, tractor.lifeYears());
        boolean sameLives = tractor.lifeYears() == trailer.lifeYears();
        Sizing.Tier tier = sameLives
                ? new Sizing.Tier(
                        trailers.max(),
                        capex,
                        0,
                        List.of(),
                        new Lifetime(trailer.lifeYears(), capex == 0 ? 0 : upkeep / capex))
                : new Sizing.Tier(trailers.max(), trailers.capexPerUnit(), tractors * recovery, List.of(), trailer);
        return new EnergySystem.Link(
                link.id(),
                link.technology(),
                link.from(),
                link.to(),
                link.carrier(),
                link.lengthKm(),
                new Sizing(
                        sizing.existing(),
                        sizing.min(),
                        sizing.max(),
                        sizing.maxNewPerYear(),
                        sizing.upkeepPerUnit() + (sameLives ? 0 : tractors * tractor.omShare()),
                        sizing.retirePerUnit(),
                        List.of(tier)),
                link.yield(),
                link.costPerAmount()
                        + (2 * link.lengthKm() * driving.costPerKm() + hours * driving.driverPerHour()) / payloadT,
                link.oneWay(),
                link.minRate(),
                link.minUtilisation(),
                link.steady(),
                link.linePackDays(),
                link.course());
    }
}
