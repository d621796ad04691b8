package org.hyplan.planner.pipe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.Technology;

/** The most that a segment need ever carry each way: what one side can give, and the other take. */
final class PipeLimits {
    private final YearContext model;
    private final Mode mode;
    private final Bridges bridges;
    private final boolean bySide;

    /** By hub. */
    private final List<Double> usefulT;

    /** @param bySide false to give every segment the limit of the whole network */
    PipeLimits(YearContext model, Mode mode, Bridges bridges, boolean bySide) {
        this.model = model;
        this.mode = mode;
        this.bridges = bridges;
        this.bySide = bySide;
        double yearlyT = yearlyT(model, mode);
        usefulT = model.topology().hubs(mode).stream()
                .map(hub -> bySide ? usefulT(hub, mode, yearlyT) : hub.maxStorageT())
                .toList();
    }

    static double yearlyT(YearContext model, Mode mode) {
        return model.topology().customers(mode).stream()
                .mapToDouble(station -> model.scenario().time().yearly(station.demandTPerDay()))
                .sum();
    }

    /**
     * The most that a hub need ever hold. Where stores lose nothing, no tonne need pass one twice, so that is at most the
     * year's demand. It keeps a limit such as 1e9 out of the rows that tie flows to pipes.
     */
    static double usefulT(Hub hub, Mode mode, double yearlyT) {
        return mode.storage().lossPerDay() > 0 ? hub.maxStorageT() : Math.min(hub.maxStorageT(), yearlyT);
    }

    record Limit(double forwardTPerDay, double backwardTPerDay) {}

    /** By segment. */
    List<Limit> in(Slot slot) {
        Scenario scenario = model.scenario();
        double[] take = new double[scenario.corridors().nodes().size()];
        double[] give = new double[take.length];
        double perDay = storeSwingPerDay(slot);
        for (Station station : model.topology().customers(mode)) {
            add(
                    take,
                    station,
                    slot.mean(station.demandTPerDay()::get)
                            + (scenario.stationStores() ? station.peakTPerDay() * perDay : 0));
        }
        List<Hub> hubs = model.topology().hubs(mode);
        for (int i = 0; i < hubs.size(); i++) {
            Hub hub = hubs.get(i);
            add(take, hub, usefulT.get(i) * perDay);
            add(give, hub, usefulT.get(i) * perDay);
        }
        double allTake = Arrays.stream(take).sum();
        for (Plant plant : model.topology().senders(mode)) {
            double most = mostOutputTPerDay(plant) + plant.outlet(mode).maxStorageT() * perDay;
            add(give, plant, Math.min(most, allTake));
        }
        List<Bridges.Sides> gives = bridges.sum(give);
        List<Bridges.Sides> takes = bridges.sum(take);
        return IntStream.range(0, gives.size())
                .mapToObj(i -> bySide
                        ? new Limit(
                                least(gives.get(i).from(), takes.get(i).to()),
                                least(gives.get(i).to(), takes.get(i).from()))
                        : new Limit(allTake, allTake))
                .toList();
    }

    /** The most that a store gains or gives in a slot, as a share of its size a day. It fills at most once in each run of steps. */
    private double storeSwingPerDay(Slot slot) {
        double eachStep = slot.mean(step -> 1 / slot.time().days(step));
        return slot.steps().size() == 1
                ? eachStep
                : Math.min(
                        eachStep, (slot.runs() + slot.lossShare(mode.storage().lossPerDay())) / slot.days());
    }

    private double mostOutputTPerDay(Plant plant) {
        Technology.Electrolyser electrolyser = model.scenario().technology().electrolyser();
        if (plant.source() instanceof Plant.Reformer reformer) {
            return reformer.maxTPerDay();
        } else if (plant.source() instanceof Plant.SolarElectrolysis solar
                && electrolyser.mwPerSolarMw().isPresent()
                && model.components()
                        .parameters()
                        .of("plants", plant.id())
                        .byKey()
                        .isEmpty()
                && !model.whole().ignoresCost()) {
            double mostMw = solar.existingElectrolyserMw()
                    + electrolyser.mwPerSolarMw().getAsDouble() * (solar.maxSolarMw() - solar.existingSolarMw());
            // 0 × infinity is NaN.
            return Double.isNaN(mostMw) ? LinearProgram.UNLIMITED : mostMw * 24 / electrolyser.kwhPerKg();
        }
        return LinearProgram.UNLIMITED;
    }

    private void add(double[] atNode, Site site, double amount) {
        model.scenario().corridors().indexOf(site.id()).ifPresent(node -> atNode[node] += amount);
    }

    /** A side's total is a difference of sums, so an empty side may be a rounding error away from zero. */
    private static double least(double give, double take) {
        double least = Math.min(give, take);
        return least < PlanDraft.NOISE ? 0 : least;
    }
}
