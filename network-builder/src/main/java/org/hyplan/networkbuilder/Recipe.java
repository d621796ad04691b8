package org.hyplan.networkbuilder;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.TrafficRules;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.RowFilter;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jspecify.annotations.Nullable;

/**
 * How to build a network from an upload.
 *
 * @param file the one to read, among the uploaded files
 * @param table the layer within a GeoPackage
 */
record Recipe(
        String file,
        @Nullable String table,
        @Nullable String crs,
        Map<String, List<String>> filter,
        TrafficRules traffic,
        double snapM,
        boolean joinCrossings) {
    static final String[] FIELDS = {
        "name",
        "owner",
        "layer",
        "crs",
        "filter",
        "snap_m",
        "join_crossings",
        "one_way",
        "one_way_reversed",
        "closed",
        "km_per_hour"
    };

    static Recipe of(Form form, UploadedFiles files) throws IOException {
        List<String> layers = files.named(".*\\.(shp|gpkg|geojson)");
        layers = layers.isEmpty() ? files.named(".*\\.json") : layers;
        // In a lone GeoPackage, the layer is one of its tables.
        boolean lonePackage = layers.size() == 1 && layers.get(0).matches("(?is).*\\.gpkg");
        Recipe recipe = new Recipe(
                lonePackage ? layers.get(0) : choose(layers, form.text("layer")),
                lonePackage ? form.text("layer").orElse(null) : null,
                form.text("crs").orElse(null),
                valuesByColumn(form, "filter"),
                traffic(form),
                form.number("snap_m").orElse(JoinOptions.DEFAULT.snapToleranceM()),
                form.flag("join_crossings"));
        try {
            recipe.joining();
        } catch (IllegalArgumentException e) {
            throw new InputException("snap_m", "", String.valueOf(e.getMessage()));
        }
        return recipe;
    }

    ReadOptions reading() {
        ReadOptions options = ReadOptions.DEFAULT.withTraffic(traffic);
        options = crs == null ? options : options.withCrs(crs);
        options = table == null ? options : options.withLayer(table);
        for (Map.Entry<String, List<String>> column : filter.entrySet()) {
            options = options.withFilter(column.getKey(), column.getValue());
        }
        return options;
    }

    JoinOptions joining() {
        return JoinOptions.DEFAULT.withSnapToleranceM(snapM).withJoinCrossings(joinCrossings);
    }

    /** A run on the stored network can no longer see the attributes, so the doubt has to be raised here. */
    Optional<Problem> unusedOneWayFlag(List<String> columns) {
        return columns.stream()
                .filter(column -> column.matches("(?i)one[-_ ]?way"))
                .filter(column ->
                        traffic.oneWay().isEmpty() && traffic.oneWayReversed().isEmpty())
                .findFirst()
                .map(column -> new Problem(
                        file,
                        "",
                        "the attribute " + column + " is not used, so every road is two-way."
                                + " Upload the layer with its values under one_way and one_way_reversed."));
    }

    private static String choose(List<String> layers, Optional<String> wanted) {
        if (layers.isEmpty()) {
            throw new InputException(
                    "file",
                    "",
                    "the upload has no .shp, .gpkg or .geojson file. Send a .shp with its .shx, .dbf and .prj.");
        }
        List<String> matching = layers.stream()
                .filter(layer ->
                        wanted.isEmpty() || layer.matches("(?is)(.*/)?" + Pattern.quote(wanted.get()) + "(\\.\\w+)?"))
                .toList();
        if (matching.size() != 1) {
            throw new InputException(
                    "layer", "", "name one of the upload's layers: " + String.join(", ", layers) + ".");
        }
        return matching.get(0);
    }

    private static TrafficRules traffic(Form form) {
        Map<String, List<String>> speeds = valuesByColumn(form, "km_per_hour");
        String column = speeds.keySet().stream().findFirst().orElse("");
        Map<String, Double> kmPerHour = new HashMap<>();
        for (String speed : speeds.getOrDefault(column, List.of())) {
            Matcher parts =
                    Pattern.compile("(.*?)\\s*:\\s*([1-9]\\d{0,2}(\\.\\d+)?)").matcher(speed);
            if (speeds.size() > 1
                    || !parts.matches()
                    || kmPerHour.put(parts.group(1), Double.valueOf(parts.group(2))) != null) {
                throw new InputException(
                        "km_per_hour",
                        "",
                        "'" + speed
                                + "' cannot be used. Give one speed for each value of one attribute, as in fclass=motorway:80,trunk:65.");
            }
        }
        return new TrafficRules(
                valuesByColumn(form, "one_way"),
                valuesByColumn(form, "one_way_reversed"),
                valuesByColumn(form, "closed"),
                column,
                kmPerHour);
    }

    private static Map<String, List<String>> valuesByColumn(Form form, String field) {
        try {
            return RowFilter.parse(form.texts(field));
        } catch (IllegalArgumentException e) {
            throw new InputException(field, "", String.valueOf(e.getMessage()));
        }
    }
}
