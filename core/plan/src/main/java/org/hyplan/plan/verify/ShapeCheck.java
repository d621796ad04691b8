package org.hyplan.plan.verify;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.component.Components;
import org.hyplan.plan.Plan;
import org.hyplan.plan.adapter.Further;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/** A plan lists only what its scenario can have, each thing once, with one usable number for each step. */
final class ShapeCheck {
    private final Scenario scenario;
    private final Components components;
    private final Rules rules;
    private final Map<String, Site> sites = new HashMap<>();
    private final Set<List<Object>> seen = new HashSet<>();

    ShapeCheck(Components components) {
        this.components = components;
        scenario = components.scenario();
        rules = new Rules(scenario.time().steps());
        scenario.plants().forEach(site -> sites.put(site.id(), site));
        scenario.hubs().forEach(site -> sites.put(site.id(), site));
        scenario.stations().forEach(site -> sites.put(site.id(), site));
    }

    List<String> malformations(Plan plan, Year year) {
        stationModes(plan);
        plan.reformers().forEach(this::reformer);
        plan.electrolysers().forEach(this::electrolyser);
        plan.conditioners().forEach(this::conditioner);
        plan.stores().forEach(store -> store(store, plan));
        plan.hubCompressors().forEach(this::hubCompressor);
        plan.pipes().forEach(this::pipe);
        plan.truckRoutes().forEach(this::route);
        plan.fleets().forEach(this::fleet);
        plan.nodeIntakes().forEach(this::intake);
        SystemShapeCheck system = new SystemShapeCheck(components, rules);
        system.run(plan.system(), plan.margins());
        system.further(Further.listedIn(plan, scenario), Further.of(components));
        require(year.inRollout() || plan.investments().isEmpty(), "Investments", "only a roll-out lists them");
        require(plan.earlierYears().isEmpty(), "Years", "an earlier year has earlier years of its own");
        plan.investments().forEach(made -> {
            String subject = "Investment in " + made.item() + " " + made.place();
            once(subject, made.item(), made.place(), String.valueOf(made.mode()));
            amount(subject, "the size", made.size());
            require(!(made.place() instanceof Place.OfAsset), subject, "the energy system lists its own");
        });
        return rules.violations();
    }

    private void intake(Plan.NodeIntake intake) {
        String subject = "Intake of " + intake.plant();
        once(subject, "intake", intake.plant());
        require(
                sites.get(intake.plant()) instanceof Plant plant && plant.source() instanceof Plant.FromNode,
                subject,
                "the scenario has no such plant at a node");
        amounts(subject, "the rate", intake.rateTPerDay());
    }

    private void stationModes(Plan plan) {
        for (Station station : scenario.stations()) {
            require(plan.stationModes().containsKey(station.id()), "Station " + station.id(), "it has no mode");
        }
        plan.stationModes().forEach((id, mode) -> {
            require(sites.get(id) instanceof Station, "Station " + id, "the scenario has no such station");
            knownMode("Station " + id, mode);
        });
    }

    private void reformer(Plan.Reforming reformer) {
        String subject = "Reformer at " + reformer.plant();
        once(subject, "reformer", reformer.plant());
        require(
                sites.get(reformer.plant()) instanceof Plant plant && plant.source() instanceof Plant.Reformer,
                subject,
                "the scenario has no such reformer");
        amounts(subject, "the output", reformer.outputTPerDay());
    }

    private void electrolyser(Plan.Electrolysis unit) {
        String subject = "Electrolysis at " + unit.plant();
        once(subject, "electrolyser", unit.plant());
        require(
                sites.get(unit.plant()) instanceof Plant plant && plant.source() instanceof Plant.SolarElectrolysis,
                subject,
                "the scenario has no such solar plant");
        amount(subject, "the solar size", unit.solarMw());
        amount(subject, "the electrolyser's size", unit.electrolyserMw());
        amounts(subject, "own power", unit.ownMwhPerDay());
        amounts(subject, "bought power", unit.boughtMwhPerDay());
    }

    private void conditioner(Plan.Conditioner unit) {
        String subject = "Conditioner for " + unit.mode() + " at " + unit.plant();
        once(subject, "conditioner", unit.plant(), unit.mode());
        require(sites.get(unit.plant()) instanceof Plant, subject, "the scenario has no such plant");
        knownMode(subject, unit.mode());
        amount(subject, "the size", unit.sizeTPerDay());
        amounts(subject, "the feed", unit.feedTPerDay());
    }

    private void store(Plan.Store store, Plan plan) {
        String subject = "Store for " + store.mode() + " at " + store.site();
        once(subject, "store", store.site(), store.mode());
        knownMode(subject, store.mode());
        Site site = sites.get(store.site());
        require(site != null, subject, "the scenario has no such site");
        if (site instanceof Hub hub) {
            require(hub.mode().equals(store.mode()), subject, "the hub's mode is " + hub.mode());
        } else if (site instanceof Station) {
            require(scenario.stationStores(), subject, "the scenario has no stores at stations");
            String mode = plan.stationModes().get(store.site());
            require(store.mode().equals(mode), subject, "the station's mode is " + mode);
        }
        amount(subject, "the size", store.sizeT());
        amounts(subject, "the level", store.levelT());
    }

    private void hubCompressor(Plan.HubCompressor unit) {
        String subject = "Compressor at " + unit.hub();
        once(subject, "compressor", unit.hub());
        require(
                sites.get(unit.hub()) instanceof Hub hub
                        && scenario.mode(hub.mode()).map(Mode::hubCompressor).isPresent(),
                subject,
                "the scenario has no such hub with a compressor");
        amount(subject, "the size", unit.sizeTPerDay());
        amounts(subject, "the intake", unit.intakeTPerDay());
    }

    private void pipe(Plan.Pipe pipe) {
        String subject = "Pipe on edge " + pipe.edge();
        once(subject, "pipe", pipe.edge());
        require(
                pipe.edge() >= 0 && pipe.edge() < scenario.corridors().edges().size(),
                subject,
                "the corridors have no such edge");
        require(
                scenario.modes().stream().anyMatch(mode -> mode.transport() instanceof Mode.Pipeline),
                subject,
                "the scenario has no pipeline mode");
        amount(subject, "the area", pipe.areaM2());
        series(subject, "the flow", pipe.flowTPerDay(), -Double.MAX_VALUE);
    }

    private void route(Plan.TruckRoute route) {
        String subject = TruckCheck.subject(route);
        once(subject, "route", route.mode(), route.from(), route.to());
        truckMode(subject, route.mode());
        Site from = sites.get(route.from());
        Site to = sites.get(route.to());
        if (from == null || to == null) {
            rules.fail(subject, "the scenario has no site " + (from == null ? route.from() : route.to()));
        } else {
            boolean fromHub = from instanceof Hub hub && hub.mode().equals(route.mode());
            boolean toHub = to instanceof Hub hub && hub.mode().equals(route.mode());
            require(
                    to instanceof Station ? from instanceof Plant || fromHub : from instanceof Plant && toHub,
                    subject,
                    "trucks go only from a plant to a station or a hub of their mode, or from such a hub to a station");
        }
        amount(subject, "the distance", route.oneWayKm());
        amounts(subject, "the load", route.loadTPerDay());
        amounts(subject, "the number of trips", route.tripsPerDay());
    }

    private void fleet(Plan.Fleet fleet) {
        String subject = "Fleet of " + fleet.mode();
        once(subject, "fleet", fleet.mode());
        truckMode(subject, fleet.mode());
        amount(subject, "the number of vehicles", fleet.vehicles());
    }

    private void knownMode(String subject, String mode) {
        require(scenario.mode(mode).isPresent(), subject, "the mode " + mode + " is not switched on");
    }

    private void truckMode(String subject, String name) {
        knownMode(subject, name);
        scenario.mode(name)
                .ifPresent(mode ->
                        require(mode.transport() instanceof Mode.Truck, subject, name + " is not a truck mode"));
    }

    private void once(String subject, Object... key) {
        require(seen.add(List.of(key)), subject, "it is listed twice");
    }

    private void amount(String subject, String what, double value) {
        if (!Double.isFinite(value) || value < -Rules.TOLERANCE) {
            rules.fail(subject, what + " is " + Rules.number(value));
        }
    }

    private void amounts(String subject, String what, Series values) {
        series(subject, what, values, -Rules.TOLERANCE);
    }

    private void series(String subject, String what, Series values, double lowest) {
        int steps = scenario.time().steps();
        if (values.size() != steps) {
            rules.fail(subject, what + " has " + values.size() + " values for " + steps + " steps");
            return;
        }
        rules.usable(subject, what, values, lowest);
    }

    private void require(boolean holds, String subject, String message) {
        if (!holds) {
            rules.fail(subject, message);
        }
    }
}
