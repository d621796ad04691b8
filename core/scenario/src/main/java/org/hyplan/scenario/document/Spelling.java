package org.hyplan.scenario.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance();
    private static final Set<String> UNITS = Set.of(
            "per", "t", "kg", "kt", "tonnes", "tons", "kw", "mw", "gw", "kwh", "mwh", "m", "km", "cm", "mm", "m2", "mi",
            "miles", "h", "hour", "d", "day", "week", "y", "yr", "year", "years", "eur", "usd");

    private static final List<Set<String>> UNIT_FAMILIES = List.of(
            Set.of("kg", "t", "kt"),
            Set.of("kw", "mw", "gw"),
            Set.of("mm", "cm", "m", "km", "mi", "miles"),
            Set.of("hour", "day", "week", "year"));

    private Spelling() {}

    /** A unit in the user's header that measures the same as another in our column's name. */
    public static Optional<String> otherUnit(String header, String column) {
        List<String> ours = List.of(column.split("[_.]", -1));
        return Arrays.stream(header.split("[^a-z]+", -1))
                .filter(word -> !ours.contains(word))
                .filter(word -> UNIT_FAMILIES.stream()
                        .anyMatch(family -> family.contains(word) && !Collections.disjoint(family, ours)))
                .findFirst();
    }

    /** A known name that differs by a slip of the keyboard. */
    public static Optional<String> typoOf(String word, Collection<String> known) {
        return known.stream()
                .filter(name -> Math.abs(name.length() - word.length()) <= 2)
                .filter(name -> distance(word, name) <= (name.length() < 8 ? 1 : 2))
                .min(Comparator.comparingInt(name -> distance(word, name)));
    }

    /** As {@link #typoOf}, or else a known key with another unit, or with a word left out. */
    public static Optional<String> nearKey(String word, Collection<String> known) {
        List<String> stem = stem(word);
        return typoOf(word, known)
                .or(() -> known.stream()
                        .filter(name -> !stem.isEmpty() && stem(name).containsAll(stem))
                        .min(Comparator.comparingInt(name -> distance(word, name))));
    }

    /** A sentence that offers the nearest name, or else lists the names if they are few. */
    public static String suggest(String word, Collection<String> known) {
        return nearKey(word, known)
                .map(name -> " Did you mean " + name + "?")
                .orElse(known.isEmpty() || known.size() > 25 ? "" : " Known here: " + String.join(", ", known) + ".");
    }

    private static int distance(String a, String b) {
        return DISTANCE.apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }

    private static List<String> stem(String key) {
        return Arrays.stream(key.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+", -1))
                .filter(part -> !part.isEmpty() && !UNITS.contains(part))
                .toList();
    }
}
