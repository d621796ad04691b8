package org.hyplan.compiler;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.definition.Parameters;

/**
 * What an analysis imposes on one year: limits on sizes, surcharges that steer the search, and a price on shortfall. They
 * are parameters, so a snapshot keeps them, and the verifier checks a plan against them.
 */
public record Conditions(Parameters parameters) {
    /** The table of {@code shortfall.price}, with the keys {@code per_kg} and {@code per_mwh}. */
    public static final String SHORTFALL = "shortfall";
    /** A table by the key of an asset, with {@link #MIN}, {@link #MAX}, {@link #TIER_MAX} and {@link #SURCHARGE}. */
    public static final String ASSETS = "asset_conditions";
    /** A table by the id of a station: for each mode, a surcharge per tonne. */
    public static final String STATIONS = "mode_surcharges";
    /** The table of {@code steering.surcharge}, whose {@link #INVESTMENT} is a share of all investment, paid each year. */
    public static final String STEERING = "steering";

    /** A table by corridor edge, with the yearly {@link #PAYMENT} for a held pipe. */
    public static final String PIPES = "held_pipes";

    public static final String PAYMENT = "payment";
    public static final String MIN = "min";
    public static final String MAX = "max";
    /** Followed by the tier's index. */
    public static final String TIER_MAX = "max_of_tier_";
    /** A year, on each new unit of size. */
    public static final String SURCHARGE = "surcharge";

    public static final String INVESTMENT = "investment";
    /** Turns an investment that is given as a yearly payment back into a sum, well enough to steer by. */
    private static final double TYPICAL_ANNUITY = 0.1;

    /** The year's components under these conditions. */
    List<Component> imposeOn(Scenario year, List<Component> all) {
        return Stream.concat(all.stream().map(this::imposeOn), paymentsForPipes(year))
                .toList();
    }

    /** A held pipe enters as one that exists, which would otherwise pay only its upkeep. */
    private Stream<Asset> paymentsForPipes(Scenario year) {
        Network corridors = year.corridors();
        return year.pipelineRules().keySet().stream()
                .filter(edge -> parameters.of(PIPES, edge.toString()).has(PAYMENT))
                .map(edge -> {
                    String from = corridors
                            .nodes()
                            .get(corridors.edges().get(edge).from())
                            .id();
                    String to = corridors
                            .nodes()
                            .get(corridors.edges().get(edge).to())
                            .id();
                    return Asset.of(
                                    new LedgerKey(
                                            CostItem.CAPACITY, LedgerPlaces.along(edge, "held_pipe", from, to), null),
                                    new Asset.Label(from + " to " + to, "the held pipe", "pipes"),
                                    Asset.sizing(1, 0, 1, List.of()))
                            .withUpkeep(parameters.of(PIPES, edge.toString()).number(PAYMENT));
                });
    }

    private Component imposeOn(Component component) {
        if (component instanceof Asset asset) {
            return imposeOn(asset);
        }
        return component instanceof Demand demand ? imposeOn(demand) : component;
    }

    private Asset imposeOn(Asset asset) {
        Parameters.Values own = parameters.of(ASSETS, asset.key().toString());
        double onInvestment = parameters.of(STEERING, SURCHARGE).number(INVESTMENT, 0);
        if (own.byKey().isEmpty() && onInvestment == 0) {
            return asset;
        }
        Sizing free = asset.sizing();
        Sizing imposed = new Sizing(
                free.existing(),
                own.number(MIN, free.min()),
                own.number(MAX, free.max()),
                free.maxNewPerYear(),
                free.upkeepPerUnit(),
                free.retirePerUnit(),
                IntStream.range(0, free.tiers().size())
                        .mapToObj(index -> tier(asset, index, own, onInvestment))
                        .toList());
        return new Asset(
                asset.key(),
                asset.label(),
                imposed,
                asset.rule(),
                asset.unitSize(),
                asset.companions(),
                asset.upkeepOfExisting(),
                asset.capitalShare(),
                asset.chargesPerSize(),
                asset.follows());
    }

    private static Sizing.Tier tier(Asset asset, int index, Parameters.Values own, double onInvestment) {
        Sizing.Tier tier = asset.sizing().tiers().get(index);
        double furtherCapex = asset.parts(index).stream()
                        .skip(1)
                        .mapToDouble(Asset.Part::capexPerUnit)
                        .sum()
                + asset.capitalShare().orElse(1) * tier.annuityPerUnit() / TYPICAL_ANNUITY;
        return new Sizing.Tier(
                Math.min(tier.max(), own.number(TIER_MAX + index, tier.max())),
                tier.capexPerUnit(),
                tier.annuityPerUnit() + own.number(SURCHARGE, 0) + onInvestment * furtherCapex,
                tier.capexCurve(),
                new Lifetime(tier.lifetime().lifeYears(), tier.lifetime().omShare() + onInvestment));
    }

    /** A demand's own price of rationing stays. */
    private Demand imposeOn(Demand demand) {
        Parameters.Values price = parameters.of(SHORTFALL, "price");
        double perAmount = demand.supplies().stream()
                        .anyMatch(supply -> supply.bus().measure().isPower())
                ? price.number("per_mwh", Double.POSITIVE_INFINITY)
                : 1000 * price.number("per_kg", Double.POSITIVE_INFINITY);
        return new Demand(
                demand.name(),
                demand.rate(),
                demand.supplies().stream()
                        .map(supply -> surcharged(demand.name(), supply))
                        .toList(),
                Double.isFinite(demand.rationingPerAmount()) ? demand.rationingPerAmount() : perAmount);
    }

    private Demand.Supply surcharged(Name demand, Demand.Supply supply) {
        double perT =
                demand.inSystem() ? 0 : parameters.of(STATIONS, demand.owner()).number(supply.mode(), 0);
        if (perT == 0) {
            return supply;
        }
        Charge surcharge = Charge.running(
                LedgerKey.named(demand.owner(), "steering", Stage.STATION, supply.mode()), SURCHARGE, Series.of(perT));
        return new Demand.Supply(
                supply.bus(),
                supply.intakePerAmount(),
                supply.equipment(),
                Stream.concat(supply.charges().stream(), Stream.of(surcharge)).toList(),
                supply.buffer());
    }
}
