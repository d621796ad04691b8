package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.geo.osm.Tags;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;

/** The lines of a GIS file, filtered and placed in WGS 84, but not yet joined. Immutable. */
public final class Lines {
    private static final int GAPS_LISTED = 3;

    private final String name;
    private final int features;
    private final List<String> columns;
    private final List<Stroke> parts = new ArrayList<>();
    private final List<List<Location>> located = new ArrayList<>();
    private final Reprojection reprojection;
    private final double lengthKm;
    private final List<Problem> warnings = new ArrayList<>();
    // Joining and its warning both need these, and the search visits every segment.
    private final Map<JoinOptions, LooseEnds> looseEnds = Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * Reads the lines of a shapefile, a GeoPackage, or a GeoJSON, KML or OpenStreetMap PBF file, zipped or not.
     *
     * @param name the file as the user named it, for messages
     * @throws InputException if the file is missing or damaged, has no coordinate system, or leaves no line
     */
    public static Lines read(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, false, layer -> new Lines(layer, name, options));
    }

    private Lines(Layer layer, String name, ReadOptions options) throws IOException {
        this.name = name;
        columns = layer.columns().stream()
                .filter(column -> !layer.hasOsmTags() || !Tags.LINE_KEYS.contains(column))
                .toList();
        features = collect(layer, new TrafficReader(options, layer, name));
        Envelope extent = new Envelope();
        parts.forEach(part -> extent.expandToInclude(part.line().getEnvelopeInternal()));
        reprojection = layer.reprojection(extent);
        warnings.addAll(reprojection.warnings());
        for (Stroke part : parts) {
            located.add(reprojection.toWgs84(part.line().getCoordinates(), "record " + part.feature()));
        }
        lengthKm = located.stream().mapToDouble(Geodesy::lengthKm).sum();
    }

    private int collect(Layer layer, TrafficReader rules) throws IOException {
        ReadLimit vertices = new ReadLimit(name, "vertices", 20_000_000, 500);
        // A short line takes more memory for its nodes and its edge than for its vertices.
        ReadLimit strokes = new ReadLimit(name, "lines", 5_000_000, 3000);
        int kept = 0;
        int blank = 0;
        int closed = 0;
        String otherShapes = "";
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            kept++;
            Geometry shape = rules.isReversed(feature) ? feature.geometry().reverse() : feature.geometry();
            List<LineString> lines = new ArrayList<>();
            LineStringExtracter.getLines(shape, lines);
            lines.removeIf(LineString::isEmpty);
            if (lines.isEmpty() && !shape.isEmpty()) {
                otherShapes = shape.getDimension() == 0 ? "points" : "polygons";
            }
            blank += lines.stream().anyMatch(line -> line.getLength() > 0) ? 0 : 1;
            Network.Traffic traffic = rules.traffic(feature);
            if (rules.isClosed(feature)) {
                closed++;
                continue;
            }
            for (LineString line : lines) {
                strokes.spend(1);
                vertices.spend(line.getNumPoints());
                parts.add(new Stroke(feature.number(), line, traffic, rules.isTunnelOrBridge(feature)));
            }
        }
        if (blank == kept) {
            throw new InputException(
                    name,
                    "",
                    otherShapes.isEmpty()
                            ? "holds no lines. Was it exported with an empty selection?"
                            : "holds " + otherShapes + ", but a network needs lines. Is it the right layer?");
        }
        if (parts.stream().noneMatch(part -> part.line().getLength() > 0)) {
            throw new InputException(name, "closed", "all " + closed + " lines are closed. List fewer values.");
        }
        if (blank > 0) {
            warnings.add(new Problem(name, "", blank + " of " + kept + " features have no line, and are skipped."));
        }
        if (closed > 0 && layer.hasOsmTags()) {
            warnings.add(
                    new Problem(
                            name,
                            "",
                            closed + " of " + kept
                                    + " roads are closed to lorries or to dangerous goods, and left out. To open them, write closed: {}."));
        }
        warnings.addAll(layer.warnings());
        warnings.addAll(rules.warnings());
        return kept;
    }

    /** The names of the layer's attributes, but for the OpenStreetMap tags that apply without a rule. */
    public List<String> columns() {
        return columns;
    }

    /** The features that the filter kept, with null shapes and without deleted rows. */
    int features() {
        return features;
    }

    /** The geodesic length of all lines, as drawn. */
    double lengthKm() {
        return lengthKm;
    }

    Bounds bounds() {
        return Bounds.around(located.stream().flatMap(List::stream)).orElseThrow();
    }

    /** The name of the coordinate system in which the file was read. */
    String crsName() {
        return reprojection.crsName();
    }

    /** Doubts about the file that the user should see. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The network of these lines, islands included. Its nodes are the junctions and dead ends.
     *
     * @throws InputException if snapping leaves no line
     */
    public Network join(JoinOptions options) {
        List<Stroke> strokes = looseEnds(options).withFeet();
        List<List<Location>> lines = new ArrayList<>();
        for (int i = 0; i < strokes.size(); i++) {
            Stroke stroke = strokes.get(i);
            boolean asRead = !options.joinCrossings()
                    && stroke.line().getNumPoints() == located.get(i).size();
            lines.add(
                    asRead ? located.get(i) : reprojection.toWgs84(stroke.line().getCoordinates(), ""));
        }
        Network network = Junctions.join(lines, strokes, options.snapToleranceM());
        if (network.edges().isEmpty()) {
            throw new InputException(
                    name,
                    "",
                    "no line is longer than the snapping tolerance of " + options.snapToleranceM()
                            + " m. Is the coordinate system, " + crsName() + ", right?");
        }
        return network;
    }

    /** The first and the last point of every line. */
    public List<Location> ends() {
        return located.stream()
                .flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)))
                .toList();
    }

    /** A warning of the line ends that {@link #join} leaves loose although they nearly touch another line, if any do. */
    public Optional<Problem> nearMisses(JoinOptions options) {
        List<LooseEnds.Gap> gaps = looseEnds(options).nearMisses();
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        String listed = gaps.stream()
                .limit(GAPS_LISTED)
                .map(gap -> String.format(
                        Locale.ROOT,
                        "%.1f m at lon %.5f, lat %.5f",
                        gap.widthM(),
                        gap.at().lon(),
                        gap.at().lat()))
                .collect(Collectors.joining("; "));
        return Optional.of(new Problem(
                name,
                "",
                String.format(
                        Locale.ROOT,
                        "line ends (%d) stop within %.0f m of another line, and are not joined to it: %s%s. If they are meant to meet, raise snap_m.",
                        gaps.size(),
                        LooseEnds.NEAR_MISS_M,
                        listed,
                        gaps.size() > GAPS_LISTED ? "; and more" : "")));
    }

    private LooseEnds looseEnds(JoinOptions options) {
        return looseEnds.computeIfAbsent(options, this::findLooseEnds);
    }

    private LooseEnds findLooseEnds(JoinOptions options) {
        double drawn =
                parts.stream().mapToDouble(part -> part.line().getLength()).sum();
        double unitsPerM = lengthKm > 0 ? drawn / (1000 * lengthKm) : 0;
        return new LooseEnds(
                options.joinCrossings() ? Crossings.split(parts, unitsPerM) : parts,
                reprojection,
                unitsPerM,
                options.snapToleranceM());
    }
}
