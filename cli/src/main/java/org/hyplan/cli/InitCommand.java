package org.hyplan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a small working scenario to start from. Never overwrites a file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES =
            List.of("scenario.yaml", "plants.csv", "stations.csv", "solar.csv", "roads.csv", "corridors.csv");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if need be.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        List<Problem> inTheWay = FILES.stream()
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

    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
