package org.hyplan.scenario.file;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the readers of an energy system's parts share, for one year. */
record SystemSetting(
        Node root, SystemNodes nodes, StepValues steps, boolean inRollout, Usage usage, Findings findings) {
    Sizings sizings(Map<SizeUnit, Double> units, @Nullable Node lengthKm) {
        return new Sizings(units, lengthKm, inRollout, findings);
    }

    /** A figure under {@code technology}, which the catalogue has filled in. */
    double technology(String part, String key) {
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
