package org.hyplan.geo;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.RowFilter;

/**
 * What a layer holds, to guess its use from.
 *
 * @param dimension that of most of its shapes: 0 for points, 1 for lines and 2 for areas
 * @param values by attribute, each distinct one up to a hundred
 * @param hasOsmTags whether OpenStreetMap's rules apply to it without being named
 */
public record LayerSurvey(int dimension, Map<String, Set<String>> values, boolean hasOsmTags) {
    private static final int VALUES_KEPT = 100;

    /** The layers of a zip or a GeoPackage; none if there is no choice. */
    public static List<String> layers(Path file, String name) {
        return Layer.names(file, name);
    }

    /** @throws InputException if the file is missing or damaged */
    public static LayerSurvey of(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, true, layer -> {
            List<String> columns = layer.columns();
            Map<String, Set<String>> values = new LinkedHashMap<>();
            columns.forEach(column -> values.put(column, new LinkedHashSet<>()));
            int[] counts = new int[3];
            for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
                counts[Math.max(0, Rings.filled(feature.geometry()).getDimension())] +=
                        feature.geometry().isEmpty() ? 0 : 1;
                for (int i = 0; i < columns.size(); i++) {
                    Set<String> met = Objects.requireNonNull(values.get(columns.get(i)));
                    if (met.size() < VALUES_KEPT) {
                        met.addAll(RowFilter.members(feature.values().apply(i)));
                    }
                }
            }
            int most = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingInt(each -> counts[each]))
                    .orElseThrow();
            return new LayerSurvey(most, values, layer.hasOsmTags());
        });
    }
}
