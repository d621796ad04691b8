package org.hyplan.scenario.table;

import static org.hyplan.scenario.document.Findings.show;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hyplan.geo.Attachment;
import org.hyplan.geo.Attachment.Spur;
import org.hyplan.geo.Bounds;
import org.hyplan.geo.Component;
import org.hyplan.geo.Islands;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.Reduction;
import org.hyplan.geo.TrafficRules;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.file.StoredNetwork;

/**
 * A network from a GIS file, before sites are attached.
 *
 * @param noun what messages call it
 * @param lineEnds where the file's lines start and end; none for a stored network
 */
public record LineFile(Node section, String noun, Network lines, List<Location> lineEnds, Findings findings) {
    public static final double MAX_SPUR_KM = 100;
    public static final double LONG_SPUR_KM = 20;

    /** Empty after an error. */
    public static Optional<LineFile> read(Node section, DataFiles files, Findings findings) {
        return files.networks()
                .computeIfAbsent(
                        section,
                        unused -> read(
                                section,
                                section.path().equals("roads") ? "road network" : "corridors",
                                files,
                                findings));
    }

    private static Optional<LineFile> read(Node section, String noun, DataFiles files, Findings findings) {
        StoredNetwork stored = files.upload().networks().get(section.path());
        if (stored != null) {
            if (section.path().equals("corridors") && stored.network().hasTraffic()) {
                findings.error(
                        section,
                        "the stored network " + stored.name()
                                + " has rules for trucks. Store the layer again without them.");
                return Optional.empty();
            }
            findings.warnings(stored.warnings());
            return Optional.of(new LineFile(section, noun, stored.network(), List.of(), findings));
        }
        Node name = DataFiles.nameIn(section);
        if (name.text().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt|xls[xm])")) {
            findings.error(name, "this must be a GIS file. For a table, write {links: " + name.text() + "}.");
            return Optional.empty();
        }
        Optional<Path> file = files.find(name);
        double snapM = section.get("snap_m").number(JoinOptions.DEFAULT.snapToleranceM());
        if (file.isEmpty() || Double.isNaN(snapM)) {
            return Optional.empty();
        }
        ReadOptions options = options(section, findings);
        JoinOptions joining = JoinOptions.DEFAULT
                .withSnapToleranceM(snapM)
                .withJoinCrossings(section.get("join_crossings").flag(false));
        try {
            Lines lines = Lines.read(file.get(), name.text(), options);
            findings.warnings(lines.warnings());
            lines.nearMisses(joining).ifPresent(gaps -> findings.warnings(List.of(gaps)));
            warnOfUnusedFlags(section, lines.columns(), findings);
            Network network = lines.join(joining);
            if (network.withoutOneWayTraps().edges().isEmpty()) {
                findings.error(
                        section, "every road is one-way, and no way leads back. Check the values under one_way.");
                return Optional.empty();
            }
            return Optional.of(new LineFile(section, noun, network, lines.ends(), findings));
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    /** A rule that is given without values turns OpenStreetMap's tags off. */
    private static ReadOptions options(Node section, Findings findings) {
        ReadOptions options = DataFiles.gisOptions(section).withTraffic(traffic(section, findings));
        Predicate<String> isOff = key ->
                section.get(key).is(Kind.MAP) && section.get(key).entries().isEmpty();
        options = isOff.test("one_way") ? options.withoutOneWayTags() : options;
        options = isOff.test("closed") ? options.withoutBanTags() : options;
        return section.path().startsWith("corridors") ? options.forPipelines() : options;
    }

    private static TrafficRules traffic(Node section, Findings findings) {
        Map<String, Node> speeds = section.get("km_per_hour").entries();
        if (speeds.size() > 1) {
            findings.error(section.get("km_per_hour"), "give speeds by one attribute, not " + speeds.size() + ".");
        }
        String column = speeds.keySet().stream().findFirst().orElse("");
        Map<String, Double> kmPerHour = new HashMap<>();
        section.get("km_per_hour")
                .get(column)
                .entries()
                .forEach((roadClass, speed) -> kmPerHour.put(roadClass, speed.is(Kind.SCALAR) ? speed.number() : 0));
        return new TrafficRules(
                DataFiles.valuesByColumn(section.get("one_way")),
                DataFiles.valuesByColumn(section.get("one_way_reversed")),
                DataFiles.valuesByColumn(section.get("closed")),
                column,
                kmPerHour);
    }

    /** Flags are never guessed: T means "true" in one publisher's data, and "against the drawing" in another's. */
    private static void warnOfUnusedFlags(Node section, List<String> columns, Findings findings) {
        if (section.path().equals("roads")
                && !section.get("one_way").given()
                && !section.get("one_way_reversed").given()) {
            columns.stream()
                    .filter(column -> Headers.normal(column).matches("one_?way"))
                    .findFirst()
                    .ifPresent(
                            column -> findings.warn(
                                    section,
                                    "the attribute " + column
                                            + " is not used, so every road is two-way. List its values under one_way and one_way_reversed, or write one_way: {}."));
        }
    }

    /**
     * @param rows where each listed site was given
     * @param mayLeaveOut whether a site that lies too far stays off the network; else that is an error
     */
    public Attachment attach(List<Site> sites, Map<String, Node> rows, Reduction reduction, boolean mayLeaveOut) {
        Map<String, Location> locations = new HashMap<>();
        for (Site site : sites) {
            if (site.location() != null) {
                locations.put(site.id(), site.location());
            }
        }
        Attachment attachment = Attachment.of(lines, locations, reduction);
        double maxKm = section.get("max_spur_km").number(MAX_SPUR_KM);
        Map<String, String> names =
                sites.stream().collect(Collectors.toMap(Site::id, Site::name, (first, second) -> first));
        List<Spur> far = attachment.spurs().stream()
                .filter(spur -> spur.lengthKm() > maxKm)
                .toList();
        if (mayLeaveOut && !far.isEmpty() && far.size() < locations.size()) {
            findings.warn(
                    section,
                    "these sites get no pipe, as they lie more than " + show(maxKm)
                            + " km (max_spur_km) from the corridors: " + list(far, names) + ".");
            far.forEach(spur -> locations.remove(spur.siteId()));
            attachment = Attachment.of(lines, locations, reduction);
        }
        Optional<Bounds> bounds = lines.bounds();
        for (Spur spur : attachment.spurs()) {
            if (spur.lengthKm() > maxKm) {
                findings.error(
                        rows.getOrDefault(spur.siteId(), section),
                        tooFar(Objects.requireNonNull(locations.get(spur.siteId())), spur, maxKm, bounds));
            }
        }

        warnOfIslands(attachment.spurs(), names);
        List<Spur> longOnes = attachment.spurs().stream()
                .filter(spur -> spur.lengthKm() > LONG_SPUR_KM)
                .toList();
        if (!longOnes.isEmpty()) {
            findings.warn(
                    section,
                    "straight spurs of more than " + show(LONG_SPUR_KM) + " km join these sites to the " + noun + ": "
                            + list(longOnes, names) + ".");
        }
        return attachment;
    }

    /** The junctions, and the points where one line of the file meets the next. */
    public Set<Location> joints() {
        Set<Location> joints = new HashSet<>(lineEnds);
        lines.nodes().forEach(node -> joints.add(node.location()));
        return joints;
    }

    private String tooFar(Location site, Spur spur, double maxKm, Optional<Bounds> bounds) {
        Location swapped = new Location(site.lat(), site.lon());
        boolean swapHelps = Math.abs(swapped.lat()) <= 90
                && bounds.filter(box -> swapped.distanceKm(new Location(
                                        Math.max(box.west(), Math.min(box.east(), swapped.lon())),
                                        Math.max(box.south(), Math.min(box.north(), swapped.lat()))))
                                < Math.min(maxKm, spur.lengthKm() / 2))
                        .isPresent();
        return String.format(
                Locale.ROOT,
                "lon %s, lat %s lies %,.0f km from the %s. %s",
                show(site.lon()),
                show(site.lat()),
                spur.lengthKm(),
                noun,
                swapHelps
                        ? "Are lon and lat swapped?"
                        : "Check its coordinates and the lines' coordinate system, or raise " + section.path()
                                + ".max_spur_km from " + show(maxKm) + ".");
    }

    private void warnOfIslands(List<Spur> spurs, Map<String, String> names) {
        Network drivable = lines.withoutOneWayTraps();
        List<Component> parts = drivable.components().stream()
                .filter(part -> !part.edges().isEmpty())
                .toList();
        boolean traps = drivable.edges().size() < lines.edges().size();
        if (parts.size() < 2 && !traps) {
            return;
        }
        List<Spur> onIslands =
                spurs.stream().filter(spur -> spur.nearerIslandKm().isPresent()).toList();
        findings.warn(
                section,
                String.format(
                                Locale.ROOT,
                                "%,.1f of %,.1f km lie on islands (%d)%s, which are left out.%s",
                                lines.lengthKm() - parts.get(0).lengthKm(),
                                lines.lengthKm(),
                                parts.size() - 1,
                                traps ? " or on one-way roads with no way back" : "",
                                gaps())
                        + (onIslands.isEmpty()
                                ? ""
                                : " These sites lie nearer to an island, but join the main part: "
                                        + list(onIslands, names) + "."));
    }

    private String gaps() {
        List<Component> parts = lines.components();
        if (parts.size() < 2) {
            return "";
        }
        Islands islands = new Islands(lines);
        return String.format(
                Locale.ROOT,
                " The longest, of %,.1f km, lies across a gap of %s. %s",
                parts.get(1).lengthKm(),
                Islands.width(islands.gapM(1)),
                islands.advice());
    }

    private static String list(List<Spur> spurs, Map<String, String> names) {
        int shown = 5;
        return spurs.stream()
                        .sorted(Comparator.comparingDouble(Spur::lengthKm).reversed())
                        .limit(shown)
                        .map(spur ->
                                String.format(Locale.ROOT, "%s (%.1f km)", names.get(spur.siteId()), spur.lengthKm()))
                        .collect(Collectors.joining(", "))
                + (spurs.size() > shown ? " and " + (spurs.size() - shown) + " more" : "");
    }
}
