package org.hyplan.plan;

import static org.hyplan.plan.Draft.LIFE;
import static org.hyplan.plan.Draft.LIQUID;
import static org.hyplan.plan.Draft.PIPE;
import static org.hyplan.plan.Draft.series;
import static org.hyplan.scenario.Carrier.HYDROGEN;
import static org.hyplan.scenario.Carrier.POWER;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hyplan.geo.Location;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Running;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;

/** Energy systems and roll-outs in round numbers. New assets cost 20% a year, and CO2 costs 100 per t. */
public final class Cases {
    public static final double ANY = Double.POSITIVE_INFINITY;
    public static final double TWO_NODES_COST = 46_642_580;

    private Cases() {}

    /**
     * A day and a night of twelve hours, 365 times over.
     *
     * <pre>
     * a: wind, electrolyser, battery, cavern ─ line, pipe ─ b: gas, demand for power and hydrogen
     * </pre>
     */
    public static Case twoNodes() {
        EnergySystem system = new EnergySystem(
                List.of(
                        new EnergySystem.Node("a", "West", new Location(9, 45)),
                        new EnergySystem.Node("b", "East", new Location(10, 45))),
                List.of(new Demand("b", POWER, series(120, 90), 1000), new Demand("b", HYDROGEN, series(15), ANY)),
                List.of(
                        new Unit(
                                "wind-a",
                                "wind",
                                "a",
                                POWER,
                                List.of(new Exchange("a", POWER, 1)),
                                new Sizing(
                                        0,
                                        0,
                                        ANY,
                                        ANY,
                                        2,
                                        OptionalDouble.empty(),
                                        List.of(new Sizing.Tier(500, 1000, 5, List.of(), LIFE))),
                                new Running(series(1, 0.25), 0, 0, ANY, 0, false),
                                List.of(),
                                0,
                                false,
                                false),
                        new Unit(
                                "gas-b",
                                "gas",
                                "b",
                                POWER,
                                List.of(new Exchange("b", POWER, 1)),
                                new Sizing(100, 0, ANY, ANY, 4, OptionalDouble.of(3), List.of(tier(500))),
                                new Running(series(1), 0, 0.5, 0.05, 0, false),
                                List.of(new RunningCost("fuel", series(20, 40))),
                                0.5,
                                false,
                                false),
                        new Unit(
                                "pem-a",
                                "pem",
                                "a",
                                HYDROGEN,
                                List.of(new Exchange("a", HYDROGEN, 1), new Exchange("a", POWER, -2)),
                                sizing(
                                        0,
                                        new Sizing.Tier(
                                                ANY,
                                                0,
                                                0,
                                                List.of(
                                                        new Sizing.Point(0, 1000),
                                                        new Sizing.Point(10, 6000),
                                                        new Sizing.Point(30, 10_000)),
                                                LIFE)),
                                Running.FREE,
                                List.of(new RunningCost("oxygen", series(-10))),
                                0,
                                true,
                                false)),
                List.of(
                        new EnergySystem.Store(
                                "battery-a",
                                "battery",
                                "a",
                                POWER,
                                sizing(0, tier(100)),
                                sizing(0, tier(200)),
                                0.8,
                                0.5,
                                0,
                                0.2,
                                List.of(),
                                1,
                                2),
                        new EnergySystem.Store(
                                "cavern-a",
                                "cavern",
                                "a",
                                HYDROGEN,
                                sizing(0, tier(1000)),
                                null,
                                1,
                                1,
                                0,
                                0,
                                List.of(new Exchange("a", POWER, -0.25)),
                                0,
                                0)),
                List.of(
                        new EnergySystem.Link(
                                "line-ab",
                                "line",
                                "a",
                                "b",
                                POWER,
                                80,
                                sizing(
                                        60,
                                        new Sizing.Tier(30, 0, 10, List.of(), LIFE),
                                        new Sizing.Tier(ANY, 0, 20, List.of(), LIFE)),
                                0.9,
                                0,
                                false,
                                0,
                                0,
                                false,
                                0,
                                List.of()),
                        new EnergySystem.Link(
                                "pipe-ab",
                                "pipe",
                                "a",
                                "b",
                                HYDROGEN,
                                100,
                                sizing(0, tier(2000)),
                                1,
                                2,
                                true,
                                0,
                                0,
                                true,
                                0.1,
                                List.of())));
        Series none = series(0);
        SystemPlan plan = new SystemPlan(
                List.of(
                        new SystemPlan.UnitRun("wind-a", built(200), series(166, 50)),
                        new SystemPlan.UnitRun("gas-b", new SystemPlan.Size(80, 20, List.of(0.0)), series(30, 50)),
                        new SystemPlan.UnitRun("pem-a", built(20), series(20, 10))),
                List.of(
                        new SystemPlan.StoreRun(
                                "battery-a", built(300), built(25), series(25, 0), series(0, 10), series(300, 60)),
                        new SystemPlan.StoreRun("cavern-a", built(2), null, series(4, 0), series(0, 4), series(2, 0))),
                List.of(
                        new SystemPlan.LinkRun(
                                "line-ab",
                                new SystemPlan.Size(100, 0, List.of(30.0, 10.0)),
                                series(100, 40),
                                none,
                                none,
                                none),
                        new SystemPlan.LinkRun("pipe-ab", built(15), series(15), none, series(0.5, 0), none)),
                List.of(new SystemPlan.Rationing("b", POWER, series(0, 4))));
        return of(system, plan)
                .with("scenario.time", new TimeGrid(series(182.5, 182.5), 365))
                .with(
                        "plan.margins",
                        new Margins(
                                List.of(
                                        new Margins.Price("b", POWER, series(70, 1000)),
                                        new Margins.Price("b", HYDROGEN, series(2000, 4000))),
                                List.of(new Margins.LimitCost("co2_cap", "", 12, "t/year"))));
    }

    /** One node, whose one unit meets its demand at 1 per t. The year has 360 days. */
    public static Case oneUnit(Sizing sizing, double tPerDay, SystemPlan.Size size) {
        return of(
                new EnergySystem(
                        List.of(new EnergySystem.Node("n", "n", null)),
                        List.of(new Demand("n", HYDROGEN, series(tPerDay), ANY)),
                        List.of(new Unit(
                                "u",
                                "smr",
                                "n",
                                HYDROGEN,
                                List.of(new Exchange("n", HYDROGEN, 1)),
                                sizing,
                                Running.FREE,
                                List.of(new RunningCost("gas", series(1))),
                                0,
                                false,
                                false)),
                        List.of(),
                        List.of()),
                new SystemPlan(
                        List.of(new SystemPlan.UnitRun("u", size, series(tPerDay))), List.of(), List.of(), List.of()));
    }

    /** The draft, whose reformer is replaced by an intake of 15 t/day from {@link #oneUnit}. */
    public static Case fromNode(double nodeDemandTPerDay) {
        Case node = oneUnit(sizing(0, tier(1000)), 15 + nodeDemandTPerDay, built(15 + nodeDemandTPerDay))
                .with("scenario.system.demands.0.rate", series(nodeDemandTPerDay));
        return chains().with("scenario.system", node.scenario().system())
                .with("scenario.plants.0.source", new Plant.FromNode("n"))
                .with("plan.system", node.plan().system())
                .with("plan.reformers", List.of())
                .with("plan.nodeIntakes", List.of(new Plan.NodeIntake("smr", series(15, 15))));
    }

    public static Case chains() {
        Draft draft = new Draft();
        return new Case(draft.scenario(), draft.plan());
    }

    /** All that the draft builds. */
    public static List<Investment> chainInvestments() {
        return List.of(
                at(CostItem.SOLAR, "sun", null, 100),
                at(CostItem.ELECTROLYSER, "sun", null, 50),
                at(CostItem.CONDITIONER, "smr", PIPE, 15),
                at(CostItem.CONDITIONER, "sun", LIQUID, 9),
                at(CostItem.STORE, "cavern", PIPE, 40),
                at(CostItem.STORE, "depot", LIQUID, 10),
                at(CostItem.HUB_COMPRESSOR, "cavern", PIPE, 4),
                pipe(0, 0.012),
                pipe(1, 0.008),
                pipe(2, 0.012),
                new Investment(CostItem.FLEET, new Place.Region(), LIQUID, 2.1),
                at(CostItem.STATION_EQUIPMENT, "near", PIPE, 4),
                at(CostItem.STATION_EQUIPMENT, "far", PIPE, 12),
                at(CostItem.STATION_EQUIPMENT, "remote", LIQUID, 8));
    }

    /**
     * One station of 8 t/day, 10 km from a reformer, takes liquid in 2030 and moves to a pipeline in 2035. Years have
     * 360 days, and the last is 2039.
     */
    public static Case trucksThenPipe() {
        Draft draft = Draft.empty();
        draft.time = TimeGrid.even(2, 180);
        draft.plants.add(Draft.smr(30, Plant.Outlet.OPEN));
        draft.stations.add(new Station("near", "Near", new Location(9.1, 45), series(8, 8), 8, Draft.BOTH));
        draft.roads = Draft.network("smr near 10");
        draft.corridors = draft.roads;
        Case empty = new Case(draft.scenario(), draft.plan());
        Case trucks = empty.with("plan.stationModes", Map.of("near", LIQUID))
                .with("plan.reformers", List.of(new Plan.Reforming("smr", series(8, 8))))
                .with("plan.conditioners", List.of(new Plan.Conditioner("smr", LIQUID, true, 8, series(8, 8))))
                .with(
                        "plan.truckRoutes",
                        List.of(new Plan.TruckRoute(LIQUID, "smr", "near", 10, series(8, 8), series(4, 4))))
                .with("plan.fleets", List.of(new Plan.Fleet(LIQUID, 1)))
                .with(
                        "plan.investments",
                        List.of(
                                at(CostItem.CONDITIONER, "smr", LIQUID, 8),
                                new Investment(CostItem.FLEET, new Place.Region(), LIQUID, 1),
                                at(CostItem.STATION_EQUIPMENT, "near", LIQUID, 8)));
        Case piped = empty.with("plan.stationModes", Map.of("near", PIPE))
                .with("plan.reformers", List.of(new Plan.Reforming("smr", series(10, 10))))
                .with("plan.conditioners", List.of(new Plan.Conditioner("smr", PIPE, true, 10, series(10, 10))))
                .with("plan.pipes", List.of(new Plan.Pipe(0, true, 0.008, series(8, 8))))
                .with(
                        "plan.investments",
                        List.of(
                                at(CostItem.CONDITIONER, "smr", PIPE, 10),
                                pipe(0, 0.01),
                                at(CostItem.STATION_EQUIPMENT, "near", PIPE, 8)));
        return Case.rollout(List.of(2030, 2035), 2039, false, trucks, piped);
    }

    public static Investment at(CostItem item, String site, String mode, double size) {
        return new Investment(item, new Place.AtSite(site), mode, size);
    }

    public static Investment pipe(int edge, double areaM2) {
        return new Investment(CostItem.PIPE, new Place.OnCorridor(edge), PIPE, areaM2);
    }

    public static Sizing.Tier tier(double capexPerUnit) {
        return new Sizing.Tier(ANY, capexPerUnit, 0, List.of(), LIFE);
    }

    public static Sizing sizing(double existing, Sizing.Tier... tiers) {
        return new Sizing(existing, 0, ANY, ANY, 0, OptionalDouble.empty(), List.of(tiers));
    }

    public static SystemPlan.Size built(double size) {
        return new SystemPlan.Size(size, 0, List.of(size));
    }

    private static Case of(EnergySystem system, SystemPlan plan) {
        Draft draft = Draft.empty();
        draft.time = TimeGrid.even(2, 180);
        draft.roads = Draft.network();
        draft.corridors = Draft.network();
        return new Case(draft.scenario(), draft.plan())
                .with("scenario.system", system)
                .with("plan.system", plan);
    }
}
