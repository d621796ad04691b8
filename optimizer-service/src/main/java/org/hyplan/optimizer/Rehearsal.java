package org.hyplan.optimizer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.RunRequested;
import org.hyplan.events.Topic;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.child.ChildJava;
import org.hyplan.service.child.Readers;
import org.jboss.logging.Logger;

/**
 * A run of an invented scenario at the service's start, as a new Java process spends most of its first seconds on
 * loading and compiling code. It warms this process and its reader up, and leaves an archive of the classes that a solver loads,
 * and its native libraries unpacked.
 */
final class Rehearsal implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Rehearsal.class);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String NAME = "rehearsal";
    private static final String FILE = "scenario.json";
    // Enough for the loops over a region's roads to be compiled.
    private static final int LINKS = 2000;
    private static final int POINTS_PER_LINK = 10;
    // Java compiles a method well only after it has run for a while.
    private static final int READINGS = 3;
    private static final double DEGREES_PER_POINT = 1.0 / 30_000;
    private static final String SITES = """
            {"version": 1, "hubs": "none",
             "plants": [{"id": "n0", "type": "reformer", "max_t_per_day": 20, "lon": 9, "lat": 45}],
             "stations": [{"id": "n1000", "demand_t_per_year": 700, "lon": 9.333, "lat": 45},
                          {"id": "n2000", "demand_t_per_year": 400, "lon": 9.667, "lat": 45}],
             "corridors": {"links": [{"from": "n0", "to": "n1000", "length_km": 50}]},
             "roads": {"reduction": "none"}}""";

    private final Scratch kept = new Scratch();
    private final Path archive = kept.resolve("solver.jsa");
    private final Path nativeLibraries = kept.resolve("ortools-" + Platform.RESOURCE_PREFIX);
    private volatile boolean archived;

    /** A failure only costs time later, and a real run will report its cause. */
    void perform(int memoryMb, Readers readers) throws InterruptedException {
        try (Scratch scratch = new Scratch()) {
            unpackNativeLibraries();
            SolveFolder folder = new SolveFolder(scratch.folder());
            Files.writeString(Files.createDirectory(folder.input()).resolve(FILE), Json.write(scenario()));
            Order order = Order.ofRun(Json.read("{}", RunRequested.class), null, Origin.NONE);
            Files.writeString(
                    folder.task(), Json.write(new SolveTask(NAME, "", order, FILE, Map.of(), Integer.MAX_VALUE, 0)));
            List<String> options = new ArrayList<>(javaOptions());
            options.add("-Xlog:cds*=off");
            // Without an archive of its own classes, as from jlink, Java would refuse to start with this option.
            if (System.getProperty("java.vm.info", "").contains("sharing")) {
                options.add("-XX:ArchiveClassesAtExit=" + archive);
            }
            try (SolverProcess solver = new SolverProcess(folder, 1, memoryMb, options)) {
                actAsTheService(folder, readers);
                archived = solver.succeedsWithin(PATIENCE) && Files.exists(archive);
            }
        } catch (IOException | RuntimeException e) {
            LOG.info("The rehearsal failed", e);
        }
        LOG.info(
                archived
                        ? "Solvers start from an archive of their classes."
                        : "Solvers start without an archive of their classes, a second later.");
    }

    /** For a solver's Java. A system may clear its temporary folder under a service that runs for weeks. */
    List<String> javaOptions() {
        // OR-Tools looks there first, and unpacks its own copy if that fails.
        String libraries = "-Djava.library.path=" + nativeLibraries;
        return archived && Files.exists(archive)
                ? List.of(libraries, "-XX:SharedArchiveFile=" + archive)
                : List.of(libraries);
    }

    @Override
    public void close() {
        kept.close();
    }

    private void unpackNativeLibraries() throws IOException {
        try (var jars = Files.newDirectoryStream(
                ChildJava.application().resolve("lib/main"), "*." + nativeLibraries.getFileName() + "-*.jar")) {
            for (Path jar : jars) {
                ZipArchive.unpack(jar, "the solvers", kept.folder(), ZipArchive.Limits.DEFAULT);
            }
        }
    }

    /** Checks an upload and packs a result, but stores and sends nothing. */
    private static void actAsTheService(SolveFolder folder, Readers readers) throws IOException, InterruptedException {
        for (int reading = 0; reading < READINGS; reading++) {
            readers.read(
                    new UploadReading(FILE, List.of(), Map.of()),
                    UploadReading.Checked.class,
                    folder.root(),
                    NAME,
                    () -> false);
        }
        Content.split(
                Folders.zip(folder.input(), folder.root().resolve("plan.zip")),
                piece -> Event.parse(
                        Topic.RUNS,
                        Map.of(),
                        Event.of("/", EventType.RUN_PIECE, NAME, piece).toBytes()));
    }

    /** One plant and two stations along one road. */
    private static ObjectNode scenario() {
        ObjectNode root = Json.read(SITES, ObjectNode.class);
        ArrayNode nodes = root.withObjectProperty("roads").putArray("nodes");
        ArrayNode links = root.withObjectProperty("roads").putArray("links");
        for (int node = 0; node <= LINKS; node++) {
            nodes.addObject()
                    .put("id", "n" + node)
                    .put("lon", lon(node * POINTS_PER_LINK))
                    .put("lat", 45);
        }
        for (int link = 0; link < LINKS; link++) {
            ArrayNode course = links.addObject()
                    .put("from", "n" + link)
                    .put("to", "n" + (link + 1))
                    .put("length_km", 0.03)
                    .putArray("geometry");
            for (int point = 0; point <= POINTS_PER_LINK; point++) {
                course.addArray().add(lon(link * POINTS_PER_LINK + point)).add(45.0);
            }
        }
        return root;
    }

    private static double lon(int point) {
        return 9 + point * DEGREES_PER_POINT;
    }
}
