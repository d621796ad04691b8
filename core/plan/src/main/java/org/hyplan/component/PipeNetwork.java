package org.hyplan.component;

import java.util.List;
import java.util.Map;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Sizing;

/** The corridors of the mode that has pipes. Each edge has an asset, sized in cm² of cross-section, which is made on demand. */
public record PipeNetwork(Mode mode, Network corridors, Map<Integer, PipelineRule> rules) implements Component {
    public static final double CM2_PER_M2 = 1e4;

    public Mode.Pipeline pipe() {
        return (Mode.Pipeline) mode.transport();
    }

    public double tPerDayPerCm2() {
        return pipe().tPerDayPerM2() / CM2_PER_M2;
    }

    /** The pipes on a chain of edges with one rule, known by the first edge. */
    public Asset asset(List<Integer> edges) {
        Mode.Pipeline pipe = pipe();
        Network.Edge first = corridors.edges().get(edges.get(0));
        PipelineRule rule = rules.getOrDefault(edges.get(0), PipelineRule.OPEN);
        PipelineRule.Conversion conversion = rule.conversion();
        double km = edges.stream()
                .mapToDouble(edge -> corridors.edges().get(edge).lengthKm())
                .sum();
        double perCm2 = km * pipe.capexPerKmPerM2() / CM2_PER_M2;
        double existingCm2 = rule.existingAreaM2() * CM2_PER_M2;
        double largestCm2 = conversion == null ? Double.POSITIVE_INFINITY : conversion.areaM2() * CM2_PER_M2;
        Sizing.Tier tier = conversion == null
                ? new Sizing.Tier(
                        largestCm2,
                        perCm2,
                        0,
                        Asset.fixedCharge(km * pipe.capexPerKm(), 0, largestCm2),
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
