package org.hyplan.scenario.system;

import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.format.Usage;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;
import org.jspecify.annotations.Nullable;

/** What the readers of an energy system's parts share, for one year. */
public record SystemSetting(
        Node root,
        SystemNodes nodes,
        StepValues steps,
        boolean inRollout,
        ParameterSheet sheet,
        Usage usage,
        Findings findings) {
    Sizings sizings(Map<SizeUnit, Double> units, @Nullable Node lengthKm) {
        return new Sizings(units, lengthKm, inRollout, findings);
    }

    /** Notes the size of the asset's whole units, if it has one. */
    void readUnitSize(String owner, String key, Sizings sizings, Figures asset) {
        sizings.unitSize(asset).ifPresent(size -> sheet.put(owner, key, size));
    }

    /** A figure under {@code technology}, which the catalogue has filled in. */
    public double technology(String part, String key) {
        return usage.read(root.get("technology").get(part).get(key)).number();
    }

    /**
     * The node whose power an asset at this node uses. Empty when it is bought, or after an error.
     *
     * @param bought whether it is bought unless {@code power_from} says otherwise
     */
    Optional<String> powerNode(Figures asset, String node, boolean bought) {
        Node source = asset.get("power_from");
        if (source.isWord("grid") || (bought && !source.given())) {
            return Optional.empty();
        }
        if (!source.given() || source.isWord("own_node")) {
            return Optional.of(node);
        }
        return nodes.exists(source) ? Optional.of(source.text()) : Optional.empty();
    }
}
