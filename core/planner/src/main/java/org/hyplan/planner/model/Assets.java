package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.hyplan.plan.Investment;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/**
 * Pays for what each year needs of plants, hubs, stations and transport. A single year builds exactly that. A roll-out
 * builds vintages, and each year's need must fit those that stand.
 */
final class Assets {
    /** What is built of an asset in one year; {@code built} is 1 when its fixed charge is paid. */
    record Vintage(int year, double lifeYears, Linear size, Linear built, String name) {}

    /** The sizes that one investment may have, if it is made at all. */
    record Range(double min, double max, boolean allOrNothing) {
        static final Range ANY = new Range(0, LinearProgram.UNLIMITED, false);
    }

    /** What a solver's tolerance can let through a no. */
    private static final double LEAK = 1e-4;

    private final Model model;
    private final Horizon horizon;
    private final Map<Asset, List<Vintage>> vintages = new LinkedHashMap<>();
    private final Map<Asset, Double> largestPipes = new HashMap<>();
    private final List<Map<Asset, Double>> committedSizes = new ArrayList<>();

    Assets(Model model) {
        this.model = model;
        horizon = model.horizon();
        for (int year = 0; horizon.isCommitted(year); year++) {
            Map<Asset, Double> sizes = new LinkedHashMap<>();
            for (Investment made : horizon.committed().get(year).investments()) {
                Asset asset = new Asset(made.item(), List.of(made.place()), made.mode(), 1);
                Asset.Price price = asset.price(horizon, year);
                model.cost(Linear.constant(1), price.ifBuilt() + made.size() * price.perUnit());
                sizes.put(asset, made.size());
            }
            committedSizes.add(sizes);
        }
        // A committed store counts against later limits, even if no later year uses it.
        committedSizes.stream()
                .flatMap(sizes -> sizes.keySet().stream())
                .filter(asset -> asset.item() == CostItem.STORE)
                .forEach(store -> standing(committedSizes.size() - 1, store, year -> Range.ANY));
    }

    /** For an asset without a fixed charge. Returns what stands of it. */
    Linear need(int year, Asset asset, Linear size) {
        if (!horizon.isRollout()) {
            buildNow(asset, size, new Sum());
            return size;
        }
        return cover(standing(year, asset, built -> Range.ANY), size);
    }

    /** Only for a single year. */
    void buildNow(Asset asset, Linear size, Linear built) {
        Asset.Price price = asset.price(horizon, 0);
        model.cost(size, price.perUnit());
        model.cost(built, price.ifBuilt());
        vintages.put(asset, List.of(new Vintage(0, price.lifeYears(), size, built, "")));
    }

    /** Only for a roll-out: the vintages that stand in a year. Those that no earlier year has asked for are added. */
    List<Vintage> standing(int year, Asset asset, IntFunction<Range> range) {
        List<Vintage> all = vintages.computeIfAbsent(asset, unused -> new ArrayList<>());
        while (all.size() <= year) {
            all.add(vintage(all.size(), asset, range.apply(all.size())));
        }
        return standing(year, asset);
    }

    /** Of the vintages that have been asked for so far. */
    List<Vintage> standing(int year, Asset asset) {
        return all(asset).stream()
                .filter(vintage -> horizon.stands(vintage.year(), vintage.lifeYears(), year))
                .toList();
    }

    /** Returns the size that stands. */
    Linear cover(List<Vintage> standing, Linear need) {
        model.program().atMost("standing", need, size(standing));
        return size(standing);
    }

    static Linear size(List<Vintage> some) {
        Sum size = new Sum();
        some.forEach(vintage -> size.add(vintage.size()));
        return size;
    }

    static String choiceName(Asset asset, Horizon horizon, int year) {
        return "built_" + asset.name() + horizon.suffix(year);
    }

    static Linear count(List<Vintage> some) {
        Sum count = new Sum();
        some.forEach(vintage -> count.add(vintage.built()));
        return count;
    }

    List<Vintage> all(Asset asset) {
        return vintages.getOrDefault(asset, List.of());
    }

    /** A pipe is never laid larger than the most that any year might send through it. */
    void mayCarry(Asset pipe, double size) {
        largestPipes.merge(pipe, size, Math::max);
    }

    /** Once every year is known. */
    void close() {
        vintages.forEach((asset, all) -> {
            Double largest = largestPipes.get(asset);
            if (largest != null && !model.ignoresCost()) {
                all.stream()
                        .filter(vintage -> !horizon.isCommitted(vintage.year()))
                        .forEach(vintage -> model.program()
                                .atMost(
                                        "pipe_laid",
                                        vintage.size(),
                                        vintage.built().times(largest)));
            }
        });
    }

    /** The sum of a measure over what a year builds of one kind. */
    Linear builtIn(int year, CostItem item, BiFunction<Asset, Vintage, Linear> measure) {
        Sum total = new Sum();
        vintages.forEach((asset, all) -> {
            if (asset.item() == item && year < all.size()) {
                total.add(measure.apply(asset, all.get(year)));
            }
        });
        return total;
    }

    List<Investment> investments(int year, PlanDraft draft) {
        List<Investment> made = new ArrayList<>();
        vintages.forEach((asset, all) -> {
            if (horizon.isRollout() && year < all.size()) {
                double size = draft.amount(all.get(year).size());
                // Without a yes-or-no of its own, whatever has a size is built.
                boolean hasChoice = !all.get(year).name().isEmpty();
                if (hasChoice ? draft.value(all.get(year).built()) > 0.5 || size > LEAK : size > 0) {
                    asset.places()
                            .forEach(place ->
                                    made.add(new Investment(asset.item(), place, asset.mode(), size * asset.unit())));
                }
            }
        });
        return made;
    }

    private Vintage vintage(int year, Asset asset, Range range) {
        Asset.Price price = asset.price(horizon, year);
        if (horizon.isCommitted(year)) {
            Double size = committedSizes
                    .get(year)
                    .get(new Asset(asset.item(), asset.places().subList(0, 1), asset.mode(), 1));
            return new Vintage(
                    year,
                    price.lifeYears(),
                    Linear.constant(size == null ? 0 : size / asset.unit()),
                    Linear.constant(size == null ? 0 : 1),
                    "");
        }
        LinearProgram program = model.program();
        String name = asset.name() + horizon.suffix(year);
        Variable size = program.variable("new_" + name, 0, range.max());
        model.cost(size, price.perUnit());
        if (asset.item() == CostItem.CONDITIONER && asset.places().get(0) instanceof Place.AtSite at) {
            model.limits()
                    .bound(
                            size,
                            new Limits.Limit(
                                    at.site(),
                                    "the new " + asset.mode() + " conditioning" + horizon.suffix(year),
                                    range.max(),
                                    "t/day"));
        }
        if (!range.allOrNothing() || model.ignoresCost()) {
            return new Vintage(year, price.lifeYears(), size, Linear.constant(1), "");
        }
        String choice = choiceName(asset, horizon, year);
        Linear built = asset.item() == CostItem.PIPE
                ? model.decisions().layPipe(choice)
                : model.decisions().choose(choice);
        model.cost(built, price.ifBuilt());
        program.atMostUnlessImplied("least_size", built.times(range.min()), size);
        if (range.max() < LinearProgram.UNLIMITED) {
            program.atMost("largest_size", size, built.times(range.max()));
        }
        return new Vintage(year, price.lifeYears(), size, built, choice);
    }
}
