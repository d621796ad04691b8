package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the line ends that stop beside another line. It works in the layer's own coordinates, where the user drew the
 * lines straight: a long segment strays metres from the geodesic.
 */
final class LooseEnds {
    /** A gap this narrow is more likely a slip than a dead end. */
    static final double NEAR_MISS_M = 3;

    private static final double SIDE_BY_SIDE_M = 100;

    record Gap(Location at, double widthM) {}

    /** With the size of the layer's units where it lies. */
    private record End(int stroke, Coordinate point, Location location, double mPerX, double mPerY) {
        Coordinate offsetM(CoordinateSequence line, int vertex) {
            return new Coordinate((line.getX(vertex) - point.x) * mPerX, (line.getY(vertex) - point.y) * mPerY);
        }
    }

    private record Foot(int segment, double fraction) {}

    private final List<Stroke> strokes;
    private final double toleranceM;
    private final Map<Integer, List<Foot>> feetByStroke = new HashMap<>();
    private final Map<End, Double> nearestM = new LinkedHashMap<>();

    /** @param unitsPerM roughly, in the layer as a whole */
    LooseEnds(List<Stroke> strokes, Reprojection reprojection, double unitsPerM, double toleranceM) {
        this.strokes = strokes;
        this.toleranceM = toleranceM;
        double reachM = Math.max(toleranceM, NEAR_MISS_M);
        STRtree ends = new STRtree();
        looseEnds().forEach((point, stroke) -> {
            // Steps toward 0 stay on the Earth.
            List<Location> near = reprojection.toWgs84(
                    new Coordinate[] {
                        point,
                        new Coordinate(point.x - Math.copySign(unitsPerM, point.x), point.y),
                        new Coordinate(point.x, point.y - Math.copySign(unitsPerM, point.y))
                    },
                    "record " + strokes.get(stroke).feature());
            double mPerX = 1000 * near.get(0).distanceKm(near.get(1)) / unitsPerM;
            double mPerY = 1000 * near.get(0).distanceKm(near.get(2)) / unitsPerM;
            if (mPerX > 0 && mPerY > 0) {
                Envelope box = new Envelope(point);
                box.expandBy(reachM / mPerX, reachM / mPerY);
                ends.insert(box, new End(stroke, point, near.get(0), mPerX, mPerY));
            }
        });
        for (int index = 0; index < strokes.size(); index++) {
            CoordinateSequence line = strokes.get(index).line().getCoordinateSequence();
            for (int i = 0; i + 1 < line.size(); i++) {
                for (Object end :
                        ends.query(new Envelope(line.getX(i), line.getX(i + 1), line.getY(i), line.getY(i + 1)))) {
                    measure((End) end, index, line, i);
                }
            }
        }
        feetByStroke
                .values()
                .forEach(
                        feet -> feet.sort(Comparator.comparingInt(Foot::segment).thenComparingDouble(Foot::fraction)));
    }

    /** The lines, with a vertex wherever a loose end can reach a segment but neither of its ends. */
    List<Stroke> withFeet() {
        List<Stroke> result = new ArrayList<>(strokes);
        feetByStroke.forEach((index, feet) -> {
            List<Coordinate> drawn = Arrays.asList(strokes.get(index).line().getCoordinates());
            List<Coordinate> points = new ArrayList<>();
            int next = 0;
            for (Foot foot : feet) {
                points.addAll(drawn.subList(next, foot.segment() + 1));
                next = foot.segment() + 1;
                points.add(new LineSegment(drawn.get(next - 1), drawn.get(next)).pointAlong(foot.fraction()));
            }
            points.addAll(drawn.subList(next, drawn.size()));
            result.set(index, strokes.get(index).through(points.toArray(Coordinate[]::new)));
        });
        return result;
    }

    /** The ends that are too far from another line to join it, but only just. The narrowest comes first. */
    List<Gap> nearMisses() {
        return nearestM.entrySet().stream()
                .filter(end -> end.getValue() > toleranceM && end.getValue() <= NEAR_MISS_M)
                .map(end -> new Gap(end.getKey().location(), end.getValue()))
                .sorted(Comparator.comparingDouble(Gap::widthM))
                .toList();
    }

    private void measure(End end, int stroke, CoordinateSequence line, int segment) {
        Coordinate origin = new Coordinate(0, 0);
        LineSegment nearby = new LineSegment(end.offsetM(line, segment), end.offsetM(line, segment + 1));
        double gapM = nearby.distance(origin);
        double toVertexM = Math.min(nearby.p0.distance(origin), nearby.p1.distance(origin));
        if (gapM > Math.max(toleranceM, NEAR_MISS_M) || runsBeside(end, nearby, gapM)) {
            return;
        }
        if (gapM <= toleranceM && toVertexM > toleranceM) {
            feetByStroke
                    .computeIfAbsent(stroke, unused -> new ArrayList<>())
                    .add(new Foot(segment, nearby.segmentFraction(origin)));
        }
        // The end of a very short line is near whatever that line joins.
        LineString own = strokes.get(end.stroke()).line();
        int last = own.getNumPoints() - 1;
        double spanM =
                end.offsetM(own.getCoordinateSequence(), 0).distance(end.offsetM(own.getCoordinateSequence(), last));
        if (stroke != end.stroke() && spanM > NEAR_MISS_M) {
            nearestM.merge(end, gapM, Math::min);
        }
    }

    /** A second track that is cut off beside the first does not stop short of it. */
    private boolean runsBeside(End end, LineSegment nearby, double gapM) {
        CoordinateSequence own = strokes.get(end.stroke()).line().getCoordinateSequence();
        Coordinate behind = end.offsetM(own, point(own, 0).equals2D(end.point()) ? 1 : own.size() - 2);
        double share = SIDE_BY_SIDE_M / Math.hypot(behind.x, behind.y);
        return share <= 1 && nearby.distance(new Coordinate(share * behind.x, share * behind.y)) <= gapM + 1;
    }

    /** Each end that has one neighbouring vertex in the whole layer, with the index of its line. */
    private Map<Coordinate, Integer> looseEnds() {
        Map<Coordinate, Integer> ends = new LinkedHashMap<>();
        for (int index = 0; index < strokes.size(); index++) {
            CoordinateSequence line = strokes.get(index).line().getCoordinateSequence();
            ends.putIfAbsent(point(line, 0), index);
            ends.putIfAbsent(point(line, line.size() - 1), index);
        }
        Map<Coordinate, Coordinate> neighbours = new HashMap<>();
        for (Stroke stroke : strokes) {
            CoordinateSequence line = stroke.line().getCoordinateSequence();
            for (int side = 0; side < 2 * (line.size() - 1); side++) {
                Coordinate here = point(line, side / 2 + side % 2);
                Coordinate there = point(line, side / 2 + 1 - side % 2);
                if (ends.containsKey(here)
                        && !here.equals2D(there)
                        && !neighbours.computeIfAbsent(here, unused -> there).equals2D(there)) {
                    ends.remove(here);
                }
            }
        }
        return ends;
    }

    private static Coordinate point(CoordinateSequence line, int vertex) {
        return new Coordinate(line.getX(vertex), line.getY(vertex));
    }
}
