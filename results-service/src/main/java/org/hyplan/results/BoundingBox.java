package org.hyplan.results;

import java.util.Arrays;
import org.hyplan.service.http.ApiException;

/** A box in WGS 84 degrees. */
record BoundingBox(double west, double south, double east, double north) {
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

    /** As PostgreSQL's type {@code box} reads it. */
    String literal() {
        return "(" + west + "," + south + "),(" + east + "," + north + ")";
    }
}
