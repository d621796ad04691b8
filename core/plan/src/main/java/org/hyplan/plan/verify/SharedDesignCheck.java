package org.hyplan.plan.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Schedule;
import org.hyplan.plan.cost.CostItem;

/** All futures have the same stations' modes, and the same size of everything that can be built, but for their trucks. */
final class SharedDesignCheck {
    private SharedDesignCheck() {}

    static List<String> violations(ComponentModel model, List<String> names, List<Schedule> futures) {
        Rules rules = new Rules(1);
        Schedule first = futures.get(0);
        for (int i = 1; i < futures.size(); i++) {
            Schedule other = futures.get(i);
            String where = "In the future " + names.get(i) + ": ";
            String there = "that in " + names.get(0);
            other.stationModes().forEach((station, mode) -> {
                if (!mode.equals(first.stationModes().get(station))) {
                    rules.fail(where + "Station " + station, "its mode is not " + there);
                }
            });
            Components own = model.years().get(i);
            Stream.concat(first.sizes().keySet().stream(), other.sizes().keySet().stream())
                    .distinct()
                    .filter(key -> key.item() != CostItem.FLEET)
                    .flatMap(key -> own.find(key).stream())
                    .filter(asset -> asset.inSystem() || !asset.sizing().tiers().isEmpty())
                    .forEach(asset -> {
                        String subject = where + asset.label().owner() + ", "
                                + asset.label().what();
                        Map<String, Double> theirs = figures(asset, first.size(asset));
                        figures(asset, other.size(asset))
                                .forEach((what, figure) -> rules.equal(
                                        subject,
                                        what,
                                        figure,
                                        there,
                                        theirs.getOrDefault(what, 0.0),
                                        asset.label().unit()));
                    });
        }
        return rules.violations();
    }

    private static Map<String, Double> figures(Asset asset, Schedule.Size size) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("the size", size.total());
        figures.put("the retired size", size.retired());
        for (int index = 0; index < asset.sizing().tiers().size(); index++) {
            int tier = index;
            List<Schedule.Addition> built =
                    size.built().stream().filter(made -> made.tier() == tier).toList();
            figures.put(
                    "the new size of tier " + (tier + 1),
                    built.stream().mapToDouble(Schedule.Addition::size).sum());
            figures.put("the number of new units of tier " + (tier + 1), (double)
                    built.stream().filter(Schedule.Addition::paysCurve).count());
        }
        return figures;
    }
}
