package org.hyplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.hyplan.input.InputException;
import org.hyplan.planner.PlannerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hyplan} command. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "hyplan",
        description = "Plans least-cost hydrogen supply chains, with a proven gap.",
        subcommands = {
            InitCommand.class,
            CheckCommand.class,
            SolveCommand.class,
            VerifyCommand.class,
            FinanceCommand.class,
            SweepCommand.class,
            ExplainCommand.class,
            AlternativesCommand.class,
            StressCommand.class,
            NetworkCommand.class,
            ServeCommand.class,
            SubmitCommand.class
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done. For solve: a verified plan within the requested gap, or from a method that seeks none.",
            "1:A failure of Hyplan, a solver or the disk.",
            "2:Bad arguments or bad input.",
            "3:Infeasible: no plan meets all demand.",
            "4:A limit cut in. A verified plan was written, with a wider gap.",
            "5:A limit cut in before any plan was found.",
            "6:The folder fails verification.",
            "130, 143:Stopped by Ctrl-C or SIGTERM. The best plan so far was written, if there was one."
        })
public final class Hyplan {
    private Hyplan() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new Hyplan())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Double.class, Hyplan::number)
                .registerConverter(Double.TYPE, Hyplan::number)
                .setParameterExceptionHandler((e, given) -> misuse(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
        try {
            if (args.length == 0) {
                commands.usage(err);
                return ExitCode.BAD_INPUT;
            }
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: Java ran out of memory. Allow more, such as with HYPLAN_JAVA_OPTS=-Xmx8g.");
            return ExitCode.FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Java's own parser would take a time limit of {@code 1d} for one second, and accept NaN. */
    private static Double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a plain number. Write it with a decimal point and no unit, such as 0.01.");
        }
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println("error: " + e.getMessage());
        List<String> commands = e instanceof UnmatchedArgumentException unknown ? similarCommands(unknown) : List.of();
        if (commands.isEmpty()) {
            UnmatchedArgumentException.printSuggestions(e, err);
        } else {
            err.println("Did you mean: " + String.join(" or ", commands) + "?");
        }
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    /** Of two commands that are equally like a typo, such as solve and serve, picocli would offer only one. */
    private static List<String> similarCommands(UnmatchedArgumentException e) {
        LevenshteinDistance withinTwo = new LevenshteinDistance(2);
        return e.getCommandLine().getSubcommands().keySet().stream()
                .filter(name -> e.getUnmatched().stream().limit(1).anyMatch(typo -> withinTwo.apply(typo, name) >= 0))
                .map(name -> "hyplan " + name)
                .toList();
    }

    private static int failure(Exception e, PrintWriter err) {
        if (e instanceof InputException bad) {
            bad.problems().forEach(problem -> err.println("error: " + problem));
            return ExitCode.BAD_INPUT;
        }
        if (e instanceof PlannerException) {
            err.println("error: " + e.getMessage());
        } else if (e instanceof IOException || e instanceof UncheckedIOException) {
            err.println("error: a file could not be read or written: " + (e instanceof IOException ? e : e.getCause()));
        } else {
            err.println("error: this is a fault in Hyplan. Please report it with these lines:");
            e.printStackTrace(err);
        }
        return ExitCode.FAILURE;
    }
}
