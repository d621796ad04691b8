package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** The plan's map as a GeoPackage (OGC 12-128, version 1.2), with one layer for each kind of feature that it has. */
final class PlanGeoPackage {
    private static final int WGS84 = 4326;
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final List<String> SCHEMA =
            List.of("PRAGMA application_id = 0x47504B47", "PRAGMA user_version = 10200", """
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT)""", """
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)""", """
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", """
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name))""", """
            CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT,
              f_table_schema TEXT, f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT,
              styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME)""", """
            INSERT INTO gpkg_contents (table_name, data_type, identifier, last_change)
              VALUES ('layer_styles', 'attributes', 'layer_styles', '1970-01-01T00:00:00.000Z')""");

    private PlanGeoPackage() {}

    /** @param map as {@link PlanMap} makes it */
    static void write(JsonNode map, Path file) throws IOException {
        Map<String, List<JsonNode>> layers = new LinkedHashMap<>();
        Map<String, String> filters = new LinkedHashMap<>();
        for (JsonNode feature : map.path("features")) {
            addFilter(feature.path("properties"), filters);
            layers.computeIfAbsent(feature.path("properties").path("kind").asText() + "s", kind -> new ArrayList<>())
                    .add(feature);
        }
        SQLiteConfig config = new SQLiteConfig();
        // The folder's writer makes the file appear whole, so SQLite needs no journal beside it.
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        try (Connection database =
                config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString())) {
            database.setAutoCommit(false);
            for (String statement : SCHEMA) {
                run(database, statement, List.of());
            }
            for (Map.Entry<String, List<JsonNode>> layer : layers.entrySet()) {
                writeLayer(database, layer.getKey(), layer.getValue());
                writeStyles(database, layer.getKey(), layer.getValue(), filters);
            }
            database.commit();
        } catch (SQLException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Names of layers and columns are our own. Users' text goes only into values. */
    private static void writeLayer(Connection database, String layer, List<JsonNode> features) throws SQLException {
        Map<String, String> types = new LinkedHashMap<>();
        features.forEach(feature ->
                feature.path("properties").forEachEntry((key, value) -> types.putIfAbsent(key, type(value))));
        String shape = List.of("pipelines", "truck_routes", "links").contains(layer) ? "LINESTRING" : "POINT";
        run(
                database,
                types.entrySet().stream()
                        .map(column -> ", \"" + column.getKey() + "\" " + column.getValue())
                        .collect(Collectors.joining(
                                "",
                                "CREATE TABLE " + layer + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
                                        + shape,
                                ")")),
                List.of());
        Envelope extent = new Envelope();
        for (JsonNode feature : features) {
            Geometry geometry = geometry(feature.path("geometry"));
            List<@Nullable Object> row = new ArrayList<>();
            row.add(geometry == null ? null : blob(geometry));
            types.keySet()
                    .forEach(key -> row.add(value(feature.path("properties").path(key))));
            run(database, "INSERT INTO " + layer + " VALUES (NULL" + ", ?".repeat(row.size()) + ")", row);
            if (geometry != null) {
                extent.expandToInclude(geometry.getEnvelopeInternal());
            }
        }
        // A fixed date, so that the same plan gives the same bytes.
        run(
                database,
                "INSERT INTO gpkg_contents VALUES (?, 'features', ?, ?, '1970-01-01T00:00:00.000Z', NULL, NULL, NULL, NULL, ?)",
                List.of(layer, layer, PlanMap.FORMAT + " " + Json.VERSION, WGS84));
        if (!extent.isNull()) {
            run(
                    database,
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    List.of(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY(), layer));
        }
        run(database, "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", List.of(layer, shape, WGS84));
    }

    /** By a style's name, which features it draws. The name of a future has no sign that would need escaping. */
    private static void addFilter(JsonNode properties, Map<String, String> filters) {
        if (properties.has("future")) {
            filters.put(
                    "Hyplan " + properties.get("future").asText(),
                    "future = '" + properties.get("future").asText() + "'");
        } else if (properties.has("year")) {
            filters.put("Hyplan " + properties.get("year"), "year = " + properties.get("year"));
        } else {
            filters.put("Hyplan", "");
        }
    }

    /** QGIS applies a layer's default style, here that of the last year or future, when it opens the layer. */
    private static void writeStyles(
            Connection database, String layer, List<JsonNode> features, Map<String, String> filters)
            throws SQLException {
        int left = filters.size();
        for (Map.Entry<String, String> style : filters.entrySet()) {
            left--;
            run(
                    database,
                    "INSERT INTO layer_styles VALUES (NULL, '', '', ?, 'geom', ?, ?, '', ?, '', '', NULL, NULL)",
                    List.of(layer, style.getKey(), QgisStyles.of(layer, features, style.getValue()), left == 0));
        }
    }

    /** Only numbers are ever null. */
    private static String type(JsonNode value) {
        if (value.isTextual()) {
            return "TEXT";
        }
        return value.isBoolean() ? "BOOLEAN" : value.isIntegralNumber() ? "INTEGER" : "REAL";
    }

    private static @Nullable Object value(JsonNode value) {
        if (value.isBoolean()) {
            return value.booleanValue();
        }
        return value.isNumber() ? value.numberValue() : value.textValue();
    }

    private static @Nullable Geometry geometry(JsonNode geometry) {
        JsonNode positions = geometry.path("coordinates");
        return switch (geometry.path("type").asText()) {
            case "Point" -> GEOMETRIES.createPoint(coordinate(positions));
            case "LineString" ->
                GEOMETRIES.createLineString(
                        positions.valueStream().map(PlanGeoPackage::coordinate).toArray(Coordinate[]::new));
            default -> null;
        };
    }

    private static Coordinate coordinate(JsonNode position) {
        return new Coordinate(position.path(0).doubleValue(), position.path(1).doubleValue());
    }

    /** "GP", version 0, a little-endian header without an envelope, then well-known binary. */
    private static byte[] blob(Geometry geometry) {
        byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
        return ByteBuffer.allocate(8 + wkb.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, 1})
                .putInt(WGS84)
                .put(wkb)
                .array();
    }

    private static void run(Connection database, String sql, List<? extends @Nullable Object> values)
            throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            statement.execute();
        }
    }
}
