package org.hyplan.planner.sizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Asset;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Schedule;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Vintage;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.lp.Linear;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Sizing;

/** One asset through the years of a model. */
final class History {
    /** @param total what the year may use */
    record InUse(Linear total, Linear retired) {}

    /** What a solver's tolerance can let through a no. */
    private static final double LEAK = 1e-4;

    final IntFunction<Asset> asset;

    /** Several only for a pipe, which is laid on a chain of corridor edges as one. */
    final List<LedgerKey> keys;

    /** By year, as far as any year has asked. */
    final List<List<Vintage>> vintages = new ArrayList<>();

    final Map<Integer, InUse> inUse = new HashMap<>();
    private final Horizon horizon;

    History(IntFunction<Asset> asset, List<LedgerKey> keys, Horizon horizon) {
        this.asset = asset;
        this.keys = keys;
        this.horizon = horizon;
    }

    /** Outside a roll-out: the one investment, as a single year or a future pays for it. */
    void open(int year, Vintage only) {
        while (vintages.size() < year) {
            vintages.add(List.of());
        }
        vintages.add(List.of(only));
    }

    List<Vintage> all() {
        return vintages.stream().flatMap(List::stream).toList();
    }

    List<Vintage> inService(int year) {
        return all().stream()
                .filter(vintage -> horizon.stands(vintage.year(), vintage.lifeYears(), year))
                .toList();
    }

    /** @param earlier the schedules of all years before */
    void read(int year, PlanDraft draft, List<Schedule> earlier) {
        Asset own = asset.apply(year);
        InUse used = inUse.get(year);
        List<Schedule.Addition> built = new ArrayList<>();
        for (Vintage vintage : year < vintages.size() ? vintages.get(year) : List.<Vintage>of()) {
            double size = draft.amount(vintage.size());
            if ((vintage.choice().isEmpty() || own.inSystem())
                    ? size > 0
                    : draft.value(vintage.built()) > 0.5 || size > LEAK) {
                built.add(new Schedule.Addition(vintage.tier(), size, true));
            }
        }
        Double needed = draft.needs.get(own.key());
        Schedule.Size size =
                needed == null || own.sizing().tiers().get(0).capexCurve().size() > 2
                        ? new Schedule.Size(
                                used == null ? own.sizing().existing() : draft.amount(used.total()),
                                used == null ? 0 : draft.amount(used.retired()),
                                built,
                                false)
                        : fitted(own, Math.max(needed, own.sizing().min()), built, earlier);
        keys.forEach(key -> draft.schedule.sizes().put(key, size));
    }

    /** A single year builds just what it needs. A roll-out keeps its investments, and adds any whole units that are short. */
    private Schedule.Size fitted(Asset own, double needed, List<Schedule.Addition> built, List<Schedule> earlier) {
        double existing = own.sizing().existing();
        double added = own.rule() == Build.FORBIDDEN ? 0 : Math.max(0, needed - existing);
        boolean usesNew = added > 0 || own.rule() == Build.REQUIRED;
        if (horizon.isRollout()) {
            double now = built.stream().mapToDouble(Schedule.Addition::size).sum();
            double lacking = own.unitSize() == 0 ? 0 : inWholeUnits(own, added - now - keptFrom(earlier));
            return new Schedule.Size(
                    existing + added,
                    0,
                    lacking > 0 ? List.of(new Schedule.Addition(0, now + lacking, true)) : built,
                    usesNew);
        } else if (!usesNew) {
            return Schedule.Size.existing(own);
        }
        List<Sizing.Point> curve = own.sizing().tiers().get(0).capexCurve();
        double size = inWholeUnits(
                own, curve.isEmpty() ? added : Math.max(added, curve.get(0).size()));
        return new Schedule.Size(existing + size, 0, List.of(new Schedule.Addition(0, size, true)), true);
    }

    private double keptFrom(List<Schedule> earlier) {
        return IntStream.range(0, earlier.size())
                .filter(year -> horizon.stands(year, asset.apply(year).lifeYears(0), earlier.size()))
                .mapToDouble(year -> earlier.get(year).size(asset.apply(year)).built().stream()
                        .mapToDouble(Schedule.Addition::size)
                        .sum())
                .sum();
    }

    private static double inWholeUnits(Asset asset, double size) {
        return asset.unitSize() == 0
                ? size
                : asset.unitSize() * Math.ceil((size - PlanDraft.SLIVER_T_PER_DAY) / asset.unitSize());
    }
}
