package org.hyplan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hyplan.api.Study;
import org.hyplan.cli.draft.Draft;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description =
                "Writes a scenario to start from: a small example, or one for your own files. Never overwrites a file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES =
            List.of("scenario.yaml", "plants.csv", "stations.csv", "solar.csv", "roads.csv", "corridors.csv");

    /** Mending one error of a draft may bring the next to light. */
    private static final int MOST_ROUNDS = 5;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if need be.")
    private Path folder;

    @Option(
            names = "--from",
            arity = "1..*",
            paramLabel = "FILE",
            description = "GIS files, tables and hourly downloads to make the scenario of. They stay where they are.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = "--demand-t-per-year",
            paramLabel = "TONNES",
            description = "With --from: the total demand for hydrogen, which is shared among the places.")
    private @Nullable Double demandTPerYear;

    @Override
    public Integer call() throws IOException {
        if (demandTPerYear != null && (sources.isEmpty() || !(demandTPerYear > 0 && demandTPerYear <= 1e12))) {
            throw new ParameterException(
                    spec.commandLine(), "--demand-t-per-year takes a number above 0, and needs --from.");
        }
        List<Problem> inTheWay = FILES.stream()
                .limit(sources.isEmpty() ? FILES.size() : 1)
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .map(file -> new Problem(file.toString(), "", "exists, so nothing was written. Choose another folder."))
                .toList();
        if (!inTheWay.isEmpty()) {
            throw new InputException(inTheWay);
        }
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder.toString(), "", "is a file. Name a folder.");
        }
        if (!sources.isEmpty()) {
            return draft();
        }
        Files.createDirectories(folder);
        for (String name : FILES) {
            try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter/" + name))) {
                Files.copy(in, folder.resolve(name));
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println("Wrote " + String.join(", ", FILES) + " to " + folder + ". Next:");
        out.println("  hyplan solve " + quoted(folder) + " --out " + quoted(folder.resolve("out")));
        return ExitCode.OK;
    }

    private int draft() throws IOException {
        Draft draft = new Draft(folder, sources, demandTPerYear);
        Path file = Files.createDirectories(folder).resolve(FILES.get(0));
        List<Problem> errors;
        int round = 0;
        do {
            Files.writeString(file, draft.yaml());
            errors = errorsOf(file);
        } while (++round < MOST_ROUNDS && draft.mend(errors));
        PrintWriter out = spec.commandLine().getOut();
        draft.roles().forEach(role -> out.println("  " + role));
        out.println("Wrote " + file + ". Check its lines that say GUESS"
                + (errors.isEmpty() ? ". Next:" : ", and mend what follows."));
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        out.println("  hyplan check " + quoted(folder));
        out.println("  hyplan solve " + quoted(folder) + " --out " + quoted(folder.resolve("out")));
        return ExitCode.OK;
    }

    private static List<Problem> errorsOf(Path scenario) {
        try {
            Study.read(scenario);
            return List.of();
        } catch (InputException e) {
            return e.problems();
        }
    }

    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
