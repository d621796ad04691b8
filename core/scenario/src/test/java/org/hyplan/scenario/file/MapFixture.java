package org.hyplan.scenario.file;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.geo.RoundTrips;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.BeforeEach;

/** A plant at lon 9 and a station at lon 9.2, on the 45th parallel, with roads from roads.geojson. */
abstract class MapFixture extends ReaderFixture {
    // Geodesic lengths on WGS 84, from the ellipsoid's radii at 45°: 78.847 km to a degree east, and 111.132 north.
    static final double STRAIGHT_KM = 15.77;
    static final double BY_NORTH_KM = 27.24;
    static final double BY_SOUTH_KM = 47.18;

    @BeforeEach
    void writeMap() throws IOException {
        SampleFiles.copyValley(folder);
        write("scenario.yaml", """
                version: 1
                plants: [{id: P, type: reformer, max_t_per_day: 10, lon: 9.0, lat: 45.0}]
                stations: [{id: S, name: Süd, demand_t_per_year: 728, lon: 9.2, lat: 45.0}]
                hubs: none
                modes: {pipeline: {enabled: false}}
                roads: {file: roads.geojson}
                """);
        layer("roads.geojson", line("", "[9,45],[9.2,45]"));
    }

    void layer(String name, String... features) {
        write(name, "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}");
    }

    /** @param properties JSON members, with backticks for quotes */
    static String feature(String properties, String type, String coordinates) {
        return "{`type`: `Feature`, `properties`: {%s}, `geometry`: {`type`: `%s`, `coordinates`: [%s]}}"
                .formatted(properties, type, coordinates)
                .replace('`', '"');
    }

    static String line(String properties, String coordinates) {
        return feature(properties, "LineString", coordinates);
    }

    static String box(String properties, double west, double south, double east, double north) {
        return feature(
                properties,
                "Polygon",
                "[[%s,%s],[%s,%s],[%s,%s],[%s,%s],[%s,%s]]"
                        .formatted(west, south, east, south, east, north, west, north, west, south));
    }

    double roundTripKm(String... overrides) {
        return new RoundTrips(read(overrides).roads(), 60).between("P", "S").km();
    }

    Map<String, Double> tPerYearById(String... overrides) {
        Scenario scenario = read(overrides);
        return scenario.stations().stream()
                .collect(Collectors.toMap(
                        Station::id, station -> Math.rint(10 * scenario.time().yearly(station.demandTPerDay())) / 10));
    }
}
