package org.hyplan.scenario.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;

/** Notes which keys have been read, so that one without effect is refused instead of ignored. */
public final class Usage {
    private final List<Node> offered = new ArrayList<>();
    private final IdentityHashMap<Node, String> reasons = new IdentityHashMap<>();
    private final Set<Node> read = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> catalogueMoney = new LinkedHashSet<>();

    /** Each key of this section must be read by someone. The reason completes "this has no effect". */
    public void offer(Node section, String reason) {
        for (Node value : section.entries().values()) {
            if (reasons.putIfAbsent(value, reason) == null) {
                offered.add(value);
            }
        }
    }

    /** A better reason, should nobody read this key. */
    public void explain(Node value, String reason) {
        reasons.computeIfPresent(value, (key, old) -> old.isEmpty() ? old : reason);
    }

    public Node read(Node value) {
        if (value.given() && read.add(value) && Catalogue.isMoney(value)) {
            catalogueMoney.add(value.path());
        }
        return value;
    }

    /** For a key that another overrides, or whose owner has an error already. */
    public void excuse(Node value) {
        reasons.replace(value, "");
    }

    /** The keys of the catalogue's costs that were read. */
    public Set<String> catalogueMoney() {
        return catalogueMoney;
    }

    public void report(Findings findings) {
        for (Node value : offered) {
            String reason = reasons.getOrDefault(value, "");
            // Spreadsheets often hold 0 where a column does not apply; a limit of 0 is meant, though.
            boolean harmless = !value.given()
                    || value.is(Kind.INVALID)
                    || (value.number() == 0 && !value.path().matches("(.*\\.)?(max_|availability)[^.]*"));
            if (!read.contains(value) && !reason.isEmpty() && !harmless && !Catalogue.supplied(value)) {
                findings.error(value, "this has no effect " + reason);
            }
        }
    }
}
