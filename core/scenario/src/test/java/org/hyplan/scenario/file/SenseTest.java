package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.format.Catalogue;
import org.junit.jupiter.api.Test;

/** Input that is well-formed, but can hardly be what its author meant. */
class SenseTest extends ReaderFixture {
    @Test
    void everyCatalogueCostDrawsAWarningAThousandTimesOff() {
        Catalogue.DOCUMENT.get("figures").entries().forEach((key, figure) -> {
            // Types need nodes to stand at.
            boolean money = figure.get("money").flag(false) && !key.contains("_types.");
            for (double factor : money ? List.of(0.001, 1000.0) : List.<Double>of()) {
                String value = Findings.show(
                        factor * Double.parseDouble(figure.get("value").text()));
                assertThat(warnings(key + "=" + value))
                        .as("%s=%s", key, value)
                        .anyMatch(warning -> warning.contains("Check the unit"));
            }
        });
    }

    @Test
    void demandAboveAllSupply() {
        assertThat(warnings("stations.S.demand_t_per_year=3640")).isEmpty();
        assertThat(warnings("stations.S.demand_t_per_year=3700"))
                .singleElement()
                .asString()
                .contains("3,700 t a year, is above the 3,640 t");
    }

    @Test
    void swappedCoordinatesShowWithoutAGisFile() {
        assertThat(warnings(
                        "plants=[{id: P, type: reformer, max_t_per_day: 10, lon: 9, lat: 45}, {id: Q, type: reformer, max_t_per_day: 1, lon: 9.1, lat: 45}]",
                        "stations=[{id: S, demand_t_per_day: 1, lon: 45.1, lat: 9.2}]"))
                .anyMatch(warning -> warning.contains("stations.S") && warning.contains("Are lon and lat swapped?"));
    }

    @Test
    void aMappedColumnInAnotherUnit() {
        write("r.csv", "from,to,miles\nP,S,100\n");
        assertThat(warnings("roads.links={file: r.csv, columns: {length_km: miles}}"))
                .singleElement()
                .asString()
                .contains("seems to be in miles");
        assertThat(read("roads.links={file: r.csv, columns: {length_km: miles}, scale: {length_km: 1.6}}")
                        .roads()
                        .lengthKm())
                .isEqualTo(160);
        assertThat(error("roads.links={file: r.csv, columns: {length_km: miles}, scale: {miles: 1.6}}"))
                .contains("no column is read as miles");
    }

    @Test
    void anUnreachableStationShowsBesideOtherErrors() {
        assertThat(errors(
                        "time.steps=0",
                        "stations=[{id: S, demand_t_per_day: 1}, {id: T, demand_t_per_day: 1}, {demand_t_per_day: 1}]"))
                .hasSize(3)
                .anyMatch(error -> error.contains("no plant can reach T"));
    }

    @Test
    void trucksNeedAWayBack() {
        String oneWay = "{from: P, to: S, length_km: 50, one_way: true, km_per_hour: 70}";
        assertThat(error("modes.pipeline.enabled=false", "roads.links=[" + oneWay + "]"))
                .contains("a way back");
        assertThat(error("roads.links=[" + oneWay + "]", "roads.reduction=tree"))
                .contains("reduction: full");
        assertThat(read("roads.links=[" + oneWay + ", {from: S, to: P, length_km: 60}]")
                        .roads()
                        .edges())
                .extracting(Network.Edge::traffic)
                .containsExactlyInAnyOrder(new Network.Traffic(true, 70), Network.Traffic.PLAIN);
    }

    @Test
    void timeStampsShowWhatTheRowsHide() {
        LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
        hours(8784, start::plusHours);
        assertThat(warnings("profiles.demand=d.csv"))
                .singleElement()
                .asString()
                .contains("of these 8784 hourly values");
        hours(8759, hour -> start.plusHours(hour < 2000 ? hour : hour + 1));
        assertThat(error("profiles.demand=d.csv")).contains("row 2002", "gap of 1 h");
        hours(8760, hour -> start.plusMonths(6).plusHours(hour));
        assertThat(warnings("profiles.demand=d.csv")).anyMatch(warning -> warning.contains("starts on 2024-07-01"));

        write("d.csv", "load\n" + "1\n".repeat(8759));
        assertThat(error("profiles.demand=d.csv")).contains("daylight saving");
    }

    private void hours(int count, IntFunction<LocalDateTime> stamp) {
        write(
                "d.csv",
                IntStream.range(0, count)
                        .mapToObj(hour -> stamp.apply(hour) + ",1\n")
                        .collect(Collectors.joining("", "time,load\n", "")));
    }
}
