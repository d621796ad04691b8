package org.hyplan.planner.conversion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.HourlyLimit.Term;
import org.hyplan.component.LedgerKey;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;

/**
 * Uses ≤ the mean over the hours of the lowest ceiling. That is concave in the sizes, and so the least of its tangents:
 * each takes, hour by hour, the ceiling that is lowest at some sizes. A few start the model, and the others are added when
 * a solution breaks them.
 */
public final class HourlyLimitFormulation {
    /** Of an electrolyser to its farms. */
    private static final double[] FIRST_RATIOS = {0, 0.3, 0.45, 0.6, 0.75};

    private static final double TOLERANCE_T_PER_DAY = 2e-7;

    private final YearContext year;
    private final List<HourlyLimit> pool;
    private final Map<LedgerKey, Linear> sizes = new HashMap<>();

    private HourlyLimitFormulation(YearContext year, Sizes all, List<HourlyLimit> pool) {
        this.year = year;
        this.pool = pool;
        pool.stream()
                .flatMap(HourlyLimitFormulation::terms)
                .forEach(term -> sizes.computeIfAbsent(term.asset(), key -> all.of(year, key)));
    }

    public static void addTo(YearContext year, Sizes sizes) {
        for (Layer layer : year.layers()) {
            for (List<HourlyLimit> pool : layer.pools(year.components().of(HourlyLimit.class), HourlyLimit::name)) {
                HourlyLimitFormulation formulation = new HourlyLimitFormulation(year, sizes, pool);
                layer.slots().forEach(slot -> formulation.add(layer, slot));
            }
        }
    }

    private void add(Layer layer, Slot slot) {
        LinearProgram program = year.program();
        HourlyLimit first = pool.get(0);
        String name = first.name() + slot.suffix();
        Linear used = layer.used(pool.stream().map(HourlyLimit::uses).toList(), slot);
        if (pool.stream()
                .allMatch(limit ->
                        limit.ceilings().size() == 1 || fixedRatio(limit).isPresent())) {
            program.atMost(name, used, tangent(slot, limit -> atRatio(limit, 0)));
        } else if (layer.hasSites()
                && layer.hasSteps()
                && (year.choices().design() == null || first.hours(slot.index()) == 1)) {
            // A branch and bound cannot add rows as it goes.
            program.atMost(name, used, hourByHour(first, slot.index()));
        } else {
            program.atMost(
                    name,
                    used,
                    tangent(
                            slot,
                            limit -> term -> limit.ceilings().get(0).stream()
                                            .anyMatch(own -> own.asset().equals(term.asset()))
                                    ? 0
                                    : 1));
            Arrays.stream(FIRST_RATIOS)
                    .forEach(ratio -> program.atMost(name, used, tangent(slot, limit -> atRatio(limit, ratio))));
            program.separate(solution -> {
                Linear allowed = tangent(slot, limit -> term -> size(term).valueIn(solution));
                double tPerDay = allowed.valueIn(solution);
                if (used.valueIn(solution) > tPerDay + TOLERANCE_T_PER_DAY * Math.max(1, tPerDay)) {
                    program.atMost(name, used, allowed);
                }
            });
        }
    }

    private Linear hourByHour(HourlyLimit limit, int step) {
        int hours = limit.hours(step);
        Map<List<Double>, List<Integer>> alike = IntStream.range(0, hours)
                .boxed()
                .collect(Collectors.groupingBy(
                        hour -> terms(limit)
                                .map(term -> term.perSize(step, hour))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Sum mean = new Sum();
        for (List<Integer> group : alike.values()) {
            Variable lowest = year.program().variable("lowest_ceiling", 0, LinearProgram.UNLIMITED);
            for (List<Term> terms : limit.ceilings()) {
                Sum ceiling = new Sum();
                terms.forEach(term -> ceiling.add(size(term), term.perSize(step, group.get(0))));
                year.program().atMost("ceiling", lowest, ceiling);
            }
            mean.add(lowest, (double) group.size() / hours);
        }
        return mean;
    }

    /** @param point for each member, the sizes at which the tangent touches */
    private Linear tangent(Slot slot, Function<HourlyLimit, ToDoubleFunction<Term>> point) {
        Sum tangent = new Sum();
        for (HourlyLimit limit : pool) {
            List<List<Term>> ceilings = limit.ceilings();
            ToDoubleFunction<Term> sizeOf = point.apply(limit);
            double[][] at = ceilings.stream()
                    .map(terms -> terms.stream().mapToDouble(sizeOf).toArray())
                    .toArray(double[][]::new);
            double[][] factors =
                    ceilings.stream().map(terms -> new double[terms.size()]).toArray(double[][]::new);
            double days = slot.days();
            for (int step : slot.steps()) {
                int hours = limit.hours(step);
                for (int hour = 0; hour < hours; hour++) {
                    int lowest = lowest(ceilings, at, step, hour);
                    for (int term = 0; term < at[lowest].length; term++) {
                        factors[lowest][term] += ceilings.get(lowest).get(term).perSize(step, hour)
                                * slot.time().days(step)
                                / days
                                / hours;
                    }
                }
            }
            for (int ceiling = 0; ceiling < factors.length; ceiling++) {
                for (int term = 0; term < factors[ceiling].length; term++) {
                    tangent.add(size(ceilings.get(ceiling).get(term)), factors[ceiling][term]);
                }
            }
        }
        return tangent;
    }

    private static int lowest(List<List<Term>> ceilings, double[][] sizes, int step, int hour) {
        int lowest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int ceiling = 0; ceiling < sizes.length; ceiling++) {
            double value = 0;
            for (int term = 0; term < sizes[ceiling].length; term++) {
                value += sizes[ceiling][term] * ceilings.get(ceiling).get(term).perSize(step, hour);
            }
            if (value < least) {
                least = value;
                lowest = ceiling;
            }
        }
        return lowest;
    }

    /** Farms of 1 in all, beside other assets of this ratio, unless the limit has its own. */
    private ToDoubleFunction<Term> atRatio(HourlyLimit limit, double ratio) {
        long farms = terms(limit)
                .filter(term -> term.weather() != null)
                .map(Term::asset)
                .distinct()
                .count();
        double other = fixedRatio(limit).orElse(ratio);
        return term -> term.weather() == null ? other : 1.0 / farms;
    }

    /** Where the limit has only a farm and what follows it, in the same proportion at every size. */
    private OptionalDouble fixedRatio(HourlyLimit limit) {
        List<Asset> assets = terms(limit)
                .map(Term::asset)
                .distinct()
                .map(year.components()::asset)
                .toList();
        Asset.Follows follows = assets.size() == 2 ? assets.get(1).follows() : null;
        return follows != null
                        && follows.leader().equals(assets.get(0).key())
                        && assets.get(1).sizing().existing()
                                == follows.ratio() * assets.get(0).sizing().existing()
                ? OptionalDouble.of(follows.ratio())
                : OptionalDouble.empty();
    }

    private Linear size(Term term) {
        return requireNonNull(sizes.get(term.asset()));
    }

    private static Stream<Term> terms(HourlyLimit limit) {
        return limit.ceilings().stream().flatMap(List::stream);
    }
}
