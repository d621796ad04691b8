package org.hyplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hyplan.api.Study;
import org.hyplan.input.Problem;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.planner.Method;
import org.hyplan.planner.SolveSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** How far to search, for the commands that solve on this machine. */
final class SearchOptions {
    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "Stops when the plan is proven this near the optimum. Default: ${DEFAULT-VALUE}.")
    private double gap = SolveSettings.DEFAULT.gap();

    @Option(
            names = "--delivery-gap",
            paramLabel = "FRACTION",
            description =
                    "Stops when the gap is at most this share of the cost after production. With --gap, both must hold.")
    private @Nullable Double deliveryGap;

    @Option(
            names = "--formulation",
            paramLabel = "fast|plain",
            description = "plain gives the whole model to one solver, as a check on small cases. Default: fast.")
    private Method method = SolveSettings.DEFAULT.method();

    @Option(
            names = "--representative-days",
            paramLabel = "COUNT",
            description =
                    "Sizes an energy system on this many days, then runs it through the year. Proves no close gap.")
    private int representativeDays;

    @Option(
            names = "--threads",
            paramLabel = "COUNT",
            description = "Solves on at most this many threads. Default: one for each core, and at least 2.")
    private int threads;

    /** @param timeLimitSeconds each command has its own, as they count from different moments */
    SolveSettings settings(CommandSpec spec, double timeLimitSeconds) {
        try {
            SolveSettings gaps = deliveryGap == null
                    ? SolveSettings.DEFAULT.withGap(gap)
                    : SolveSettings.DEFAULT
                            .withDeliveryGap(deliveryGap)
                            .withGap(spec.commandLine().getParseResult().hasMatchedOption("--gap") ? gap : deliveryGap);
            return gaps.withTimeLimitSeconds(timeLimitSeconds)
                    .withMethod(method)
                    .withRepresentativeDays(representativeDays)
                    .withThreads(threads);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    static RunNotes notes(
            SolveSettings settings, boolean startFrom, List<String> overrides, Study study, double readingSeconds)
            throws IOException {
        return new RunNotes(
                Version.number(),
                settings.gap(),
                settings.timeLimitSeconds(),
                settings.method().name().toLowerCase(Locale.ROOT),
                settings.representativeDays(),
                startFrom,
                overrides,
                study.warnings().stream().map(Problem::toString).toList(),
                readingSeconds);
    }
}
