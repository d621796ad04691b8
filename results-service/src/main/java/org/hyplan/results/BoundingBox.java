package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyplan.service.http.ApiException;

/** A box in WGS 84 degrees. */
record BoundingBox(double west, double south, double east, double north) {
    private static final int MOST_STRETCHES = 16;

    static BoundingBox parse(String text) {
        if (text.matches("(-?\\d+(\\.\\d+)?,){3}-?\\d+(\\.\\d+)?")) {
            double[] sides = Arrays.stream(text.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (sides[0] <= sides[2]
                    && sides[1] <= sides[3]
                    && sides[1] >= -90
                    && sides[3] <= 90
                    && Double.isFinite(sides[2] - sides[0])) {
                return new BoundingBox(sides[0], sides[1], sides[2], sides[3]);
            }
        }
        throw new ApiException(
                400, "bbox is '" + text + "'. Give west,south,east,north in degrees, such as 9,45.2,9.5,45.6.");
    }

    /** Around each of a few stretches that make up a GeoJSON line. Any other geometry has none. */
    static List<BoundingBox> along(JsonNode geometry) {
        JsonNode points = geometry.path("coordinates");
        int steps = geometry.path("type").asText().equals("LineString") ? points.size() - 1 : 0;
        int count = Math.min(MOST_STRETCHES, steps);
        return IntStream.range(0, count)
                .mapToObj(stretch -> {
                    IntFunction<DoubleSummaryStatistics> axis = index -> IntStream.rangeClosed(
                                    stretch * steps / count, (stretch + 1) * steps / count)
                            .mapToDouble(point -> points.path(point).path(index).asDouble())
                            .summaryStatistics();
                    DoubleSummaryStatistics lon = axis.apply(0);
                    DoubleSummaryStatistics lat = axis.apply(1);
                    return new BoundingBox(lon.getMin(), lat.getMin(), lon.getMax(), lat.getMax());
                })
                .toList();
    }

    /** As PostgreSQL's type {@code box} reads it. */
    String literal() {
        return "(" + west + "," + south + "),(" + east + "," + north + ")";
    }
}
