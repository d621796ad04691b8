package org.hyplan.scenario.definition;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hyplan.scenario.Sizing;

/**
 * One year's values of the keys that are newer than release 0.1.0. The reader fills them in from the format, and a
 * snapshot keeps them, so a new key needs code only where it takes effect.
 *
 * @param byOwner by a table's name and a row's id, such as {@code plants.ridge}
 */
public record Parameters(Map<String, Values> byOwner) {
    public static final Parameters NONE = new Parameters(Map.of());

    public Parameters {
        byOwner = Collections.unmodifiableMap(new TreeMap<>(byOwner));
    }

    public Values of(String table, String id) {
        return byOwner.getOrDefault(table + "." + id, Values.NONE);
    }

    /** @param byKey each a number, a text, a {@link Sizing} or {@link Samples} */
    public record Values(Map<String, Object> byKey) {
        public static final Values NONE = new Values(Map.of());

        public Values {
            byKey = Collections.unmodifiableMap(new TreeMap<>(byKey));
        }

        public boolean has(String key) {
            return byKey.containsKey(key);
        }

        public double number(String key) {
            return (Double) requireNonNull(byKey.get(key), key);
        }

        public double number(String key, double fallback) {
            return byKey.get(key) instanceof Double value ? value : fallback;
        }

        public String text(String key, String fallback) {
            return byKey.get(key) instanceof String value ? value : fallback;
        }

        /** One of a format's words, which may be written in any case. */
        public String word(String key, String fallback) {
            return text(key, fallback).toLowerCase(Locale.ROOT);
        }

        /** The keys of a list's items. A lone text is its own only item. */
        public List<String> items(String key) {
            return byKey.get(key) instanceof String
                    ? List.of(key)
                    : IntStream.range(0, (int) number(key, 0))
                            .mapToObj(i -> key + "." + i)
                            .toList();
        }

        public List<String> texts(String key) {
            return items(key).stream().map(item -> text(item, "")).toList();
        }

        public Optional<Sizing> sizing(String key) {
            return byKey.get(key) instanceof Sizing value ? Optional.of(value) : Optional.empty();
        }

        public Optional<Samples> samples(String key) {
            return byKey.get(key) instanceof Samples value ? Optional.of(value) : Optional.empty();
        }
    }
}
