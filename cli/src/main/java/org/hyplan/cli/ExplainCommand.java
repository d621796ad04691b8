package org.hyplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hyplan.api.AnalysisRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "explain", description = "Says what each mode saves, and what each station's other modes would cost.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private AnalysisOptions analysis;

    @Option(
            names = "--station",
            paramLabel = "ID",
            description = "Also solves with each other mode forced on this station.")
    private @Nullable String station;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results. Default: PLAN/explanation, and the plan's report.html is updated.")
    private @Nullable Path folder;

    @Override
    public Integer call() throws IOException {
        return analysis.run(
                spec,
                () -> station == null
                        ? AnalysisRequest.explain()
                        : AnalysisRequest.explain().withStation(station),
                folder == null ? analysis.plan().resolve("explanation") : folder,
                folder == null);
    }
}
