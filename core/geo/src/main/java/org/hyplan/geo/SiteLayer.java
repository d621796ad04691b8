package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer of points or polygons as a table of sites.
 *
 * @param attributes one row for each feature, numbered as in the file
 * @param locations by row number: the point, or the centroid. A feature without a shape has none
 */
public record SiteLayer(TextTable attributes, Map<Long, Location> locations) {
    public SiteLayer {
        locations = Map.copyOf(locations);
    }

    /** Whether the name is that of a GIS file, not of a table. */
    public static boolean isGisFile(String fileName) {
        return Layer.isGisFile(fileName);
    }

    /**
     * @param name the file as the user named it, for messages
     * @throws InputException if the file is missing or damaged, holds lines, or has no coordinate system
     */
    public static SiteLayer read(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, layer -> read(layer, name));
    }

    private static SiteLayer read(Layer layer, String name) throws IOException {
        List<String> columns = layer.columns();
        ReadLimit cells = TextTable.cellLimit(name);
        List<TextTable.Row> rows = new ArrayList<>();
        Map<Long, Coordinate> centres = new TreeMap<>();
        Envelope extent = new Envelope();
        int scattered = 0;
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            List<String> values = IntStream.range(0, columns.size())
                    .mapToObj(feature.values())
                    .toList();
            cells.spend(2
                    + values.stream()
                            .mapToLong(value -> 1 + value.length() / 100)
                            .sum());
            rows.add(new TextTable.Row(
                    feature.number(),
                    values,
                    IntStream.range(0, columns.size())
                            .filter(feature.isNumber())
                            .boxed()
                            .collect(Collectors.toSet())));
            Geometry shape = feature.geometry();
            if (shape.isEmpty()) {
                continue;
            }
            if (shape.getDimension() == 1) {
                throw new InputException(
                        name, "", "holds lines, but sites are points or polygons. Is it the right layer?");
            }
            scattered += shape.getDimension() == 0 && shape.getNumPoints() > 1 ? 1 : 0;
            Coordinate centre = Centroid.getCentroid(shape);
            centres.put((long) feature.number(), centre);
            extent.expandToInclude(centre);
        }
        List<Problem> warnings = new ArrayList<>(layer.warnings());
        if (scattered > 0) {
            warnings.add(new Problem(
                    name, "", scattered + " features have several points. Each is one site, at their mean."));
        }
        Map<Long, Location> locations = new HashMap<>();
        if (!centres.isEmpty()) {
            Reprojection reprojection = layer.reprojection(extent);
            warnings.addAll(reprojection.warnings());
            centres.forEach((number, centre) -> locations.put(
                    number,
                    reprojection
                            .toWgs84(new Coordinate[] {centre}, "record " + number)
                            .get(0)));
        }
        return new SiteLayer(TextTable.of(columns, rows, warnings), locations);
    }
}
