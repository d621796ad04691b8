package org.hyplan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Network;
import org.hyplan.geo.NetworkGeoJson;
import org.hyplan.geo.NetworkReport;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.Reduction;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.RowFilter;
import org.hyplan.scenario.file.LinkTableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what Hyplan makes of a network file, before any scenario uses it. */
@Command(
        name = "network",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Build the network of a GIS file of lines or a table of links, and report its size and islands.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NetworkCommand implements Callable<Integer> {
    private static final List<String> GIS_OPTIONS =
            List.of("--layer", "--crs", "--filter", "--snap-m", "--join-crossings");

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A .shp, .gpkg, .geojson, .osm.pbf, .kml, .kmz or .zip file, or a table with from, to and length_km.")
    private Path file;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE.geojson", description = "Write the edges as GeoJSON.")
    private @Nullable Path out;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer of a zip or GeoPackage; of an .osm.pbf file, roads or railways.")
    private @Nullable String layer;

    @Option(names = "--crs", paramLabel = "CRS", description = "Use this system, such as EPSG:32632, not the .prj.")
    private @Nullable String crs;

    @Option(
            names = "--filter",
            paramLabel = "COLUMN=A,B",
            description = "Keep the lines with one of these values. Repeat it for more columns.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = "--snap-m",
            paramLabel = "METRES",
            description = "Join a loose end to the lines this near. Default: ${DEFAULT-VALUE}.")
    private double snapM = JoinOptions.DEFAULT.snapToleranceM();

    @Option(names = "--join-crossings", description = "Also join lines that cross without a shared vertex.")
    private boolean joinCrossings;

    @Option(
            names = "--reduction",
            paramLabel = "full|tree",
            description = "Keep every edge, or the minimum spanning tree. Default: ${DEFAULT-VALUE}.")
    private String reduction = "full";

    @Override
    public Integer call() throws IOException {
        Reduction chosen = chosenReduction();
        if (out != null && !hasExtension(out, "geojson|json")) {
            throw usage("--out " + out + ": the file will be GeoJSON. End its name in .geojson.");
        }
        NetworkReport report = hasExtension(file, "csv|tsv|txt|xls[xm]") ? fromTable(chosen) : fromGisFile(chosen);
        report.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        spec.commandLine().getErr().flush();
        if (out != null) {
            write(report.network(), out);
        }
        PrintWriter printer = spec.commandLine().getOut();
        printer.println(json ? report.json() : report.text());
        printer.flush();
        return ExitCode.OK;
    }

    private NetworkReport fromGisFile(Reduction chosen) {
        JoinOptions joining = joinOptions();
        Lines lines = Lines.read(file, file.toString(), readOptions());
        return NetworkReport.ofLines(lines, joining, chosen.apply(lines.join(joining), Set.of()));
    }

    private NetworkReport fromTable(Reduction chosen) {
        for (String option : GIS_OPTIONS) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw usage(option + " applies to GIS files, but " + file + " is a table of links. Remove it.");
            }
        }
        List<Problem> warnings = new ArrayList<>();
        Network links = LinkTableReader.read(file, warnings::add);
        return NetworkReport.ofLinks(links, chosen.apply(links, Set.of()), warnings);
    }

    private Reduction chosenReduction() {
        return switch (reduction.toLowerCase(Locale.ROOT)) {
            case "full" -> Reduction.FULL;
            case "tree" -> Reduction.MST;
            case "steiner" -> throw usage("--reduction steiner needs sites, so only a scenario can ask for it.");
            default -> throw usage("--reduction " + reduction + " is unknown. Give full or tree.");
        };
    }

    private JoinOptions joinOptions() {
        try {
            return JoinOptions.DEFAULT.withSnapToleranceM(snapM).withJoinCrossings(joinCrossings);
        } catch (IllegalArgumentException e) {
            throw usage("--snap-m: " + e.getMessage());
        }
    }

    private ReadOptions readOptions() {
        Map<String, List<String>> valuesByColumn;
        try {
            valuesByColumn = RowFilter.parse(filters);
        } catch (IllegalArgumentException e) {
            throw usage("--filter " + e.getMessage());
        }
        ReadOptions options = crs == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withCrs(crs);
        if (layer != null) {
            options = options.withLayer(layer);
        }
        for (Map.Entry<String, List<String>> filter : valuesByColumn.entrySet()) {
            options = options.withFilter(filter.getKey(), filter.getValue());
        }
        return options;
    }

    private static void write(Network network, Path target) {
        try {
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream stream = Files.newOutputStream(target)) {
                NetworkGeoJson.write(network, stream);
            }
        } catch (IOException e) {
            throw new InputException(
                    target.toString(), "", "cannot be written (" + e.getMessage() + "). Choose another --out.");
        }
    }

    private static boolean hasExtension(Path path, String extensions) {
        return path.toString().matches("(?is).*\\.(" + extensions + ")");
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
