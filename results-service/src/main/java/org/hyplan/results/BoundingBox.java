package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.service.http.ApiException;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A box in WGS 84 degrees. */
record BoundingBox(Envelope envelope) {
    static BoundingBox parse(String text) {
        if (text.matches("(-?\\d+(\\.\\d+)?,){3}-?\\d+(\\.\\d+)?")) {
            double[] sides = Arrays.stream(text.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (sides[0] <= sides[2] && sides[1] <= sides[3] && sides[1] >= -90 && sides[3] <= 90) {
                return new BoundingBox(new Envelope(sides[0], sides[2], sides[1], sides[3]));
            }
        }
        throw new ApiException(
                400, "bbox is '" + text + "'. Give west,south,east,north in degrees, such as 9,45.2,9.5,45.6.");
    }

    /** @param line a GeoJSON LineString, or null */
    boolean touches(JsonNode line) {
        RectangleLineIntersector box = new RectangleLineIntersector(envelope);
        List<Coordinate> points = line.path("coordinates")
                .valueStream()
                .map(point ->
                        new Coordinate(point.path(0).asDouble(), point.path(1).asDouble()))
                .toList();
        return IntStream.range(1, points.size()).anyMatch(i -> box.intersects(points.get(i - 1), points.get(i)));
    }
}
