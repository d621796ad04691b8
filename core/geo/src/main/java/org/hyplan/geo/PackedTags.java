package org.hyplan.geo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.geo.osm.Tags;
import org.hyplan.input.Problem;
import org.hyplan.input.RowFilter;
import org.jspecify.annotations.Nullable;

/** A layer whose further OpenStreetMap tags sit in one attribute, as GDAL leaves them. The wanted ones become columns. */
final class PackedTags implements FeatureSource {
    private final FeatureSource source;
    private final String name;
    private final int packed;
    private final int own;
    private final List<String> columns;

    private int cutShort;

    private PackedTags(FeatureSource source, String name, int packed, Collection<String> wanted) {
        this.name = name;
        this.source = source;
        this.packed = packed;
        columns = new ArrayList<>(source.columns());
        own = columns.size();
        wanted.forEach(key -> {
            if (RowFilter.indexOf(key, columns) < 0) {
                columns.add(key);
            }
        });
    }

    /** The source itself, if it has no such attribute. */
    static FeatureSource unpacking(FeatureSource source, String name, Collection<String> wanted) {
        return Stream.of("other_tags", "all_tags", "tags")
                .map(column -> RowFilter.indexOf(column, source.columns()))
                .filter(packed -> packed >= 0 && !source.hasOsmTags())
                .findFirst()
                .<FeatureSource>map(packed -> new PackedTags(source, name, packed, wanted))
                .orElse(source);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Optional<String> crsWkt() throws IOException {
        return source.crsWkt();
    }

    @Override
    public boolean hasOsmTags() {
        return true;
    }

    @Override
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(source.warnings());
        if (cutShort > 0) {
            warnings.add(
                    new Problem(
                            name,
                            columns.get(packed),
                            cutShort
                                    + " features have tags that are cut short, as a shapefile cuts long text, so some rules are lost. Use the .osm.pbf file, or a GeoPackage."));
        }
        return warnings;
    }

    @Override
    public @Nullable Feature next() throws IOException {
        Feature feature = source.next();
        if (feature == null) {
            return null;
        }
        String cell = feature.values().apply(packed);
        cutShort += cell.startsWith("\"")
                        && cell.length() > 250
                        && cell.length() < 256
                        && !cell.matches("(?s).*=>\"[^\"]++\"")
                ? 1
                : 0;
        Map<String, String> tags = Tags.parse(cell);
        return new Feature(
                feature.number(),
                feature.geometry(),
                column -> {
                    String value = column < own ? feature.values().apply(column) : "";
                    return value.isEmpty() ? tags.getOrDefault(columns.get(column), "") : value;
                },
                column -> column < own && feature.isNumber().test(column));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
