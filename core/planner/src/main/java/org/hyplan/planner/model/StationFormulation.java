package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;

/** A station takes all of its demand by exactly one mode, and pays for that mode's equipment and power. */
final class StationFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        chooseModes(model);
        for (Mode mode : model.scenario().modes()) {
            List<Station> stations = model.customers(mode);
            for (Layer layer : model.layers()) {
                for (Pool<Station> pool : pools(model, layer, mode, stations)) {
                    addDemand(model, layer, pool, mode);
                }
            }
        }
    }

    private static void chooseModes(YearModel model) {
        Scenario scenario = model.scenario();
        Map<String, List<Mode>> options = new HashMap<>();
        for (Mode mode : scenario.modes()) {
            model.customers(mode)
                    .forEach(station -> options.computeIfAbsent(station.id(), id -> new ArrayList<>())
                            .add(mode));
        }
        for (Station station : scenario.stations()) {
            List<Mode> modes = options.getOrDefault(station.id(), List.of());
            Map<String, Linear> chosen = new LinkedHashMap<>();
            Sum count = new Sum();
            for (Mode mode : modes) {
                Linear choice = modes.size() == 1
                        ? Linear.constant(1)
                        : model.program().integer("mode." + station.id() + "." + mode.name(), 0, 1);
                model.need(
                        Asset.at(CostItem.STATION_EQUIPMENT, station.id(), mode), choice.times(station.peakTPerDay()));
                model.buyPower(choice.times(scenario.time().yearly(station.demandTPerDay())
                        * mode.station().kwhPerKg()));
                chosen.put(mode.name(), choice);
                count.add(choice);
            }
            if (modes.size() != 1) {
                model.program().equal("one_mode." + station.id(), count, Linear.constant(1));
            }
            model.decisions().modesByStation.put(station.id(), chosen);
            model.report(
                    model.sites(),
                    draft -> chosen.forEach((mode, choice) -> {
                        if (draft.value(choice) > 0.5) {
                            draft.stationModes.put(station.id(), mode);
                        }
                    }));
        }
    }

    /** Trucked stations that the zoning treats alike fill and draw their buffers together. */
    private static List<Pool<Station>> pools(YearModel model, Layer layer, Mode mode, List<Station> stations) {
        boolean shared = layer.hasSites()
                && mode.transport() instanceof Mode.Truck
                && model.scenario().stationStores();
        return shared
                ? model.zoning().bufferGroups(stations).stream().map(Pool::new).toList()
                : layer.pools(stations);
    }

    private static void addDemand(YearModel model, Layer layer, Pool<Station> pool, Mode mode) {
        boolean buffered = model.scenario().stationStores() && pool.total(Station::peakTPerDay) > 0;
        Layer.Port port = buffered ? Layer.Port.STORE : Layer.Port.RECEIVED;
        List<Variable> unmet =
                model.allowsShortfall() ? layer.flow("unmet." + mode.name(), pool, LinearProgram.UNLIMITED) : List.of();
        List<Linear> demands = DemandShape.sumBySlot(model, layer, pool.sites(), mode, station -> 1);
        for (Slot slot : layer.slots()) {
            Linear demand = demands.get(slot.index());
            Sum balance = layer.balance(port, pool.id(), mode.name(), slot).subtract(demand);
            if (model.allowsShortfall()) {
                balance.add(unmet.get(slot.index()));
                model.program().atMost("unmet", unmet.get(slot.index()), demand);
                model.program().objective().add(unmet.get(slot.index()), layer.hasSites() ? slot.days() : 0);
            }
        }
        if (model.allowsShortfall() && layer.hasSites()) {
            model.unmet().add(pool.id(), Carrier.HYDROGEN, unmet);
        }
        if (buffered) {
            addBuffer(model, layer, pool, mode);
        }
    }

    /** The buffer holds one day of peak demand, which the equipment's cost already covers. */
    private static void addBuffer(YearModel model, Layer layer, Pool<Station> pool, Mode mode) {
        Sum sizeT = new Sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        double peakTPerDay = pool.total(Station::peakTPerDay);
        for (Station station : pool.sites()) {
            sizeT.add(model.decisions().mode(station, mode), station.peakTPerDay());
            shares.put(station.id(), station.peakTPerDay() / peakTPerDay);
        }
        List<Variable> delivered = layer.flow("delivered." + mode.name(), pool, LinearProgram.UNLIMITED);
        for (Slot slot : layer.slots()) {
            Variable rate = delivered.get(slot.index());
            layer.balance(Layer.Port.STORE, pool.id(), mode.name(), slot).add(rate);
            shares.forEach((station, share) -> layer.balance(Layer.Port.RECEIVED, station, mode.name(), slot)
                    .add(rate, -share));
        }
        new Storage(model, mode).operate(layer, pool, sizeT, shares);
    }
}
