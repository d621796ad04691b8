package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;

/**
 * What the verifier found. A malformed plan (unknown ids, duplicates, series of the wrong length, numbers that are
 * negative or not finite) cannot be costed: its ledger is empty and its totals are NaN.
 */
public final class Verification {
    private final List<String> violations;
    private final List<CostLine> ledger;
    private final Emissions emissions;
    private final double costPerYear;
    private final double investment;

    Verification(List<String> violations, List<CostLine> ledger, Emissions emissions) {
        this.violations = List.copyOf(violations);
        this.ledger = List.copyOf(ledger);
        this.emissions = emissions;
        costPerYear = ledger.stream().mapToDouble(CostLine::costPerYear).sum();
        investment = ledger.stream().mapToDouble(CostLine::investment).sum();
    }

    Verification(List<String> malformations) {
        violations = List.copyOf(malformations);
        ledger = List.of();
        emissions = new Emissions(Double.NaN, Double.NaN, Double.NaN);
        costPerYear = Double.NaN;
        investment = Double.NaN;
    }

    public boolean passed() {
        return violations.isEmpty();
    }

    /** One sentence for each broken rule and asset, with its worst step. Steps count from 1. */
    public List<String> violations() {
        return violations;
    }

    public double costPerYear() {
        return costPerYear;
    }

    /** What is newly built. */
    public double investment() {
        return investment;
    }

    /** Every cost that is not zero. */
    public List<CostLine> ledger() {
        return ledger;
    }

    public Emissions emissions() {
        return emissions;
    }
}
