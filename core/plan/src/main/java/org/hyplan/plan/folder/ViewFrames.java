package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/** The positions of the view's slider. Each is one step or, where a year has more steps than days, a run of steps. */
record ViewFrames(TimeGrid time) {
    private static final int MOST_FRAMES = 366;
    private static final MathContext DIGITS = new MathContext(4);

    int stepsPerFrame() {
        return (time.steps() + MOST_FRAMES - 1) / MOST_FRAMES;
    }

    ArrayNode days() {
        ArrayNode days = Json.MAPPER.createArrayNode();
        frames().forEach(frame -> days.add(days(frame)));
        return days;
    }

    ArrayNode means(Series perDay) {
        return rounded(frame -> steps(frame)
                        .mapToDouble(step -> time.days(step) * perDay.get(step))
                        .sum()
                / days(frame));
    }

    ArrayNode ends(Series level) {
        return rounded(frame -> level.get(steps(frame).max().orElseThrow()));
    }

    private ArrayNode rounded(IntToDoubleFunction valueAt) {
        ArrayNode values = Json.MAPPER.createArrayNode();
        frames().mapToDouble(valueAt).forEach(value -> {
            if (Math.abs(value) > CostedPlan.NOISE) {
                values.add(new BigDecimal(value, DIGITS).doubleValue());
            } else {
                values.add(0);
            }
        });
        return values;
    }

    private double days(int frame) {
        return steps(frame).mapToDouble(time::days).sum();
    }

    private IntStream frames() {
        return IntStream.range(0, (time.steps() + stepsPerFrame() - 1) / stepsPerFrame());
    }

    private IntStream steps(int frame) {
        return IntStream.range(frame * stepsPerFrame(), Math.min(time.steps(), (frame + 1) * stepsPerFrame()));
    }
}
