package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The lines of a GIS file, filtered and placed in WGS 84, but not yet joined. Immutable. */
public final class Lines {
    private record Part(int feature, LineString line) {}

    private final String name;
    private final int features;
    private final List<Part> parts = new ArrayList<>();
    private final List<List<Location>> located = new ArrayList<>();
    private final Reprojection reprojection;
    private final double lengthKm;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Reads a line shapefile.
     *
     * @param name the file as the user named it, for messages
     * @throws InputException if the file is missing or damaged, has no coordinate system, or leaves no line
     */
    public static Lines read(Path file, String name, ReadOptions options) {
        try (FeatureSource source = new Shapefile(file, name)) {
            return new Lines(source, name, options);
        } catch (AccessDeniedException e) {
            throw new InputException(name, "", "may not be read. Check the permissions of the layer's files.");
        } catch (IOException e) {
            throw new InputException(name, "", "cannot be read: " + e.getMessage());
        }
    }

    private Lines(FeatureSource source, String name, ReadOptions options) throws IOException {
        this.name = name;
        String crs = options.crs() != null
                ? options.crs()
                : source.crsWkt()
                        .orElseThrow(() -> new InputException(
                                name,
                                "",
                                "has no .prj file, so its coordinate system is unknown. Put the .prj beside it, or"
                                        + " give a crs such as EPSG:32632 (--crs, or the key crs in a scenario)."));
        features = collect(source, new AttributeFilter(options.filter(), source.columns(), name));
        Envelope extent = new Envelope();
        parts.forEach(part -> extent.expandToInclude(part.line().getEnvelopeInternal()));
        reprojection = new Reprojection(crs, options.crs() != null ? "crs" : ".prj", extent, name);
        warnings.addAll(reprojection.warnings());
        for (Part part : parts) {
            located.add(reprojection.toWgs84(part.line().getCoordinates(), "record " + part.feature()));
        }
        lengthKm = located.stream().mapToDouble(Geodesy::lengthKm).sum();
    }

    private int collect(FeatureSource source, AttributeFilter filter) throws IOException {
        int met = 0;
        int kept = 0;
        int blank = 0;
        for (Feature feature = source.next(); feature != null; feature = source.next()) {
            met++;
            if (filter.keeps(feature)) {
                kept++;
                blank += feature.geometry().getLength() > 0 ? 0 : 1;
                for (Object line : LinearComponentExtracter.getLines(feature.geometry())) {
                    parts.add(new Part(feature.number(), (LineString) line));
                }
            }
        }
        if (kept == 0 && met > 0) {
            throw filter.keptNothing();
        }
        if (blank == kept) {
            throw new InputException(name, "", "holds no lines. Was it exported with an empty selection?");
        }
        if (blank > 0) {
            warnings.add(new Problem(name, "", blank + " of " + kept + " features have no line, and are skipped."));
        }
        warnings.addAll(filter.unmatchedValues());
        return kept;
    }

    /** The features that the filter kept, with null shapes and without deleted rows. */
    public int features() {
        return features;
    }

    /** The geodesic length of all lines, as drawn. */
    public double lengthKm() {
        return lengthKm;
    }

    public Bounds bounds() {
        return Bounds.around(located.stream().flatMap(List::stream)).orElseThrow();
    }

    /** The name of the coordinate system in which the file was read. */
    public String crsName() {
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
        List<List<Location>> lines = located;
        if (options.joinCrossings()) {
            List<LineString> drawn = parts.stream().map(Part::line).toList();
            lines = Crossings.split(drawn, lengthKm).stream()
                    .map(line -> reprojection.toWgs84(line, ""))
                    .toList();
        }
        Network network = Junctions.join(lines, options.snapToleranceM());
        if (network.edges().isEmpty()) {
            throw new InputException(
                    name,
                    "",
                    "no line is longer than the snapping tolerance of " + options.snapToleranceM()
                            + " m. Is the coordinate system, " + crsName() + ", right?");
        }
        return network;
    }
}
