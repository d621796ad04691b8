package org.hyplan.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The verified plans within the slack that any solve has found, at the scenario's true prices. */
final class Pool {
    private final BasePlan base;
    private final Design plan;
    private final double budgetPerYear;
    private final Map<String, Optional<Design>> read;
    private final List<Design> within = new ArrayList<>();

    /** @param read by the name of a solve: its plan, kept from an earlier pass */
    Pool(BasePlan base, Design plan, double budgetPerYear, Map<String, Optional<Design>> read) {
        this.base = base;
        this.plan = plan;
        this.budgetPerYear = budgetPerYear;
        this.read = read;
    }

    Design plan() {
        return plan;
    }

    double budgetPerYear() {
        return budgetPerYear;
    }

    List<Design> within() {
        return within;
    }

    /** Returns the solve's plan, within the slack or not. */
    Optional<Design> add(Finding finding) {
        Optional<Design> design =
                read.computeIfAbsent(finding.name() + " " + finding.costPerYear(), unused -> Design.of(base, finding));
        design.filter(found -> found.costPerYear() <= budgetPerYear).ifPresent(within::add);
        return design;
    }

    Optional<Design> cheapestWithout(KeyAsset asset) {
        return within.stream()
                .filter(design -> !design.assets().containsKey(asset.id()))
                .min(Comparator.comparingDouble(Design::costPerYear));
    }
}
