package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.Objects;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

/** A station takes all of its demand by one of its modes, and its buffer gives nothing back to the network. */
final class StationCheck {
    private static final double BUFFER_DAYS = 1;

    private StationCheck() {}

    static void run(Audit audit) {
        for (Station station : audit.scenario().stations()) {
            String name = Objects.requireNonNull(audit.plan().stationModes().get(station.id()));
            Mode mode = audit.scenario().mode(name).orElseThrow();
            String subject = "Station " + station.id();
            if (!station.modes().contains(name)) {
                audit.rules()
                        .fail(subject, "its mode is " + name + ", but the scenario allows only " + station.modes());
            }
            Series demand = station.demandTPerDay();
            audit.balances().take(station.id(), name, demand::get);
            Series stored = audit.stores().free(audit, station.id(), mode, station.peakTPerDay() * BUFFER_DAYS);
            audit.rules()
                    .alwaysAtMost(
                            subject,
                            "the store's outflow",
                            step -> -stored.get(step),
                            "the demand",
                            demand::get,
                            "t/day");

            Place place = new Place.AtSite(station.id());
            Mode.StationEquipment equipment = mode.station();
            // Equipment from an earlier year's mode is still paid for.
            for (Mode any : audit.scenario().modes()) {
                audit.capital()
                        .linear(
                                subject + ", equipment for " + any.name(),
                                new Vintages.Key(CostItem.STATION_EQUIPMENT, place, any.name()),
                                any.name().equals(name) ? station.peakTPerDay() : 0,
                                0,
                                any.station().capexPerPeakKgPerDay() * KG_PER_T,
                                any.station().lifetime(),
                                "t/day");
            }
            audit.ledger()
                    .boughtPower(CostItem.STATION_POWER, place, name, audit.yearly(demand) * equipment.kwhPerKg());
        }
    }
}
