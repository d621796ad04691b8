package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.component.Component;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;

/** Compiles a scenario, year by year. */
public final class Compiler {
    private Compiler() {}

    public static ComponentModel compile(Definition definition) {
        Futures futures = definition.futures();
        if (futures != null) {
            return new ComponentModel(
                    definition,
                    futures.together().stream()
                            .map(future -> compile(future).years().get(0))
                            .toList());
        }
        List<Scenario> years = definition.scenario().years();
        boolean inRollout = definition.scenario().rollout() != null;
        return new ComponentModel(
                definition,
                IntStream.range(0, years.size())
                        .mapToObj(year -> year(
                                years.get(year),
                                definition.parameters().get(year),
                                CleanRule.of(definition, year),
                                inRollout))
                        .toList());
    }

    /** Plan folders list their ledger in this order, and older ones are verified against it. */
    private static Components year(Scenario year, Parameters parameters, CleanRule rule, boolean inRollout) {
        List<Component> all = new ArrayList<>();
        year.plants().forEach(plant -> new Sources(year, plant, parameters.of("plants", plant.id()), all).add());
        Delivery delivery = new Delivery(year, parameters, all);
        year.plants().forEach(plant -> year.modes().forEach(mode -> delivery.addOutlet(plant, mode)));
        year.hubs().forEach(hub -> year.mode(hub.mode()).ifPresent(mode -> delivery.addHub(hub, mode)));
        delivery.addTransport(inRollout);
        year.stations().forEach(new DemandSites(year, parameters, all)::add);
        new SystemParts(year, parameters, all).add();
        CleanHydrogen.add(rule, all);
        return new Components(year, parameters, new Conditions(parameters).imposeOn(year, all));
    }
}
