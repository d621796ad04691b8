package org.hyplan.scenario.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ScenarioFormat;
import org.jspecify.annotations.Nullable;

/** Reads the horizon of a roll-out, and joins its years. */
final class Rollouts {
    private final Node section;
    private final Findings findings;
    private final List<Integer> years;

    Rollouts(Node section, Findings findings) {
        this.section = section;
        this.findings = findings;
        ScenarioFormat.ROLLOUT.check(section, DecimalMark.POINT, findings);
        Node listed = findings.require(section.get("years"));
        List<Integer> read = listed.items().stream()
                .filter(year -> year.is(Kind.SCALAR))
                .map(year -> (int) year.number())
                .toList();
        if (listed.is(Kind.LIST) && (listed.items().isEmpty() || !read.equals(List.copyOf(new TreeSet<>(read))))) {
            findings.error(listed, "expected rising years, such as [2030, 2040, 2050], but found " + read + ".");
        }
        // After an error, any year lets the rest be checked.
        years = read.isEmpty() ? List.of(2000) : read;
        Node end = section.get("end_year");
        if (end.number() < last()) {
            findings.error(end, end.text() + " is before the last investment year, " + last() + ". Raise it.");
        }
        Node resolved = section.get("resolved_years");
        if (resolved.is(Kind.LIST) && resolved.items().size() != years.size() - 1) {
            findings.reject(resolved, "expected one entry for each year but the last, so " + (years.size() - 1) + ".");
        }
    }

    List<Integer> years() {
        return years;
    }

    /** The document for the year at this index, before its figures by year are resolved. */
    Node document(Node root, int index) {
        List<Node> resolved = section.get("resolved_years").items();
        if (index >= resolved.size()) {
            return root;
        }
        Node document = root.shallowCopy();
        resolved.get(index).entries().forEach(document::put);
        Catalogue.fill(document);
        return document;
    }

    Scenario join(List<Scenario> each) {
        Scenario last = each.get(each.size() - 1);
        for (int i = 0; i < each.size() - 1; i++) {
            Map<String, Object> expected = structure(last);
            int year = years.get(i);
            structure(each.get(i)).forEach((part, found) -> {
                if (!found.equals(expected.get(part))) {
                    findings.error(
                            section,
                            "the " + part + " of " + year + " differ from those of " + last()
                                    + ". Only figures may change between years.");
                }
            });
        }
        int spacing = years.size() == 1 ? 1 : last() - years.get(years.size() - 2);
        Node foresight = section.get("foresight");
        return last.with(
                last.system(),
                last.policy(),
                new Rollout(
                        years,
                        (int) section.get("end_year").number(last() + spacing - 1),
                        each.subList(0, each.size() - 1),
                        foresight.isWord("perfect")
                                ? years.size()
                                : (int) Math.min(years.size(), foresight.number(years.size())),
                        section.get("annuities").isWord("in_advance")));
    }

    private int last() {
        return years.get(years.size() - 1);
    }

    static Map<String, Object> structure(Scenario year) {
        EnergySystem system = year.system();
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("steps and the discount rate", List.of(year.time(), year.discountRate()));
        parts.put("networks", List.of(year.roads(), year.corridors()));
        parts.put("modes", each(year.modes(), Mode::name));
        parts.put(
                "plants",
                each(year.plants(), plant -> List.of(plant.id(), plant.source().getClass())));
        parts.put("hubs", each(year.hubs(), Hub::id));
        parts.put("stations", each(year.stations(), Station::id));
        parts.put("nodes", system.nodes());
        parts.put("demands", each(system.demands(), demand -> List.of(demand.node(), demand.carrier())));
        parts.put("units", each(system.units(), unit -> List.of(unit.id(), tiers(unit.sizing()))));
        parts.put(
                "stores",
                each(system.stores(), store -> List.of(store.id(), tiers(store.room()), tiers(store.rate()))));
        parts.put("links", each(system.links(), link -> List.of(link.id(), tiers(link.sizing()))));
        return parts;
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> outline) {
        return items.stream().map(outline).toList();
    }

    private static int tiers(@Nullable Sizing sizing) {
        return sizing == null ? -1 : sizing.tiers().size();
    }
}
