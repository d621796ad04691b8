package org.hyplan.scenario.reader;

import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;

/** Reads the limits on the whole region. */
final class Policies {
    private Policies() {}

    static Policy read(Node policy) {
        return new Policy(
                policy.get("max_co2_t_per_year").number(Double.POSITIVE_INFINITY),
                policy.get("min_clean_share").number(0),
                policy.get("min_storage_t").number(0),
                policy.get("max_new_solar_mw_per_year").number(Double.POSITIVE_INFINITY),
                policy.get("max_new_pipeline_km_per_year").number(Double.POSITIVE_INFINITY));
    }

    /** Refuses a limit that has nothing to act on, or that nothing can meet. */
    static void check(Scenario scenario, Node policy, Findings findings) {
        EnergySystem system = scenario.system();
        boolean solar = scenario.plants().stream().anyMatch(plant -> plant.source() instanceof Plant.SolarElectrolysis);
        boolean stores =
                system.stores().stream().anyMatch(store -> !store.carrier().isPower())
                        || system.links().stream().anyMatch(link -> link.linePackDays() > 0)
                        || !scenario.hubs().isEmpty()
                        || scenario.plants().stream()
                                .flatMap(plant -> plant.outlets().values().stream())
                                .anyMatch(outlet -> outlet.maxStorageT() > 0);
        if (scenario.policy().minCleanShare() > 0
                && !solar
                && system.units().stream().noneMatch(Unit::clean)) {
            findings.error(
                    policy.get("min_clean_share"),
                    "nothing here is clean. Add a solar plant, or a unit with clean: true.");
        }
        if (scenario.policy().minStorageT() > 0 && !stores) {
            findings.error(
                    policy.get("min_storage_t"), "nothing here can store hydrogen. Add a store, or remove this.");
        }
        if (policy.get("max_new_solar_mw_per_year").given() && !solar) {
            findings.error(
                    policy.get("max_new_solar_mw_per_year"),
                    "this limits plants of type solar, and there are none. For a unit, give max_new_mw_per_year.");
        }
        if (policy.get("max_new_pipeline_km_per_year").given()
                && scenario.corridors().edges().isEmpty()) {
            findings.warn(
                    policy.get("max_new_pipeline_km_per_year"),
                    "this limits pipes along corridors, and none is in use. It does not hold for links or pathways.");
        }
    }
}
