package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hyplan.geo.osm.Extract;
import org.hyplan.geo.osm.Tags;
import org.hyplan.geo.osm.Theme;
import org.hyplan.input.FileSizes;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/** The objects of an OpenStreetMap PBF file that belong to a theme, or that a filter on their class keeps. */
final class OsmFile implements FeatureSource {
    /** The planet is ten times that, and would take as many times longer to be refused for its size. */
    static final long MAX_BYTES = 8L << 30;

    private static final String ID = "id";

    private final Path path;
    private final String name;
    private final boolean places;
    private final @Nullable Theme theme;
    private final List<String> keys;
    private Predicate<IntFunction<String>> filter = values -> true;
    private @Nullable Extract extract;
    private int count;
    private boolean metTheme;

    OsmFile(Path path, String name, @Nullable String layer, ReadOptions options, boolean places) {
        FileSizes.requireFile(path, name, MAX_BYTES);
        this.path = path;
        this.name = name;
        this.places = places;

        if (layer != null) {
            List<String> labels =
                    Arrays.stream(Theme.values()).map(Theme::label).toList();
            theme = Theme.valueOf(Layer.choose(labels, layer, name).toUpperCase(Locale.ROOT));
        } else if (!Collections.disjoint(options.filter().keySet(), Theme.CLASS_KEYS)) {
            theme = null;
        } else {
            theme = places ? Theme.FUEL : options.isForPipelines() ? Theme.RAILWAYS : Theme.ROADS;
        }
        Set<String> all = new LinkedHashSet<>(List.of(ID, "name"));
        all.addAll(theme == null ? Set.of() : new TreeSet<>(theme.classes().keySet()));
        all.addAll(options.attributes());
        all.remove(SiteLayer.AREA);
        all.addAll(places ? List.of() : Tags.LINE_KEYS);
        keys = List.copyOf(all);
    }

    @Override
    public List<String> columns() {
        return keys;
    }

    @Override
    public Optional<String> crsWkt() {
        return Optional.of("EPSG:4326");
    }

    @Override
    public boolean hasOsmTags() {
        return true;
    }

    @Override
    public void expect(Predicate<IntFunction<String>> kept) {
        filter = kept;
    }

    @Override
    public List<Problem> warnings() {
        return extract == null || extract.incomplete() == 0
                ? List.of()
                : List.of(new Problem(
                        name, "", extract.incomplete() + " ways have nodes outside the file, and are cut there."));
    }

    @Override
    public @Nullable Feature next() throws IOException {
        if (extract == null) {
            extract = new Extract(path, name, keys, tags -> isOfTheme(tags) && filter.test(tags::get), places);
            if (extract.items().isEmpty() && theme != null && !metTheme) {
                throw new InputException(
                        name,
                        "",
                        "it has nothing of the layer " + theme.label() + ", which is "
                                + new TreeMap<>(theme.classes())
                                        .entrySet().stream()
                                                .map(each -> each.getKey() + " = "
                                                        + String.join(" or ", new TreeSet<>(each.getValue())))
                                                .collect(Collectors.joining(", or "))
                                + ". Name another layer, or other classes under filter.");
            }
        }
        if (count == extract.items().size()) {
            return null;
        }
        Extract.Item item = extract.items().get(count++);
        return new Feature(
                count,
                item.geometry(),
                column -> column == 0 ? item.id() : item.tags().get(column),
                column -> false);
    }

    @Override
    public void close() {}

    private boolean isOfTheme(List<String> tags) {
        if (theme == null) {
            return true;
        }
        for (Map.Entry<String, Set<String>> classes : theme.classes().entrySet()) {
            if (classes.getValue().contains(tags.get(keys.indexOf(classes.getKey())))) {
                metTheme = true;
                return true;
            }
        }
        return false;
    }
}
