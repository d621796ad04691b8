package org.hyplan.geo;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to read a GIS file. Immutable: start from {@link #DEFAULT}. */
public final class ReadOptions {
    /** Every feature, in the coordinate system that the file declares. */
    public static final ReadOptions DEFAULT =
            new ReadOptions(null, Map.of(), null, TrafficRules.NONE, List.of(), Set.of());

    private enum Flag {
        FOR_PIPELINES,
        NO_ONE_WAY_TAGS,
        NO_BAN_TAGS
    }

    private final @Nullable String crs;
    private final Map<String, List<String>> filter;
    private final @Nullable String layer;
    private final TrafficRules traffic;
    private final List<String> tags;
    private final Set<Flag> flags;

    private ReadOptions(
            @Nullable String crs,
            Map<String, List<String>> filter,
            @Nullable String layer,
            TrafficRules traffic,
            List<String> tags,
            Set<Flag> flags) {
        this.layer = layer;
        this.traffic = traffic;
        this.crs = crs;
        this.filter = filter;
        this.tags = tags;
        this.flags = flags;
    }

    /** Overrides the file's coordinate system with a code such as {@code EPSG:32632}, or with WKT. */
    public ReadOptions withCrs(String crs) {
        return new ReadOptions(crs, filter, layer, traffic, tags, flags);
    }

    /** Keeps only features with one of these values in the column. Filters on several columns must all hold. */
    public ReadOptions withFilter(String column, Collection<String> values) {
        Map<String, List<String>> extended = new LinkedHashMap<>(filter);
        extended.put(column, List.copyOf(values));
        return new ReadOptions(crs, Collections.unmodifiableMap(extended), layer, traffic, tags, flags);
    }

    /** Names the layer in a zip or a GeoPackage that holds several. OpenStreetMap has roads, railways, fuel and industrial. */
    public ReadOptions withLayer(String layer) {
        return new ReadOptions(crs, filter, layer, traffic, tags, flags);
    }

    public ReadOptions withTraffic(TrafficRules traffic) {
        return new ReadOptions(crs, filter, layer, traffic, tags, flags);
    }

    /** Makes columns of these OpenStreetMap tags, besides those that the filter and the rules name. */
    public ReadOptions withTags(Collection<String> keys) {
        return new ReadOptions(crs, filter, layer, traffic, List.copyOf(keys), flags);
    }

    /** OpenStreetMap's rules for trucks then do not apply, and its railways are read unless a layer is named. */
    public ReadOptions forPipelines() {
        return with(Flag.FOR_PIPELINES).withoutOneWayTags().withoutBanTags();
    }

    /** OpenStreetMap's tags then make no road one-way. */
    public ReadOptions withoutOneWayTags() {
        return with(Flag.NO_ONE_WAY_TAGS);
    }

    /** OpenStreetMap's tags then close no road. */
    public ReadOptions withoutBanTags() {
        return with(Flag.NO_BAN_TAGS);
    }

    private ReadOptions with(Flag flag) {
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new ReadOptions(crs, filter, layer, traffic, tags, more);
    }

    boolean isForPipelines() {
        return flags.contains(Flag.FOR_PIPELINES);
    }

    boolean usesOneWayTags() {
        return !flags.contains(Flag.NO_ONE_WAY_TAGS);
    }

    boolean usesBanTags() {
        return !flags.contains(Flag.NO_BAN_TAGS);
    }

    /** Every attribute that these options name. */
    List<String> attributes() {
        return Stream.of(
                        filter.keySet(),
                        traffic.oneWay().keySet(),
                        traffic.oneWayReversed().keySet(),
                        traffic.closed().keySet(),
                        List.of(traffic.speedColumn()),
                        tags)
                .flatMap(Collection::stream)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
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
