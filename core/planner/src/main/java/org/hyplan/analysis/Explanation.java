package org.hyplan.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.plan.Progress;
import org.hyplan.plan.cost.DeliveryCost;
import org.jspecify.annotations.Nullable;

/** What each mode saves, as a proven interval, and what each station's other modes would cost. */
public final class Explanation implements Inquiry {
    /** A choice that is proven to be worth no more than this share of the cost after production is a near-tie. */
    private static final double TIE_SHARE_OF_DELIVERY = 0.02;
    /** The same, of the whole cost, where that is more. */
    private static final double TIE_SHARE_OF_ALL = 0.001;
    /** An interval is narrowed by a second round if it is wider than a near-tie, and than this share of its upper end. */
    private static final double WIDE_SHARE = 0.25;
    /** How far bounds can be trusted, as a share of the cost. */
    private static final double PRECISION = 1e-6;

    /** An optimum lies between these, both a year. */
    private record Range(double bound, double cost) {
        Range and(Finding finding) {
            return new Range(Math.max(bound, finding.lowerBoundPerYear()), Math.min(cost, finding.costPerYear()));
        }
    }

    /** What is known so far: of the scenario, and of it under each restriction. */
    private final class Knowledge {
        private Range free = new Range(base.lowerBoundPerYear(), base.costPerYear());
        private final Map<Restriction, Range> restricted = new HashMap<>();
        private final Map<Restriction, Finding> cheapest = new HashMap<>();
        private @Nullable Finding better;

        void solve(Solves solves, List<Restriction> open, double toGap, String suffix) {
            List<Trial> round = new ArrayList<>(open.stream()
                    .map(each -> new Trial(
                            (each.isForced() ? "forced-" : "without-") + (all.indexOf(each) + 1) + suffix,
                            each.purpose(),
                            () -> each.variant().get().named(each.purpose()),
                            toGap,
                            each.isForced()))
                    .toList());
            if (new Progress(0, free.cost, free.bound).gap() > toGap + PRECISION) {
                round.add(
                        new Trial("plan" + suffix, "the plan itself, to a closer gap", base::definition, toGap, true));
            }
            List<Finding> found = solves.of(round);
            for (int i = 0; i < found.size(); i++) {
                Finding finding = found.get(i);
                if (finding.costPerYear() < free.cost - tolerance()) {
                    better = finding;
                }
                if (i < open.size()) {
                    restricted.put(open.get(i), under(open.get(i)).and(finding));
                    cheapest.merge(
                            open.get(i), finding, (old, next) -> next.costPerYear() < old.costPerYear() ? next : old);
                    free = new Range(free.bound, Math.min(free.cost, finding.costPerYear()));
                } else {
                    free = free.and(finding);
                }
            }
        }

        Range under(Restriction restriction) {
            return restricted.getOrDefault(
                    restriction,
                    new Range(free.bound, restriction.binds() ? Double.POSITIVE_INFINITY : base.costPerYear()));
        }

        /** A restriction never lowers the optimum. */
        double least(Restriction restriction) {
            return Math.max(0, under(restriction).bound - free.cost);
        }

        double most(Restriction restriction) {
            return Math.max(least(restriction), under(restriction).cost - free.bound);
        }

        String verdict(Restriction restriction) {
            if (!restriction.binds()) {
                return restriction.withoutChoice() > 0 ? "no_choice" : "unused";
            } else if (under(restriction).bound == Double.POSITIVE_INFINITY) {
                return restriction.isForced() ? "impossible" : "needed";
            } else if (most(restriction) <= tiePerYear) {
                return "near_tie";
            } else if (least(restriction) > tolerance()) {
                return restriction.isForced() ? "dearer" : "saves";
            }
            return "undecided";
        }

        boolean isWide(Restriction restriction) {
            double most = most(restriction);
            return restriction.binds()
                    && Double.isFinite(under(restriction).cost)
                    && requireNonNull(cheapest.get(restriction)).status().equals("solved")
                    && (most - least(restriction) > Math.max(tiePerYear, WIDE_SHARE * most) || Double.isInfinite(most));
        }
    }

    private final BasePlan base;
    private final @Nullable String station;
    private final double gap;
    private final double timeLimitSeconds;
    private final List<Restriction> all;
    private final double tiePerYear;

    /** @throws InputException when the plan can have no bound, or has no such station */
    public Explanation(BasePlan base, @Nullable String station, double gap, double timeLimitSeconds) {
        base.refuseRollingHorizon();
        this.base = base;
        this.station = station;
        this.gap = gap;
        this.timeLimitSeconds = timeLimitSeconds;
        all = Stream.concat(
                        Restriction.ofModes(base).stream(),
                        station == null ? Stream.empty() : Restriction.ofStation(base, station).stream())
                .toList();
        tiePerYear = Math.max(
                TIE_SHARE_OF_DELIVERY
                        * DeliveryCost.perYear(base.audited().verification().ledger()),
                TIE_SHARE_OF_ALL * Math.abs(base.costPerYear()));
    }

    @Override
    public Conclusion pursue(Solves solves) {
        Knowledge known = new Knowledge();
        known.solve(solves, all.stream().filter(Restriction::binds).toList(), gap, "");
        // An interval is as wide as two gaps together.
        double closer = tiePerYear / 2 / Math.abs(base.costPerYear());
        List<Restriction> wide = all.stream().filter(known::isWide).toList();
        if (closer < gap && !wide.isEmpty()) {
            known.solve(solves, wide, closer, "-closer");
        }
        return (folder, progress, stopped) -> {
            ObjectNode root = results(known);
            ArrayNode stations = root.putArray("stations");
            if (!base.scenario().stations().isEmpty()) {
                stations.addAll(OtherModes.of(base, timeLimitSeconds, progress, stopped));
            }
            folder.writeReport(base.folder(), base.model(), base.plan(), stations);
            return root;
        };
    }

    private ObjectNode results(Knowledge known) {
        ObjectNode root = base.heading("explain");
        base.putMoney(root, "near_tie", tiePerYear);
        root.putNull("cheaper_plan").putNull("station");
        if (known.better != null) {
            base.putMoney(
                    root.putObject("cheaper_plan").put("folder", known.better.path()),
                    "cost",
                    known.better.costPerYear());
        }
        ArrayNode modes = root.putArray("modes");
        ArrayNode forced = station == null
                ? root.arrayNode()
                : root.putObject("station").put("id", station).putArray("forced");
        for (Restriction restriction : all) {
            boolean isForced = restriction.isForced();
            ObjectNode row = (isForced ? forced : modes)
                    .addObject()
                    .put("name", restriction.name())
                    .put("verdict", known.verdict(restriction));
            if (!isForced) {
                row.put("kind", restriction.kind()).put("stations_without_choice", restriction.withoutChoice());
            }
            String what = isForced ? "extra" : "saving";
            base.putMoney(row, "least_" + what, known.least(restriction));
            base.putMoney(row, "most_" + what, known.most(restriction));
            base.putMoney(row, "cost", known.under(restriction).cost);
            Finding finding = known.cheapest.get(restriction);
            row.put("folder", finding == null ? null : finding.path());
        }
        return root;
    }

    private double tolerance() {
        return PRECISION * Math.abs(base.costPerYear());
    }
}
