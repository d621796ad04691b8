package org.hyplan.geo.osm;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The layers that an OpenStreetMap file is taken to have. */
public enum Theme {
    ROADS(Map.of(
            "highway",
            Set.of(
                    "motorway",
                    "motorway_link",
                    "trunk",
                    "trunk_link",
                    "primary",
                    "primary_link",
                    "secondary",
                    "secondary_link"))),
    RAILWAYS(Map.of("railway", Set.of("rail", "narrow_gauge"))),
    FUEL(Map.of("amenity", Set.of("fuel"))),
    INDUSTRIAL(Map.of("landuse", Set.of("industrial"), "man_made", Set.of("works")));

    /** The keys that say what an object is. A filter on one of them takes the place of a theme's classes. */
    public static final Set<String> CLASS_KEYS = Set.of(
            "highway",
            "railway",
            "waterway",
            "route",
            "power",
            "amenity",
            "landuse",
            "man_made",
            "industrial",
            "place",
            "natural",
            "boundary",
            "leisure",
            "aeroway",
            "building",
            "shop",
            "harbour");

    @SuppressWarnings("ImmutableEnumChecker") // Map.of and Set.of
    private final Map<String, Set<String>> classes;

    Theme(Map<String, Set<String>> classes) {
        this.classes = classes;
    }

    /** An object belongs to the theme if it has any of these values. */
    public Map<String, Set<String>> classes() {
        return classes;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
