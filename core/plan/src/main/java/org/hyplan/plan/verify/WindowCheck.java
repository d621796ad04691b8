package org.hyplan.plan.verify;

import java.util.Arrays;
import java.util.List;
import org.hyplan.component.WindowLimit;
import org.hyplan.scenario.clean.Window;

/** A limit holds in each of its windows. */
final class WindowCheck {
    private WindowCheck() {}

    static void run(Audit audit, WindowLimit limit) {
        List<Window.Steps> windows = limit.window().split(audit.scenario().time());
        double[] taken = amounts(audit, limit.taken(), windows);
        double[] allowed = amounts(audit, limit.allowed(), windows);
        int worst = 0;
        for (int window = 0; window < taken.length; window++) {
            worst = taken[window] - allowed[window] > taken[worst] - allowed[worst] ? window : worst;
        }
        Window.Steps steps = windows.get(worst);
        audit.rules()
                .scaledTo(Arrays.stream(taken).max().orElse(0))
                .atMost(
                        Audit.subject(limit.name()).replace("Co2", "CO2")
                                + (steps.end() == steps.first() + 1
                                        ? ", step "
                                        : ", steps " + (steps.first() + 1) + " to ")
                                + steps.end(),
                        limit.taken().what(),
                        taken[worst],
                        limit.allowed().what(),
                        allowed[worst],
                        limit.measure().amountUnit());
    }

    private static double[] amounts(Audit audit, WindowLimit.Side side, List<Window.Steps> windows) {
        double[] perDay = audit.used(side.flows()).toArray();
        side.perSize().forEach((asset, perSize) -> {
            double size = audit.size(asset);
            Arrays.setAll(perDay, step -> perDay[step] + size * perSize.at(step));
        });
        return windows.stream()
                .mapToDouble(window -> window.stream()
                        .mapToDouble(step -> audit.scenario().time().durationDays(step) * perDay[step])
                        .sum())
                .toArray();
    }
}
