package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;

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
        String owner = "stores." + placed.id();
        setting.readUnitSize(owner, "unit_size", rooms, own);
        Optional<Sizing> rate = Optional.empty();
        if (own.has("rate")) {
            Sizings rates = setting.sizings(SizeUnit.ofRate(carrier), null);
            rate = rates.read(own.section("rate"), List.of());
            setting.readUnitSize(owner, "rate.unit_size", rates, own.section("rate"));
        }
        String per = carrier.isPower() ? "cost_per_mwh" : "cost_per_kg";
        double factor = carrier.isPower() ? 1 : 1000;

        List<Exchange> auxiliaries = new ArrayList<>();
        if (!carrier.isPower() && own.has("kwh_per_kg")) {
            double mwhPerT = own.get("kwh_per_kg").number();
            Optional<String> node = setting.powerNode(own, placed.node(), buysPower);
            node.ifPresent(id -> auxiliaries.add(new Exchange(id, Carrier.POWER, -mwhPerT / 24)));
            if (node.isEmpty()) {
                Stream.of("buy_per_mwh", "co2_t_per_mwh").forEach(key -> setting.technology("grid", key));
                setting.sheet().put(owner, "bought_kwh_per_kg", mwhPerT);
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
                factor * own.get(per + "_in").number(0),
                factor * own.get(per + "_out").number(0)));
    }
}
