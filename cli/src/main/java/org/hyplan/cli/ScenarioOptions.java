package org.hyplan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hyplan.api.Study;
import org.hyplan.planner.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ScenarioOptions {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a folder with scenario.yaml.")
    private Path scenario;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the scenario's relative file names are looked up. Default: its own folder.")
    private @Nullable Path data;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one key of the scenario, such as technology.grid.buy_per_mwh=90. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    private Method method = Method.FAST;

    ScenarioOptions forMethod(Method chosen) {
        method = chosen;
        return this;
    }

    List<String> overrides() {
        return overrides;
    }

    Study loadWith(List<String> allOverrides) {
        return Study.read(scenario, data, method.overrides(allOverrides));
    }

    Study load(PrintWriter warnings) {
        Study study = loadWith(overrides);
        study.warnings().forEach(warning -> warnings.println("warning: " + warning));
        return study;
    }
}
