package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A process that a test starts, with its output in a file. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    // The quick compiler alone halves the time to start, which is most of what these tests spend.
    private static final List<String> JAVA_OPTIONS = Boolean.getBoolean("hyplan.benchmark")
            ? List.of(System.getProperty("hyplan.javaOptions", "-Xmx2g").split(" "))
            : List.of("-Xmx1536m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    private static final AtomicInteger COUNT = new AtomicInteger();

    final Process process;
    private final Path log;

    /** Java, with these arguments. */
    Program(String name, Map<String, String> environment, List<String> arguments) throws IOException {
        this(name, java(arguments), environment);
    }

    Program(String name, List<String> command, Map<String, String> environment) throws IOException {
        log = Files.createDirectories(ROOT.resolve("services/system-tests/target/logs"))
                .resolve(COUNT.incrementAndGet() + "-" + name + ".log");

        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(key -> key.startsWith("HYPLAN_"));
        builder.environment().putAll(environment);
        builder.environment().put("LC_ALL", "C.UTF-8");
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    }

    private static List<String> java(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JAVA_OPTIONS);
        command.addAll(arguments);
        return command;
    }

    static Program packaged(String module, Map<String, String> environment, String... arguments) throws IOException {
        String images = System.getProperty("hyplan.images");
        if (images != null) {
            // The start scripts of deploy/try-images.
            return new Program(module, List.of(Path.of(images, module).toString()), environment);
        }
        List<String> all = new ArrayList<>(List.of(
                "-jar",
                ROOT.resolve(module + "/target/quarkus-app/quarkus-run.jar").toString()));
        all.addAll(List.of(arguments));
        return new Program(Path.of(module).getFileName().toString(), environment, all);
    }

    /** Runs the command line to its end. */
    static Program hyplan(Map<String, String> environment, Object... arguments) throws IOException {
        String classPath = ROOT.resolve("cli/target/hyplan-cli.jar") + ":"
                + Files.readString(ROOT.resolve("cli/target/classpath.txt"));
        // The compiler and the collector are those of the launcher.
        List<String> all = new ArrayList<>(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath, "org.hyplan.cli.Hyplan"));
        Arrays.stream(arguments).map(String::valueOf).forEach(all::add);
        Program program = new Program("cli", environment, all);
        Wait.until("the command's end", () -> !program.process.isAlive());
        return program;
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    void assertExit(int code) throws IOException {
        assertThat(process.exitValue()).as(output()).isEqualTo(code);
    }

    /** As {@code kill -9}. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    static void signal(ProcessHandle target, String signal) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + target.pid())
                .start()
                .onExit()
                .join();
    }

    @Override
    public void close() {
        process.destroy();
        Wait.until("the end of " + log, () -> !process.isAlive());
    }
}
