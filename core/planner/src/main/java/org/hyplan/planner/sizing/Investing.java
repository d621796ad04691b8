package org.hyplan.planner.sizing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyplan.component.Asset;
import org.hyplan.component.Schedule;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.context.Limits;
import org.hyplan.planner.context.ModelContext;
import org.hyplan.planner.context.Vintage;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Sizing.Point;

/**
 * One investment: a size that is 0, or lies on its cost curve, and pays its annuity while it is in service. Each piece
 * of a curve is a yes or no, and whole units are a count.
 */
public record Investing(ModelContext model) {
    /** @param room a further limit on its size */
    Vintage open(Asset asset, int year, int tier, double room) {
        Terms terms = model.shared(List.of(asset.key(), tier), () -> terms(asset, year, tier, room));
        pay(asset, year, tier, terms.size, terms.curveCapex);
        return new Vintage(year, tier, asset.lifeYears(tier), terms.size, terms.built, terms.choice);
    }

    private record Terms(Variable size, Linear built, String choice, Linear curveCapex) {}

    private Terms terms(Asset asset, int year, int tier, double room) {
        LinearProgram program = model.program();
        List<Point> curve = asset.sizing().tiers().get(tier).capexCurve();
        String suffix = model.horizon().designSuffix(year);
        String name = "new" + tier + "." + asset.key() + suffix;
        Build rule = model.blueprint().choices().rule(asset);
        double largest = rule == Build.FORBIDDEN
                ? 0
                : curve.isEmpty()
                        ? room
                        : Math.min(room, curve.get(curve.size() - 1).size());
        Variable size = program.variable(name, 0, largest);
        Sum capex = new Sum();
        Linear built = Linear.constant(rule == Build.FORBIDDEN ? 0 : 1);
        String choice = "";
        if (!asset.inSystem()) {
            boolean inRollout = model.horizon().isRollout();
            model.limits()
                    .bound(
                            size,
                            new Limits.Limit(
                                    asset.label().owner(),
                                    inRollout
                                            ? asset.label().what().replaceFirst("^the", "the new") + suffix
                                            : asset.label().what(),
                                    largest + (inRollout ? 0 : asset.sizing().existing()),
                                    asset.label().unit()));
        }
        if (!curve.isEmpty() && rule != Build.FORBIDDEN && (asset.inSystem() || !model.ignoresCost())) {
            if (curve.size() > 2) {
                addPieces(curve, Vintage.choiceName(asset.key(), tier, suffix), size, capex);
            } else {
                if (isChoice(asset, curve.get(0), rule)) {
                    choice = Vintage.choiceName(asset.key(), tier, suffix);
                    built = model.decisions()
                            .build(asset.key(), choice, model.horizon().isRollout());
                }
                addPiece(curve.get(0), curve.get(1), built, size, capex, name);
            }
        }
        if (asset.unitSize() > 0 && !model.ignoresCost()) {
            program.equal(
                    "whole_units",
                    size,
                    model.decisions().count("units." + name).times(asset.unitSize()));
        }
        return new Terms(size, built, choice, capex);
    }

    /** For one that is given: it has been made, or follows from other variables. */
    Vintage given(Asset asset, int year, int tier, Linear size, Linear built, double capexIfBuilt) {
        pay(asset, year, tier, size, built.times(capexIfBuilt));
        return new Vintage(year, tier, asset.lifeYears(tier), size, built, "");
    }

    /** The names of the choices that are a yes in a year of an earlier plan. */
    public static Set<String> choicesOf(Horizon horizon, int year, Schedule schedule) {
        Set<String> taken = new HashSet<>();
        schedule.sizes()
                .forEach((key, size) -> size.built().forEach(made -> {
                    String name = Vintage.choiceName(key, made.tier(), horizon.designSuffix(year));
                    taken.add(name);
                    horizon.components(year)
                            .find(key)
                            .filter(asset ->
                                    made.tier() < asset.sizing().tiers().size())
                            .ifPresent(asset -> taken.add(name + ".piece"
                                    + piece(
                                            asset.sizing()
                                                    .tiers()
                                                    .get(made.tier())
                                                    .capexCurve(),
                                            made.size())));
                }));
        return taken;
    }

    private static int piece(List<Point> curve, double size) {
        int piece = 0;
        while (piece + 2 < curve.size() && curve.get(piece + 1).size() < size) {
            piece++;
        }
        return piece;
    }

    public static double capexOn(List<Point> curve, double size) {
        int piece = piece(curve, size);
        return curve.isEmpty()
                ? 0
                : curve.get(piece).capex()
                        + slope(curve.get(piece), curve.get(piece + 1))
                                * (size - curve.get(piece).size());
    }

    /** A pipe is counted even where it has no fixed charge, and so is what a roll-out must have. */
    private boolean isChoice(Asset asset, Point first, Build rule) {
        boolean lumpy = first.size() > 0 || first.capex() > 0 || asset.key().item() == CostItem.PIPE;
        return model.horizon().isRollout() ? lumpy || asset.rule() == Build.REQUIRED : lumpy && rule == Build.OPTIONAL;
    }

    private void addPieces(List<Point> curve, String name, Variable size, Sum capex) {
        Sum pieces = new Sum();
        Sum chosen = new Sum();
        for (int piece = 0; piece + 1 < curve.size(); piece++) {
            Linear on = model.decisions().choose(name + ".piece" + piece);
            // In the size's own unit: as a share of a piece that ends at 1e9, a real size would be lost in the
            // tolerance.
            Variable onPiece = model.program().variable("on_piece" + piece + "." + name, 0, LinearProgram.UNLIMITED);
            addPiece(curve.get(piece), curve.get(piece + 1), on, onPiece, capex, piece + "." + name);
            pieces.add(onPiece);
            chosen.add(on);
        }
        model.program().atMost("one_piece", chosen, Linear.constant(1));
        model.program().equal("on_curve", size, pieces);
    }

    private void addPiece(Point low, Point high, Linear on, Variable size, Sum capex, String name) {
        model.program().atMostUnlessImplied("least." + name, on.times(low.size()), size);
        if (high.size() < LinearProgram.UNLIMITED) {
            model.program().atMostUnlessImplied("largest." + name, size, on.times(high.size()));
        }
        capex.add(on, low.capex() - slope(low, high) * low.size()).add(size, slope(low, high));
    }

    private static double slope(Point low, Point high) {
        return high.capex() == low.capex() ? 0 : (high.capex() - low.capex()) / (high.size() - low.size());
    }

    private void pay(Asset asset, int year, int tier, Linear size, Linear curveCapex) {
        Horizon horizon = model.horizon();
        double life = asset.lifeYears(tier);
        List<Asset.Part> parts = asset.parts(tier);
        model.cost(curveCapex, horizon.perInvestment(year, parts.get(0).lifetime(), life));
        parts.forEach(
                part -> model.cost(size, part.capexPerUnit() * horizon.perInvestment(year, part.lifetime(), life)));
        model.cost(size, asset.sizing().tiers().get(tier).annuityPerUnit() * horizon.whileStanding(year, life));
    }
}
