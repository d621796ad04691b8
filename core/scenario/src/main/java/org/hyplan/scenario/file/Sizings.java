package org.hyplan.scenario.file;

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
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.file.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads how large an asset is and may be, and what that costs.
 *
 * @param units those that its keys may use, each with its worth in the asset's own
 * @param lengthKm a link's, which may be missing; null for other assets
 */
record Sizings(Map<SizeUnit, Double> units, @Nullable Node lengthKm, boolean inRollout, Findings findings) {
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

    static List<String> priceKeys(Collection<SizeUnit> units) {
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
    Optional<Sizing> read(Figures asset, List<Figures> tierRows) {
        double max = asset.get("max_SIZE", units).or(NO_LIMIT);
        List<Tier> tiers = new ArrayList<>();
        for (Figures source : tierRows.isEmpty() ? List.of(asset) : tierRows) {
            Figures prices = source.topmost(priceKeys(units.keySet()));
            warnOfLostDistance(source, prices);
            if (prices.has("tiers")) {
                for (Node tier : prices.get("tiers").items()) {
                    Figures own = source.over(List.of(tier));
                    Optional<Tier> read = tier(own, source, max);
                    read.ifPresent(tiers::add);
                    if (read.isEmpty() && tier.is(Kind.MAP)) {
                        findings.error(tier, "this tier has no cost. Give " + key("capex_per_UNIT") + " or another.");
                    }
                }
            } else {
                tier(source, source, max).ifPresent(tiers::add);
            }
        }
        return around(asset, tiers, 0);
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

    /** The sizing with these tiers, and a further yearly cost on the whole size. */
    Optional<Sizing> around(Figures asset, List<Tier> tiers, double moreUpkeep) {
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
                upkeep.or(0) + perKm(asset, "yearly_cost_per_UNIT_per_km").or(0) + moreUpkeep,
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

    /** The largest size that the asset can have. */
    static double reach(Sizing sizing) {
        return Math.min(
                sizing.max(),
                sizing.existing()
                        + sizing.tiers().stream().mapToDouble(Tier::max).sum());
    }

    /** A link's length, which is required from here on. */
    double km() {
        return findings.require(Objects.requireNonNull(lengthKm)).number();
    }

    Lifetime lifetime(Figures own, Figures behind, boolean hasCapex) {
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

    private Optional<Tier> tier(Figures own, Figures behind, double maxSize) {
        Figures prices = own.topmost(priceKeys(units.keySet()));
        Figures.Value fixed = fixedCharge(own);
        List<Figures.Value> capex = List.of(
                prices.get("capex_per_UNIT", units),
                perKm(prices, "capex_per_UNIT_per_km"),
                reference(prices, own, "reference_capex"));
        List<Figures.Value> annuity = List.of(
                prices.get("annuity_per_UNIT", units),
                perKm(prices, "annuity_per_UNIT_per_km"),
                reference(prices, own, "reference_annuity"));
        Node points = prices.get("capex_curve");
        boolean hasCapex = fixed.given() || points.given() || capex.stream().anyMatch(Figures.Value::given);
        if (!hasCapex && annuity.stream().noneMatch(Figures.Value::given)) {
            own.skip(
                    "without a price. Give " + key("capex_per_UNIT") + " or " + key("annuity_per_UNIT") + ".",
                    "life_years",
                    "om_share",
                    key("max_new_SIZE"),
                    key("min_new_SIZE"));
            return Optional.empty();
        }
        Lifetime lifetime = lifetime(own, behind, hasCapex);
        Figures.Value maxNew = own.get("max_new_SIZE", units);
        double largest = Math.min(maxNew.or(NO_LIMIT), maxSize);
        double capexPerUnit = sum(capex);
        List<Point> curve = List.of();
        own.skip("without reference_capex. Give that, with its size.", "scale_exponent");
        double exponent =
                prices.has("reference_capex") ? own.get("scale_exponent").number(1) : 1;
        if (points.given()) {
            curve = listed(points, own, fixed.or(0));
            if (exponent < 1) {
                findings.error(points, "give either capex_curve or scale_exponent.");
            }
        } else {
            Figures.Value least = own.get("min_new_SIZE", units);
            checkAtMost(least, maxNew);
            if ((exponent < 1 || fixed.or(0) > 0 || least.or(0) > 0) && hasRange(own, least, largest, exponent)) {
                if (exponent < 1) {
                    double size = own.get("reference_SIZE", units).number();
                    double atSize = prices.get("reference_capex").number();
                    capexPerUnit = sum(capex.subList(0, 2));
                    curve = CostCurves.of(
                            x -> fixed.or(0) + atSize * Math.pow(x / size, exponent), least.number(), largest);
                } else {
                    // A curve needs two sizes, also where only one can be built.
                    double first = Math.min(least.or(0), largest * (1 - 1e-9));
                    curve = List.of(new Point(first, fixed.or(0)), new Point(largest, fixed.or(0)));
                }
            }
        }
        return Optional.of(
                new Tier(largest == 0 ? 0 : maxNew.or(NO_LIMIT), capexPerUnit, sum(annuity), curve, lifetime));
    }

    private boolean hasRange(Figures own, Figures.Value least, double largest, double exponent) {
        if (Double.isInfinite(largest)) {
            findings.error(
                    own.at(),
                    "a fixed charge, a least size or economies of scale need a largest size. Give " + key("max_SIZE")
                            + " or " + key("max_new_SIZE") + ".");
        } else if (exponent < 1 && largest > 0 && (least.or(0) == 0 || least.number() == largest)) {
            findings.error(
                    own.at(),
                    "scale_exponent needs the range of sizes that it holds for. Give " + key("min_new_SIZE")
                            + ", above 0 and below the largest size.");
        } else if (least.or(0) > largest && largest > 0) {
            checkAtMost(least, own.get("max_SIZE", units));
        } else {
            return largest > 0 && !Double.isNaN(least.or(0));
        }
        return false;
    }

    private List<Point> listed(Node points, Figures own, double fixed) {
        own.skip("beside capex_curve, whose first point is the least size.", key("min_new_SIZE"));
        List<Point> curve = new ArrayList<>();
        for (Node item : points.items()) {
            Figures point = own.over(List.of(item));
            Figures.Value size = point.get("SIZE", units);
            findings.require(size.node());
            if (!curve.isEmpty() && size.number() <= curve.get(curve.size() - 1).size()) {
                findings.error(size.node(), size.node().text() + " is not above the size before. Sort the points.");
            }
            curve.add(new Point(size.number(), fixed + point.require("capex").number()));
        }
        if (points.is(Kind.LIST) && curve.size() < 2) {
            findings.error(points, "a curve needs two points or more, each with " + key("SIZE") + " and capex.");
        }
        return curve;
    }

    private Figures.Value fixedCharge(Figures own) {
        Node once = own.get("capex_if_built");
        if (lengthKm == null || !own.has("capex_per_km")) {
            return new Figures.Value(once, once.number());
        }
        Node perKm = own.get("capex_per_km");
        return new Figures.Value(perKm, once.number(0) + perKm.number() * km());
    }

    private Figures.Value reference(Figures prices, Figures own, String key) {
        Node cost = prices.get(key);
        if (!cost.given()) {
            return new Figures.Value(cost, 0);
        }
        Figures.Value size = own.get("reference_SIZE", units);
        findings.require(size.node());
        return new Figures.Value(cost, cost.number() / size.number());
    }

    private Figures.Value perKm(Figures figures, String pattern) {
        if (lengthKm == null) {
            return new Figures.Value(Node.of(Kind.ABSENT, figures.at().origin()), 0);
        }
        Figures.Value value = figures.get(pattern, units);
        return value.given() ? new Figures.Value(value.node(), value.number() * km()) : value;
    }

    private void checkAtMost(Figures.Value part, Figures.Value limit) {
        if (part.or(0) > limit.or(NO_LIMIT)) {
            findings.error(
                    part.node(),
                    part.node().text() + " is above " + limit.node().path() + " "
                            + limit.node().text() + ". Change one of them.");
        }
    }

    private static double sum(List<Figures.Value> values) {
        return values.stream().mapToDouble(value -> value.or(0)).sum();
    }

    String key(String pattern) {
        return units.keySet().iterator().next().key(pattern);
    }
}
