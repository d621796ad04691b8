package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;
import static org.hyplan.planner.model.Finance.KG_PER_T;
import static org.hyplan.planner.model.Finance.KW_PER_MW;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.PlannerException;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;
import org.jspecify.annotations.Nullable;

/**
 * Something that plants, hubs and stations invest in.
 *
 * @param places several only for a pipe, which is laid on a chain of corridor edges as one
 * @param unit the size, as an {@link Investment} states it, of 1 in the model
 */
record Asset(CostItem item, List<Place> places, @Nullable String mode, double unit) {

    /** Levelised costs of building in one year. */
    record Price(double perUnit, double ifBuilt, double lifeYears) {}

    static Asset at(CostItem item, String siteId, @Nullable Mode mode) {
        return new Asset(item, List.of(new Place.AtSite(siteId)), mode == null ? null : mode.name(), 1);
    }

    String name() {
        Place place = places.get(0);
        String where = place instanceof Place.AtSite at
                ? at.site()
                : place instanceof Place.OnCorridor on ? "edge" + on.edge() : "region";
        return item.name().toLowerCase(Locale.ROOT) + "." + where + (mode == null ? "" : "." + mode);
    }

    Price price(Horizon horizon, int year) {
        Scenario scenario = horizon.year(year);
        Technology technology = scenario.technology();
        if (item == CostItem.SOLAR) {
            double life = technology.solar().lifeYears();
            return new Price(
                    solarMwhPerMw(scenario) * technology.solar().lcoePerMwh() * horizon.whileStanding(year, life),
                    0,
                    life);
        } else if (item == CostItem.ELECTROLYSER) {
            return price(
                    horizon,
                    year,
                    KW_PER_MW * technology.electrolyser().capexPerKw(),
                    0,
                    technology.electrolyser().lifetime());
        }
        Mode of = scenario.mode(requireNonNull(mode)).orElseThrow();
        return switch (item) {
            case CONDITIONER ->
                price(
                        horizon,
                        year,
                        KG_PER_T * of.conditioning().capexPerKgPerDay(),
                        of.conditioning().capexIfBuilt(),
                        of.conditioning().lifetime());
            case STORE ->
                price(
                        horizon,
                        year,
                        KG_PER_T * of.storage().capexPerKg(),
                        0,
                        of.storage().lifetime());
            case STATION_EQUIPMENT ->
                price(
                        horizon,
                        year,
                        KG_PER_T * of.station().capexPerPeakKgPerDay(),
                        0,
                        of.station().lifetime());
            case HUB_COMPRESSOR -> {
                Mode.HubCompressor compressor = requireNonNull(of.hubCompressor());
                yield price(horizon, year, KG_PER_T * compressor.capexPerKgPerDay(), 0, compressor.lifetime());
            }
            case FLEET -> vehiclePrice(horizon, year, technology.tractor(), (Mode.Truck) of.transport());
            case PIPE -> pipePrice(horizon, year, (Mode.Pipeline) of.transport());
            default -> throw new PlannerException(item + " is not something to invest in.");
        };
    }

    /** The corridor edges of a pipe. */
    IntStream edges() {
        return places.stream().mapToInt(place -> ((Place.OnCorridor) place).edge());
    }

    double lengthKm(Scenario scenario) {
        return edges().mapToDouble(
                        edge -> scenario.corridors().edges().get(edge).lengthKm())
                .sum();
    }

    private Price price(Horizon horizon, int year, double capexPerUnit, double capexIfBuilt, Lifetime lifetime) {
        double factor = horizon.perInvestment(year, lifetime);
        return new Price(factor * unit * capexPerUnit, factor * capexIfBuilt, lifetime.lifeYears());
    }

    /** A vehicle stands as long as its shorter-lived part, and each part pays its own annuity meanwhile. */
    private static Price vehiclePrice(Horizon horizon, int year, Technology.Tractor tractor, Mode.Truck truck) {
        double life = Math.min(tractor.lifetime().lifeYears(), truck.lifetime().lifeYears());
        return new Price(
                tractor.capex() * horizon.perInvestment(year, tractor.lifetime(), life)
                        + truck.payloadT()
                                * KG_PER_T
                                * truck.trailerCapexPerKg()
                                * horizon.perInvestment(year, truck.lifetime(), life),
                0,
                life);
    }

    private Price pipePrice(Horizon horizon, int year, Mode.Pipeline pipe) {
        Scenario scenario = horizon.year(year);
        double km = lengthKm(scenario);
        PipelineRule.Conversion conversion =
                scenario.pipelineRule(edges().findFirst().orElseThrow()).conversion();
        return conversion == null
                ? price(horizon, year, km * pipe.capexPerKmPerM2(), km * pipe.capexPerKm(), pipe.lifetime())
                : price(horizon, year, 0, km * conversion.capexPerKm(), pipe.lifetime());
    }

    private double solarMwhPerMw(Scenario scenario) {
        String id = ((Place.AtSite) places.get(0)).site();
        Plant plant = scenario.plants().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow();
        return new SolarYield(((Plant.SolarElectrolysis) plant.source()).capacityFactors())
                .mwhPerMwAndYear(scenario.time());
    }
}
