package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.RowFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;

/**
 * The lines of a GIS file, sorted by a column of diameters.
 *
 * @param byDiameterCm each joined wherever its lines cross or touch
 */
public record GasPipelines(SortedMap<Double, Network> byDiameterCm, List<Problem> warnings) {
    /** Each diameter is a layer of its own, and real pipes come in a few dozen. */
    private static final int MOST_DIAMETERS = 500;

    /**
     * @param diameterCm reads a cell, or throws an IllegalArgumentException with a message for the user
     * @throws InputException with every record whose diameter is refused
     */
    public static GasPipelines read(
            Path file,
            String name,
            ReadOptions options,
            double snapM,
            String column,
            ToDoubleFunction<String> diameterCm) {
        return Layer.read(
                file,
                name,
                options.forPipelines().withTags(List.of(column)),
                false,
                layer -> read(layer, name, snapM, column, diameterCm));
    }

    private static GasPipelines read(
            Layer layer, String name, double snapM, String column, ToDoubleFunction<String> diameterCm)
            throws IOException {
        int index = RowFilter.indexOf(column, layer.columns());
        if (index < 0) {
            throw new InputException(
                    name,
                    "diameter_column",
                    "there is no column " + column + " among " + String.join(", ", layer.columns()) + ".");
        }
        ReadLimit vertices = new ReadLimit(name, "vertices", 20_000_000, 500);
        ReadLimit count = new ReadLimit(name, "lines", 5_000_000, 3000);
        SortedMap<Double, List<Stroke>> strokes = new TreeMap<>();
        List<Problem> faults = new ArrayList<>();
        Envelope extent = new Envelope();
        int skipped = 0;
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            List<LineString> lines = new ArrayList<>();
            LineStringExtracter.getLines(feature.geometry(), lines);
            lines.removeIf(line -> line.getLength() == 0);
            skipped += lines.isEmpty() ? 1 : 0;
            count.spend(lines.size());
            vertices.spend(feature.geometry().getNumPoints());
            try {
                for (LineString line : lines) {
                    strokes.computeIfAbsent(
                                    diameterCm.applyAsDouble(feature.values().apply(index)),
                                    unused -> new ArrayList<>())
                            .add(new Stroke(feature.number(), line, Network.Traffic.PLAIN, false));
                    extent.expandToInclude(line.getEnvelopeInternal());
                }
            } catch (IllegalArgumentException e) {
                faults.add(new Problem(
                        name, "record " + feature.number() + ", " + column, String.valueOf(e.getMessage())));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        } else if (strokes.isEmpty()) {
            throw new InputException(name, "", "holds no lines. Is it the right layer?");
        } else if (strokes.size() > MOST_DIAMETERS) {
            throw new InputException(
                    name,
                    column,
                    "has " + strokes.size() + " different values. Is this the column of diameters? If so, round them.");
        }
        Reprojection reprojection = layer.reprojection(extent);
        SortedMap<Double, Network> networks = new TreeMap<>();
        strokes.forEach((cm, own) -> networks.put(cm, join(own, reprojection, snapM)));
        networks.values().removeIf(network -> network.edges().isEmpty());
        List<Problem> warnings = new ArrayList<>(layer.warnings());
        warnings.addAll(reprojection.warnings());
        if (skipped > 0) {
            warnings.add(new Problem(name, "", "features that are no lines (" + skipped + ") are skipped."));
        }
        return new GasPipelines(networks, warnings);
    }

    private static Network join(List<Stroke> strokes, Reprojection reprojection, double snapM) {
        Function<Stroke, List<Location>> located =
                stroke -> reprojection.toWgs84(stroke.line().getCoordinates(), "record " + stroke.feature());
        double unitsPerM = strokes.stream()
                        .mapToDouble(stroke -> stroke.line().getLength())
                        .sum()
                / (1000
                        * strokes.stream()
                                .map(located)
                                .mapToDouble(Geodesy::lengthKm)
                                .sum());
        List<Stroke> met =
                new LooseEnds(Crossings.split(strokes, unitsPerM), reprojection, unitsPerM, snapM).withFeet();
        return Junctions.join(met.stream().map(located).toList(), met, snapM);
    }
}
