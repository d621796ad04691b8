package org.hyplan.service.child;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts Java on the packaged service's own classes, without the service's secrets. */
public final class ChildJava {

    /** The exit code after the heap has run out. */
    public static final int OUT_OF_HEAP = 3;

    private static final Set<String> INHERITED = Set.of("PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ", "LD_LIBRARY_PATH");

    private ChildJava() {}

    /** @param folder where it works, and keeps its temporary files */
    public static Process start(Class<?> main, Path folder, long heapMb, List<String> javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-Xmx" + heapMb + "m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-Djna.tmpdir=" + folder,
                "-cp",
                classPath(),
                main.getName(),
                folder.toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(INHERITED);
        return builder.start();
    }

    /** The folder of quarkus-run.jar. */
    public static Path application() throws IOException {
        return Path.of(System.getProperty("java.class.path")).toRealPath().resolveSibling("");
    }

    private static String classPath() throws IOException {
        Path application = application();
        return Stream.of("app", "lib/main", "lib/boot")
                .map(folder -> application.resolve(folder) + "/*")
                .collect(Collectors.joining(File.pathSeparator));
    }
}
