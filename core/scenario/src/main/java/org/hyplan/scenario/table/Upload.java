package org.hyplan.scenario.table;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.file.StoredNetwork;
import org.hyplan.scenario.format.NetworkFormat;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a scenario that was sent to a server, and the stored networks that come with it.
 *
 * @param root null for a user's own scenario, which may name any file
 */
public record Upload(@Nullable Path root, Map<String, StoredNetwork> networks) {
    public static final Upload LOCAL = new Upload(null, Map.of());

    private static final Set<String> SOURCE_KEYS = Set.of("file", "links", "nodes");
    private static final Set<String> READING_KEYS = Set.of("layer", "crs", "filter", "snap_m", "join_crossings");

    boolean isLocal() {
        return root == null;
    }

    /** Decided by the name alone, so that the answer tells nothing about the server's files. */
    public boolean allows(Path file) {
        if (root == null) {
            return true;
        }
        // Every step must stay inside: a way out and back in would probe for folders.
        for (Path step = file; step != null && !step.equals(root); step = step.getParent()) {
            if (!step.startsWith(root) || !step.normalize().startsWith(root.normalize())) {
                return false;
            }
        }
        return true;
    }

    public String nameOf(Path file) {
        return (root == null ? file : root.relativize(file)).toString();
    }

    public void placeNetworks(Node scenario, Findings findings) {
        new TreeMap<>(networks).forEach((key, stored) -> {
            Node given = scenario.get(key);
            Node section = Node.of(Node.Kind.MAP, given.origin());
            given.entries().forEach((name, value) -> {
                if (READING_KEYS.contains(name)) {
                    findings.warn(
                            value,
                            "this is ignored: the stored network " + stored.name() + " is used as it was built.");
                } else if (NetworkFormat.TRAFFIC.stream()
                        .anyMatch(field -> field.name().equals(name))) {
                    findings.error(
                            value,
                            "the stored network " + stored.name()
                                    + " has no attributes left to apply this to. Give the rule when the network is stored, and remove it here.");
                } else if (!SOURCE_KEYS.contains(name)) {
                    section.put(name, value);
                }
            });
            section.put("file", Node.scalar(stored.name(), given.origin()));
            scenario.put(key, section);
        });
    }
}
