package org.hyplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hyplan.api.AnalysisRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "alternatives",
        description = "Finds other plans that are nearly as cheap, and proves which assets they all need.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class AlternativesCommand implements Callable<Integer> {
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
            names = "--slack",
            paramLabel = "FRACTION",
            description = "How much more than the plan they may cost. Default: ${DEFAULT-VALUE}.")
    private double slack = AnalysisRequest.DEFAULT_SLACK;

    @Option(
            names = "--proofs",
            paramLabel = "COUNT",
            description = "The most solves to spend on which assets are necessary. Default: ${DEFAULT-VALUE}.")
    private int proofs = AnalysisRequest.DEFAULT_PROOFS;

    @Override
    public Integer call() throws IOException {
        return analysis.run(
                spec, () -> AnalysisRequest.alternatives().withSlack(slack).withProofs(proofs), folder, false);
    }
}
