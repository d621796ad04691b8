package org.hyplan.analysis;

import java.util.function.Supplier;
import org.hyplan.scenario.definition.Definition;

/**
 * One solve that an analysis wants.
 *
 * @param label unique within the analysis, and fit for a file's name
 * @param purpose in words, such as "without pipeline"
 * @param budgetPerYear the solve is asked only whether its optimum lies below or above this; NaN if it is asked for more
 */
public record Trial(
        String label,
        String purpose,
        Supplier<Definition> scenario,
        double gap,
        boolean startsFromPlan,
        double budgetPerYear) {
    Trial(String label, String purpose, Supplier<Definition> scenario, double gap, boolean startsFromPlan) {
        this(label, purpose, scenario, gap, startsFromPlan, Double.NaN);
    }

    /** From cold: at other prices or under a ban, taking up the plan's search is slower. */
    static Trial of(String label, String purpose, Supplier<Variant> variant, double gap) {
        return new Trial(label, purpose, () -> variant.get().named(purpose), gap, false);
    }

    static Trial against(double budgetPerYear, String label, String purpose, Supplier<Variant> variant, double gap) {
        return new Trial(
                label,
                purpose,
                () -> variant.get().withBudget(budgetPerYear).named(purpose),
                gap,
                false,
                budgetPerYear);
    }

    /** As the analysis lists it. A solve that stopped short of its gap because it had its answer counts as solved. */
    String statusOf(Finding finding) {
        boolean hasAnswer = finding.costPerYear() <= budgetPerYear || finding.lowerBoundPerYear() > budgetPerYear;
        return hasAnswer && finding.status().equals("unproven") ? "solved" : finding.status();
    }
}
