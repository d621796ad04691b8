package org.hyplan.networkbuilder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.ReadOptions;
import org.hyplan.input.InputException;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jspecify.annotations.Nullable;

/**
 * How to build a network from an upload.
 *
 * @param file the one to read, among the uploaded files
 */
record Recipe(
        String file, @Nullable String crs, Map<String, List<String>> filter, double snapM, boolean joinCrossings) {
    private static final String LINE_FILES = ".*\\.shp";

    static Recipe of(Form form, UploadedFiles files) throws IOException {
        Recipe recipe = new Recipe(
                layer(form, files.named(LINE_FILES)),
                form.text("crs").orElse(null),
                filter(form.texts("filter")),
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
        ReadOptions options = crs == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withCrs(crs);
        for (Map.Entry<String, List<String>> column : filter.entrySet()) {
            options = options.withFilter(column.getKey(), column.getValue());
        }
        return options;
    }

    JoinOptions joining() {
        return JoinOptions.DEFAULT.withSnapToleranceM(snapM).withJoinCrossings(joinCrossings);
    }

    private static String layer(Form form, List<String> layers) {
        if (layers.isEmpty()) {
            throw new InputException("file", "", "the upload has no .shp file. Send it with its .shx, .dbf and .prj.");
        }
        Optional<String> wanted = form.text("layer");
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

    private static Map<String, List<String>> filter(List<String> filters) {
        Map<String, List<String>> valuesByColumn = new LinkedHashMap<>();
        for (String filter : filters) {
            String[] sides = filter.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new InputException(
                        "filter", "", "'" + filter + "' names no column. Write it as fclass=motorway,trunk.");
            }
            valuesByColumn
                    .computeIfAbsent(sides[0].strip(), column -> new ArrayList<>())
                    .addAll(Arrays.stream(sides[1].split(",", -1))
                            .map(String::strip)
                            .toList());
        }
        return valuesByColumn;
    }
}
