package org.hyplan.scenario.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.SizeUnit;

/** Reads one way of adding to an asset's size: its prices, its range and its cost curve. */
public final class Tiers {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Sizings sizings;
    private final Map<SizeUnit, Double> units;
    private final Findings findings;

    public Tiers(Sizings sizings) {
        this.sizings = sizings;
        units = sizings.units();
        findings = sizings.findings();
    }

    /** Empty without a price. */
    public Optional<Tier> read(Figures own, Figures behind, double maxSize) {
        Figures prices = own.topmost(Sizings.priceKeys(units.keySet()));
        Figures.Value fixed = fixedCharge(own);
        List<Figures.Value> capex = List.of(
                prices.get("capex_per_UNIT", units),
                sizings.perKm(prices, "capex_per_UNIT_per_km"),
                reference(prices, own, "reference_capex"));
        List<Figures.Value> annuity = List.of(
                prices.get("annuity_per_UNIT", units),
                sizings.perKm(prices, "annuity_per_UNIT_per_km"),
                reference(prices, own, "reference_annuity"));
        Node points = prices.get("capex_curve");
        boolean hasCapex = fixed.given() || points.given() || capex.stream().anyMatch(Figures.Value::given);
        if (!hasCapex && annuity.stream().noneMatch(Figures.Value::given)) {
            own.skip(
                    "without a price. Give " + sizings.key("capex_per_UNIT") + " or " + sizings.key("annuity_per_UNIT")
                            + ".",
                    "life_years",
                    "om_share",
                    sizings.key("max_new_SIZE"),
                    sizings.key("min_new_SIZE"));
            return Optional.empty();
        }
        Lifetime lifetime = sizings.lifetime(own, behind, hasCapex);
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
            sizings.checkAtMost(least, maxNew);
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
                    "a fixed charge, a least size or economies of scale need a largest size. Give "
                            + sizings.key("max_new_SIZE") + ", or a limit on the whole size.");
        } else if (exponent < 1 && largest > 0 && (least.or(0) == 0 || least.number() == largest)) {
            findings.error(
                    own.at(),
                    "scale_exponent needs the range of sizes that it holds for. Give " + sizings.key("min_new_SIZE")
                            + ", above 0 and below the largest size.");
        } else if (least.or(0) > largest && largest > 0) {
            sizings.checkAtMost(least, own.get("max_SIZE", units));
        } else {
            return largest > 0 && !Double.isNaN(least.or(0));
        }
        return false;
    }

    private List<Point> listed(Node points, Figures own, double fixed) {
        own.skip("beside capex_curve, whose first point is the least size.", sizings.key("min_new_SIZE"));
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
            findings.error(
                    points, "a curve needs two points or more, each with " + sizings.key("SIZE") + " and capex.");
        }
        return curve;
    }

    private Figures.Value fixedCharge(Figures own) {
        Node once = own.get("capex_if_built");
        if (sizings.lengthKm() == null || !own.has("capex_per_km")) {
            return new Figures.Value(once, once.number());
        }
        Node perKm = own.get("capex_per_km");
        return new Figures.Value(perKm, once.number(0) + perKm.number() * sizings.km());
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

    private static double sum(List<Figures.Value> values) {
        return values.stream().mapToDouble(value -> value.or(0)).sum();
    }
}
