package org.hyplan.planner.demand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

/** Stations whose demands are multiples of one another. */
public record DemandShape(List<Station> stations) {
    /** Far finer than a solver's tolerance, since a shape's demand stands in for its stations' in equations. */
    private static final double DIGITS = 1e12;

    public static List<DemandShape> among(List<Station> stations) {
        return stations.stream()
                .collect(Collectors.groupingBy(DemandShape::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(DemandShape::new)
                .toList();
    }

    /** Equal for the stations of one shape. */
    public static Series key(Station station) {
        Series demand = station.demandTPerDay();
        double peakTPerDay = station.peakTPerDay();
        return Series.of(
                demand.size(), step -> peakTPerDay == 0 ? 0 : Math.rint(DIGITS * demand.get(step) / peakTPerDay));
    }

    /**
     * The weighted sum of what the stations take by a mode, in each slot. A shape enters the step layer through one
     * variable, which keeps the programme sparse.
     */
    public static List<Linear> sumBySlot(
            YearContext model, Layer layer, List<Station> stations, Mode mode, ToDoubleFunction<Station> weight) {
        List<Sum> sums = Stream.generate(Sum::new).limit(layer.slots().size()).toList();
        for (DemandShape shape : among(stations)) {
            Sum peaks = new Sum();
            shape.stations.forEach(station -> peaks.add(
                    model.decisions().mode(station, mode), weight.applyAsDouble(station) * station.peakTPerDay()));
            Linear peak = peaks;
            if (!layer.hasSites() && shape.stations.size() > 1) {
                peak = model.program().variable("shape_peak." + mode.name(), 0, LinearProgram.UNLIMITED);
                model.program().equal("shape_peak", peak, peaks);
            }
            for (Slot slot : layer.slots()) {
                sums.get(slot.index()).add(peak, shape.shareOfPeak(slot));
            }
        }
        return List.copyOf(sums);
    }

    /** The mean demand in a slot, as a share of the peak. */
    private double shareOfPeak(Slot slot) {
        Station first = stations.get(0);
        return first.peakTPerDay() == 0 ? 0 : slot.mean(first.demandTPerDay()::get) / first.peakTPerDay();
    }
}
