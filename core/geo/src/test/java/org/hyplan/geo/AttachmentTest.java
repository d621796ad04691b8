package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.geo.Sketch.at;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hyplan.geo.Attachment.Spur;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class AttachmentTest {
    @TempDir
    Path folder;

    @Test
    void spursMeetAnEdgeBetweenItsVertices() {
        Attachment attached = Attachment.of(
                drawn("0 0, 5000 0, 10000 0"),
                Map.of("a", at(2000, 300), "b", at(3000, -400), "c", at(10300, 400), "d", at(-100, 0)),
                Reduction.FULL);
        assertThat(attached.spurs().stream().mapToDouble(Spur::lengthKm).toArray())
                .containsExactly(new double[] {0.3, 0.4, 0.5, 0.1}, within(1e-5));
        assertThat(distanceKm(attached, "a", "b")).isCloseTo(1.7, within(1e-5));
        assertThat(distanceKm(attached, "c", "d")).isCloseTo(10.6, within(1e-5));
    }

    @Test
    void sitesMayShareAPlaceLieOnTheLineAndHaveAJunctionsId() {
        Attachment attached = Attachment.of(
                drawn("0 0, 5000 0, 10000 0"),
                Map.of("#1", at(5000, 0), "##1", at(5000, 0), "#2", at(0, 0), "#3", at(7000, 0)),
                Reduction.FULL);
        assertThat(distanceKm(attached, "#1", "##1")).isZero();
        assertThat(distanceKm(attached, "#1", "#2")).isCloseTo(5, within(1e-5));
        assertThat(distanceKm(attached, "#3", "#2")).isCloseTo(7, within(1e-5));
    }

    @Test
    void aSiteBesideAnIslandJoinsTheLargestComponentAndSaysSo() {
        List<Spur> spurs = Attachment.of(
                        drawn("0 3000, 1000 3000", "0 0, 10000 0"),
                        Map.of("far", at(500, 2900), "near", at(500, 100)),
                        Reduction.MST)
                .spurs();
        assertThat(spurs.get(0).lengthKm()).isCloseTo(2.9, within(1e-5));
        assertThat(spurs.get(0).nearerIslandKm()).hasValueCloseTo(0.1, within(1e-5));
        assertThat(spurs.get(1).nearerIslandKm()).isEmpty();
    }

    @Test
    void aSiteBesideADroppedEdgeJoinsTheTree() {
        Network bypass = drawn("-1000 0, 0 0, 4000 0, 5000 0", "0 0, 0 2000, 4000 2000, 4000 0");
        Map<String, Location> sites = Map.of("a", at(2000, 2100), "b", at(5000, 0));
        assertThat(distanceKm(Attachment.of(bypass, sites, Reduction.MST), "a", "b"))
                .isCloseTo(2.1 + 3, within(1e-5));
        assertThat(Attachment.of(bypass, sites, Reduction.FULL).spurs().get(0).lengthKm())
                .isCloseTo(0.1, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void aLoneRingJoinsItsSites(Reduction reduction) {
        Attachment attached = Attachment.of(
                drawn("0 0, 1000 0, 1000 1000, 0 1000, 0 0"),
                Map.of("a", at(1100, 400), "b", at(1100, 600)),
                reduction);
        assertThat(distanceKm(attached, "a", "b")).isCloseTo(0.4, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void onRandomMapsSpursAreShortestAndEdgesFollowTheirGeometry(Reduction reduction) {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        List<LineSegment> segments = new ArrayList<>();
        Map<String, Location> sites = new HashMap<>();
        Map<String, Coordinate> points = new HashMap<>();
        for (int i = 0; i < 40; i++) {
            int[] ends = random.ints(4, 0, 10_000).toArray();
            lines.add("%s %s, %s %s".formatted(ends[0], ends[1], ends[2], ends[3]));
            segments.add(new LineSegment(ends[0], ends[1], ends[2], ends[3]));
            Coordinate point = new Coordinate(random.nextInt(10_000), random.nextInt(10_000));
            points.put("s" + i, point);
            sites.put("s" + i, at(point.x, point.y));
        }
        Network map = Sketch.drawn(folder, JoinOptions.DEFAULT.withJoinCrossings(true), lines.toArray(String[]::new));
        Attachment attached = Attachment.of(map, sites, reduction);
        Network network = attached.network();
        assertThat(network.components()).hasSize(1);
        assertThat(sites.keySet()).allMatch(id -> network.indexOf(id).isPresent());
        assertThat(network.edges().size() == network.nodes().size() - 1).isEqualTo(reduction != Reduction.FULL);
        assertThat(network.edges()).allSatisfy(edge -> {
            assertThat(edge.geometry())
                    .startsWith(network.nodes().get(edge.from()).location())
                    .endsWith(network.nodes().get(edge.to()).location());
            assertThat(edge.lengthKm()).isCloseTo(Geodesy.lengthKm(edge.geometry()), within(1e-6));
        });
        if (reduction != Reduction.MST) {
            assertThat(attached.spurs()).allSatisfy(spur -> {
                double nearestM = segments.stream()
                        .mapToDouble(segment -> segment.distance(points.get(spur.siteId())))
                        .min()
                        .orElseThrow();
                assertThat(1000 * spur.nearerIslandKm().orElse(spur.lengthKm())).isCloseTo(nearestM, within(0.5));
            });
        }
    }

    private Network drawn(String... lines) {
        return Sketch.drawn(folder, JoinOptions.DEFAULT, lines);
    }

    private static double distanceKm(Attachment attached, String from, String to) {
        return new Router(attached.network()).distanceKm(from, to);
    }
}
