package org.hyplan.component;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.CostFactors;

/** The corridors of the mode that has pipes. Each edge has an asset, sized in cm² of cross-section, which is made on demand. */
public record PipeNetwork(
        Mode mode,
        Network corridors,
        Map<Integer, PipelineRule> rules,
        CostFactors costFactors,
        Optional<Hydraulics> hydraulics)
        implements Component {
    public static final double CM2_PER_M2 = 1e4;

    public Mode.Pipeline pipe() {
        return (Mode.Pipeline) mode.transport();
    }

    /** Under the flow law, no pipe carries more than this: its speed limit, at the highest pressure. */
    public double tPerDayPerCm2() {
        return hydraulics
                        .map(real -> real.law().tPerDayPerM2(real.maxBar(), real.maxMPerS()))
                        .orElse(pipe().tPerDayPerM2())
                / CM2_PER_M2;
    }

    public PipelineRule rule(int edge) {
        return rules.getOrDefault(edge, PipelineRule.OPEN);
    }

    /** The length on which a new pipe's investment is paid. Wherever edges are compared by cost, this stands for it. */
    public double pricedKm(int edge) {
        return corridors.edges().get(edge).lengthKm() * costFactors.of(edge);
    }

    /** What a new pipe's {@link #relaxedAsset} costs at a size of 0. A steep list of sizes can make it negative. */
    public double fixedCapexPerKm() {
        return hydraulics
                .map(real -> standardSizes(real.sizes(), 1, true))
                .map(tier -> hydraulics.get().sizes().get(0).capexPerKm()
                        - tier.capexPerUnit() * hydraulics.get().sizes().get(0).areaM2() * CM2_PER_M2)
                .orElse(pipe().capexPerKm());
    }

    /** Sized by their number. */
    public Asset boosters(int edge) {
        return booster(
                edge, "booster", "boosters", hydraulics.orElseThrow().booster().capexIfBuilt());
    }

    /** Sized by the peak flow through each of the edge's boosters, added up. */
    public Asset boosterCapacity(int edge) {
        return booster(
                edge,
                "booster_capacity",
                "t/day",
                hydraulics.orElseThrow().booster().capexPerTPerDay());
    }

    /** For each tonne that passes one booster. */
    public Charge boosterPower(int edge, Technology.Grid grid) {
        return Charge.power(
                boosters(edge).key().withItem(CostItem.RUNNING),
                "power",
                hydraulics.orElseThrow().booster().mwhPerT(),
                grid);
    }

    /** The assets that an edge may have. */
    public Stream<Asset> assets(int edge) {
        return edge < 0 || edge >= corridors.edges().size()
                ? Stream.empty()
                : Stream.concat(Stream.of(asset(List.of(edge))), boosterAssets(edge));
    }

    public Stream<Asset> boosterAssets(int edge) {
        return hydraulics.isEmpty() ? Stream.empty() : Stream.of(boosters(edge), boosterCapacity(edge));
    }

    private Asset booster(int edge, String technology, String unit, double capexPerUnit) {
        Network.Edge ends = corridors.edges().get(edge);
        String from = corridors.nodes().get(ends.from()).id();
        String to = corridors.nodes().get(ends.to()).id();
        return Asset.of(
                        new LedgerKey(CostItem.CAPACITY, LedgerPlaces.along(edge, technology, from, to), mode.name()),
                        new Asset.Label(from + " to " + to, "the " + technology.replace('_', ' '), unit),
                        Asset.sizing(
                                0,
                                0,
                                Double.POSITIVE_INFINITY,
                                Asset.linear(
                                        capexPerUnit,
                                        hydraulics.orElseThrow().booster().lifetime())))
                .inUnitsOf(unit.equals("boosters") ? 1 : 0);
    }

    /** The pipes on a chain of edges with one rule, known by the first edge. */
    public Asset asset(List<Integer> edges) {
        return asset(edges, false);
    }

    /** The same, but of any size from the thinnest to the widest, at a cost on a straight line below those of the standard sizes. */
    public Asset relaxedAsset(List<Integer> edges) {
        return asset(edges, true);
    }

    private Sizing.Tier standardSizes(List<Hydraulics.Size> sizes, double km, boolean relaxed) {
        List<Sizing.Point> curve = sizes.stream()
                .map(size -> new Sizing.Point(size.areaM2() * CM2_PER_M2, km * size.capexPerKm()))
                .toList();
        Sizing.Point thinnest = curve.get(0);
        double perCm2 = relaxed
                ? curve.stream()
                        .skip(1)
                        .mapToDouble(size -> (size.capex() - thinnest.capex()) / (size.size() - thinnest.size()))
                        .min()
                        .orElse(0)
                : 0;
        return new Sizing.Tier(
                Double.POSITIVE_INFINITY,
                perCm2,
                0,
                relaxed || curve.size() == 1
                        ? Asset.fixedCharge(
                                thinnest.capex() - perCm2 * thinnest.size(),
                                thinnest.size(),
                                curve.get(curve.size() - 1).size())
                        : curve,
                pipe().lifetime());
    }

    private Asset asset(List<Integer> edges, boolean relaxed) {
        Mode.Pipeline pipe = pipe();
        Network.Edge first = corridors.edges().get(edges.get(0));
        PipelineRule rule = rule(edges.get(0));
        PipelineRule.Conversion conversion = rule.conversion();
        double km = edges.stream()
                .mapToDouble(edge -> corridors.edges().get(edge).lengthKm())
                .sum();
        double pricedKm = edges.stream().mapToDouble(this::pricedKm).sum();
        double perCm2 = km * pipe.capexPerKmPerM2() / CM2_PER_M2;
        double existingCm2 = rule.existingAreaM2() * CM2_PER_M2;
        double largestCm2 = conversion == null ? Double.POSITIVE_INFINITY : conversion.areaM2() * CM2_PER_M2;
        Sizing.Tier tier = conversion == null && hydraulics.isPresent()
                ? standardSizes(hydraulics.get().sizes(), pricedKm, relaxed)
                : conversion == null
                        ? new Sizing.Tier(
                                largestCm2,
                                pricedKm * pipe.capexPerKmPerM2() / CM2_PER_M2,
                                0,
                                Asset.fixedCharge(pricedKm * pipe.capexPerKm(), 0, largestCm2),
                                pipe.lifetime())
                        : new Sizing.Tier(
                                largestCm2,
                                0,
                                0,
                                Asset.fixedCharge(km * conversion.capexPerKm(), largestCm2, largestCm2),
                                pipe.lifetime());
        String ends = corridors.nodes().get(first.from()).id() + " to "
                + corridors.nodes().get(first.to()).id();
        return Asset.of(
                        LedgerKey.pipe(edges.get(0), mode.name()),
                        new Asset.Label(ends, "the pipe", "cm²"),
                        Asset.sizing(existingCm2, 0, Double.POSITIVE_INFINITY, List.of(tier)))
                .withRule(rule.build())
                .withUpkeep(
                        existingCm2 > 0
                                ? (km * pipe.capexPerKm() / existingCm2 + perCm2)
                                        * pipe.lifetime().omShare()
                                : 0);
    }
}
