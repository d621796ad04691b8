package org.hyplan.geo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hyplan.geo.NearestPoints.Foot;

/** How far a network's islands are from joining its largest part. */
public final class Islands {
    /** Of the kilometres that any snap can join. The last few would often take a much wider one. */
    private static final double MOST = 0.8;

    private record Gap(int part, int other, double widthM) {}

    private final List<Component> parts;
    private final double[] gapsM;
    private final double[] snapsM;

    public Islands(Network network) {
        parts = network.components().stream()
                .filter(part -> !part.edges().isEmpty())
                .toList();
        gapsM = new double[parts.size()];
        snapsM = new double[parts.size()];
        Arrays.fill(snapsM, Double.POSITIVE_INFINITY);
        if (parts.size() < 2) {
            return;
        }
        // An island may join by way of others, so the gaps are closed from the narrowest up.
        List<List<Integer>> members = new ArrayList<>();
        IntStream.range(0, parts.size()).forEach(part -> members.add(new ArrayList<>(List.of(part))));
        DisjointSets joined = new DisjointSets(parts.size());
        for (Gap gap : narrowGaps(network)) {
            int main = joined.find(0);
            int one = joined.find(gap.part());
            int other = joined.find(gap.other());
            if (joined.union(one, other)) {
                if (one == main || other == main) {
                    members.get(one == main ? other : one).forEach(part -> snapsM[part] = gap.widthM());
                } else {
                    members.get(joined.find(one)).addAll(members.get(joined.find(one) == one ? other : one));
                }
            }
        }
        NearestPoints onMain = new NearestPoints(network, parts.get(0).edges());
        for (int island = 1; island < parts.size(); island++) {
            gapsM[island] =
                    Double.isFinite(snapsM[island]) ? snapsM[island] : distanceM(network, parts.get(island), onMain);
        }
    }

    /**
     * The widest gap on an island's way to the largest part, if a snap can close it; else about its distance from there.
     *
     * @param component its index among the network's components, from 1
     */
    public double gapM(int component) {
        return component < gapsM.length ? gapsM[component] : Double.NaN;
    }

    /** The smallest round snap that joins most of the islands that any snap can join, by number and by length. */
    public OptionalDouble proposedSnapM() {
        List<Integer> joinable = joinedBy(JoinOptions.MAX_SNAP_TOLERANCE_M);
        double wantedKm = MOST * lengthKm(joinable);
        double km = 0;
        for (int i = 0; i < joinable.size(); i++) {
            km += parts.get(joinable.get(i)).lengthKm();
            if (km >= wantedKm && 2 * (i + 1) > joinable.size()) {
                // A little more, as the gap is measured here on the ellipsoid and there in the layer's plane.
                double roundM = new BigDecimal(1.005 * snapsM[joinable.get(i)] + 0.01)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue();
                return OptionalDouble.of(Math.min(JoinOptions.MAX_SNAP_TOLERANCE_M, roundM));
            }
        }
        return OptionalDouble.empty();
    }

    /** A sentence on what snapping would do. */
    public String advice() {
        OptionalDouble snapM = proposedSnapM();
        if (snapM.isEmpty()) {
            return "No snap joins any: "
                    + (parts.size() < 2
                            ? "there is no gap."
                            : "the narrowest gap is "
                                    + width(Arrays.stream(gapsM).skip(1).min().orElse(0)) + ".");
        }
        List<Integer> joined = joinedBy(snapM.getAsDouble());
        return String.format(
                Locale.ROOT,
                "A snap_m of %s would join %,d of the %,d, with %,.1f km.",
                Layer.text(snapM.getAsDouble()),
                joined.size(),
                parts.size() - 1,
                lengthKm(joined));
    }

    public static String width(double metres) {
        return metres < 1000
                ? String.format(Locale.ROOT, "%.1f m", metres)
                : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
    }

    private List<Integer> joinedBy(double snapM) {
        return IntStream.range(1, parts.size())
                .filter(island -> snapsM[island] <= snapM)
                .boxed()
                .sorted(Comparator.comparingDouble(island -> snapsM[island]))
                .toList();
    }

    private double lengthKm(List<Integer> islands) {
        return islands.stream()
                .mapToDouble(island -> parts.get(island).lengthKm())
                .sum();
    }

    /** From each loose end to the other parts within the widest snap, the narrowest first. */
    private List<Gap> narrowGaps(Network network) {
        int[] partOf = new int[network.edges().size()];
        for (int part = 0; part < parts.size(); part++) {
            for (int edge : parts.get(part).edges()) {
                partOf[edge] = part;
            }
        }
        NearestPoints lines = new NearestPoints(network, Reduction.FULL.keptEdges(network, Set.of()));
        int[][] edgesAt = network.edgesByNode();
        List<Gap> gaps = new ArrayList<>();
        for (int node = 0; node < edgesAt.length; node++) {
            Location end = network.nodes().get(node).location();
            if (edgesAt[node].length == 1 && end != null) {
                int part = partOf[edgesAt[node][0]];
                Map<Integer, Double> nearestM = new TreeMap<>();
                lines.within(
                        end,
                        JoinOptions.MAX_SNAP_TOLERANCE_M,
                        edge -> partOf[edge] != part,
                        (edge, metres) -> nearestM.merge(partOf[edge], metres, Math::min));
                nearestM.forEach((other, metres) -> gaps.add(new Gap(part, other, metres)));
            }
        }
        gaps.sort(Comparator.comparingDouble(Gap::widthM));
        return gaps;
    }

    /** Back and forth between the two, from some nodes of the island. NaN where nothing has a location. */
    private static double distanceM(Network network, Component island, NearestPoints onMain) {
        NearestPoints onIsland = new NearestPoints(network, island.edges());
        double leastKm = Double.NaN;
        int stride = 1 + island.nodes().size() / 20;
        for (int i = 0; i < island.nodes().size(); i += stride) {
            Optional<Location> far = Optional.ofNullable(
                            network.nodes().get(island.nodes().get(i)).location())
                    .flatMap(onMain::nearest)
                    .map(Foot::location);
            Optional<Location> near = far.flatMap(onIsland::nearest).map(Foot::location);
            if (near.isPresent()) {
                double km = near.get()
                        .distanceKm(onMain.nearest(near.get()).orElseThrow().location());
                leastKm = km >= leastKm ? leastKm : km;
            }
        }
        return 1000 * leastKm;
    }
}
