package org.hyplan.analysis;

import java.util.function.Supplier;
import org.hyplan.scenario.definition.Definition;

/**
 * One solve that an analysis wants.
 *
 * @param label unique within the analysis, and fit for a file's name
 * @param purpose in words, such as "without pipeline"
 */
public record Trial(String label, String purpose, Supplier<Definition> scenario, double gap, boolean startsFromPlan) {
    /** From cold: at other prices or under a ban, taking up the plan's search is slower. */
    static Trial of(String label, String purpose, Supplier<Variant> variant, double gap) {
        return new Trial(label, purpose, () -> variant.get().named(purpose), gap, false);
    }
}
