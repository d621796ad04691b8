package com.example;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.input.InputException;
import org.hyplan.planner.SolveSettings;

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
        Study study = Study.read(source, null, changes);
        // Warnings say what was left out or assumed, so show them.
        study.warnings().forEach(warning -> out.println("warning: " + warning));

        Result result = study.solve(SolveSettings.DEFAULT.withGap(0.01).withTimeLimitSeconds(600));
        // Only SOLVED means that the gap was reached.
        out.println("Status: " + result.status());
        if (result.accounts().isEmpty()) {
            return;
        }
        result.warnings().forEach(warning -> out.println("warning: " + warning));
        out.printf(Locale.ROOT, "Cost a year: %.0f%n", result.costPerYear());
        out.printf(Locale.ROOT, "Lower bound: %.0f%n", result.lowerBoundPerYear());
        result.stationModes().forEach((station, mode) -> out.println(station + " is served by " + mode));
    }
}
