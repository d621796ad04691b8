package org.hyplan.plan.cost;

import java.util.List;
import org.hyplan.scenario.EnergySystem;

/** The parts of a supply chain, from source to nozzle. */
public enum Stage {
    /** The energy system's power plants, purchases, batteries and lines. */
    POWER,
    PRODUCTION,
    CONDITIONING,
    STORAGE,
    TRANSPORT,
    STATION,
    /** The penalty on demand that is left unmet. */
    RATIONING;

    /** By what the unit gives and takes. One that turns hydrogen into the form that its node demands is a station. */
    static Stage of(EnergySystem.Unit unit, EnergySystem system) {
        List<EnergySystem.Exchange> hydrogen = unit.exchanges().stream()
                .filter(exchange -> !exchange.carrier().isPower())
                .toList();
        List<EnergySystem.Exchange> given =
                hydrogen.stream().filter(exchange -> exchange.perRate() > 0).toList();
        if (given.isEmpty()) {
            return unit.measure().isPower() ? POWER : CONDITIONING;
        } else if (hydrogen.stream().noneMatch(exchange -> exchange.perRate() < 0)) {
            return PRODUCTION;
        }
        boolean delivers = system.demands().stream()
                .anyMatch(demand -> given.stream()
                        .anyMatch(exchange -> exchange.node().equals(demand.node())
                                && exchange.carrier().equals(demand.carrier())));
        return delivers ? STATION : CONDITIONING;
    }

    static Stage of(EnergySystem.Store store) {
        return store.carrier().isPower() ? POWER : STORAGE;
    }

    static Stage of(EnergySystem.Link link) {
        return link.carrier().isPower() ? POWER : TRANSPORT;
    }
}
