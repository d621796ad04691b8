package org.hyplan.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.Sizing;

/** Reads the stores of the energy system. */
record Stores(SystemSetting setting) {
    /**
     * Empty after an error.
     *
     * @param buysPower whether its power is bought unless {@code power_from} says otherwise
     */
    Optional<Store> read(Placement placed, boolean buysPower) {
        Figures own = placed.figures();
        Carrier carrier = placed.carrier();
        Findings findings = setting.findings();
        int errorsBefore = findings.errorCount();
        Sizings rooms = setting.sizings(SizeUnit.ofAmount(carrier), null);
        Optional<Sizing> room = rooms.read(own, placed.tierRows());
        if (room.isEmpty()) {
            if (findings.errorCount() == errorsBefore) {
                findings.error(
                        own.at(),
                        "this store has no room. Give " + rooms.key("existing_SIZE") + ", or a price such as "
                                + rooms.key("capex_per_UNIT") + ".");
            }
            own.abandon();
            return Optional.empty();
        }
        Optional<Sizing> rate = own.has("rate")
                ? setting.sizings(SizeUnit.ofRate(carrier), null).read(own.section("rate"), List.of())
                : Optional.empty();
        String per = carrier.isPower() ? "cost_per_mwh" : "cost_per_kg";
        double factor = carrier.isPower() ? 1 : 1000;
        double costIn = factor * own.get(per + "_in").number(0);
        List<Exchange> auxiliaries = new ArrayList<>();
        if (!carrier.isPower() && own.has("kwh_per_kg")) {
            double mwhPerT = own.get("kwh_per_kg").number();
            Optional<String> node = setting.powerNode(own, placed.node(), buysPower);
            node.ifPresent(id -> auxiliaries.add(new Exchange(id, Carrier.POWER, -mwhPerT / 24)));
            if (node.isEmpty()) {
                costIn += mwhPerT * boughtPerMwh(own);
            }
        }
        return Optional.of(new Store(
                placed.id(),
                placed.technology(),
                placed.node(),
                carrier,
                room.get(),
                rate.orElse(null),
                own.get("efficiency_in").number(1),
                own.get("efficiency_out").number(1),
                own.get("loss_per_day").number(0),
                own.get("min_level_share").number(0),
                auxiliaries,
                costIn,
                factor * own.get(per + "_out").number(0)));
    }

    /** A store has no emissions of its own, so the carbon price goes into the cost. */
    private double boughtPerMwh(Figures own) {
        double co2TPerMwh = setting.technology("grid", "co2_t_per_mwh");
        if (co2TPerMwh > 0) {
            setting.findings()
                    .warn(
                            own.peek("kwh_per_kg"),
                            "this power is bought. Its CO2 pays the carbon price, but is neither reported nor capped."
                                    + " To count it, buy power with a unit and name its node under power_from.");
        }
        return setting.technology("grid", "buy_per_mwh")
                + co2TPerMwh * setting.root().get("carbon_price_per_t").number();
    }
}
