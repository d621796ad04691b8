package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.RowFilter;
import org.hyplan.input.TextTable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PointExtracter;

/**
 * A layer of points or polygons as a table of sites.
 *
 * @param attributes one row for each feature, numbered as in the file
 * @param locations by row number: the point, or the centroid. A feature without a shape has none
 */
public record SiteLayer(TextTable attributes, Map<Long, Location> locations) {
    /** The column that has each polygon's area, if {@link ReadOptions#withTags} asks for it and the layer has none. */
    public static final String AREA = "area_km2";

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
        return Layer.read(
                file,
                name,
                options,
                true,
                layer -> read(layer, name, options.attributes().contains(AREA)));
    }

    private static SiteLayer read(Layer layer, String name, boolean wantsArea) throws IOException {
        List<String> columns = layer.columns();
        boolean withArea = wantsArea && RowFilter.indexOf(AREA, columns) < 0;
        ReadLimit cells = TextTable.cellLimit(name);
        List<TextTable.Row> rows = new ArrayList<>();
        Map<Long, Coordinate> centres = new TreeMap<>();
        Envelope extent = new Envelope();
        Map<Long, Double> areas = new HashMap<>();
        // osmium exports an area twice: as a closed line, and as a polygon.
        Map<Envelope, Long> outlines = new HashMap<>();
        Set<Envelope> filled = new HashSet<>();
        int scattered = 0;
        int lines = 0;
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            Geometry shape = Rings.filled(feature.geometry());
            long number = feature.number();
            if (!shape.isEmpty()
                    && shape.getDimension() == 1
                    && PointExtracter.getPoints(shape).isEmpty()) {
                lines++;
                continue;
            }
            List<String> values = IntStream.range(0, columns.size())
                    .mapToObj(feature.values())
                    .toList();
            cells.spend(2
                    + values.stream()
                            .mapToLong(value -> 1 + value.length() / 100)
                            .sum());
            rows.add(new TextTable.Row(
                    number,
                    values,
                    IntStream.range(0, columns.size())
                            .filter(feature.isNumber())
                            .boxed()
                            .collect(Collectors.toSet())));
            if (shape.isEmpty()) {
                continue;
            }
            if (feature.geometry().getDimension() == 1) {
                outlines.put(shape.getEnvelopeInternal(), number);
            } else if (shape.getDimension() == 2) {
                filled.add(shape.getEnvelopeInternal());
            }
            scattered += shape.getDimension() == 0 && shape.getNumPoints() > 1 ? 1 : 0;
            Coordinate centre = Centroid.getCentroid(shape);
            centres.put(number, centre);
            areas.put(number, shape.getArea());
            extent.expandToInclude(centre);
        }
        // A layer of roads has closed lines too: its roundabouts.
        if (lines > centres.size() && centres.size() == outlines.size()) {
            throw new InputException(name, "", "holds lines, but sites are points or polygons. Is it the right layer?");
        }
        outlines.keySet().retainAll(filled);
        Set<Long> doubles = Set.copyOf(outlines.values());
        rows.removeIf(row -> doubles.contains(row.number()));
        centres.keySet().removeAll(doubles);
        List<Problem> warnings = new ArrayList<>(layer.warnings());
        if (lines > 0) {
            warnings.add(new Problem(name, "", lines + " features are lines that do not close, and are skipped."));
        }
        if (!doubles.isEmpty()) {
            warnings.add(new Problem(
                    name,
                    "",
                    doubles.size() + " areas are there both as an outline and as a polygon, and count once."));
        }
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
            if (withArea) {
                rows.replaceAll(row ->
                        withArea(row, centres.get(row.number()), areas.getOrDefault(row.number(), 0.0), reprojection));
                return new SiteLayer(
                        TextTable.of(
                                Stream.concat(columns.stream(), Stream.of(AREA)).toList(), rows, warnings),
                        locations);
            }
        }
        return new SiteLayer(TextTable.of(columns, rows, warnings), locations);
    }

    /** The area in the layer's own units, times the size of a small square of those units where the shape lies. */
    private static TextTable.Row withArea(
            TextTable.Row row, @Nullable Coordinate centre, double area, Reprojection reprojection) {
        double km2 = 0;
        if (centre != null && area > 0) {
            double side = Math.sqrt(area) / 100;
            List<Location> corners = reprojection.toWgs84(
                    new Coordinate[] {
                        centre, new Coordinate(centre.x + side, centre.y), new Coordinate(centre.x, centre.y + side)
                    },
                    "record " + row.number());
            km2 = 100
                    * 100
                    * corners.get(0).distanceKm(corners.get(1))
                    * corners.get(0).distanceKm(corners.get(2));
        }
        Set<Integer> numbers = new HashSet<>(row.numberCells());
        numbers.add(row.cells().size());
        return new TextTable.Row(
                row.number(),
                Stream.concat(row.cells().stream(), Stream.of(km2 == 0 ? "" : Layer.text(km2)))
                        .toList(),
                numbers);
    }
}
