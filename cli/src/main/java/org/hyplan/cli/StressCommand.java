package org.hyplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyplan.api.AnalysisRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "stress", description = "Holds a plan's design, and operates it under other demand, prices or weather.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StressCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private AnalysisOptions analysis;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the results. Solves that it holds already are reused.")
    private Path folder;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            required = true,
            description =
                    "Changes one key of the scenario. demand_scale=0.5 halves the plan's demand. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description =
                    "The scenario that the plan was made for. Default: where it was then, or else the plan's snapshot.")
    private @Nullable Path scenario;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where relative file names are looked up, with --scenario or a snapshot.")
    private @Nullable Path data;

    @Option(
            names = "--shortfall-per-kg",
            paramLabel = "PRICE",
            description = "The cost of hydrogen that is not delivered. Default: ten times the plan's mean cost.")
    private @Nullable Double shortfallPerKg;

    @Option(
            names = "--shortfall-per-mwh",
            paramLabel = "PRICE",
            description = "The cost of power that is not delivered. Default: fifty times the plan's mean cost.")
    private @Nullable Double shortfallPerMwh;

    @Override
    public Integer call() throws IOException {
        return analysis.run(spec, this::request, folder, false);
    }

    private AnalysisRequest request() {
        AnalysisRequest request = AnalysisRequest.stress(overrides).withScenario(scenario, data);
        request = shortfallPerKg == null ? request : request.withShortfallPerKg(shortfallPerKg);
        return shortfallPerMwh == null ? request : request.withShortfallPerMwh(shortfallPerMwh);
    }
}
