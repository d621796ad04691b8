package org.hyplan.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyplan.api.Study;
import org.hyplan.input.Problem;
import org.hyplan.input.ZipArchive;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.planner.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Reads the scenario here and uploads its snapshot, so that its files may lie anywhere, as for {@code solve}. */
@Command(name = "submit", description = "Runs a scenario on a server. Prints the run's id.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SubmitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--server", paramLabel = "URL", required = true, description = "Such as http://127.0.0.1:8080.")
    private URI address;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Holds the token. Default: the variable HYPLAN_TOKEN.")
    private @Nullable Path tokenFile;

    @Option(names = "--wait", description = "Waits for the result, and exits as solve would.")
    private boolean await;

    @Option(names = "--out", paramLabel = "DIR", description = "Also waits, and downloads the plan to this folder.")
    private @Nullable Path folder;

    @Mixin
    private ScenarioOptions input;

    @Option(names = "--gap", paramLabel = "FRACTION", description = "As for solve.")
    private @Nullable Double gap;

    @Option(names = "--delivery-gap", paramLabel = "FRACTION", description = "As for solve.")
    private @Nullable Double deliveryGap;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "As for solve, but from the start of the search.")
    private @Nullable Double timeLimitSeconds;

    @Option(names = "--formulation", paramLabel = "fast|plain", description = "As for solve.")
    private @Nullable String formulation;

    @Option(
            names = "--start-from-run",
            paramLabel = "ID",
            description = "Takes up the plan of this run on the server, after waiting for its end.")
    private @Nullable String startFromRun;

    @Option(names = "--tag", paramLabel = "TEXT", description = "A label to find the run by. May be repeated.")
    private List<String> tags = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Server server = server(spec, address, tokenFile);
        Path scratch = Files.createTempDirectory("hyplan-");
        try {
            server.requirePlanner();
            return run(
                    server,
                    input.forMethod("plain".equalsIgnoreCase(formulation) ? Method.PLAIN : Method.FAST)
                            .load(err),
                    scratch);
        } catch (Server.Failure e) {
            err.println("error: " + e.getMessage());
            return ExitCode.FAILURE;
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private int run(Server server, Study study, Path scratch) throws IOException, InterruptedException {
        String id = UUID.randomUUID().toString();
        study.writeSnapshot(scratch.resolve("snapshot.json"));
        try (PlanFolderWriter writer = folder == null ? null : PlanFolderWriter.open(folder)) {
            server.submit(
                    fields(id, study),
                    tags,
                    scratch.resolve("snapshot.json"),
                    spec.commandLine().getErr());
            spec.commandLine().getOut().println(id);
            if (!await && writer == null) {
                return ExitCode.OK;
            }
            RemoteRun run = RemoteRun.await(
                    server, id, study.reading().scenario(), spec.commandLine().getErr());
            if (writer != null && run.hasResult()) {
                server.download(id, scratch.resolve("plan.zip"));
                ZipArchive.unpack(
                        scratch.resolve("plan.zip"),
                        "the download",
                        scratch.resolve("plan"),
                        ZipArchive.Limits.DEFAULT);
                writer.copyFrom(scratch.resolve("plan"));
                spec.commandLine().getErr().println("Written to " + folder + ".");
            }
            spec.commandLine().getOut().println(run.conclusion());
            return run.exitCode();
        }
    }

    /** The fields that name a run and tell where its scenario came from. */
    static Map<String, String> identity(String id, List<String> overrides, Study study) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>(Map.of("run_id", id));
        List<String> warnings = study.warnings().stream().map(Problem::toString).toList();
        fields.put(
                "origin",
                new ObjectMapper()
                        .writeValueAsString(new TreeMap<>(Map.of("overrides", overrides, "warnings", warnings))));
        return fields;
    }

    private Map<String, String> fields(String id, Study study) throws IOException {
        Map<String, String> fields = identity(id, input.overrides(), study);
        Optional.ofNullable(startFromRun).ifPresent(value -> fields.put("start_from", value));
        Optional.ofNullable(gap).ifPresent(value -> fields.put("gap", value.toString()));
        Optional.ofNullable(deliveryGap).ifPresent(value -> fields.put("delivery_gap", value.toString()));
        Optional.ofNullable(timeLimitSeconds).ifPresent(value -> fields.put("time_limit_seconds", value.toString()));
        Optional.ofNullable(formulation).ifPresent(value -> fields.put("formulation", value.toLowerCase(Locale.ROOT)));
        return fields;
    }

    static Server server(CommandSpec spec, URI address, @Nullable Path tokenFile) throws IOException {
        if (!String.valueOf(address.getScheme()).matches("https?") || address.getHost() == null) {
            throw usage(spec, "--server " + address + " is no web address. Write it as http://127.0.0.1:8080.");
        }
        if (tokenFile != null && !Files.isRegularFile(tokenFile)) {
            throw usage(spec, "--token-file " + tokenFile + " is not a file.");
        }
        String token = tokenFile == null ? System.getenv("HYPLAN_TOKEN") : Files.readString(tokenFile);
        if (token == null || !token.strip().matches("[!-~]+")) {
            throw usage(spec, "there is no token. Set HYPLAN_TOKEN, or give --token-file, such as ~/.hyplan/token.");
        }
        return new Server(address, token.strip());
    }

    private static ParameterException usage(CommandSpec spec, String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
