package org.hyplan.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Status;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.scenario.Scenario;

/** Finds distinct plans that are nearly as cheap as a given one, and the assets that all such plans need. */
public final class Alternatives implements Inquiry {
    private static final int WANTED = 5;
    /** Two plans with the same assets and modes are distinct only if this share of their spending differs. */
    private static final double LEAST_DIFFERENCE = 0.005;
    /** A gain on a goal counts from this share of the plan's own figure. */
    private static final double LEAST_GAIN = 1e-4;
    /** Up to this many sites × steps, solves are quick enough to try more strengths. */
    private static final int SMALL_CASE = 4000;

    private static final int TRIES_IF_SMALL = 6;
    private static final int TRIES_IF_LARGE = 2;
    private static final int STEPS_OF_LONG_YEAR = 700;

    private final BasePlan base;
    private final double slack;
    private final int proofs;
    private final double gap;
    private final Design plan;
    private final Map<String, Optional<Design>> read = new HashMap<>();

    /** @throws InputException when the plan can have no bound */
    public Alternatives(BasePlan base, double slack, int proofs, double gap) {
        base.refuseRollingHorizon();
        this.base = base;
        this.slack = slack;
        this.proofs = proofs;
        // A wider gap would let a solve waste the slack.
        this.gap = Math.min(gap, slack / 2);
        plan = Design.of(base);
    }

    @Override
    public Conclusion pursue(Solves solves) {
        double slackPerYear = slack * Math.abs(plan.costPerYear());
        Pool pool = new Pool(base, plan, plan.costPerYear() + slackPerYear, read);
        Scenario scenario = base.scenario();
        long size = (long) scenario.time().steps()
                * scenario.years().size()
                * (scenario.stations().size() + scenario.system().units().size());
        List<Pursuit> pursuits = Stream.of(Goal.values())
                .map(goal -> size <= SMALL_CASE
                        ? new Pursuit(goal, base, plan, slackPerYear, gap, TRIES_IF_SMALL)
                        // A steered solve's bound is of no use, and most of a large one's time would go on it.
                        : new Pursuit(goal, base, plan, slackPerYear, 2 * gap, TRIES_IF_LARGE))
                .collect(Collectors.toCollection(ArrayList::new));
        for (pursuits.removeIf(Pursuit::isOver); !pursuits.isEmpty(); pursuits.removeIf(Pursuit::isOver)) {
            List<Finding> found = solves.of(pursuits.stream().map(Pursuit::next).toList());
            IntStream.range(0, found.size()).forEach(i -> pursuits.get(i).learn(pool.add(found.get(i))));
        }
        Necessity necessity = new Necessity(base, pool, gap);
        necessity.prove(solves, proofs);
        return (folder, progress, stopped) -> results(pool, necessity, folder, progress);
    }

    private ObjectNode results(Pool pool, Necessity necessity, AnalysisFolder folder, Consumer<String> progress)
            throws IOException {
        ObjectNode root = base.heading("alternatives").put("slack", slack);
        base.putMoney(root, "highest_cost", pool.budgetPerYear());
        Map<Design, List<Goal>> chosen = choose(pool);
        describe(root.withObjectProperty("plan"), plan, requireNonNull(chosen.remove(plan)));
        ArrayNode rows = root.putArray("alternatives");
        Map<Design, String> names = new LinkedHashMap<>();
        chosen.forEach((design, goals) -> {
            names.put(
                    design,
                    goals.isEmpty()
                            ? "different-" + (names.size() + 1)
                            : goals.get(0).key().replace('_', '-'));
            describe(
                    rows.addObject()
                            .put("name", names.get(design))
                            .put("folder", AnalysisFolder.PLANS + "/" + names.get(design)),
                    design,
                    goals);
        });
        necessity
                .witnesses()
                .forEach(design -> names.putIfAbsent(design, "without-" + (names.size() - chosen.size() + 1)));
        necessity.describe(root.putArray("assets"), design -> AnalysisFolder.PLANS + "/" + names.get(design));
        ArrayNode all = root.putArray("map_assets");
        Stream.concat(Stream.of(plan), chosen.keySet().stream())
                .flatMap(design -> design.assets().values().stream())
                .collect(Collectors.toMap(KeyAsset::id, asset -> asset, (first, again) -> first, LinkedHashMap::new))
                .values()
                .forEach(asset -> asset.describe(all.addObject()));
        progress.accept("Writing " + names.size() + " plans.");
        folder.clearPlans();
        writeAll(List.copyOf(names.entrySet()), folder);
        return root;
    }

    /** Two at a time, unless a long year makes each plan large. */
    private void writeAll(List<Map.Entry<Design, String>> plans, AnalysisFolder folder) throws IOException {
        int lanes = base.scenario().time().steps() < STEPS_OF_LONG_YEAR ? 2 : 1;
        try {
            IntStream.range(0, lanes).parallel().forEach(lane -> {
                for (int i = lane; i < plans.size(); i += lanes) {
                    try {
                        write(plans.get(i).getKey(), folder.plan(plans.get(i).getValue()));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The best plan for each goal, which may be the plan itself or serve several, and then those that differ most from all before. */
    private Map<Design, List<Goal>> choose(Pool pool) {
        Map<Design, List<Goal>> chosen = new LinkedHashMap<>(Map.of(plan, new ArrayList<>()));
        List<Design> candidates = pool.within().stream()
                .sorted(Comparator.comparingDouble(Design::costPerYear))
                .toList();
        for (Goal goal : List.of(Goal.LEAST_PIPE, Goal.MOST_PIPE, Goal.LEAST_CO2, Goal.LEAST_INVESTMENT)) {
            Design best = plan;
            for (Design design : candidates) {
                double gain = goal.score(best, plan) - goal.score(design, plan);
                best = gain > LEAST_GAIN * Math.abs(goal.score(plan, plan)) && isDistinct(design, plan) ? design : best;
            }
            Design found = best;
            Design same = chosen.keySet().stream()
                    .filter(other -> !isDistinct(other, found))
                    .findFirst()
                    .orElse(found);
            chosen.computeIfAbsent(same, unused -> new ArrayList<>()).add(goal);
        }
        for (boolean first = true; first || chosen.size() <= WANTED; first = false) {
            Optional<Design> farthest = candidates.stream()
                    .filter(design -> chosen.keySet().stream().allMatch(other -> isDistinct(design, other)))
                    .max(Comparator.comparingDouble(design -> chosen.keySet().stream()
                            .mapToDouble(design::differenceFrom)
                            .min()
                            .orElseThrow()));
            if (farthest.isEmpty()) {
                break;
            }
            chosen.put(farthest.get(), first ? List.of(Goal.MOST_DIFFERENT) : List.of());
        }
        return chosen;
    }

    private static boolean isDistinct(Design one, Design other) {
        return !one.stationModes().equals(other.stationModes())
                || !one.assets().keySet().equals(other.assets().keySet())
                || one.differenceFrom(other) > LEAST_DIFFERENCE;
    }

    private void describe(ObjectNode row, Design design, List<Goal> goals) {
        goals.stream().map(Goal::key).forEach(row.putArray("goals")::add);
        base.putMoney(row, "cost", design.costPerYear())
                .put(
                        "extra_cost_share",
                        Figures.finite((design.costPerYear() - plan.costPerYear()) / Math.abs(plan.costPerYear())))
                .put("new_pipeline_km", design.pipeKm())
                .put("co2_t_per_year", design.co2TPerYear())
                .put("investment", design.investment())
                .put("difference", design.differenceFrom(plan));
        design.stationModes().get(design.stationModes().size() - 1).forEach(row.putObject("station_modes")::put);
        design.assets().keySet().forEach(row.putArray("assets")::add);
    }

    /** As a plan of the scenario itself. Its marginal prices were those of another scenario, so it has none. */
    private void write(Design design, Path folder) throws IOException {
        Plan found = withoutMargins(requireNonNull(design.source()).plan());
        Progress end = new Progress(0, design.costPerYear(), Math.min(design.costPerYear(), base.lowerBoundPerYear()));
        double asked = base.requestedGap();
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.write(
                    base.model(),
                    new Outcome(
                            end.gap() <= asked ? Status.SOLVED : Status.UNPROVEN, found, null, List.of(end), Map.of()),
                    new RunNotes(
                            AnalysisFolder.summaryIn(
                                            requireNonNull(design.source()).folder())
                                    .orElseThrow()
                                    .path("hyplan_version")
                                    .asText(),
                            asked,
                            Double.POSITIVE_INFINITY,
                            "fast",
                            List.of(),
                            List.of(
                                    "This is an alternative plan. It was chosen to differ from the cheapest, so its gap may be wide."),
                            0));
        }
    }

    private static Plan withoutMargins(Plan whole) {
        return Plan.ofYears(whole.years().stream()
                .map(year -> new Plan(
                        year.stationModes(),
                        year.reformers(),
                        year.electrolysers(),
                        year.conditioners(),
                        year.stores(),
                        year.hubCompressors(),
                        year.pipes(),
                        year.truckRoutes(),
                        year.fleets(),
                        year.nodeIntakes(),
                        year.system(),
                        Margins.NONE,
                        year.investments(),
                        List.of()))
                .toList());
    }
}
