package org.hyplan.cli;

import static org.hyplan.cli.Figures.amount;
import static org.hyplan.cli.Figures.cost;
import static org.hyplan.cli.Figures.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.DeliveryCost;
import org.hyplan.plan.verify.Account;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.definition.Definition;

/** The result of a run in plain words. */
record ClosingLines(Scenario scenario, List<String> caveats, Outcome outcome, boolean soughtOptimum, PrintWriter out) {
    private static final int MOST_LISTED = 10;
    private static final double NOISE_T_PER_DAY = 1e-6;

    void print(
            Optional<Verification> verification,
            Optional<FutureLines> futures,
            List<String> further,
            int warnings,
            Path folder,
            double seconds) {
        Plan plan = outcome.plan();
        out.println(headline(plan != null));
        if (plan != null) {
            plan(plan, verification.orElseThrow(), futures);
        } else if (outcome.status() == Status.INFEASIBLE) {
            shortage();
            caveats.forEach(out::println);
        } else if (Double.isFinite(outcome.last().lowerBoundPerYear())) {
            out.println(bound() + ".");
            caveats.forEach(out::println);
        } else {
            out.println("There is no lower bound either.");
        }
        further.forEach(out::println);
        if (warnings > 0) {
            out.println("The input has " + count(warnings, "warning") + ": see above, or summary.json.");
        }
        out.println(String.format(Locale.ROOT, "Written to %s after %.1f s.", folder, seconds));
        out.flush();
    }

    private String headline(boolean hasPlan) {
        String when = hasPlan
                ? " before the requested gap was proven. This is the best plan so far."
                : " before any plan was found.";
        return switch (outcome.status()) {
            case SOLVED -> "Solved to the requested gap.";
            case TIME_LIMIT -> "The time ran out" + when;
            case UNPROVEN ->
                soughtOptimum
                        ? "The solvers reached the limit of their precision" + when
                        : "Finished. Representative days and rolling horizons do not aim at the optimum.";
            case SIZE_LIMIT -> "The model grew too large for memory" + when;
            case INTERRUPTED -> "The run was stopped" + when;
            case INFEASIBLE ->
                Definition.of(scenario).hasRollingHorizon()
                        ? "Infeasible: the rolling horizon found no plan that meets all demand."
                        : "Infeasible: no plan meets all demand.";
        };
    }

    private void plan(Plan plan, Verification verification, Optional<FutureLines> futures) {
        double cost = verification.costPerYear();
        double bound = outcome.last().lowerBoundPerYear();
        out.println("The verified plan costs " + Figures.fullCost(cost, scenario) + ".");
        futures.map(FutureLines::basis).ifPresent(out::println);
        out.println(
                Double.isFinite(bound)
                        ? bound() + ": a gap of " + Figures.gap(new Progress(0, cost, bound).gap())
                                + deliveryGap(verification, bound) + "."
                        : "There is no lower bound, so the optimum may be far cheaper.");
        caveats.forEach(out::println);
        boolean rollout = scenario.rollout() != null;
        if (rollout) {
            out.println("The net present cost is " + amount(verification.netPresentCost()) + " " + scenario.currency()
                    + ".");
        }
        List<Plan> plans = plan.years();
        List<Scenario> scenarios = scenario.years();
        for (int i = 0; i < plans.size(); i++) {
            Account account = verification.years().get(i);
            if (rollout) {
                out.println("In " + account.year() + ": " + Figures.fullCost(account.costPerYear(), scenarios.get(i)));
            } else if (futures.isPresent()) {
                out.println(futures.get().heading(i, account.costPerYear()));
            }
            year(plans.get(i), account);
        }
        futures.ifPresent(lines -> lines.appraisal().forEach(out::println));
    }

    private static String deliveryGap(Verification verification, double bound) {
        double gap = DeliveryCost.gap(verification.ledger(), verification.costPerYear(), bound);
        return Double.isFinite(gap) ? ", or " + Figures.gap(gap) + " of the cost after production" : "";
    }

    private void year(Plan plan, Account account) {
        if (!scenario.stations().isEmpty()) {
            out.println("  Stations    "
                    + scenario.modes().stream()
                            .map(mode -> Collections.frequency(
                                            plan.stationModes().values(), mode.name()) + " by " + mode.name())
                            .collect(Collectors.joining(", ")));
        }
        out.println("  Investment  " + amount(account.investment()) + " " + scenario.currency()
                + (account.investmentGivenPerYear() > 0
                        ? ", and " + amount(account.investmentGivenPerYear())
                                + " a year that the scenario gives as yearly payments"
                        : ""));
        out.println("  Emissions   " + amount(account.emissions().totalTPerYear()) + " t CO2 a year");
        Map<String, Double> unmet = new TreeMap<>();
        plan.system()
                .rationing()
                .forEach(rationed -> unmet.merge(
                        rationed.carrier().isPower() ? "MWh of power" : "t of hydrogen",
                        scenario.time().yearly(rationed.rate())
                                * rationed.carrier().amountPerDay(),
                        Double::sum));
        unmet.forEach((unit, perYear) -> out.println("  Rationed    " + amount(perYear) + " " + unit + " a year"));
        list(plan.margins().limits().stream()
                .map(limit -> "Binds       " + (limit.limit() + " " + limit.subject()).strip() + ": "
                        + amount(limit.costPerUnit()) + " " + scenario.currency() + " a year per " + limit.unit())
                .toList());
    }

    private String bound() {
        boolean onTree = scenario.corridors().isCutToTree() || scenario.roads().isCutToTree();
        return "No plan on " + (onTree ? "the spanning tree that was searched" : "this scenario's networks")
                + " costs less than " + cost(outcome.last().lowerBoundPerYear(), scenario);
    }

    private void shortage() {
        Shortage shortage = outcome.shortage();
        if (shortage == null) {
            out.println("The run ended before it could find which demand falls short.");
            return;
        }
        List<Shortage.Shortfall> shortfalls = shortage.shortfalls().stream()
                .sorted(Comparator.comparingDouble(this::tPerYear).reversed())
                .toList();
        if (!shortfalls.isEmpty()) {
            out.println(amount(shortfalls.stream().mapToDouble(this::tPerYear).sum())
                    + (scenario.rollout() == null
                            ? " of " + amount(scenario.demandTPerYear()) + " t a year stay unmet"
                            : " t stay unmet in the first year that falls short")
                    + ". One way to share the shortage (all of it is in shortfalls.csv):");
            list(shortfalls.stream().map(this::describe).toList());
        }
        if (!shortage.bindingLimits().isEmpty()) {
            out.println("The limits that bind:");
            list(shortage.bindingLimits());
        }
        if (!shortage.leastChange().isEmpty()) {
            out.println("The least change that meets all demand:");
            list(shortage.leastChange());
        }
    }

    private String describe(Shortage.Shortfall shortfall) {
        Series unmet = shortfall.unmetTPerDay();
        List<Integer> steps = IntStream.range(0, unmet.size())
                .filter(step -> unmet.get(step) > NOISE_T_PER_DAY)
                .boxed()
                .toList();
        int worst = steps.stream().max(Comparator.comparingDouble(unmet::get)).orElse(0);
        String peak = amount(unmet.get(worst)) + " t/day in step " + (worst + 1);
        return shortfall.station() + " lacks " + amount(tPerYear(shortfall)) + " t: "
                + (steps.size() <= 1
                        ? peak
                        : "in " + steps.size() + " steps from step " + (steps.get(0) + 1) + " to "
                                + (steps.get(steps.size() - 1) + 1) + ", at worst " + peak);
    }

    private void list(List<String> lines) {
        lines.stream().limit(MOST_LISTED).forEach(line -> out.println("  " + line));
        if (lines.size() > MOST_LISTED) {
            out.println("  and " + (lines.size() - MOST_LISTED) + " more, in summary.json");
        }
    }

    private double tPerYear(Shortage.Shortfall shortfall) {
        return scenario.time().yearly(shortfall.unmetTPerDay());
    }
}
