package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** The demand that one year of a model leaves unmet, where it may. */
public final class Unmet {
    private final YearContext model;
    private final Map<String, List<? extends Linear>> hydrogen = new LinkedHashMap<>();
    private final Map<String, List<? extends Linear>> power = new LinkedHashMap<>();

    Unmet(YearContext model) {
        this.model = model;
    }

    public void add(String place, Carrier carrier, List<? extends Linear> perStep) {
        (carrier.isPower() ? power : hydrogen).put(place, perStep);
    }

    /** Empty when all demand is met. */
    public Optional<Shortage> read(Solution solution, List<String> bindingLimits, List<String> leastChange) {
        PlanDraft draft = new PlanDraft(solution);
        List<Shortage.Shortfall> shortfalls = hydrogen.entrySet().stream()
                .map(unmet -> new Shortage.Shortfall(unmet.getKey(), draft.series(unmet.getValue(), 1)))
                .filter(shortfall -> shortfall.unmetTPerDay().max() > 0)
                .toList();
        List<String> words = new ArrayList<>();
        power.forEach((node, perStep) -> {
            Series mw = draft.series(perStep, 1);
            int[] steps = IntStream.range(0, mw.size())
                    .filter(step -> mw.get(step) > 0)
                    .toArray();
            if (steps.length > 0) {
                words.add(String.format(
                        Locale.ROOT,
                        "%s: power falls short by up to %,.3f MW, in %,d steps from step %,d on",
                        node,
                        mw.max(),
                        steps.length,
                        steps[0] + 1));
            }
        });
        if (shortfalls.isEmpty() && words.isEmpty()) {
            return Optional.empty();
        }
        if (model.horizon().isRollout()) {
            words.add(0, "Demand first falls short" + model.suffix());
        } else if (model.horizon().futures() != null) {
            words.add(0, "Demand falls short" + model.suffix());
        }
        words.addAll(bindingLimits);
        return Optional.of(new Shortage(shortfalls, words, leastChange));
    }
}
