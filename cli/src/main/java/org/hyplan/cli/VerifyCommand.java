package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyplan.plan.folder.PlanFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Recomputes a written plan from its folder alone, without a solver.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder that 'hyplan solve' wrote.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        PlanFolder written = PlanFolder.read(folder);
        PrintWriter out = spec.commandLine().getOut();
        List<String> faults = written.faults();
        if (!faults.isEmpty()) {
            out.println("Not verified: " + Figures.count(faults.size(), "fault") + " in " + folder + ".");
            faults.forEach(fault -> out.println("  " + fault));
            return ExitCode.NOT_VERIFIED;
        }
        double cost = written.verification().costPerYear();
        out.println("Verified: the plan keeps every balance and limit, and costs "
                + Figures.fullCost(cost, written.definition().scenario())
                + (written.definition().futures() == null
                        ? ""
                        : written.definition().weighsWorstFutures()
                                ? ", weighted over its futures"
                                : ", expected over its futures")
                + ".");
        out.println(
                "The summary, the tables and the map agree with it. The lower bound and any prices were not proven again.");
        if (!written.uncheckedFiles().isEmpty()) {
            out.println("Not checked: " + String.join(", ", written.uncheckedFiles()) + ".");
        }
        return ExitCode.OK;
    }
}
