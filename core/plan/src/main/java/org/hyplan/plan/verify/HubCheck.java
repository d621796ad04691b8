package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;

/** A hub is a store, and all that enters it passes through its compressor, if its mode has one. */
final class HubCheck {
    private HubCheck() {}

    static void run(Audit audit) {
        for (Hub hub : audit.scenario().hubs()) {
            audit.scenario().mode(hub.mode()).ifPresent(mode -> hub(audit, hub, mode));
        }
    }

    private static void hub(Audit audit, Hub hub, Mode mode) {
        Series stored = audit.stores().paid(audit, hub.id(), mode, hub.existingStorageT(), hub.maxStorageT());
        Mode.HubCompressor figures = mode.hubCompressor();
        if (figures == null) {
            return;
        }
        double existing = hub.existingCompressorTPerDay();
        Plan.HubCompressor unit = audit.plan().hubCompressors().stream()
                .filter(listed -> listed.hub().equals(hub.id()))
                .findFirst()
                .orElseGet(() -> new Plan.HubCompressor(hub.id(), existing, audit.zeros()));
        Rules rules = audit.rules();
        String subject = "Compressor at " + hub.id();
        Series intake = unit.intakeTPerDay();
        rules.alwaysAtMost(subject, "the intake", intake::get, "the size", step -> unit.sizeTPerDay(), "t/day");
        rules.alwaysAtMost(subject, "the store's net inflow", stored::get, "the intake", intake::get, "t/day");
        if (mode.transport() instanceof Mode.Truck) {
            List<Series> loads = audit.plan().truckRoutes().stream()
                    .filter(route -> route.to().equals(hub.id()))
                    .map(Plan.TruckRoute::loadTPerDay)
                    .toList();
            rules.alwaysEqual(
                    subject,
                    "the intake",
                    intake::get,
                    "the arriving loads",
                    step -> loads.stream().mapToDouble(load -> load.get(step)).sum(),
                    "t/day");
        }

        Place place = new Place.AtSite(hub.id());
        audit.capital()
                .linear(
                        subject,
                        new Vintages.Key(CostItem.HUB_COMPRESSOR, place, mode.name()),
                        unit.sizeTPerDay(),
                        existing,
                        figures.capexPerKgPerDay() * KG_PER_T,
                        figures.lifetime(),
                        "t/day");
        audit.ledger()
                .boughtPower(
                        CostItem.HUB_COMPRESSOR_POWER, place, mode.name(), audit.yearly(intake) * figures.kwhPerKg());
    }
}
