package org.hyplan.scenario.profile;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/**
 * A profile laid over the time grid.
 *
 * @param means one for each step
 * @param samples for each step, values of equal duration
 * @param showsHours whether the samples follow the sun through the day
 */
public record Profile(Series means, List<Series> samples, boolean showsHours) {
    static Profile ofSamples(List<Series> samples, TimeGrid time) {
        Series means = Series.of(
                samples.size(), step -> samples.get(step).stream().average().orElse(0));
        boolean showsHours = true;
        for (int step = 0; step < samples.size(); step++) {
            showsHours &= Math.min(1, time.days(step)) / samples.get(step).size() < 0.25;
        }
        return new Profile(means, samples, showsHours);
    }

    /** From values that each last some hours, from the start of the year. A step takes the hours centred in it. */
    static Profile ofYear(Series values, int hoursPerValue, TimeGrid time) {
        List<Series> samples = new ArrayList<>();
        double endDays = 0;
        int firstHour = 0;
        for (int step = 0; step < time.steps(); step++) {
            endDays += time.days(step);
            int start = firstHour;
            firstHour = Math.max(start + 1, (int) Math.round(endDays * 24));
            samples.add(Series.of(
                    firstHour - start,
                    hour -> values.get(Math.min((start + hour) / hoursPerValue, values.size() - 1))));
        }
        Series means = Times.means(values, TimeGrid.even(values.size(), hoursPerValue / 24.0), time);
        return new Profile(means, samples, hoursPerValue == 1);
    }
}
