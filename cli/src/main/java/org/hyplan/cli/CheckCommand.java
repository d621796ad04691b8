package org.hyplan.cli;

import static org.hyplan.cli.Figures.count;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.hyplan.api.Study;
import org.hyplan.scenario.Scenario;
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
        Study study = input.load(spec.commandLine().getErr());
        Scenario scenario = study.reading().scenario();
        PrintWriter out = spec.commandLine().getOut();
        out.println(scenario.name() + ": no errors, " + count(study.warnings().size(), "warning") + ".");
        ScenarioOutline.of(study.reading()).forEach(out::println);
        out.println("Only 'hyplan solve' shows whether all demand can be met.");
        return ExitCode.OK;
    }
}
