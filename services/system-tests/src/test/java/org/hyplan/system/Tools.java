package org.hyplan.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that not every machine has. A test that needs one is skipped without it, but fails where CI is set. */
final class Tools {

    private Tools() {}

    static Path find(String name) {
        String folders =
                Objects.requireNonNullElse(System.getenv("PG_BIN"), "") + ":" + System.getenv("PATH") + ":/usr/sbin";
        Optional<Path> program = Stream.of(folders.split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || System.getenv("CI") != null, name + " is not installed");
        return program.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }

    /** Its output goes to a log. */
    static Program start(String name, Map<String, String> environment, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(find(name).toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new Program(name, command, environment);
    }

    static Program run(String name, Map<String, String> environment, Object... arguments) throws IOException {
        Program program = start(name, environment, arguments);
        Wait.until("the end of " + name, () -> !program.process.isAlive());
        return program;
    }
}
