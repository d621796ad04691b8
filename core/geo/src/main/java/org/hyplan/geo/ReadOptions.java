package org.hyplan.geo;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to read a GIS file. Immutable: start from {@link #DEFAULT}. */
public final class ReadOptions {
    /** Every feature, in the coordinate system that the file declares. */
    public static final ReadOptions DEFAULT = new ReadOptions(null, Map.of(), null, TrafficRules.NONE);

    private final @Nullable String crs;
    private final Map<String, List<String>> filter;

    private final @Nullable String layer;
    private final TrafficRules traffic;

    private ReadOptions(
            @Nullable String crs, Map<String, List<String>> filter, @Nullable String layer, TrafficRules traffic) {
        this.layer = layer;
        this.traffic = traffic;
        this.crs = crs;
        this.filter = filter;
    }

    /** Overrides the file's coordinate system with a code such as {@code EPSG:32632}, or with WKT. */
    public ReadOptions withCrs(String crs) {
        return new ReadOptions(crs, filter, layer, traffic);
    }

    /** Keeps only features with one of these values in the column. Filters on several columns must all hold. */
    public ReadOptions withFilter(String column, Collection<String> values) {
        Map<String, List<String>> extended = new LinkedHashMap<>(filter);
        extended.put(column, List.copyOf(values));
        return new ReadOptions(crs, Collections.unmodifiableMap(extended), layer, traffic);
    }

    /** Names the layer in a zip or a GeoPackage that holds several. */
    public ReadOptions withLayer(String layer) {
        return new ReadOptions(crs, filter, layer, traffic);
    }

    public ReadOptions withTraffic(TrafficRules traffic) {
        return new ReadOptions(crs, filter, layer, traffic);
    }

    @Nullable
    String layer() {
        return layer;
    }

    TrafficRules traffic() {
        return traffic;
    }

    @Nullable
    String crs() {
        return crs;
    }

    Map<String, List<String>> filter() {
        return filter;
    }
}
