package com.example;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Verification;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.LoadedScenario;
import org.hyplan.scenario.file.ScenarioReader;

/** Reads a scenario, solves it, and prints the plan's cost and each station's mode. */
public final class PlanRegion {
    private PlanRegion() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            System.err.println("Give a scenario's file or folder, and then any changes as KEY=VALUE.");
            System.exit(2);
        }
        try {
            plan(Path.of(args[0]), List.of(args).subList(1, args.length), System.out);
        } catch (InputException e) {
            e.problems().forEach(problem -> System.err.println("error: " + problem));
            System.exit(2);
        }
    }

    static void plan(Path source, List<String> changes, PrintStream out) {
        LoadedScenario loaded = ScenarioReader.read(source, null, changes);
        // Warnings say what was left out or assumed, so show them.
        loaded.warnings().forEach(warning -> out.println("warning: " + warning));
        Scenario scenario = loaded.scenario();

        SolveSettings settings = SolveSettings.DEFAULT.withGap(0.01).withTimeLimitSeconds(600);
        Outcome outcome = new Planner(scenario, settings).solve(progress -> {});
        // Only SOLVED means that the gap was reached.
        out.println("Status: " + outcome.status());
        Plan plan = outcome.plan();
        if (plan == null) {
            return;
        }

        // The verifier also gives the accounts: costs by item and place, and emissions.
        Verification accounts = Verifier.verify(scenario, plan);
        out.printf(Locale.ROOT, "Cost a year: %.0f%n", accounts.costPerYear());
        out.printf(Locale.ROOT, "Lower bound: %.0f%n", outcome.last().lowerBoundPerYear());
        plan.stationModes().forEach((station, mode) -> out.println(station + " is served by " + mode));
    }
}
