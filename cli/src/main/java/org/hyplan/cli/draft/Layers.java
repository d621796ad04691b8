package org.hyplan.cli.draft;

import static org.hyplan.cli.draft.Entry.list;
import static org.hyplan.cli.draft.Entry.quoted;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hyplan.cli.draft.Entry.Role;
import org.hyplan.geo.Islands;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.LayerSurvey;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Network;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.osm.Theme;
import org.jspecify.annotations.Nullable;

/** Guesses what the layers of a GIS file are for. */
record Layers(Path file, String name) {
    private static final String RAIL = "rail|bahn|ferr|spoor|train|corridor|pipeline";
    private static final String NO_NETWORK = "water|river|coast|bound|border|contour";
    private static final String FORBIDDEN = "water|lake|protect|reserve|natur|wetland|wdpa|forbid|exclu|national_?park";

    /** Islands that hold less of the length are not worth redrawing the map for. */
    private static final double ISLAND_SHARE = 0.001;

    List<Entry> entries() {
        if (name.toLowerCase(Locale.ROOT).endsWith(".pbf")) {
            return List.of(
                    entry(Role.ROADS, "roads", "OpenStreetMap's motorways, and its trunk, primary and secondary roads"),
                    entry(Role.CORRIDORS, "railways", "pipelines may follow OpenStreetMap's railways"),
                    entry(Role.STATIONS, "fuel", "OpenStreetMap's filling stations"));
        }
        List<String> layers = LayerSurvey.layers(file, name);
        if (layers.isEmpty()) {
            return List.of(guess(null));
        }
        // Geofabrik's other layers are large, and of no use here.
        return layers.stream()
                .filter(layer -> !layer.contains("gis_osm_")
                        || layer.matches(".*gis_osm_(roads|railways|traffic|water_a)_free.*"))
                .map(this::guess)
                .toList();
    }

    private Entry guess(@Nullable String layer) {
        ReadOptions options = layer == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withLayer(layer);
        LayerSurvey survey = LayerSurvey.of(file, name, options);
        Attributes attributes = new Attributes(survey.values());
        String title = (layer == null ? String.valueOf(file.getFileName()) : layer).toLowerCase(Locale.ROOT);
        if (survey.dimension() == 1) {
            return mentions(title, NO_NETWORK)
                    ? entry(Role.UNUSED, layer, "lines that are no roads or railways")
                    : network(layer, title, options, survey);
        }
        if (survey.dimension() == 2 && mentions(title, FORBIDDEN)) {
            return entry(Role.OUTSIDE, layer, "polygons whose name suggests land where nothing is built");
        }
        if (survey.dimension() == 2 && mentions(title, "industr|allow|suitab|eligib")) {
            return entry(Role.INSIDE, layer, "polygons whose name suggests land for plants");
        }
        Entry sites = attributes.arePlants(title)
                ? entry(Role.PLANTS, layer, "its name or its columns suggest plants")
                : entry(
                        Role.STATIONS,
                        layer,
                        (survey.dimension() == 2 ? "polygons" : "points") + " that are taken as places of demand");
        attributes
                .column("fclass|amenity")
                .filter(column -> attributes.of(column).contains("fuel")
                        && attributes.of(column).size() > 1)
                .ifPresent(
                        column -> sites.set("filter", "{" + quoted(column) + ": fuel}", "only the filling stations"));
        return attributes.describeSites(sites, false, survey.dimension() == 2);
    }

    private Entry network(@Nullable String layer, String title, ReadOptions all, LayerSurvey survey) {
        Attributes attributes = new Attributes(survey.values());
        Optional<String> roadClass = attributes
                .column("highway|fclass")
                .filter(column -> !classes(Theme.ROADS, attributes.of(column)).isEmpty());
        Optional<String> railClass = attributes
                .column("railway|fclass")
                .filter(column ->
                        !classes(Theme.RAILWAYS, attributes.of(column)).isEmpty());
        boolean rail = mentions(title, RAIL) || (roadClass.isEmpty() && railClass.isPresent());
        Entry entry = rail
                ? entry(Role.CORRIDORS, layer, "lines that look like railways, which pipelines may follow")
                : entry(Role.ROADS, layer, "lines that are taken as roads");
        ReadOptions options = rail ? all.forPipelines() : all;
        String column = (rail ? railClass : roadClass).orElse(null);
        if (column != null) {
            List<String> kept = classes(rail ? Theme.RAILWAYS : Theme.ROADS, attributes.of(column));
            if (kept.size() < attributes.of(column).size()) {
                entry.set("filter", "{" + quoted(column) + ": " + list(kept) + "}", "the main classes");
                options = options.withFilter(column, kept);
            }
        }
        attributes
                .column("one_?way")
                .filter(flag -> !rail && !survey.hasOsmTags())
                .ifPresent(flag -> oneWays(entry, flag, attributes.of(flag)));
        // OpenStreetMap's lines are joined already, and their dead ends are real.
        if (attributes.column("osm_?id|other_tags").isPresent()) {
            return entry;
        }
        Network network = Lines.read(file, name, options).join(JoinOptions.DEFAULT);
        if (network.components().get(0).lengthKm() < (1 - ISLAND_SHARE) * network.lengthKm()) {
            Islands islands = new Islands(network);
            islands.proposedSnapM()
                    .ifPresent(snapM ->
                            entry.set("snap_m", Draft.number(snapM), "there are islands. " + islands.advice()));
        }
        return entry;
    }

    private static void oneWays(Entry roads, String column, Set<String> values) {
        boolean geofabrik = values.contains("B");
        Map.of("one_way", geofabrik ? "F" : "(?i)yes|true|1", "one_way_reversed", geofabrik ? "T" : "-1")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(rule -> {
                    List<String> matching = values.stream()
                            .filter(value -> value.matches(rule.getValue()))
                            .toList();
                    if (!matching.isEmpty()) {
                        roads.set(
                                rule.getKey(),
                                "{" + quoted(column) + ": " + list(matching) + "}",
                                "as " + (geofabrik ? "Geofabrik" : "OpenStreetMap") + " marks it");
                    }
                });
    }

    private static List<String> classes(Theme theme, Set<String> values) {
        return theme.classes().values().stream()
                .flatMap(Set::stream)
                .filter(values::contains)
                .sorted()
                .toList();
    }

    private Entry entry(Role role, @Nullable String layer, String reason) {
        Entry entry = new Entry(role, name, reason).set("file", quoted(name));
        return layer == null ? entry : entry.set("layer", quoted(layer));
    }

    static boolean mentions(String title, String words) {
        return Pattern.compile(words).matcher(title).find();
    }
}
