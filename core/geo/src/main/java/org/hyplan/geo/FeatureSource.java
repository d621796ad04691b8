package org.hyplan.geo;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A GIS layer, read once from first feature to last. A file format is one implementation of this. */
interface FeatureSource extends Closeable {
    /**
     * One feature.
     *
     * @param number its place in the file, from 1
     * @param geometry in the layer's own coordinates; empty for a null shape
     * @param values its attributes as text, by index into {@link FeatureSource#columns()}
     * @param isNumber which of them the file stores as numbers
     */
    record Feature(int number, Geometry geometry, IntFunction<String> values, IntPredicate isNumber) {}

    /** The most vertices in one feature, which is held whole before it can be filtered. */
    static ReadLimit featureLimit(String name) {
        return new ReadLimit(name, "vertices in one feature", 5_000_000, 200);
    }

    List<String> columns();

    /** The coordinate system that the layer declares. */
    Optional<String> crsWkt() throws IOException;

    /** Whether the attributes are OpenStreetMap's tags, whose meaning is known. */
    default boolean hasOsmTags() {
        return false;
    }

    /** Tells a source that has to gather its features which of them will be kept. */
    default void expect(Predicate<IntFunction<String>> kept) {}

    /** Doubts about the file, once it has been read. */
    default List<Problem> warnings() {
        return List.of();
    }

    /** Null after the last feature. */
    @Nullable
    Feature next() throws IOException;
}
