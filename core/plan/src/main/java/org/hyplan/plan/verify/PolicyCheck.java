package org.hyplan.plan.verify;

import org.hyplan.scenario.Policy;

/** The limits on the whole region. The other checks report what counts towards them. */
final class PolicyCheck {
    private double cleanT;
    private double storageT;
    private double newSolarMw;
    private double newPipelineKm;

    void clean(double tPerYear) {
        cleanT += tPerYear;
    }

    void storage(double sizeT) {
        storageT += sizeT;
    }

    void newSolar(double mw) {
        newSolarMw += mw;
    }

    void newPipeline(double km) {
        newPipelineKm += km;
    }

    void run(Audit audit) {
        Policy policy = audit.scenario().policy();
        Rules rules = audit.rules();
        int span = audit.year().span();
        String subject = "Policy";
        rules.atMost(
                subject,
                "the CO2",
                audit.ledger().emissions().pricedTPerYear(),
                "the cap",
                policy.maxCo2TPerYear(),
                "t/year");
        rules.atLeast(
                subject,
                "the clean hydrogen",
                cleanT,
                "its share of the demand",
                policy.minCleanShare() * audit.scenario().demandTPerYear(),
                "t/year");
        rules.atLeast(subject, "the storage", storageT, "the minimum", policy.minStorageT(), "t");
        rules.atMost(
                subject, "the new solar", newSolarMw, "the build limit", span * policy.maxNewSolarMwPerYear(), "MW");
        rules.atMost(
                subject,
                "the new pipeline",
                newPipelineKm,
                "the build limit",
                span * policy.maxNewPipelineKmPerYear(),
                "km");
    }
}
