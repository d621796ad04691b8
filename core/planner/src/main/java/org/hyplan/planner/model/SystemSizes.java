package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Sizing;

/** The sizes of the energy system's assets: size = existing − retired + the vintages of each tier that stand. */
final class SystemSizes {
    /** One asset's size in one year. */
    record Size(Variable total, Linear retired, List<Linear> newByTier) {
        SystemPlan.Size read(PlanDraft draft) {
            return new SystemPlan.Size(
                    draft.amount(total),
                    draft.amount(retired),
                    newByTier.stream().map(draft::amount).toList());
        }
    }

    /**
     * Finds one size in the scenario and the plan of any year.
     *
     * @param what "size", or for a store "room" or "rate"
     */
    record Handle(
            String id,
            String what,
            String unit,
            Function<EnergySystem, Sizing> sizing,
            Function<SystemPlan, SystemPlan.Size> planned) {
        String name() {
            return what + "." + id;
        }
    }

    private record Built(Linear retired, List<Linear> byTier) {}

    private final Model model;
    private final Horizon horizon;
    private final Map<String, List<Built>> history = new HashMap<>();

    SystemSizes(Model model) {
        this.model = model;
        horizon = model.horizon();
    }

    /** Years must come in order. */
    Size add(YearModel open, Handle asset) {
        int year = open.index();
        LinearProgram program = model.program();
        List<Built> years = history.computeIfAbsent(asset.name(), unused -> committed(asset));
        Sizing sizing = sizing(asset, year);
        String name = asset.name() + horizon.suffix(year);
        List<Linear> byTier = IntStream.range(0, sizing.tiers().size())
                .mapToObj(tier -> invest(year, sizing.tiers().get(tier), "tier" + tier + "." + name))
                .toList();
        Linear retired = retire(open, asset, years);
        years.add(new Built(retired, byTier));

        Variable total = program.variable(name, 0, sizing.max());
        model.limits()
                .bound(
                        total,
                        new Limits.Limit(
                                asset.id(), "its " + asset.what() + horizon.suffix(year), sizing.max(), asset.unit()));
        model.stages().describe(total, asset.unit(), true);
        model.precedents()
                .put(
                        name,
                        plans -> asset.planned().apply(plans.get(year).system()).total());
        Sum size = new Sum().add(sizing.existing()).subtract(retired);
        Sum added = new Sum();
        for (int tier = 0; tier < byTier.size(); tier++) {
            Sum standing = new Sum();
            for (int built = 0; built <= year; built++) {
                if (horizon.stands(
                        built, sizing(asset, built).tiers().get(tier).lifetime().lifeYears(), year)) {
                    standing.add(years.get(built).byTier().get(tier));
                }
            }
            double max = sizing.tiers().get(tier).max();
            if (max < LinearProgram.UNLIMITED) {
                program.atMost(
                        "tier_max",
                        standing,
                        model.limits()
                                .allowed(new Limits.Limit(
                                        asset.id(),
                                        "its new " + asset.what() + horizon.suffix(year),
                                        max,
                                        asset.unit())));
            }
            size.add(standing);
            added.add(byTier.get(tier));
        }
        program.equal("size", total, size);
        open.cost(total, sizing.upkeepPerUnit());
        open.policies().atLeast("min_size", asset.id(), total, sizing.min(), 1, asset.unit());
        open.policies()
                .atMost(
                        "build_limit",
                        asset.id(),
                        added,
                        sizing.maxNewPerYear(),
                        horizon.span(year),
                        asset.unit() + " a year");
        return new Size(total, retired, byTier);
    }

    private Sizing sizing(Handle asset, int year) {
        return asset.sizing().apply(horizon.year(year).system());
    }

    /** Also charges what is left of the existing size its upkeep. */
    private Linear retire(YearModel open, Handle asset, List<Built> earlier) {
        int year = open.index();
        Sizing sizing = sizing(asset, year);
        Linear retired = sizing.retirePerUnit().isPresent() && sizing.existing() > 0
                ? model.program().variable("retired." + asset.name() + horizon.suffix(year), 0, sizing.existing())
                : new Sum();
        Sum left = new Sum().add(sizing.existing()).subtract(retired);
        open.cost(retired, sizing.retirePerUnit().orElse(0));
        if (!sizing.tiers().isEmpty()) {
            open.cost(
                    left,
                    sizing.tiers().get(0).capexPerUnit()
                            * sizing.tiers().get(0).lifetime().omShare());
        }
        if (year > 0) {
            double before = sizing(asset, year - 1).existing();
            model.program()
                    .atMostUnlessImplied(
                            "stays_retired",
                            left,
                            new Sum()
                                    .add(Math.max(before, sizing.existing()))
                                    .subtract(earlier.get(year - 1).retired()));
        }
        return retired;
    }

    private Linear invest(int year, Sizing.Tier tier, String name) {
        LinearProgram program = model.program();
        Variable size = program.variable("new." + name, 0, LinearProgram.UNLIMITED);
        Sum capex = new Sum();
        List<Sizing.Point> curve = tier.capexCurve();
        if (!curve.isEmpty()) {
            Sum pieces = new Sum();
            Sum chosen = new Sum();
            for (int piece = 0; piece + 1 < curve.size(); piece++) {
                Sizing.Point low = curve.get(piece);
                Sizing.Point high = curve.get(piece + 1);
                Linear on = model.decisions().choose("piece" + piece + "." + name);
                // In the size's own unit: as a share of a piece that ends at 1e9, a real size would be lost in the
                // tolerance.
                Variable onPiece = program.variable("on_piece" + piece + "." + name, 0, LinearProgram.UNLIMITED);
                program.atMostUnlessImplied("piece_start", on.times(low.size()), onPiece);
                program.atMost("piece_end", onPiece, on.times(high.size()));
                double slope = (high.capex() - low.capex()) / (high.size() - low.size());
                pieces.add(onPiece);
                capex.add(on, low.capex() - slope * low.size()).add(onPiece, slope);
                chosen.add(on);
            }
            program.atMost("one_piece", chosen, Linear.constant(1));
            program.equal("on_curve", size, pieces);
        }
        pay(year, tier, size, capex);
        return size;
    }

    private void pay(int year, Sizing.Tier tier, Linear size, Linear curveCapex) {
        model.cost(Sum.of(curveCapex).add(size, tier.capexPerUnit()), horizon.perInvestment(year, tier.lifetime()));
        model.cost(
                size,
                tier.annuityPerUnit()
                        * horizon.whileStanding(year, tier.lifetime().lifeYears()));
    }

    private List<Built> committed(Handle asset) {
        List<Built> years = new ArrayList<>();
        for (int year = 0; horizon.isCommitted(year); year++) {
            SystemPlan.Size planned =
                    asset.planned().apply(horizon.committed().get(year).system());
            for (int index = 0; index < planned.newByTier().size(); index++) {
                Sizing.Tier tier = sizing(asset, year).tiers().get(index);
                double size = planned.newByTier().get(index);
                pay(year, tier, Linear.constant(size), Linear.constant(capexOn(tier.capexCurve(), size)));
            }
            years.add(new Built(
                    Linear.constant(planned.retired()),
                    planned.newByTier().stream().map(Linear::constant).toList()));
        }
        return years;
    }

    private static double capexOn(List<Sizing.Point> curve, double size) {
        if (curve.isEmpty() || size == 0) {
            return 0;
        }
        int piece = 0;
        while (piece + 2 < curve.size() && curve.get(piece + 1).size() < size) {
            piece++;
        }
        Sizing.Point low = curve.get(piece);
        Sizing.Point high = curve.get(piece + 1);
        return low.capex() + (high.capex() - low.capex()) * (size - low.size()) / (high.size() - low.size());
    }
}
