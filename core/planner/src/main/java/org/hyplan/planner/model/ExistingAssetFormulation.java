package org.hyplan.planner.model;

import org.hyplan.planner.lp.Linear;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;

/** What stands already pays its upkeep whatever the plan: a constant in the objective. */
final class ExistingAssetFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        Scenario scenario = model.scenario();
        Technology.Electrolyser electrolyser = scenario.technology().electrolyser();
        for (Plant plant : scenario.plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                upkeep(
                        model,
                        solar.existingElectrolyserMw() * Finance.KW_PER_MW * electrolyser.capexPerKw(),
                        electrolyser.lifetime());
            }
        }
        for (Mode mode : scenario.modes()) {
            addSites(model, mode);
            addTransport(model, mode);
        }
    }

    private static void addSites(YearModel model, Mode mode) {
        double storageT = 0;
        for (Plant plant : model.scenario().plants()) {
            storageT += plant.outlet(mode).existingStorageT();
            upkeep(
                    model,
                    plant.outlet(mode).existingConditioningTPerDay()
                            * Finance.KG_PER_T
                            * mode.conditioning().capexPerKgPerDay(),
                    mode.conditioning().lifetime());
        }
        Mode.HubCompressor compressor = mode.hubCompressor();
        for (Hub hub : model.scenario().hubs()) {
            if (hub.mode().equals(mode.name())) {
                storageT += hub.existingStorageT();
                if (compressor != null) {
                    upkeep(
                            model,
                            hub.existingCompressorTPerDay() * Finance.KG_PER_T * compressor.capexPerKgPerDay(),
                            compressor.lifetime());
                }
            }
        }
        upkeep(
                model,
                storageT * Finance.KG_PER_T * mode.storage().capexPerKg(),
                mode.storage().lifetime());
    }

    private static void addTransport(YearModel model, Mode mode) {
        Scenario scenario = model.scenario();
        if (mode.transport() instanceof Mode.Truck truck) {
            Technology.Tractor tractor = scenario.technology().tractor();
            upkeep(model, truck.existingVehicles() * tractor.capex(), tractor.lifetime());
            upkeep(
                    model,
                    truck.existingVehicles() * truck.payloadT() * Finance.KG_PER_T * truck.trailerCapexPerKg(),
                    truck.lifetime());
        } else if (mode.transport() instanceof Mode.Pipeline pipe) {
            scenario.pipelineRules().forEach((edge, rule) -> {
                if (rule.existingAreaM2() > 0) {
                    double perKm = pipe.capexPerKm() + pipe.capexPerKmPerM2() * rule.existingAreaM2();
                    upkeep(model, scenario.corridors().edges().get(edge).lengthKm() * perKm, pipe.lifetime());
                }
            });
        }
    }

    private static void upkeep(YearModel model, double investment, Lifetime lifetime) {
        model.cost(Linear.constant(investment), lifetime.omShare());
    }
}
