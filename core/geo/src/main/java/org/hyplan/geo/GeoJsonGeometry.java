package org.hyplan.geo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads one GeoJSON geometry, whose members may come in any order. Heights are skipped. */
final class GeoJsonGeometry {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    static final Geometry NONE = GEOMETRIES.createGeometryCollection();

    private final JsonParser json;
    private final String name;
    private final String place;
    private final ReadLimit vertices;

    GeoJsonGeometry(JsonParser json, String name, String place) {
        this.json = json;
        this.name = name;
        this.place = place;
        vertices = FeatureSource.featureLimit(name);
    }

    Geometry read() throws IOException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return NONE;
        }
        require(json.hasToken(JsonToken.START_OBJECT));
        vertices.spend(1);
        String type = "";
        Object nested = null;
        List<Geometry> members = new ArrayList<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (key.equals("coordinates") && isList) {
                nested = coordinates();
            } else if (key.equals("geometries") && isList) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    members.add(read());
                }
            } else {
                type = key.equals("type") ? json.getText() : type;
                json.skipChildren();
            }
        }
        if (type.equals("GeometryCollection")) {
            return GEOMETRIES.buildGeometry(members);
        }
        if (nested == null) {
            throw broken();
        }
        if (!type.startsWith("Multi")) {
            return single(type, nested);
        }
        String each = type.substring("Multi".length());
        return GEOMETRIES.buildGeometry(
                list(nested).stream().map(part -> single(each, part)).toList());
    }

    private Geometry single(String type, Object nested) {
        return switch (type) {
            case "Point" ->
                nested.equals(List.of()) ? NONE : GEOMETRIES.createMultiPointFromCoords(points(List.of(nested)));
            case "LineString" -> points(nested).length < 2 ? NONE : GEOMETRIES.createLineString(points(nested));
            case "Polygon" ->
                Rings.polygon(list(nested).stream()
                        .map(ring -> Rings.closed(points(ring)))
                        .toList());
            default -> throw broken();
        };
    }

    /** A coordinate, or a list of what this returns. */
    private Object coordinates() throws IOException {
        vertices.spend(1);
        if (json.nextToken().isNumeric()) {
            double x = json.getDoubleValue();
            require(json.nextToken().isNumeric());
            Coordinate point = new Coordinate(x, json.getDoubleValue());
            while (json.nextToken() != JsonToken.END_ARRAY) {
                require(json.currentToken().isScalarValue());
            }
            require(point.isValid());
            return point;
        }
        List<Object> items = new ArrayList<>();
        for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
            require(json.hasToken(JsonToken.START_ARRAY));
            items.add(coordinates());
        }
        return items;
    }

    private Coordinate[] points(Object nested) {
        List<?> items = list(nested);
        require(items.stream().allMatch(Coordinate.class::isInstance));
        return items.stream().map(Coordinate.class::cast).toArray(Coordinate[]::new);
    }

    private List<?> list(Object nested) {
        require(nested instanceof List);
        return (List<?>) nested;
    }

    private void require(boolean holds) {
        if (!holds) {
            throw broken();
        }
    }

    private InputException broken() {
        return new InputException(
                name,
                place,
                "its geometry has an unknown type, or coordinates that do not fit it. Export the layer again.");
    }
}
