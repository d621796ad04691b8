package org.hyplan.planner.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/**
 * The solar energy that an electrolyser can take: 24 × mean(min(cf × P, E)) MWh a day. That is concave in the solar size
 * P and the electrolyser size E, so it is the least of its tangents.
 */
record SolarYield(List<Series> capacityFactors) {
    static final double HOURS_PER_DAY = 24;

    /** Usable MWh a day ≤ perSolarMw × P + perElectrolyserMw × E. */
    record Tangent(double perSolarMw, double perElectrolyserMw) {}

    /** The tangent that is exact where E / P is the given ratio. */
    Tangent tangent(Slot slot, double ratio) {
        return new Tangent(
                slot.mean(step -> dailyMean(step, factor -> factor <= ratio ? factor : 0)),
                slot.mean(step -> dailyMean(step, factor -> factor <= ratio ? 0 : 1)));
    }

    /** The ratios whose tangents state a step's yield exactly. */
    double[] breakpoints(int step) {
        return DoubleStream.concat(DoubleStream.of(0), capacityFactors.get(step).stream())
                .distinct()
                .sorted()
                .toArray();
    }

    double mwhPerMwAndYear(TimeGrid time) {
        return time.yearly(Series.of(time.steps(), step -> dailyMean(step, factor -> factor)));
    }

    private double dailyMean(int step, java.util.function.DoubleUnaryOperator ofFactor) {
        Series factors = capacityFactors.get(step);
        double sum = 0;
        for (int i = 0; i < factors.size(); i++) {
            sum += ofFactor.applyAsDouble(factors.get(i));
        }
        return HOURS_PER_DAY * sum / factors.size();
    }
}
