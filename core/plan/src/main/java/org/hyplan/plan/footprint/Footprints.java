package org.hyplan.plan.footprint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyplan.compiler.ProducerFlows;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.Exchange;
import org.hyplan.component.Link;
import org.hyplan.component.Name;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.component.Store;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.Junction;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Zone;

/**
 * The footprints of one year of a verified plan. What the hydrogen carries travels with the year's tonnes, and splits where
 * they split. Hydrogen that is lost hands its part on to the rest.
 */
public final class Footprints {
    private static final double NOISE_T_PER_DAY = 1e-6;

    private enum Load {
        MADE,
        MATCHED,
        CO2,
        RULE_CO2
    }

    private final CleanRule rule;
    private final Components components;
    private final Schedule schedule;
    private final Map<Place, Double> co2TByPlace;
    private final TimeGrid time;
    private final GridMix mix;
    private final Map<Object, Junction> junctions = new LinkedHashMap<>();
    private final Map<Producer, Footprint> byProducer = new LinkedHashMap<>();
    private final Map<Demand, Footprint> byDemand = new LinkedHashMap<>();

    private Footprints(CleanRule rule, Components components, Audited.Books books) {
        this.rule = rule;
        this.components = components;
        schedule = books.schedule();
        co2TByPlace = books.co2TPerYear();
        time = components.scenario().time();
        mix = new GridMix(components, schedule);
        components.of(Converter.class).stream()
                .filter(converter -> !converter.isValve())
                .forEach(this::add);
        addProducers();
        addStoresAndLinks();
        components.pipes().ifPresent(this::addPipes);
        schedule.routes()
                .forEach(route -> carry(
                        at(route.from(), route.mode()),
                        at(route.to(), route.mode()),
                        route.loadTPerDay(),
                        Series.of(0),
                        co2T(new Place.OnRoute(route.from(), route.to()))));
        traceToDemands();
    }

    /** One for each investment year or future. */
    public static List<Footprints> of(ComponentModel model, Audited audited) {
        return IntStream.range(0, model.years().size())
                .mapToObj(i -> new Footprints(
                        CleanRule.of(model.definition(), i),
                        model.years().get(i),
                        audited.years().get(i)))
                .toList();
    }

    public CleanRule rule() {
        return rule;
    }

    /** At the gate of each that makes anything. */
    public Map<Producer, Footprint> byProducer() {
        return Collections.unmodifiableMap(byProducer);
    }

    /** For each station and node that receives hydrogen. */
    public Map<Demand, Footprint> byDemand() {
        return Collections.unmodifiableMap(byDemand);
    }

    private void add(Converter converter) {
        Series rate = schedule.get(converter.name());
        double amount = time.yearly(rate) * converter.measure().amountPerDay();
        Junction own = junction(converter.name());
        emit(own, amount * co2T(converter.charges()) + mix.co2T(converter.exchanges(), rate));
        for (Exchange flow : converter.exchanges()) {
            if (!flow.bus().measure().isPower()) {
                double tonnes = flow.perRate() * time.yearly(rate);
                send(own, at(flow.bus()), tonnes);
                send(at(flow.bus()), own, -tonnes);
            }
        }
    }

    private void addProducers() {
        ProducerFlows flows = new ProducerFlows(rule, components.all());
        MatchedPower power = new MatchedPower(rule, flows, components, schedule);
        Map<Producer, Double> matchedT = new HashMap<>();
        for (Zone zone : rule.zones()) {
            double[] tonnes = power.tonnes(zone);
            IntStream.range(0, tonnes.length)
                    .forEach(i -> matchedT.put(zone.electrolysers().get(i), tonnes[i]));
        }
        for (Producer producer : rule.producers()) {
            List<Name> output = flows.output(producer);
            double made =
                    output.stream().map(schedule::get).mapToDouble(time::yearly).sum();
            if (carries(made)) {
                double matched = Math.min(made, matchedT.getOrDefault(producer, 0.0));
                double co2 = output.stream()
                        .mapToDouble(name -> junction(name).cost(Load.CO2))
                        .sum();
                double byRule = made * rule.unmatchedCo2KgPerKg(producer) - matched * rule.powerCo2KgPerKg(producer);
                byProducer.put(producer, new Footprint(made, matched / made, co2, byRule));
                Junction gate = producer.isPlant() ? at(Bus.raw(producer.id())) : junction(output.get(0));
                gate.charge(Load.MADE, made);
                gate.charge(Load.MATCHED, matched);
                gate.charge(Load.RULE_CO2, byRule - co2);
            }
        }
    }

    private void addStoresAndLinks() {
        for (Store store : components.of(Store.class)) {
            if (store.name().inSystem() && !store.bus().measure().isPower()) {
                emit(
                        at(store.bus()),
                        co2T(store.capacity().place())
                                + mix.co2T(store.access().auxiliaries(), schedule.get(store.charge())));
            }
        }
        for (Link link : components.of(Link.class)) {
            if (!link.terms().carrier().isPower()) {
                carry(
                        at(link.bus(0)),
                        at(link.bus(1)),
                        schedule.get(link.forward()),
                        schedule.get(link.backward()),
                        co2T(link.size().place()));
            }
        }
    }

    private void addPipes(PipeNetwork pipes) {
        Map<Integer, Double> ofBoosters = new HashMap<>();
        co2TByPlace.forEach((place, tonnes) ->
                LedgerPlaces.corridorOf(place).ifPresent(on -> ofBoosters.merge(on.edge(), tonnes, Double::sum)));
        Network corridors = pipes.corridors();
        schedule.pipeFlows().forEach((index, flow) -> {
            Network.Edge edge = corridors.edges().get(index);
            carry(
                    at(corridors.nodes().get(edge.from()).id(), pipes.mode().name()),
                    at(corridors.nodes().get(edge.to()).id(), pipes.mode().name()),
                    Series.of(flow.size(), step -> Math.max(0, flow.get(step))),
                    Series.of(flow.size(), step -> Math.max(0, -flow.get(step))),
                    ofBoosters.getOrDefault(index, 0.0));
        });
    }

    private void carry(Junction from, Junction to, Series forward, Series backward, double co2T) {
        double there = time.yearly(forward);
        double back = time.yearly(backward);
        send(from, to, there);
        send(to, from, back);
        if (carries(there + back)) {
            emit(to, co2T * there / (there + back));
            emit(from, co2T * back / (there + back));
        }
    }

    private void traceToDemands() {
        List<Runnable> readers = new ArrayList<>();
        for (Demand demand : components.of(Demand.class)) {
            Name name = demand.name();
            double met = time.yearly(demand.rate()) - time.yearly(schedule.get(name));
            demand.supply(
                            name.inSystem()
                                    ? name.mode()
                                    : schedule.stationModes().getOrDefault(name.owner(), ""))
                    .filter(supply -> !supply.bus().measure().isPower() && carries(met))
                    .ifPresent(supply -> {
                        Junction end = new Junction();
                        send(at(supply.bus()), end, met * supply.intakePerAmount());
                        emit(end, met * co2T(supply.charges()));
                        readers.add(() -> byDemand.put(
                                demand,
                                new Footprint(
                                        met,
                                        end.cost(Load.MATCHED) / end.cost(Load.MADE),
                                        end.cost(Load.CO2),
                                        end.cost(Load.RULE_CO2))));
                    });
        }
        Junction.handOn(junctions.values(), new Junction());
        readers.forEach(Runnable::run);
    }

    private static void emit(Junction junction, double co2T) {
        junction.charge(Load.CO2, co2T);
        junction.charge(Load.RULE_CO2, co2T);
    }

    private void send(Junction from, Junction to, double tonnes) {
        if (carries(tonnes)) {
            from.send(to, tonnes);
        }
    }

    private boolean carries(double tonnes) {
        return tonnes > NOISE_T_PER_DAY * time.totalDays();
    }

    private double co2T(Place place) {
        return co2TByPlace.getOrDefault(place, 0.0);
    }

    private static double co2T(List<Charge> charges) {
        return charges.stream().mapToDouble(Charge::co2T).sum();
    }

    /** A plan lists no flows between a site's store and its transport, so they are one junction. */
    private Junction at(Bus bus) {
        return bus.side() == Bus.Side.NODE || bus.side() == Bus.Side.RAW
                ? junction(bus)
                : at(bus.place(), bus.carrier().name());
    }

    private Junction at(String site, String mode) {
        return junction(List.of(site, mode));
    }

    private Junction junction(Object key) {
        return junctions.computeIfAbsent(key, unused -> new Junction());
    }
}
