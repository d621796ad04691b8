package org.hyplan.scenario.sizing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.SizeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads how large an asset is and may be, and what that costs.
 *
 * @param units those that its keys may use, each with its worth in the asset's own
 * @param lengthKm a link's, which may be missing; null for other assets
 */
public record Sizings(Map<SizeUnit, Double> units, @Nullable Node lengthKm, boolean inRollout, Findings findings) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    /** A row that prices an asset replaces all of its type's prices, or an annuity would be added to a capex. */
    private static final List<String> PRICES = List.of(
            "capex_per_UNIT",
            "annuity_per_UNIT",
            "capex_per_UNIT_per_km",
            "annuity_per_UNIT_per_km",
            "reference_capex",
            "reference_annuity",
            "capex_curve",
            "tiers");

    public static List<String> priceKeys(Collection<SizeUnit> units) {
        return PRICES.stream()
                .flatMap(pattern -> units.stream().map(unit -> unit.key(pattern)))
                .distinct()
                .toList();
    }

    /**
     * Empty when nothing sizes the asset.
     *
     * @param tierRows the figures of each tier, where several rows give one each
     */
    public Optional<Sizing> read(Figures asset, List<Figures> tierRows) {
        double max = asset.get("max_SIZE", units).or(NO_LIMIT);
        Tiers reader = new Tiers(this);
        List<Tier> tiers = new ArrayList<>();
        for (Figures source : tierRows.isEmpty() ? List.of(asset) : tierRows) {
            Figures prices = source.topmost(priceKeys(units.keySet()));
            warnOfLostDistance(source, prices);
            if (prices.has("tiers")) {
                for (Node tier : prices.get("tiers").items()) {
                    Figures own = source.over(List.of(tier));
                    Optional<Tier> read = reader.read(own, source, max);
                    read.ifPresent(tiers::add);
                    if (read.isEmpty() && tier.is(Kind.MAP)) {
                        findings.error(tier, "this tier has no cost. Give " + key("capex_per_UNIT") + " or another.");
                    }
                }
            } else {
                reader.read(source, source, max).ifPresent(tiers::add);
            }
        }
        return around(asset, tiers);
    }

    /** A price for the whole link may be meant instead of the type's price per km, or on top of it. */
    private void warnOfLostDistance(Figures source, Figures prices) {
        List<String> perKm = priceKeys(units.keySet()).stream()
                .filter(key -> key.endsWith("_per_km"))
                .toList();
        if (perKm.stream().noneMatch(prices::has) && !prices.has("tiers")) {
            perKm.stream()
                    .filter(source::has)
                    .forEach(key -> findings.warn(
                            prices.at(),
                            "this price replaces " + source.peek(key).path()
                                    + ". To add it instead, repeat that key here."));
        }
    }

    /** The sizing with these tiers. */
    public Optional<Sizing> around(Figures asset, List<Tier> tiers) {
        Figures.Value existing = asset.get("existing_SIZE", units);
        Figures.Value min = asset.get("min_SIZE", units);
        Figures.Value max = asset.get("max_SIZE", units);
        Figures.Value yearly = asset.get("max_new_SIZE_per_year", units);
        Figures.Value upkeep = asset.get("yearly_cost_per_UNIT", units);
        Figures.Value retire = asset.get("yearly_retirement_cost_per_UNIT", units);
        if (tiers.isEmpty() && !existing.given()) {
            Stream.of(min, max, yearly, upkeep, retire)
                    .filter(Figures.Value::given)
                    .findFirst()
                    .ifPresent(value -> findings.error(
                            value.node(),
                            "nothing exists here, and nothing has a price. Give " + key("capex_per_UNIT")
                                    + " to let it be built, or " + key("existing_SIZE") + " for a fixed size."));
            return Optional.empty();
        }
        if (tiers.isEmpty() && yearly.or(0) > 0) {
            findings.error(yearly.node(), "nothing can be built without a price. Give " + key("capex_per_UNIT") + ".");
        }
        Sizing sizing = new Sizing(
                existing.or(0),
                min.or(0),
                max.or(NO_LIMIT),
                yearly.or(NO_LIMIT),
                upkeep.or(0) + perKm(asset, "yearly_cost_per_UNIT_per_km").or(0),
                existing.given() && retire.given() ? OptionalDouble.of(retire.number()) : OptionalDouble.empty(),
                tiers);
        if (!retire.given()) {
            checkAtMost(existing, max);
        }
        checkAtMost(min, max);
        if (sizing.min() > reach(sizing) * (1 + 1e-9) && sizing.min() <= sizing.max()) {
            findings.error(
                    min.node(),
                    min.node().text() + " is more than what exists and may be added. Lower it, or allow more.");
        }
        return Optional.of(sizing);
    }

    /** The size of one unit, for an asset that is built in whole ones. */
    public OptionalDouble unitSize(Figures asset) {
        Figures.Value size = asset.get("unit_SIZE", units);
        return size.given() ? OptionalDouble.of(size.number()) : OptionalDouble.empty();
    }

    /** The largest size that the asset can have. */
    public static double reach(Sizing sizing) {
        return Math.min(
                sizing.max(),
                sizing.existing()
                        + sizing.tiers().stream().mapToDouble(Tier::max).sum());
    }

    /** A link's length, which is required from here on. */
    public double km() {
        return findings.require(Objects.requireNonNull(lengthKm)).number();
    }

    public Lifetime lifetime(Figures own, Figures behind, boolean hasCapex) {
        Node life = (own.has("life_years") ? own : behind).get("life_years");
        if (!life.given() && hasCapex && !inRollout) {
            findings.error(own.at(), "life_years is missing. Only a roll-out can pay an investment at once.");
        }
        Figures upkept = own.has("om_share") ? own : behind;
        if (!hasCapex) {
            upkept.skip("on an annuity. Give " + key("yearly_cost_per_UNIT") + " instead.", "om_share");
        }
        // In a single year, the life of a ready annuity changes nothing.
        return new Lifetime(
                life.number(inRollout ? NO_LIMIT : 1),
                hasCapex ? upkept.get("om_share").number(0) : 0);
    }

    Figures.Value perKm(Figures figures, String pattern) {
        if (lengthKm == null) {
            return new Figures.Value(Node.of(Kind.ABSENT, figures.at().origin()), 0);
        }
        Figures.Value value = figures.get(pattern, units);
        return value.given() ? new Figures.Value(value.node(), value.number() * km()) : value;
    }

    void checkAtMost(Figures.Value part, Figures.Value limit) {
        if (part.or(0) > limit.or(NO_LIMIT)) {
            findings.error(
                    part.node(),
                    part.node().text() + " is above " + limit.node().path() + " "
                            + limit.node().text() + ". Change one of them.");
        }
    }

    public String key(String pattern) {
        return units.keySet().iterator().next().key(pattern);
    }
}
