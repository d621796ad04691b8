package org.hyplan.scenario.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Parameters;

/**
 * A plant, or a unit of the energy system, that makes or imports hydrogen. A plant that draws on a node is none.
 *
 * @param place the plant itself, or the node that gives the unit its power; its own node if none does
 * @param mwhPerT the power that it takes there
 * @param directCo2KgPerKg without that power's
 */
public record Producer(
        String id,
        String type,
        boolean isPlant,
        String place,
        boolean isElectrolyser,
        double mwhPerT,
        double directCo2KgPerKg) {
    /** Hydrogen's lower heating value. Only an electrolyser uses that much power. */
    private static final double KWH_PER_KG = 33.3;

    public static List<Producer> all(Scenario year, Parameters parameters) {
        List<Producer> all = new ArrayList<>();
        for (Plant plant : year.plants()) {
            Parameters.Values more = parameters.of("plants", plant.id());
            if (plant.source() instanceof Plant.Reformer supply) {
                all.add(new Producer(
                        plant.id(), more.text("type", "reformer"), true, plant.id(), false, 0, supply.co2KgPerKg()));
            } else if (plant.source() instanceof Plant.SolarElectrolysis) {
                all.add(new Producer(
                        plant.id(),
                        more.text("type", "solar"),
                        true,
                        plant.id(),
                        true,
                        year.technology().electrolyser().kwhPerKg(),
                        0));
            }
        }
        year.system().units().stream().filter(Producer::makesHydrogen).forEach(unit -> all.add(of(unit, year)));
        return all;
    }

    /** Whether a list of ids and types names it. */
    public boolean isAmong(List<String> names) {
        return names.contains(id) || names.contains(type) || names.contains("all");
    }

    /** A unit that buys at {@code technology.grid} is on no grid of the model. */
    public boolean canBeMatched() {
        return isElectrolyser && mwhPerT > 0;
    }

    public boolean hasFarms() {
        return isPlant && isElectrolyser && !type.equals("electrolyser");
    }

    private static boolean makesHydrogen(EnergySystem.Unit unit) {
        return !unit.measure().isPower()
                && unit.exchanges().stream().allMatch(flow -> flow.carrier().isPower() || flow.perRate() > 0);
    }

    private static Producer of(EnergySystem.Unit unit, Scenario year) {
        Optional<EnergySystem.Exchange> power = unit.exchanges().stream()
                .filter(flow -> flow.carrier().isPower())
                .findFirst();
        double mwhPerT = power.map(flow -> -24 * flow.perRate()).orElse(0.0);
        double boughtMwhPerT = unit.costs().stream()
                .filter(cost -> cost.item().equals("power"))
                .mapToDouble(cost ->
                        cost.perAmount().max() / year.technology().grid().buyPerMwh())
                .sum();
        double least = KWH_PER_KG * (1 - 1e-9);
        return new Producer(
                unit.id(),
                unit.technology(),
                false,
                power.map(EnergySystem.Exchange::node).orElse(unit.node()),
                mwhPerT >= least || boughtMwhPerT >= least || unit.technology().equals("electrolyser"),
                mwhPerT,
                unit.co2TPerAmount());
    }
}
