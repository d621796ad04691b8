package org.hyplan.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A network's size and islands, for people or as JSON.
 *
 * @param lengthKm of the file's lines or links, before joining and reduction
 * @param network after reduction
 * @param drawing null for a table of links
 */
public record NetworkReport(
        int features,
        double lengthKm,
        Network network,
        @Nullable Drawing drawing,
        List<Problem> warnings) {
    private static final int FORMAT_VERSION = 1;
    private static final int ISLANDS_LISTED = 5;

    public record Drawing(String crsName, Bounds bounds, JoinOptions joining) {}

    public static NetworkReport ofLines(Lines lines, JoinOptions joining, Network network) {
        var drawing = new Drawing(lines.crsName(), lines.bounds(), joining);
        List<Problem> warnings = new ArrayList<>(lines.warnings());
        lines.nearMisses(joining).ifPresent(warnings::add);
        return new NetworkReport(lines.features(), lines.lengthKm(), network, drawing, warnings);
    }

    public static NetworkReport ofLinks(Network links, Network reduced, List<Problem> warnings) {
        return new NetworkReport(links.edges().size(), links.lengthKm(), reduced, null, warnings);
    }

    public String text() {
        List<String> rows = new ArrayList<>();
        rows.add(row("Features", "%,d", features));
        rows.add(row("Length", "%,.1f km", lengthKm));
        if (drawing != null) {
            Bounds box = drawing.bounds();
            rows.add(row("Coordinates", "%s", drawing.crsName()));
            rows.add(row(
                    "Extent", "lon %.4f to %.4f, lat %.4f to %.4f", box.west(), box.east(), box.south(), box.north()));
            rows.add(row(
                    "Joined",
                    "at shared vertices%s; loose ends within %s m",
                    drawing.joining().joinCrossings() ? " and crossings" : "",
                    drawing.joining().snapToleranceM()));
        }
        rows.add(row(
                "Network",
                "%,d nodes, %,d edges, %,.1f km",
                network.nodes().size(),
                network.edges().size(),
                network.lengthKm()));
        rows.add(row("Spanning tree", "%,.1f km", mstLengthKm()));
        List<Component> components = network.components();
        rows.add(row(
                "Components",
                "%,d; the largest has %,.1f km",
                components.size(),
                components.get(0).lengthKm()));
        List<Component> islands = components.subList(1, components.size());
        Islands gaps = new Islands(network);
        for (int i = 0; i < Math.min(ISLANDS_LISTED, islands.size()); i++) {
            Component island = islands.get(i);
            Network.Node node = firstNode(island);
            Location at = node.location();
            rows.add(
                    at == null
                            ? row("Island", "%,.1f km at %s", island.lengthKm(), node.id())
                            : row(
                                    "Island",
                                    "%,.1f km at lon %.5f, lat %.5f, across a gap of %s",
                                    island.lengthKm(),
                                    at.lon(),
                                    at.lat(),
                                    Islands.width(gaps.gapM(i + 1))));
        }
        if (islands.size() > ISLANDS_LISTED) {
            rows.add(row("", "and %,d shorter ones; --json lists all", islands.size() - ISLANDS_LISTED));
        }
        if (drawing != null && !islands.isEmpty()) {
            rows.add(row("Snapping", "%s", gaps.advice()));
        }
        return String.join(System.lineSeparator(), rows);
    }

    public String json() throws IOException {
        StringWriter text = new StringWriter();
        // Escaped, so that names survive a console that is not UTF-8.
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
            List<Component> components = network.components();
            json.writeStartObject();
            json.writeNumberField("format_version", FORMAT_VERSION);
            json.writeNumberField("features", features);
            json.writeNumberField("length_km", rounded(lengthKm));
            json.writeNumberField("components", components.size());
            json.writeNumberField("nodes", network.nodes().size());
            json.writeNumberField("edges", network.edges().size());
            json.writeNumberField("edges_length_km", rounded(network.lengthKm()));
            json.writeNumberField("mst_length_km", rounded(mstLengthKm()));
            writeDrawing(json);
            Islands gaps = new Islands(network);
            if (gaps.proposedSnapM().isPresent()) {
                json.writeNumberField("proposed_snap_m", gaps.proposedSnapM().getAsDouble());
            }
            json.writeArrayFieldStart("islands");
            for (int i = 1; i < components.size(); i++) {
                writeIsland(json, components.get(i), gaps.gapM(i));
            }
            json.writeEndArray();
            json.writeArrayFieldStart("warnings");
            for (Problem warning : warnings) {
                json.writeString(warning.toString());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString();
    }

    private void writeDrawing(JsonGenerator json) throws IOException {
        if (drawing == null) {
            json.writeNullField("bbox");
            return;
        }
        Bounds box = drawing.bounds();
        json.writeArrayFieldStart("bbox");
        for (double degrees : List.of(box.west(), box.south(), box.east(), box.north())) {
            json.writeNumber(rounded(degrees));
        }
        json.writeEndArray();
        json.writeStringField("crs", drawing.crsName());
        json.writeNumberField("snap_m", drawing.joining().snapToleranceM());
        json.writeBooleanField("join_crossings", drawing.joining().joinCrossings());
    }

    private void writeIsland(JsonGenerator json, Component island, double gapM) throws IOException {
        Network.Node node = firstNode(island);
        json.writeStartObject();
        json.writeNumberField("length_km", rounded(island.lengthKm()));
        json.writeStringField("node", node.id());
        if (!Double.isNaN(gapM)) {
            json.writeNumberField("gap_m", Math.rint(gapM * 100) / 100);
        }
        if (node.location() != null) {
            json.writeNumberField("lon", rounded(node.location().lon()));
            json.writeNumberField("lat", rounded(node.location().lat()));
        }
        json.writeEndObject();
    }

    private Network.Node firstNode(Component component) {
        return network.nodes().get(component.nodes().get(0));
    }

    private double mstLengthKm() {
        return Reduction.MST.apply(network, Set.of()).lengthKm();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String row(String label, String format, Object... values) {
        return String.format(Locale.ROOT, "%-15s", label) + String.format(Locale.ROOT, format, values);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }
}
