package org.hyplan.planner.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private final YearModel model;
    private final Mode mode;
    private final Bridges bridges;
    private final boolean bySide;

    /** By hub. */
    private final List<Double> usefulT;

    /** @param bySide false to give every segment the limit of the whole network */
    PipeLimits(YearModel model, Mode mode, Bridges bridges, boolean bySide) {
        this.model = model;
        this.mode = mode;
        this.bridges = bridges;
        this.bySide = bySide;
        usefulT = model.hubs(mode).stream()
                .map(bySide ? new Storage(model, mode)::usefulT : Hub::maxStorageT)
                .toList();
    }

    record Limit(double forwardTPerDay, double backwardTPerDay) {}

    /** By segment. */
    List<Limit> in(Slot slot) {
        Scenario scenario = model.scenario();
        double[] take = new double[scenario.corridors().nodes().size()];
        double[] give = new double[take.length];
        double perDay = storeSwingPerDay(slot);
        for (Station station : model.customers(mode)) {
            add(
                    take,
                    station,
                    slot.mean(station.demandTPerDay()::get)
                            + (scenario.stationStores() ? station.peakTPerDay() * perDay : 0));
        }
        List<Hub> hubs = model.hubs(mode);
        for (int i = 0; i < hubs.size(); i++) {
            Hub hub = hubs.get(i);
            add(take, hub, usefulT.get(i) * perDay);
            add(give, hub, usefulT.get(i) * perDay);
        }
        double allTake = Arrays.stream(take).sum();
        for (Plant plant : model.senders(mode)) {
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
                : Math.min(eachStep, (slot.runs() + new Storage(model, mode).lossShare(slot)) / slot.days());
    }

    private double mostOutputTPerDay(Plant plant) {
        Technology.Electrolyser electrolyser = model.scenario().technology().electrolyser();
        if (plant.source() instanceof Plant.Reformer reformer) {
            return reformer.maxTPerDay();
        } else if (plant.source() instanceof Plant.SolarElectrolysis solar
                && electrolyser.mwPerSolarMw().isPresent()
                && !model.ignoresCost()) {
            double mostMw = solar.existingElectrolyserMw()
                    + electrolyser.mwPerSolarMw().getAsDouble() * (solar.maxSolarMw() - solar.existingSolarMw());
            // No ratio times no limit is no number.
            return Double.isNaN(mostMw)
                    ? LinearProgram.UNLIMITED
                    : mostMw * SolarYield.HOURS_PER_DAY / electrolyser.kwhPerKg();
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
