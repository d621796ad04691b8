package org.hyplan.plan;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Parameters;

/** What a scenario's lower bound covers, in words. */
public final class BoundScope {
    private BoundScope() {}

    /** Also of what only newer keys bring. */
    public static List<String> caveats(Definition definition) {
        Scenario scenario = definition.scenario();
        Parameters parameters = definition.parameters().get(0);
        List<String> caveats = caveats(scenario);
        if (scenario.system().links().stream()
                        .filter(link -> parameters.of("links", link.id()).has("pipe.max_diameter_cm"))
                        .count()
                > 1) {
            caveats.add("Pipe links in a row share the pressure by their lengths, so another split may cost less.");
        }
        return caveats;
    }

    /** One sentence for each way in which the plans that were searched are fewer than the input allows. */
    public static List<String> caveats(Scenario scenario) {
        List<String> caveats = new ArrayList<>();
        if (scenario.corridors().isCutToTree()) {
            caveats.add(
                    "Only a spanning tree of the corridors was searched, so a pipe on another link may cost less. To search them all, set corridors.reduction to full.");
        }
        if (scenario.roads().isCutToTree()) {
            caveats.add(
                    "Only a spanning tree of the roads was searched, so a truck on another road may cost less. To search them all, set roads.reduction to full.");
        }
        if (scenario.roads().edges().stream().anyMatch(edge -> edge.traffic().kmPerHour() > 0)) {
            caveats.add("Trucks take the quickest routes, and a slower one may cost less.");
        }
        if (scenario.rollout() != null
                && !scenario.corridors().edges().isEmpty()
                && scenario.years().stream()
                        .anyMatch(year -> Double.isFinite(year.policy().maxNewPipelineKmPerYear()))) {
            caveats.add(
                    "Each corridor link is laid whole in one period, so shorter links may fit the yearly limit better.");
        }
        if (Definition.of(scenario).hasRollingHorizon()) {
            caveats.add(
                    "A rolling horizon decides each year without seeing all later ones. With rollout.foresight: perfect, a plan may cost less, or exist where this found none.");
        }
        return caveats;
    }
}
