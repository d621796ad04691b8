package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.SiteFormat;
import org.hyplan.scenario.profile.Profiles;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.table.Tables;

/**
 * The listed plants, hubs and stations.
 *
 * @param rows where each id was given, including those of hubs that are left out
 */
public record Sites(List<Plant> plants, List<Hub> hubs, List<Station> stations, Map<String, Node> rows) {
    public static Sites read(
            Node root, Modes modes, StepValues steps, PlantSources sources, Stations stationReader, Tables tables) {
        Findings findings = tables.findings();
        Profiles profiles = steps.profiles();
        Map<String, Node> rows = new LinkedHashMap<>();
        SiteTables siteTables = new SiteTables(tables);
        PlantPicking picking = new PlantPicking(root, tables.files(), findings);
        Plants plantReader = new Plants(modes, sources, findings);
        List<Plant> plants = new ArrayList<>();
        if (root.get("plants").given() || !picking.isWanted()) {
            unique(
                            atLeastOne(
                                    root.get("plants"),
                                    findings,
                                    table -> siteTables.read(table, SiteFormat.PLANT, "plant", "type")),
                            rows,
                            findings)
                    .forEach(row -> plants.add(plantReader.read(row)));
        }
        List<Station> stations = unique(
                        findings.readingDestinations(() -> atLeastOne(
                                root.get("stations"),
                                findings,
                                table -> siteTables.read(table, SiteFormat.STATION, "station"))),
                        rows,
                        findings)
                .stream()
                .map(stationReader::read)
                .toList();
        if (picking.isWanted()) {
            unique(picking.rows(stations, profiles.has("solar"), rows.keySet()), rows, findings)
                    .forEach(row -> plants.add(plantReader.read(row)));
        }
        Node hubTable = root.get("hubs");
        List<Row> hubRows = hubTable.isWord("none")
                ? List.of()
                : findings.readingDestinations(
                        () -> siteTables.read(hubTable, SiteFormat.HUB, "hub", "mode", "max_storage_t"));
        List<Hub> hubs = Hubs.read(unique(hubRows, rows, findings), hubTable, modes, findings);
        if (!stations.isEmpty()
                && stations.stream().map(Station::demandTPerDay).allMatch(rate -> rate.size() > 0 && rate.max() == 0)
                && !root.get("nodes").given()
                && !root.get("resolved_system").given()) {
            findings.error(root.get("stations"), "the total demand is 0, so there is nothing to plan.");
        }
        return new Sites(plants, hubs, stations, rows);
    }

    public Map<String, Location> locations() {
        Map<String, Location> locations = new HashMap<>();
        Stream.of(plants, hubs, stations).<Site>flatMap(List::stream).forEach(site -> {
            if (site.location() != null) {
                locations.put(site.id(), site.location());
            }
        });
        return locations;
    }

    public void requireLocations(List<Site> sites, Findings findings) {
        for (Site site : sites) {
            if (site.location() == null && site instanceof Plant) {
                findings.markIncomplete();
            }
            // Coordinates that are given but unusable have their own message.
            if (site.location() == null
                    && !row(site).get("lon").given()
                    && !row(site).get("lat").given()) {
                findings.error(row(site), "lon and lat are missing. A site needs them to join a GIS file's lines.");
            }
        }
    }

    public Node row(Site site) {
        return Objects.requireNonNull(rows.get(site.id()));
    }

    static void checkAtMost(Row row, Node part, Node limit, Findings findings) {
        if (part.number() > limit.number()) {
            findings.error(
                    row.own(),
                    part.path() + " " + part.text() + " is above " + limit.path() + " " + limit.text()
                            + ", which includes it. Raise the maximum.");
        }
    }

    private static List<Row> atLeastOne(Node table, Findings findings, Function<Node, List<Row>> reader) {
        int errorsBefore = findings.errorCount();
        List<Row> rows = reader.apply(table);
        boolean listsRows =
                !table.items().isEmpty() || !table.get("rows").items().isEmpty();
        if (rows.isEmpty() && !listsRows && !table.is(Kind.INVALID) && findings.errorCount() == errorsBefore) {
            findings.error(table, "there are none. Give a file with rows, or a list.");
            findings.markIncomplete();
        }
        return rows;
    }

    private static List<Row> unique(List<Row> table, Map<String, Node> seen, Findings findings) {
        List<Row> unique = new ArrayList<>();
        for (Row row : table) {
            Node first = seen.putIfAbsent(row.id(), row.own());
            if (first == null) {
                unique.add(row);
            } else {
                findings.error(
                        row.own(),
                        "the id " + row.id() + " is taken by " + first.origin().describe()
                                + ". Each plant, hub and station needs its own.");
            }
        }
        return unique;
    }
}
