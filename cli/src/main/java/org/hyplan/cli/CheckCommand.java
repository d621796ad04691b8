package org.hyplan.cli;

import static org.hyplan.cli.Figures.count;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.Inspection;
import org.hyplan.scenario.file.LoadedScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Reads a scenario and reports all its errors and warnings, without solving.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions input;

    @Override
    public Integer call() {
        Inspection read = input.inspect(spec.commandLine().getErr());
        LoadedScenario loaded = read.loaded();
        Scenario scenario = loaded.scenario();
        PrintWriter out = spec.commandLine().getOut();
        out.println(scenario.name() + ": no errors, " + count(loaded.warnings().size(), "warning") + ".");
        ScenarioOutline.of(scenario, read.profiles()).forEach(out::println);
        out.println("Only 'hyplan solve' shows whether all demand can be met.");
        return ExitCode.OK;
    }
}
