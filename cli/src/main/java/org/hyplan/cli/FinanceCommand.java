package org.hyplan.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyplan.api.Finance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "finance",
        description = "Gives a plan's break-even price, NPV, IRR and payback on any terms, without solving.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class FinanceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "A folder that 'hyplan solve' wrote.")
    private Path plan;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one key under finance, such as price_per_kg=8 or tax_rate=0.25. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Also writes the cash flows and each asset's returns to this folder, as tables and as a workbook.")
    private @Nullable Path folder;

    @Override
    public Integer call() throws IOException {
        Finance finance = Finance.read(plan).with(overrides);
        finance.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        if (folder != null) {
            finance.write(folder);
        }
        PrintWriter out = spec.commandLine().getOut();
        FinanceLines.of(finance).forEach(out::println);
        if (folder != null) {
            out.println("Written to " + folder + ".");
        }
        return ExitCode.OK;
    }
}
