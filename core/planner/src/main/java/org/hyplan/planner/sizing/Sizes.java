package org.hyplan.planner.sizing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Asset;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Schedule;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Limits;
import org.hyplan.planner.context.ModelContext;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Vintage;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Sizing;

/**
 * The size of every asset: size = existing − retired + the vintages in service, between its minimum and its maximum. An
 * asset enters the model when a formulation asks for it. Years must come in order.
 */
public final class Sizes {
    private final ModelContext model;
    private final Horizon horizon;
    private final Investing investing;
    private final Map<LedgerKey, History> histories = new LinkedHashMap<>();
    private final Map<LedgerKey, Double> largestNeeds = new HashMap<>();

    public Sizes(ModelContext model) {
        this.model = model;
        horizon = model.horizon();
        investing = new Investing(model);
        for (int year = 0; horizon.isCommitted(year); year++) {
            payCommitted(year);
        }
    }

    /** For an asset whose size the model chooses. */
    public Linear of(YearContext year, LedgerKey key) {
        Asset asset = year.components().asset(key);
        Asset.Follows follows = asset.follows();
        if (asset.sizing().tiers().isEmpty() && !asset.inSystem()) {
            return model.limits().allowed(limit(asset, year, asset.sizing().existing()));
        }
        History history = history(key);
        if (!history.inUse.containsKey(year.index())) {
            if (follows == null) {
                history.inUse.put(year.index(), add(year, history, asset));
            } else {
                double leaderExisting =
                        year.components().asset(follows.leader()).sizing().existing();
                cover(
                        year,
                        key,
                        Sum.of(of(year, follows.leader())).add(-leaderExisting).times(follows.ratio()));
            }
        }
        return requireNonNull(history.inUse.get(year.index())).total();
    }

    /** The vintages in service, of an asset whose size the model has chosen. */
    public List<Vintage> serving(YearContext year, LedgerKey key) {
        return history(key).inService(year.index());
    }

    /** For an asset without a fixed charge, whose new size follows from other variables. */
    public void cover(YearContext year, LedgerKey key, Linear newSize) {
        cover(year, history(key), newSize, new Sum());
    }

    /**
     * For the pipe on a chain of edges. Returns its vintages in service.
     *
     * @param built only counts in a single year
     */
    public List<Vintage> coverPipe(YearContext year, List<Integer> edges, Linear newCm2, Linear built) {
        String mode = year.components().pipes().orElseThrow().mode().name();
        List<LedgerKey> keys =
                edges.stream().map(edge -> LedgerKey.pipe(edge, mode)).toList();
        return cover(
                year,
                histories.computeIfAbsent(
                        keys.get(0),
                        unused -> new History(
                                then -> horizon.components(then)
                                        .pipes()
                                        .orElseThrow()
                                        .relaxedAsset(edges),
                                keys,
                                horizon)),
                newCm2,
                built);
    }

    /** No vintage of an asset without a largest size is larger than the most that any year might need. */
    public void mayNeed(LedgerKey key, double size) {
        largestNeeds.merge(key, size, Math::max);
    }

    /** What exists pays its upkeep whatever the plan, and an asset that nothing uses may still have to keep its rules. */
    public void closeYear(YearContext year) {
        for (Asset asset : year.components().of(Asset.class)) {
            Sizing sizing = asset.sizing();
            if (asset.upkeepOfExisting() > 0) {
                year.cost(Linear.constant(sizing.existing()), asset.upkeepOfExisting());
            }
            boolean hasRules = sizing.min() > 0
                    || model.blueprint().choices().rule(asset) == Build.REQUIRED
                    || (horizon.isRollout() && sizing.max() < LinearProgram.UNLIMITED);
            if (hasRules
                    && !sizing.tiers().isEmpty()
                    && !history(asset.key()).inUse.containsKey(year.index())) {
                of(year, asset.key());
                year.report(draft -> draft.needs.put(asset.key(), 0.0));
            }
        }
    }

    /** Once every year is known. */
    public void close() {
        histories.forEach((key, history) -> {
            Double largest = largestNeeds.get(key);
            if (largest != null && !model.ignoresCost()) {
                history.all().stream()
                        .filter(vintage -> !horizon.isCommitted(vintage.year()))
                        .forEach(vintage -> model.program()
                                .atMost("laid", vintage.size(), vintage.built().times(largest)));
            }
        });
        countUnits();
    }

    /** The sum of a measure over what a year builds of one kind. */
    public Linear builtIn(int year, CostItem item, BiFunction<List<LedgerKey>, Vintage, Linear> measure) {
        Sum total = new Sum();
        histories.forEach((key, history) -> {
            if (key.item() == item && year < history.vintages.size()) {
                history.vintages.get(year).forEach(vintage -> total.add(measure.apply(history.keys, vintage)));
            }
        });
        return total;
    }

    /** After the year's flows have been read. */
    public void read(PlanDraft draft, List<Schedule> earlier) {
        histories.values().forEach(history -> history.read(earlier.size(), draft, earlier));
    }

    private History history(LedgerKey key) {
        return histories.computeIfAbsent(
                key, unused -> new History(year -> horizon.components(year).asset(key), List.of(key), horizon));
    }

    private History.InUse add(YearContext year, History history, Asset asset) {
        Sizing sizing = asset.sizing();
        Linear retired = retire(year, history, asset);
        Linear total;
        if (horizon.repeatsDesign(year.index()) && asset.inSystem()) {
            inService(year, history);
            total = requireNonNull(history.inUse.get(0)).total();
        } else if (asset.inSystem() || horizon.isRollout()) {
            Sum size = Sum.of(Vintage.size(inService(year, history)))
                    .add(sizing.existing())
                    .subtract(retired);
            String name = asset.key() + year.suffix();
            Variable variable = model.program().variable(name, 0, sizing.max());
            model.program().equal("size." + name, variable, size);
            model.limits().bound(variable, limit(asset, year, sizing.max()));
            model.stages().describe(variable, asset.label().unit(), true);
            model.warmStarts()
                    .put(
                            name,
                            schedules -> schedules.get(year.index()).size(asset).total());
            total = variable;
        } else {
            // At a site, a single year has one investment, whose bounds say all.
            Vintage only = investing.open(
                    asset,
                    year.index(),
                    0,
                    Math.min(
                            sizing.max() - sizing.existing(),
                            sizing.tiers().get(0).max()));
            history.open(year.index(), only);
            total = Sum.of(only.size()).add(sizing.existing());
        }
        List<Vintage> built = history.vintages.get(year.index());
        if (!asset.chargesPerSize().isEmpty()) {
            model.mayGrow(
                    asset.label().owner(),
                    built.stream().map(vintage -> (Variable) vintage.size()).toList());
        }
        year.cost(total, sizing.upkeepPerUnit());
        year.charge(total, asset.chargesPerSize());
        String owner = asset.label().owner();
        year.policies()
                .atLeast(
                        "min_size", owner, total, sizing.min(), 1, asset.label().unit());
        year.policies()
                .atMost(
                        "build_limit",
                        owner,
                        Vintage.size(built),
                        sizing.maxNewPerYear(),
                        horizon.span(year.index()),
                        asset.label().unit() + " a year");
        if (asset.rule() == Build.REQUIRED && horizon.isRollout()) {
            model.program()
                    .atMostUnlessImplied(
                            "required", Linear.constant(1), Vintage.count(history.inService(year.index())));
        }
        return new History.InUse(total, retired);
    }

    private List<Vintage> cover(YearContext year, History history, Linear newSize, Linear built) {
        Asset asset = history.asset.apply(year.index());
        Sizing sizing = asset.sizing();
        List<Vintage> serving;
        if (horizon.isRollout()) {
            serving = inService(year, history);
            model.program().atMost("in_service." + asset.key(), newSize, Vintage.size(serving));
        } else {
            serving = List.of(investing.given(
                    asset,
                    year.index(),
                    0,
                    newSize,
                    built,
                    Investing.capexOn(sizing.tiers().get(0).capexCurve(), 0)));
            history.open(year.index(), serving.get(0));
        }
        if (sizing.max() < LinearProgram.UNLIMITED) {
            model.program()
                    .atMost(
                            "size",
                            Sum.of(Vintage.size(serving)).add(sizing.existing()),
                            model.limits().allowed(limit(asset, year, sizing.max())));
        }
        history.inUse.put(year.index(), new History.InUse(Sum.of(newSize).add(sizing.existing()), new Sum()));
        return serving;
    }

    /** Adds the vintages that no earlier year has asked for, and limits each tier. */
    private List<Vintage> inService(YearContext year, History history) {
        while (history.vintages.size() <= year.index()) {
            int then = history.vintages.size();
            Asset asset = history.asset.apply(then);
            history.vintages.add(IntStream.range(0, asset.sizing().tiers().size())
                    .mapToObj(tier -> horizon.isCommitted(then)
                            ? committed(asset, then, tier)
                            : investing.open(asset, then, tier, LinearProgram.UNLIMITED))
                    .toList());
        }
        Asset asset = history.asset.apply(year.index());
        List<Vintage> serving = history.inService(year.index());
        for (int index = 0; index < asset.sizing().tiers().size(); index++) {
            int tier = index;
            double max = asset.sizing().tiers().get(tier).max();
            if (max < LinearProgram.UNLIMITED) {
                model.program()
                        .atMost(
                                "tier_max",
                                Vintage.size(serving.stream()
                                        .filter(vintage -> vintage.tier() == tier)
                                        .toList()),
                                model.limits()
                                        .allowed(new Limits.Limit(
                                                asset.label().owner(),
                                                asset.label().what().replaceFirst(" ", " new ") + year.suffix(),
                                                max,
                                                asset.label().unit())));
            }
        }
        return serving;
    }

    private Linear retire(YearContext year, History history, Asset asset) {
        Sizing sizing = asset.sizing();
        Linear retired = new Sum();
        if (sizing.retirePerUnit().isPresent() && sizing.existing() > 0) {
            String name = "retired." + asset.key() + horizon.designSuffix(year.index());
            retired = model.shared(name, () -> model.program().variable(name, 0, sizing.existing()));
            year.cost(retired, sizing.retirePerUnit().getAsDouble() - asset.upkeepOfExisting());
        }
        int before = year.index() - 1;
        if (before >= 0 && asset.inSystem() && horizon.isRollout()) {
            Asset earlier = history.asset.apply(before);
            Linear retiredBefore = horizon.isCommitted(before)
                    ? Linear.constant(
                            horizon.schedules().get(before).size(earlier).retired())
                    : requireNonNull(history.inUse.get(before)).retired();
            model.program()
                    .atMostUnlessImplied(
                            "stays_retired",
                            new Sum().add(sizing.existing()).subtract(retired),
                            new Sum()
                                    .add(Math.max(earlier.sizing().existing(), sizing.existing()))
                                    .subtract(retiredBefore));
        }
        return retired;
    }

    private void payCommitted(int year) {
        horizon.schedules()
                .get(year)
                .sizes()
                .forEach((key, size) -> size.built().forEach(made -> {
                    Asset asset = horizon.components(year).asset(key);
                    investing.given(
                            asset,
                            year,
                            made.tier(),
                            Linear.constant(made.size()),
                            Linear.constant(made.paysCurve() ? 1 : 0),
                            Investing.capexOn(
                                    asset.sizing().tiers().get(made.tier()).capexCurve(), made.size()));
                }));
    }

    private Vintage committed(Asset asset, int year, int tier) {
        List<Schedule.Addition> made = horizon.schedules().get(year).size(asset).built().stream()
                .filter(addition -> addition.tier() == tier)
                .toList();
        return new Vintage(
                year,
                tier,
                asset.lifeYears(tier),
                Linear.constant(
                        made.stream().mapToDouble(Schedule.Addition::size).sum()),
                Linear.constant(made.size()),
                "");
    }

    /** In a roll-out, a unit that the search branches on counts as built if some year builds it. */
    private void countUnits() {
        Choices choices = model.blueprint().choices();
        for (Choices.Unit unit : horizon.isRollout() && !model.ignoresCost()
                ? Choices.optionalUnits(horizon.scenario())
                : List.<Choices.Unit>of()) {
            Boolean decided = choices.units().get(unit);
            if (decided == null || decided) {
                Linear ever = decided == null ? model.decisions().unit(unit) : Linear.constant(1);
                List<Vintage> vintages = history(unit.asset()).all();
                vintages.forEach(
                        vintage -> model.program().atMostUnlessImplied("unit_ever_built", vintage.built(), ever));
                model.program().atMost("unit_ever_built", ever, Vintage.count(vintages));
            }
        }
        if (choices.minUnits() > 0) {
            model.program()
                    .atMost(
                            "unit_count",
                            Linear.constant(choices.minUnits()),
                            model.decisions().unitCount());
        }
    }

    private static Limits.Limit limit(Asset asset, YearContext year, double value) {
        return new Limits.Limit(
                asset.label().owner(),
                asset.label().what() + year.suffix(),
                value,
                asset.label().unit());
    }
}
