package org.hyplan.planner.conversion;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hyplan.component.Name;
import org.hyplan.component.WindowLimit;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.Timeline;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.Window;

/**
 * One row for each window. A relaxation has these rows unchanged. A plant's yearly amounts are in the layer of sites. For
 * shorter windows the plant is a pool of its own, so the layer of steps has its flows.
 */
public final class WindowLimitFormulation {
    private final YearContext year;
    private final Sizes sizes;
    private final WindowLimit limit;
    private final Timeline timeline;
    private final Layer layer;
    private final String name;

    private WindowLimitFormulation(YearContext year, Sizes sizes, WindowLimit limit) {
        this.year = year;
        this.sizes = sizes;
        this.limit = limit;
        timeline = year.timeline();
        layer = limit.window() == Window.YEAR
                ? year.sites()
                : year.layers().get(year.layers().size() - 1);
        name = limit.name() + year.suffix();
    }

    /** Once the converters and stores have their flows. */
    public static void addTo(YearContext year, Sizes sizes) {
        year.components().of(WindowLimit.class).forEach(limit -> new WindowLimitFormulation(year, sizes, limit).add());
    }

    private void add() {
        TimeGrid time = year.scenario().time();
        double typicalPrice = timeline.days().penalties().of(limit.measure());
        if (limit.window().isOneStep()) {
            for (int moment = 0; moment < timeline.size(); moment++) {
                int step = timeline.step(moment);
                Sum excess =
                        Sum.of(inSystem(moment)).add(atSites(new Window.Steps(step, step + 1)), 1 / time.days(step));
                timeline.soften(
                        year.program().atMost(name + ".s" + moment, excess, new Sum()),
                        Timeline.BALANCE_PENALTY * typicalPrice * timeline.weightDays(moment));
            }
            return;
        }
        for (Window.Steps window : limit.window().split(time)) {
            String row = name + ".s" + window.first();
            Sum excess = atSites(window);
            if (limit.flows().anyMatch(Name::inSystem)) {
                excess.add(timeline.amountAtLeast(row, window.first(), window.end(), this::inSystem, typicalPrice));
            }
            year.program().atMost(row, excess, new Sum());
        }
    }

    /** What the energy system takes in a day, less what it allows. */
    private Linear inSystem(int moment) {
        Sum perDay = new Sum();
        eachSide((side, sign) -> side.flows().stream()
                .filter(use -> use.converter().inSystem())
                .forEach(use -> perDay.add(
                        timeline.flowOf(use.converter()).at(moment),
                        sign * use.perRate().at(timeline.step(moment)))));
        return perDay;
    }

    /** What the plants take in the window, less what they allow. In a slot of several steps, factors are constant. */
    private Sum atSites(Window.Steps window) {
        TimeGrid time = year.scenario().time();
        List<Slot> slots =
                limit.window() == Window.YEAR ? layer.slots() : layer.slots().subList(window.first(), window.end());
        Sum amount = new Sum();
        eachSide((side, sign) -> {
            side.flows().stream()
                    .filter(use -> !use.converter().inSystem())
                    .forEach(use -> slots.forEach(slot -> amount.add(
                            layer.flowOf(use.converter()).at(slot.index()),
                            sign * slot.days() * slot.mean(use.perRate()::at))));
            side.perSize()
                    .forEach((asset, perSize) -> amount.add(
                            sizes.of(year, asset),
                            sign
                                    * window.stream()
                                            .mapToDouble(step -> time.days(step) * perSize.at(step))
                                            .sum()));
        });
        return amount;
    }

    private void eachSide(ObjIntConsumer<WindowLimit.Side> action) {
        action.accept(limit.taken(), 1);
        action.accept(limit.allowed(), -1);
    }
}
