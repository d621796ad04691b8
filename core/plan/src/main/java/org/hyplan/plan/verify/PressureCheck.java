package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.Link;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.definition.Parameters;

/** Every pipe keeps the least pressure and the speed limit. Pipes that were planned without the flow law only draw a warning. */
final class PressureCheck {
    private static final Hydraulics BUILT_IN = Hydraulics.builtIn();
    private static final int NAMED = 3;

    private PressureCheck() {}

    /** Returns the duties, by the lines' edges. */
    static Map<Integer, Pressures.Duty> run(
            Audit audit, Hydraulics real, List<Pressures.Line> lines, Function<Pressures.Line, String> subjects) {
        Map<Integer, Pressures.Duty> duties = new LinkedHashMap<>();
        Pressures pressures = new Pressures(real, lines, audit.steps());
        if (pressures.circulates()) {
            audit.rules().fail("The pipes", "hydrogen flows in a circle");
        }
        for (Pressures.Line line : lines) {
            Pressures.Duty duty = pressures.of(line);
            String subject = subjects.apply(line);
            audit.rules().atLeast(subject, "the pressure", duty.lowestBar(), "the least", real.minBar(), "bar");
            if (duty.lowestBar() > 0) {
                audit.rules().atMost(subject, "the speed", duty.highestMPerS(), "the limit", real.maxMPerS(), "m/s");
            }
            duties.put(line.edge(), duty);
        }
        return duties;
    }

    static void warn(Audit audit, List<Pressures.Line> lines, int steps) {
        Pressures pressures = new Pressures(BUILT_IN, lines, steps);
        List<Pressures.Line> failing = lines.stream()
                .filter(line -> pressures.of(line).lowestBar() < BUILT_IN.minBar())
                .sorted(Comparator.comparingDouble(line -> -pressures.of(line).inletBar()))
                .toList();
        if (!failing.isEmpty()) {
            audit.doubts()
                    .add(String.format(
                            Locale.ROOT,
                            "%d of %d pipes cannot carry their flow from %.0f bar down to %.0f: %s%s. They were sized for a fixed speed, without pressure drop. To plan pipes that can, write version: 2, or set options.hydraulics to true.",
                            failing.size(),
                            lines.size(),
                            BUILT_IN.maxBar(),
                            BUILT_IN.minBar(),
                            failing.stream()
                                    .limit(NAMED)
                                    .map(line -> String.format(
                                            Locale.ROOT,
                                            "%s (%s, %,.0f km, %,.1f t/day)",
                                            line.name(),
                                            pressures.of(line).sizes(),
                                            line.km(),
                                            line.flow().stream()
                                                    .map(Math::abs)
                                                    .max()
                                                    .orElse(0)))
                                    .collect(Collectors.joining(", ")),
                            failing.size() > NAMED ? ", and others" : ""));
        }
    }

    /** Each link of an energy system is taken to start at the highest pressure. */
    static void warnOfLinks(Audit audit) {
        List<Pressures.Line> lines = new ArrayList<>();
        for (Link link : audit.components().of(Link.class)) {
            EnergySystem.Link terms = link.terms();
            Parameters.Values more = audit.components().parameters().of("links", terms.id());
            double size = audit.size(link.size());
            if (link.pipes() == null && more.has("pipe.t_per_day_per_m2") && size > Hydraulics.TRICKLE_T_PER_DAY) {
                Series forward = audit.series(link.forward());
                Series backward = audit.series(link.backward());
                int index = lines.size();
                lines.add(new Pressures.Line(
                        index,
                        terms.from() + " to " + terms.to(),
                        2 * index,
                        2 * index + 1,
                        terms.lengthKm(),
                        List.of(size / more.number("pipe.t_per_day_per_m2")),
                        0,
                        Series.of(Math.max(forward.max(), backward.max()))));
            }
        }
        warn(audit, lines, 1);
    }
}
