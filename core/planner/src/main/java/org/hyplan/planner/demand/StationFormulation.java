package org.hyplan.planner.demand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.component.Bus;
import org.hyplan.component.Demand;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.planner.storage.SiteStore;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Station;

/** A demand site takes all of its demand by exactly one mode, and pays for that mode's equipment, power and losses. */
public record StationFormulation(YearContext year, Sizes sizes) {
    public static void addTo(YearContext year, Sizes sizes) {
        StationFormulation formulation = new StationFormulation(year, sizes);
        Map<String, List<Mode>> options = new HashMap<>();
        for (Mode mode : year.scenario().modes()) {
            year.topology()
                    .customers(mode)
                    .forEach(station -> options.computeIfAbsent(station.id(), id -> new ArrayList<>())
                            .add(mode));
        }
        year.scenario()
                .stations()
                .forEach(station -> formulation.choose(station, options.getOrDefault(station.id(), List.of())));
        for (Mode mode : year.scenario().modes()) {
            year.layers()
                    .forEach(layer ->
                            formulation.pools(layer, mode).forEach(pool -> formulation.take(layer, pool, mode)));
        }
    }

    private void choose(Station station, List<Mode> modes) {
        Map<String, Linear> chosen = new LinkedHashMap<>();
        Sum count = new Sum();
        for (Mode mode : modes) {
            Linear choice = modes.size() == 1
                    ? Linear.constant(1)
                    : year.whole()
                            .shared(
                                    List.of(station.id(), mode.name()),
                                    () -> year.program().integer("mode." + station.id() + "." + mode.name(), 0, 1));
            Demand.Supply supply = year.topology().supply(station, mode);
            supply.equipment().forEach((asset, size) -> sizes.cover(year, asset, choice.times(size)));
            year.charge(choice.times(year.scenario().time().yearly(station.demandTPerDay())), supply.charges());
            chosen.put(mode.name(), choice);
            count.add(choice);
        }
        if (modes.size() != 1 && !year.horizon().repeatsDesign(year.index())) {
            year.program().equal("one_mode." + station.id(), count, Linear.constant(1));
        }
        year.decisions().modesByStation.put(station.id(), chosen);
        year.report(draft -> chosen.forEach((mode, choice) -> {
            if (draft.value(choice) > 0.5) {
                draft.schedule.stationModes().put(station.id(), mode);
            }
        }));
    }

    /** Trucked stations that the zoning treats alike fill and draw their buffers together. */
    private Collection<List<Station>> pools(Layer layer, Mode mode) {
        List<Station> stations = year.topology().customers(mode);
        if (!layer.hasSites() || !(mode.transport() instanceof Mode.Truck)) {
            return layer.pools(stations, station -> Name.atSite(Name.UNMET, station.id(), mode.name()));
        }
        Map<Boolean, List<Station>> byBuffer = stations.stream()
                .collect(Collectors.partitioningBy(
                        station -> year.topology().supply(station, mode).buffer() != null));
        return Stream.concat(
                        byBuffer.getOrDefault(false, List.of()).stream().map(List::of),
                        year.zoning().bufferGroups(byBuffer.getOrDefault(true, List.of())).stream())
                .toList();
    }

    private void take(Layer layer, List<Station> pool, Mode mode) {
        Demand.Supply first = year.topology().supply(pool.get(0), mode);
        Demand.Buffer buffer = pool.stream().anyMatch(station -> station.peakTPerDay() > 0) ? first.buffer() : null;
        Bus bus = buffer == null ? first.bus() : buffer.store().bus();
        List<Linear> demands = DemandShape.sumBySlot(year, layer, pool, mode, station -> 1);
        layer.slots().forEach(slot -> layer.balance(bus, slot).subtract(demands.get(slot.index())));
        if (year.topology().allowsShortfall()) {
            Rate unmet = layer.flow(Name.atSite(Name.UNMET, pool.get(0).id(), mode.name()), false);
            year.inject(layer, bus, unmet, 1);
            layer.slots()
                    .forEach(slot -> year.program().atMost("unmet", unmet.at(slot.index()), demands.get(slot.index())));
            if (layer.hasSites() && !year.allowsShortfall()) {
                ration(layer, pool, mode, unmet);
            } else if (layer.hasSites()) {
                List<Linear> ofDemand = unmet.values().stream()
                        .map(intake -> intake.times(1 / first.intakePerAmount()))
                        .toList();
                layer.slots().forEach(slot -> year.program().objective().add(ofDemand.get(slot.index()), slot.days()));
                year.unmet().add(pool.get(0).id(), Carrier.HYDROGEN, ofDemand);
            }
        }
        if (buffer != null) {
            addBuffer(layer, pool, mode, buffer);
        }
    }

    /** The stations of a pool share a shortfall by their peaks, and save their own running costs on it. */
    private void ration(Layer layer, List<Station> pool, Mode mode, Rate unmetIntake) {
        double allPeaks = pool.stream().mapToDouble(Station::peakTPerDay).sum();
        Sum intakeT = new Sum();
        layer.slots().forEach(slot -> intakeT.add(unmetIntake.at(slot.index()), slot.days()));
        for (Station station : allPeaks > 0 ? pool : List.<Station>of()) {
            Demand demand = year.topology().demand(station);
            Demand.Supply supply = year.topology().supply(station, mode);
            double share = station.peakTPerDay() / allPeaks / supply.intakePerAmount();
            year.cost(intakeT, share * demand.rationingPerAmount());
            year.charge(intakeT.times(-share), supply.charges());
            year.report(draft -> {
                if (draft.value(year.decisions().mode(station, mode)) > 0.5) {
                    draft.put(demand.name(), draft.series(unmetIntake.values(), share));
                }
            });
        }
    }

    private void addBuffer(Layer layer, List<Station> pool, Mode mode, Demand.Buffer first) {
        List<Demand.Buffer> buffers = pool.stream()
                .map(station ->
                        requireNonNull(year.topology().supply(station, mode).buffer()))
                .toList();
        double[] sizesT = buffers.stream()
                .mapToDouble(buffer -> buffer.capacity().sizing().existing())
                .toArray();
        double allT = Arrays.stream(sizesT).sum();
        Rate delivered = layer.flow(first.valve().name(), false);
        year.inject(layer, first.store().bus(), delivered, 1);
        Sum sizeT = new Sum();
        for (int i = 0; i < sizesT.length; i++) {
            sizeT.add(year.decisions().mode(pool.get(i), mode), sizesT[i]);
            year.inject(layer, Bus.received(pool.get(i).id(), mode), delivered, -sizesT[i] / allT);
        }
        List<Variable> levels = new SiteStore(year, layer, List.of(first.store()), sizeT).operate();
        if (layer.hasSites()) {
            year.report(draft -> {
                for (int i = 0; i < sizesT.length && draft.amount(sizeT) > allT / 2; i++) {
                    draft.schedule
                            .sizes()
                            .put(
                                    buffers.get(i).capacity().key(),
                                    Schedule.Size.existing(buffers.get(i).capacity()));
                    draft.put(buffers.get(i).store().name(), draft.series(levels, sizesT[i] / allT));
                }
            });
        }
    }
}
