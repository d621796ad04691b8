package org.hyplan.scenario.site;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.geo.Areas;
import org.hyplan.geo.CandidatePlants;
import org.hyplan.geo.Location;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.LineFile;

/** Proposes candidate plants along a network. */
record PlantPicking(Node root, DataFiles files, Findings findings) {
    private static final int COUNT = 8;
    private static final double MIN_DISTANCE_KM = 10;

    /** An allowed area that no line runs through may still be taken, if one is this near. */
    private static final double REACH_KM = 20;

    /** At 55 kWh/kg and a capacity factor of 0.1, so that no plant's default size binds. */
    private static final double SOLAR_MW_PER_T_PER_DAY = 23;

    boolean isWanted() {
        return root.get("plant_picking").given()
                || (!root.get("plants").given() && network().given());
    }

    /** A row for each. Their default size lets any one of them meet all demand. */
    List<Row> rows(List<Station> stations, boolean hasSolar, Set<String> takenIds) {
        Node rule = root.get("plant_picking");
        Node defaults = rule.get("defaults");
        for (String key : List.of("id", "name", "lon", "lat")) {
            if (defaults.is(Kind.MAP) && defaults.get(key).given()) {
                findings.error(defaults.get(key), "proposed plants get their own. Remove it.");
            }
        }
        List<Location> places = places(rule);
        if (places.isEmpty()) {
            findings.markIncomplete();
            return List.of();
        }
        String type = defaults.get("type")
                .text(hasSolar ? "solar" : Catalogue.isVersion2(root) ? "reformer_ccs" : "reformer")
                .toLowerCase(Locale.ROOT);
        String size = type.contains("solar") ? "max_solar_mw" : "max_t_per_day";
        double peakTPerDay = stations.stream()
                .mapToDouble(Station::peakTPerDay)
                .filter(Double::isFinite)
                .sum();
        double most = new BigDecimal(peakTPerDay * (type.contains("solar") ? SOLAR_MW_PER_T_PER_DAY : 1.25))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
        Node.Origin origin = rule.origin();
        List<Row> rows = new ArrayList<>();
        for (int number = 1; rows.size() < places.size(); number++) {
            String id = String.format(Locale.ROOT, "%s-%02d", type, number);
            if (!takenIds.contains(id)) {
                Node.Origin own = new Node.Origin(origin.file(), "the proposed plant " + id);
                Row row = new Row(Node.of(Kind.MAP, own), defaults.shallowCopy())
                        .with("id", Node.scalar(id, own))
                        .with("type", Node.scalar(type, own))
                        .with("lon", Node.computed(places.get(rows.size()).lon(), own))
                        .with("lat", Node.computed(places.get(rows.size()).lat(), own));
                rows.add(
                        row.get(size).given()
                                        || List.of("node", "wind", "electrolyser")
                                                .contains(type)
                                ? row
                                : row.with(size, Node.computed(most, own)));
            }
        }
        findings.warn(
                rule,
                rows.size() + " " + type + " plants are proposed along the "
                        + network().path()
                        + ". The plan and its bound hold for those places: others may be cheaper. List your own under plants.");
        return rows;
    }

    private List<Location> places(Node rule) {
        Node section = network();
        if (!section.given()) {
            findings.error(
                    rule,
                    "plants are proposed along a GIS file of roads or corridors, and there is none. List them under plants.");
            return List.of();
        }
        int errorsBefore = findings.errorCount();
        List<Areas> inside = areas(rule.get("inside"));
        List<Areas> outside = areas(rule.get("outside"));
        double count = rule.get("count").number(COUNT);
        double minKm = rule.get("min_distance_km").number(MIN_DISTANCE_KM);
        Optional<LineFile> lines = LineFile.read(section, files, findings);
        if (lines.isEmpty() || findings.errorCount() > errorsBefore || Double.isNaN(count + minKm)) {
            return List.of();
        }
        List<Location> places = CandidatePlants.pick(
                lines.get().lines(),
                inside.stream().flatMap(areas -> areas.innerPoints().stream()).toList(),
                REACH_KM,
                place -> (inside.isEmpty() || inside.stream().anyMatch(areas -> areas.contains(place)))
                        && outside.stream().noneMatch(areas -> areas.contains(place)),
                (int) count,
                minKm);
        if (places.isEmpty()) {
            findings.error(
                    rule,
                    "no place within " + Findings.show(REACH_KM) + " km of the " + section.path()
                            + " is allowed. Check the polygons under inside and outside, and their coordinate systems.");
        } else if (places.size() < count && rule.get("count").given()) {
            findings.warn(
                    rule.get("count"),
                    "only " + places.size() + " places were found. Lower min_distance_km, or allow more land.");
        }
        return places;
    }

    private List<Areas> areas(Node layers) {
        List<Areas> all = new ArrayList<>();
        for (Node layer : layers.is(Kind.MAP) ? List.of(layers) : layers.oneOrMany()) {
            Node name = layer.is(Kind.INVALID) ? layer : findings.require(DataFiles.nameIn(layer));
            try {
                files.find(name)
                        .ifPresent(file ->
                                all.add(Areas.read(file, name.text(), DataFiles.placeOptions(layer, "industrial"))));
            } catch (InputException e) {
                findings.errors(e.problems());
            }
        }
        all.forEach(areas -> findings.warnings(areas.warnings()));
        return all;
    }

    /** The roads if they are a GIS file, else such corridors, else nothing. */
    private Node network() {
        return Stream.of("roads", "corridors")
                .map(root::get)
                .filter(section -> DataFiles.nameIn(section).given())
                .findFirst()
                .orElse(Node.of(Kind.ABSENT, root.origin()));
    }
}
