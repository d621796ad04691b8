package org.hyplan.geo;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.geo.osm.Tags;
import org.hyplan.input.FileSizes;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.hyplan.input.RowFilter;
import org.hyplan.input.ZipArchive;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A layer of any GIS format, opened for one pass over the features that a filter keeps. */
final class Layer {
    private static final String PLAIN_FORMATS = "shp|gpkg|geojson|json|kml|pbf";
    private static final long MAX_BYTES = 16L << 30;

    interface Reader<T> {
        T read(Layer layer) throws IOException;
    }

    private final FeatureSource source;
    private final String name;
    private final ReadOptions options;
    private final RowFilter filter;
    private final String declaredCrs;
    private final ReadLimit met;
    private boolean metAny;
    private boolean keptAny;

    private Layer(FeatureSource source, String name, ReadOptions options) throws IOException {
        this.source = source;
        this.name = name;
        this.options = options;
        filter = new RowFilter(options.filter(), source.columns(), name, "filter", "feature");
        declaredCrs = options.crs() == null ? source.crsWkt().orElse("") : "";
        met = new ReadLimit(name, "features", 100_000_000, 0);
        source.expect(values -> {
            metAny = true;
            return filter.matchesAll(values);
        });
    }

    static boolean isGisFile(String fileName) {
        return hasExtension(fileName, PLAIN_FORMATS + "|zip|kmz");
    }

    /** @param places whether points and areas are wanted, rather than lines */
    static <T> T read(Path file, String name, ReadOptions options, boolean places, Reader<T> reader) {
        FileSizes.requireFile(file, name, MAX_BYTES);
        try {
            return hasExtension(file.toString(), "zip|kmz")
                    ? readZipped(file, name, options, places, reader)
                    : readPlain(file, name, options.layer(), options, places, reader);
        } catch (AccessDeniedException e) {
            throw new InputException(name, "", "may not be read. Check the permissions of the layer's files.");
        } catch (IOException e) {
            throw new InputException(name, "", "cannot be read: " + e.getMessage());
        }
    }

    private static <T> T readZipped(Path zip, String name, ReadOptions options, boolean places, Reader<T> reader)
            throws IOException {
        ZipArchive.Limits limits = ZipArchive.Limits.DEFAULT;
        List<String> layers = zipped(zip, name);
        // In a zip of one file that has layers, the layer is one of those.
        boolean lonePackage = layers.size() == 1 && hasExtension(layers.get(0), "gpkg|pbf");
        String chosen = choose(layers, lonePackage ? null : options.layer(), name);
        try (ZipArchive.Scratch scratch = new ZipArchive.Scratch()) {
            ZipArchive.unpack(
                    zip, name, scratch.folder(), limits, entry -> stem(entry).equalsIgnoreCase(stem(chosen)));
            return readPlain(
                    scratch.folder().resolve(chosen),
                    name + "/" + chosen,
                    lonePackage ? options.layer() : null,
                    options,
                    places,
                    reader);
        }
    }

    private static List<String> zipped(Path zip, String name) {
        return ZipArchive.names(zip, name, ZipArchive.Limits.DEFAULT).stream()
                .filter(entry -> hasExtension(entry, "shp|gpkg|geojson|kml|pbf"))
                .toList();
    }

    /** The layers of a zip or a GeoPackage, if it has several to choose from. */
    static List<String> names(Path file, String name) {
        List<String> names = hasExtension(file.toString(), "zip|kmz") ? zipped(file, name) : List.of();
        if (hasExtension(file.toString(), "gpkg")) {
            FileSizes.requireFile(file, name, MAX_BYTES);
            names = GeoPackageFile.tables(file, name);
        }
        return names.size() > 1 ? names : List.of();
    }

    private static <T> T readPlain(
            Path file, String name, @Nullable String table, ReadOptions options, boolean places, Reader<T> reader)
            throws IOException {
        String fileName = file.toString();
        if (!hasExtension(fileName, PLAIN_FORMATS)) {
            throw new InputException(
                    name,
                    "",
                    "is not a .shp, .gpkg, .geojson, .osm.pbf, .kml, .kmz or .zip file. Name one of those, or export the layer as one.");
        }
        if (table != null && !hasExtension(fileName, "gpkg|pbf")) {
            throw new InputException(
                    name,
                    "layer",
                    "only a zip, a GeoPackage or an .osm.pbf file has layers to choose from. Remove it"
                            + (hasExtension(fileName, "kml")
                                    ? ", and pick a folder with filter: {folder: NAME}."
                                    : "."));
        }
        try (FeatureSource source =
                switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
                    case "shp" -> new Shapefile(file, name);
                    case "gpkg" -> new GeoPackageFile(file, name, table);
                    case "kml" -> new KmlFile(file, name);
                    case "pbf" -> new OsmFile(file, name, table, options, places);
                    default -> new GeoJsonFile(file, name);
                }) {
            List<String> wanted = new ArrayList<>(options.attributes());
            wanted.remove(SiteLayer.AREA);
            wanted.addAll(places ? List.of() : Tags.LINE_KEYS);
            return reader.read(new Layer(PackedTags.unpacking(source, name, wanted), name, options));
        }
    }

    /** The only layer, or the one that the user names, with or without its folder and extension. */
    static String choose(List<String> layers, @Nullable String wanted, String name) {
        List<String> fitting = wanted != null && layers.contains(wanted)
                ? List.of(wanted)
                : layers.stream()
                        .filter(layer -> wanted == null
                                || Stream.of(layer, layer.substring(layer.lastIndexOf('/') + 1))
                                        .anyMatch(form -> form.equalsIgnoreCase(wanted)
                                                || stem(form).equalsIgnoreCase(wanted)))
                        .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (layers.isEmpty()) {
            throw new InputException(name, "", "holds no layer of features. Is it the right file?");
        }
        throw new InputException(
                name,
                "",
                (fitting.isEmpty() ? "has no layer " + wanted : "holds several layers")
                        + ". Name one of these (--layer, or the key layer in a scenario): "
                        + String.join(", ", fitting.isEmpty() ? layers : fitting) + ".");
    }

    /** A number as a filter spells it: without an exponent or trailing zeros. */
    static String text(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    boolean hasOsmTags() {
        return source.hasOsmTags();
    }

    List<String> columns() {
        return source.columns();
    }

    /** Null after the last feature that the filter keeps. */
    @Nullable
    Feature next() throws IOException {
        for (Feature feature = source.next(); feature != null; feature = source.next()) {
            met.spend(1);
            metAny = true;
            if (filter.matchesAll(feature.values())) {
                keptAny = true;
                return feature;
            }
        }
        if (metAny && !keptAny) {
            throw filter.keptNothing();
        }
        return null;
    }

    List<Problem> warnings() {
        return Stream.concat(source.warnings().stream(), filter.unmatchedValues().stream())
                .toList();
    }

    Reprojection reprojection(Envelope extent) {
        String given = options.crs();
        boolean isShapefile = source instanceof Shapefile;
        if (given == null && declaredCrs.isEmpty()) {
            throw new InputException(
                    name,
                    "",
                    (isShapefile
                                    ? "has no .prj file, so its coordinate system is unknown. Put the .prj beside it, or give"
                                    : "does not name its coordinate system. Give")
                            + " a crs such as EPSG:32632 (--crs, or the key crs in a scenario).");
        }
        return given != null
                ? new Reprojection(given, "crs", extent, name)
                : new Reprojection(declaredCrs, isShapefile ? ".prj" : "its crs", extent, name);
    }

    private static String stem(String fileName) {
        return fileName.replaceFirst("\\.[^./]*$", "");
    }

    private static boolean hasExtension(String fileName, String extensions) {
        return fileName.matches("(?is).*\\.(" + extensions + ")");
    }
}
