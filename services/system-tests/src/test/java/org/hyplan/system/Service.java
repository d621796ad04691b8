package org.hyplan.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hyplan.serve.Ports;

/** One replica of a packaged service, which keeps its port over restarts. */
final class Service implements AutoCloseable {
    final Api api;
    final String module;
    private final Map<String, String> environment;
    private volatile Program program;

    Service(String module, Map<String, String> settings) throws IOException {
        this.module = module;
        api = new Api(Ports.free(), Cluster.TOKEN);
        environment = new HashMap<>(settings);
        environment.put("HYPLAN_PORT", Integer.toString(api.port()));
        launch();
    }

    void launch() throws IOException {
        program = Program.packaged(module, environment);
    }

    Service awaitReady() {
        api.awaitReady(program);
        return this;
    }

    boolean isAlive() {
        return program.process.isAlive();
    }

    void kill() {
        program.kill();
    }

    String log() throws IOException {
        return program.output();
    }

    ProcessHandle awaitSolver() {
        return awaitSolver(program);
    }

    static ProcessHandle awaitSolver(Program program) {
        return awaitChild(program, "SolverMain");
    }

    ProcessHandle awaitReader() {
        return awaitChild(program, "ReaderMain");
    }

    private static ProcessHandle awaitChild(Program program, String main) {
        return Wait.value(
                main,
                () -> program.process
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains(main))
                        .findFirst());
    }

    /** That of the running process, which its reader's lies in. */
    Path temporaryFolder() {
        String[] arguments = awaitReader().info().arguments().orElseThrow();
        return Path.of(arguments[arguments.length - 1]).getParent();
    }

    void awaitLog(String text) {
        Wait.until(text + " in the log", () -> log().contains(text));
    }

    /** Holds the next solve in mid-work for as long as the test likes, at no cost in processor time. */
    ProcessHandle freezeSolver() throws IOException {
        ProcessHandle solver = awaitSolver();
        Program.signal(solver, "STOP");
        return solver;
    }

    @Override
    public void close() {
        program.close();
    }
}
