package org.hyplan.scenario.system;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Catalogue;

/** The named types of units, stores or links: the scenario's own, over the catalogue's. */
final class Types {
    private final Node own;
    private final Node builtIn;
    private final List<String> carrierKeys;
    private final Findings findings;
    private final Set<String> used = new HashSet<>();

    /** @param carrierKeys a type that has one of these is whole, and takes nothing from a built-in one of its name */
    Types(Node root, String key, List<String> carrierKeys, Findings findings) {
        this.own = root.get(key);
        this.builtIn = Catalogue.types(root, key);
        this.carrierKeys = carrierKeys;
        this.findings = findings;
    }

    /** Empty after an error. */
    Optional<List<Node>> layers(String name, Node at) {
        used.add(name);
        Node mine = own.get(name);
        if (mine.is(Kind.INVALID)) {
            return Optional.empty();
        }
        if (!mine.given() && !builtIn.get(name).given()) {
            Set<String> known = new LinkedHashSet<>(own.entries().keySet());
            known.addAll(builtIn.entries().keySet());
            findings.error(
                    at,
                    "there is no type " + name + ". Add it under " + own.path() + "." + Spelling.suggest(name, known));
            return Optional.empty();
        }
        boolean whole = carrierKeys.stream().anyMatch(key -> mine.get(key).given());
        return Optional.of(whole ? List.of(mine) : List.of(mine, builtIn.get(name)));
    }

    void reportUnused() {
        own.entries().forEach((name, type) -> {
            if (used.contains(name) || !type.is(Kind.MAP)) {
                return;
            }
            if (builtIn.get(name).given()
                    || carrierKeys.stream().anyMatch(key -> type.get(key).given())) {
                findings.warn(type, "no row has this type, so none is planned. Place it at nodes, or remove it.");
            } else {
                findings.error(
                        type,
                        name + " is not built in, and a type of your own needs " + String.join(" or ", carrierKeys)
                                + "." + Spelling.suggest(name, builtIn.entries().keySet()));
            }
        });
    }
}
