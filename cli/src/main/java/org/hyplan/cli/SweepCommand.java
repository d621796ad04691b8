package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hyplan.plan.folder.SweepFolder;
import org.hyplan.plan.folder.SweepPoint;
import org.hyplan.planner.SolveSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description = "Solves a scenario for every combination of some values, into one table and one page of charts.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SweepCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B,C",
            required = true,
            description = "A key as for --set, and its values. KEY1+KEY2 gives both the same value. May be repeated.")
    private List<String> varied;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the table, the page and the plans. Points that it holds already are reused.")
    private Path out;

    @Mixin
    private ScenarioOptions input;

    @Mixin
    private SearchOptions search;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each point's search. Default: none.")
    private double timeLimitSeconds = SolveSettings.DEFAULT.timeLimitSeconds();

    @Option(names = "--server", paramLabel = "URL", description = "Runs the points there, and downloads their plans.")
    private @Nullable URI address;

    @Option(names = "--token-file", paramLabel = "FILE", description = "As for submit.")
    private @Nullable Path tokenFile;

    @Override
    public Integer call() throws IOException, InterruptedException {
        SweepGrid grid;
        SolveSettings settings = search.settings(spec, timeLimitSeconds);
        try {
            grid = new SweepGrid(varied, input.forMethod(settings.method()).overrides());

        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        if (address != null && settings.representativeDays() > 0) {
            throw new ParameterException(spec.commandLine(), "a server does not take --representative-days.");
        }
        PrintWriter err = spec.commandLine().getErr();
        Server server = address == null ? null : SubmitCommand.server(spec, address, tokenFile);
        try {
            if (server != null) {
                server.requirePlanner();
            }
        } catch (Server.Failure e) {
            err.println("error: " + e.getMessage());
            return ExitCode.FAILURE;
        }
        Map<String, String> fields = fields(settings);
        try (SweepFolder folder = SweepFolder.open(out)) {
            Sweep.Solver solver = server == null
                    ? new LocalPoints(grid, folder, settings, err)
                    : new RemotePoints(folder, server, fields, err);
            Sweep sweep = new Sweep(grid, input, Version.number() + fields, folder, solver, err);
            err.println(
                    "Sweeping " + Figures.count(grid.size(), "point") + ". After Ctrl-C, the same command goes on.");
            // A server's runs go on without us, so there is nothing to hold the JVM for.
            StopOnSignal signal = server == null ? new StopOnSignal(sweep::stop, err) : null;
            try (signal) {
                conclude(sweep.run());
            }
            return sweep.exitCode();
        }
    }

    /** All of the search's settings, under the names that a server has for them. */
    private static Map<String, String> fields(SolveSettings settings) {
        Map<String, String> fields = new TreeMap<>(Map.of(
                "gap",
                Double.toString(settings.gap()),
                "formulation",
                settings.method().name().toLowerCase(Locale.ROOT)));
        if (Double.isFinite(settings.timeLimitSeconds())) {
            fields.put("time_limit_seconds", Double.toString(settings.timeLimitSeconds()));
        }
        if (Double.isFinite(settings.deliveryGap())) {
            fields.put("delivery_gap", Double.toString(settings.deliveryGap()));
        }
        if (settings.representativeDays() > 0) {
            fields.put("representative_days", Integer.toString(settings.representativeDays()));
        }
        return fields;
    }

    private void conclude(List<SweepPoint> points) {
        Map<String, Long> counts = points.stream()
                .collect(Collectors.groupingBy(SweepPoint::status, LinkedHashMap::new, Collectors.counting()));
        PrintWriter lines = spec.commandLine().getOut();
        lines.println(Figures.count(points.size(), "point") + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().replace('_', ' '))
                        .collect(Collectors.joining(", "))
                + ".");
        lines.println("Written to " + out.resolve("sweep.csv") + " and " + out.resolve("sweep.html") + ".");
    }
}
