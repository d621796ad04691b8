package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.TextTable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;

/** One feature table of a GeoPackage (OGC 12-128). Only stored values are read: no view or other SQL of the file runs. */
final class GeoPackageFile implements FeatureSource {
    private static final int MAX_VALUE_BYTES = 64 << 20;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private final String name;
    private final Connection database;
    private final List<String> columns = new ArrayList<>();
    private final List<String> tables = new ArrayList<>();
    private final ResultSet rows;
    private String crs = "";
    private int count;

    static List<String> tables(Path path, String name) {
        try (GeoPackageFile file = new GeoPackageFile(
                path, name, tables -> tables.isEmpty() ? Layer.choose(tables, null, name) : tables.get(0))) {
            return file.tables;
        } catch (IOException e) {
            throw new InputException(name, "", "cannot be read: " + e.getMessage());
        }
    }

    GeoPackageFile(Path path, String name, @Nullable String layer) throws IOException {
        this(path, name, (Function<List<String>, String>) tables -> Layer.choose(tables, layer, name));
    }

    private GeoPackageFile(Path path, String name, Function<List<String>, String> choice) throws IOException {
        this.name = name;
        Path log = path.resolveSibling(path.getFileName() + "-wal");
        if (Files.isRegularFile(log) && Files.size(log) > 0) {
            throw new InputException(
                    name, "", "its latest edits are still in " + log.getFileName() + ". Close it in your GIS first.");
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        try {
            // Immutable, so that nothing is written beside the user's file.
            database = config.createConnection("jdbc:sqlite:" + path.toUri().toASCIIString() + "?immutable=1");
        } catch (SQLException e) {
            throw damaged("");
        }
        try {
            database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES);
            rows = open(choice);
        } catch (SQLException | InputException e) {
            close();
            throw e instanceof InputException refusal ? refusal : damaged("");
        }
    }

    private ResultSet open(Function<List<String>, String> choice) throws SQLException {
        storedColumns("gpkg_geometry_columns");
        storedColumns("gpkg_spatial_ref_sys");
        tables.addAll(texts("SELECT table_name FROM gpkg_geometry_columns ORDER BY 1"));
        String table = choice.apply(tables);
        String shape =
                String.join("", texts("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", table));
        crs = String.join("", texts("""
                SELECT CASE WHEN upper(organization) = 'EPSG' THEN 'EPSG:' || organization_coordsys_id ELSE definition END
                FROM gpkg_spatial_ref_sys
                WHERE srs_id > 0 AND srs_id = (SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?) LIMIT 1
                """, table));
        columns.addAll(storedColumns(table));
        if (!columns.removeIf(shape::equalsIgnoreCase)) {
            throw damaged(table);
        }
        String selected = Stream.concat(Stream.of(shape), columns.stream())
                .map(GeoPackageFile::quoted)
                .collect(Collectors.joining(", "));
        return database.createStatement().executeQuery("SELECT " + selected + " FROM " + quoted(table));
    }

    private List<String> storedColumns(String table) throws SQLException {
        List<String> kind = texts(
                "SELECT rootpage > 0 FROM sqlite_master WHERE type IN ('table', 'view') AND name = ? COLLATE NOCASE",
                table);
        if (kind.isEmpty()) {
            throw damaged("");
        }
        if (!kind.equals(List.of("1"))
                || !texts("SELECT name FROM pragma_table_xinfo(?) WHERE hidden = 2", table)
                        .isEmpty()) {
            throw new InputException(
                    name, table, "this is a view, or has computed columns. Export it as a layer of its own.");
        }
        return texts("SELECT name FROM pragma_table_xinfo(?)", table);
    }

    private List<String> texts(String query, String... arguments) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(query)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setString(i + 1, arguments[i]);
            }
            ReadLimit listed = new ReadLimit(name, "layers or columns", 10_000, 1000);
            List<String> texts = new ArrayList<>();
            try (ResultSet found = statement.executeQuery()) {
                while (found.next()) {
                    listed.spend(1);
                    texts.add(Objects.requireNonNullElse(found.getString(1), ""));
                }
            }
            return texts;
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Optional<String> crsWkt() {
        // GDAL marks a layer without a system as local.
        return Optional.of(crs).filter(text -> !text.matches("(?s)|undefined|LOCAL_CS.*|ENGCRS.*"));
    }

    @Override
    public @Nullable Feature next() {
        String place = "feature " + ++count;
        try {
            if (!rows.next()) {
                return null;
            }
            String[] values = new String[columns.size()];
            BitSet numbers = new BitSet();
            for (int i = 0; i < values.length; i++) {
                Object value = rows.getObject(i + 2);
                numbers.set(i, value instanceof Number);
                values[i] = value instanceof Double number
                        ? Layer.text(number)
                        : value == null || value instanceof byte[] ? "" : TextTable.trim(value.toString());
            }
            return new Feature(count, geometry(rows.getBytes(1), place), column -> values[column], numbers::get);
        } catch (SQLException e) {
            throw damaged(place);
        }
    }

    private Geometry geometry(byte @Nullable [] blob, String place) {
        if (blob == null) {
            return GeoJsonGeometry.NONE;
        }
        if (blob.length < 8 || blob[0] != 'G' || blob[1] != 'P' || (blob[3] >> 1 & 7) >= ENVELOPE_BYTES.length) {
            throw damaged(place);
        }
        FeatureSource.featureLimit(name).spend(blob.length / 16);
        try {
            Geometry geometry =
                    new WKBReader().read(Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length));
            if (Arrays.stream(geometry.getCoordinates()).allMatch(Coordinate::isValid)) {
                return geometry;
            }
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw new InputException(
                    name,
                    place,
                    "its geometry has arcs, or is damaged. Export the layer again with straight segments, as"
                            + " ogr2ogr -nlt CONVERT_TO_LINEAR does.");
        }
        throw damaged(place);
    }

    @Override
    public void close() throws IOException {
        try {
            database.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    private InputException damaged(String place) {
        return new InputException(
                name,
                place,
                "this is no GeoPackage of features, or it is cut short or damaged. Copy or export it again.");
    }
}
