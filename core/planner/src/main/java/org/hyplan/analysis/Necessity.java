package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tells the assets that every plan within the slack needs from those that some plan does without. Assets are banned in
 * groups, as one plan without them all settles each. A group that is not settled so is halved.
 */
final class Necessity {
    /** A trunk carries at least this share of what the plan's busiest new pipe does. */
    private static final double TRUNK_SHARE = 0.1;
    /** A first group holds at most this share of the weight of its kind, unless it is a single asset. */
    private static final double GROUP_SHARE = 0.25;
    /** How far bounds can be trusted, as a share of the cost. */
    private static final double PRECISION = 1e-6;

    private static final double CLOSER = 0.1;
    /** Short rounds let one round's plans settle the assets of the next. */
    private static final int BANS_PER_ROUND = 6;

    private record Ban(List<KeyAsset> assets, double gap) {}

    private final BasePlan base;
    private final Pool pool;
    private final double gap;
    private final List<KeyAsset> judged;
    /** By id: the highest bound on the plans that do without that asset alone. */
    private final Map<String, Finding> bounds = new HashMap<>();

    Necessity(BasePlan base, Pool pool, double gap) {
        this.base = base;
        this.pool = pool;
        this.gap = gap;
        Collection<KeyAsset> all = pool.plan().assets().values();
        double busiest = all.stream()
                .filter(asset -> asset.kind() == KeyAsset.Kind.PIPE)
                .mapToDouble(KeyAsset::weight)
                .max()
                .orElse(0);
        judged = all.stream()
                .filter(asset -> asset.kind() != KeyAsset.Kind.PIPE || asset.weight() >= TRUNK_SHARE * busiest)
                .sorted(Comparator.comparing(KeyAsset::kind)
                        .thenComparingDouble(asset -> -asset.weight())
                        .thenComparing(KeyAsset::id))
                .toList();
    }

    void prove(Solves solves, int mostSolves) {
        Deque<Ban> waiting = new ArrayDeque<>(firstBans());
        for (int made = 0; made < mostSolves && !waiting.isEmpty(); ) {
            List<Ban> round = new ArrayList<>();
            List<Trial> trials = new ArrayList<>();
            while (!waiting.isEmpty() && made < mostSolves && round.size() < BANS_PER_ROUND) {
                Ban ban = waiting.remove();
                List<KeyAsset> open = ban.assets.stream().filter(this::isOpen).toList();
                if (!open.isEmpty()) {
                    round.add(new Ban(open, ban.gap));
                    trials.add(Trial.against(
                            pool.budgetPerYear(),
                            "ban-" + ++made,
                            "without " + open.get(0).name()
                                    + (open.size() > 1 ? " and " + (open.size() - 1) + " more" : ""),
                            () -> banning(open),
                            ban.gap));
                }
            }
            List<Finding> found = solves.of(trials);
            found.forEach(pool::add);
            for (int i = 0; i < round.size(); i++) {
                waiting.addAll(followUp(round.get(i), found.get(i)));
            }
        }
    }

    /** The kinds take turns, so that few solves still reach the largest of each. */
    private List<Ban> firstBans() {
        Map<Ban, Integer> turns = new LinkedHashMap<>();
        for (KeyAsset.Kind kind : KeyAsset.Kind.values()) {
            List<KeyAsset> open = judged.stream()
                    .filter(asset -> asset.kind() == kind && isOpen(asset))
                    .toList();
            double room = GROUP_SHARE
                    * judged.stream()
                            .filter(asset -> asset.kind() == kind)
                            .mapToDouble(KeyAsset::weight)
                            .sum();
            for (int first = 0, end = 0, turn = 0; first < open.size(); first = end) {
                double weight = open.get(end++).weight();
                while (end < open.size() && weight + open.get(end).weight() <= room) {
                    weight += open.get(end++).weight();
                }
                turns.put(new Ban(open.subList(first, end), gap), turn++);
            }
        }
        return turns.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Ban> followUp(Ban ban, Finding finding) {
        int size = ban.assets.size();
        if (size > 1) {
            return List.of(
                    new Ban(ban.assets.subList(0, size / 2), gap), new Ban(ban.assets.subList(size / 2, size), gap));
        }
        bounds.merge(
                ban.assets.get(0).id(),
                finding,
                (old, next) -> next.lowerBoundPerYear() > old.lowerBoundPerYear() ? next : old);
        return ban.gap == gap && finding.status().equals("solved")
                ? List.of(new Ban(ban.assets, CLOSER * gap))
                : List.of();
    }

    private Variant banning(List<KeyAsset> assets) {
        Variant variant = new Variant(base.definition());
        for (int index = 0; index < base.model().years().size(); index++) {
            for (KeyAsset asset : assets) {
                asset.ban(variant.year(index), base.model().years().get(index));
            }
        }
        return variant;
    }

    private boolean isOpen(KeyAsset asset) {
        return verdict(asset).equals("undecided");
    }

    private String verdict(KeyAsset asset) {
        Finding proof = bounds.get(asset.id());
        if (pool.cheapestWithout(asset).isPresent()) {
            return "optional";
        }
        return asset.isRequired(base.model())
                        || (proof != null
                                && proof.lowerBoundPerYear()
                                        > pool.budgetPerYear() + PRECISION * Math.abs(pool.budgetPerYear()))
                ? "necessary"
                : "undecided";
    }

    /** The plans that show an asset to be optional. */
    List<Design> witnesses() {
        return judged.stream()
                .flatMap(asset -> pool.cheapestWithout(asset).stream())
                .distinct()
                .toList();
    }

    /** @param folderOf where a plan of the pool is written */
    void describe(ArrayNode rows, Function<Design, String> folderOf) {
        for (KeyAsset asset : judged) {
            Optional<Design> witness = pool.cheapestWithout(asset);
            Finding proof = bounds.get(asset.id());
            ObjectNode row = asset.describe(rows.addObject())
                    .put("verdict", verdict(asset))
                    .put("no_plan_without", asset.isRequired(base.model()) || (proof != null && proof.isInfeasible()));
            base.putMoney(
                    row,
                    "bound_without",
                    Math.max(
                            base.lowerBoundPerYear(),
                            proof == null ? Double.NEGATIVE_INFINITY : proof.lowerBoundPerYear()));
            base.putMoney(row, "cost_without", witness.map(Design::costPerYear).orElse(Double.NaN));
            row.put("folder", witness.map(folderOf).orElse(proof == null ? null : proof.path()));
        }
    }
}
