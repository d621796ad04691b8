package org.hyplan.scenario.reader;

import java.util.List;
import java.util.Map;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;

/** Refuses a value that differs between the years of a roll-out, or between futures, where there can be only one. */
final class SharedTerms {
    private SharedTerms() {}

    /** Returns whether any key is stated at all. */
    static boolean require(
            Definition definition, String owner, List<String> mayDiffer, Node section, Findings findings) {
        List<Map<String, Object>> each = definition.parametersByPeriod().stream()
                .map(one -> one.byOwner()
                        .getOrDefault(owner, Parameters.Values.NONE)
                        .byKey())
                .toList();
        String all = definition.futures() == null ? "all years" : "all futures";
        each.forEach(one -> one.forEach((key, value) -> {
            Node at = section.get(key.split("\\.", 2)[0]);
            if (!mayDiffer.contains(key) && each.stream().anyMatch(other -> !value.equals(other.get(key)))) {
                findings.error(at, "this is the same in " + all + ". Give one value.");
            } else if (each.stream().anyMatch(other -> !other.containsKey(key))) {
                findings.error(at, "only some futures have this. Give it a value outside futures too.");
            }
        }));
        findings.throwIfAnyError();
        return !each.get(0).isEmpty();
    }
}
