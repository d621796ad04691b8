package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Conduit;
import org.hyplan.component.FlowLaw;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.Link;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.definition.Annuity;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.network.Pipelines;

/**
 * The links of an energy system as real pipes. Each standard size with each number of boosters is a tier, whose size is
 * what it carries. Where hydrogen may pass several pipes in a row, they share the pressure to spare by their lengths.
 */
final class PipeLinks {
    /** After so many steps, the search for the longest route assumes that it passes every pipe. */
    private static final int MOST_STEPS = 20_000;

    private final Scenario year;
    private final Parameters parameters;
    private final List<EnergySystem.Link> pipes;
    private final Set<Bus> fed = new HashSet<>();
    private int stepsLeft;

    PipeLinks(Scenario year, Parameters parameters) {
        this.year = year;
        this.parameters = parameters;
        EnergySystem system = year.system();
        pipes = system.links().stream().filter(this::includes).toList();
        system.units()
                .forEach(unit -> unit.exchanges().stream()
                        .filter(exchange -> exchange.perRate() > 0)
                        .forEach(exchange -> fed.add(Bus.node(exchange.node(), exchange.carrier()))));
        system.stores().forEach(store -> fed.add(Bus.node(store.node(), store.carrier())));
        system.links().stream()
                .filter(link -> !includes(link) || link.linePackDays() > 0)
                .forEach(link ->
                        Stream.of(link.from(), link.to()).forEach(end -> fed.add(Bus.node(end, link.carrier()))));
    }

    boolean includes(EnergySystem.Link link) {
        return parameters.of("links", link.id()).has("pipe.max_diameter_cm")
                && parameters.of("technology", "hydraulics").has("max_bar");
    }

    /** @param stated the link's asset with a pipe of any size, and perhaps a conversion, at a fixed flow per m² */
    List<Component> compile(EnergySystem.Link link, Asset stated, List<Charge> charges) {
        Parameters.Values figures = parameters.of("links", link.id());
        Hydraulics real = Hydraulics.of(
                        parameters,
                        areaM2 -> figures.number("pipe.capex_per_km")
                                + figures.number("pipe.capex_per_km_per_m") * FlowLaw.diameterM(areaM2)
                                + figures.number("pipe.capex_per_km_per_m2") * areaM2)
                .orElseThrow();
        double km = link.lengthKm();
        double statedPerM2 = figures.number("pipe.t_per_day_per_m2");
        Sizing sizing = stated.sizing();
        Tier any = sizing.tiers().get(0);
        ToDoubleFunction<Conduit> capacity = capacity(link);

        List<Offer> offers = new ArrayList<>();
        for (int boosters = 0; boosters <= real.mostBoosters(km); boosters++) {
            for (Hydraulics.Size size : real.sizes()) {
                Conduit conduit = new Conduit(real, km, List.of(size.areaM2()), boosters);
                if (size.areaM2() <= 1.001 * Pipelines.areaM2(figures.number("pipe.max_diameter_cm"))) {
                    offers.add(new Offer(
                            conduit,
                            Math.min(capacity.applyAsDouble(conduit), Math.min(any.max(), sizing.max())),
                            km * size.capexPerKm(),
                            false));
                }
            }
            for (Tier converted : sizing.tiers().subList(1, sizing.tiers().size())) {
                Conduit conduit = new Conduit(real, km, List.of(converted.max() / statedPerM2), boosters);
                offers.add(new Offer(
                        conduit,
                        Math.min(capacity.applyAsDouble(conduit), sizing.max()),
                        converted.capexCurve().get(0).capex(),
                        true));
            }
        }
        double existingM2 = sizing.existing() / statedPerM2;
        double existing = existingM2 == 0
                ? 0
                : Math.min(sizing.max(), capacity.applyAsDouble(new Conduit(real, km, List.of(existingM2), 0)));
        double convertible = offers.stream()
                .filter(Offer::converts)
                .mapToDouble(Offer::tPerDay)
                .max()
                .orElse(0);

        List<Tier> tiers = new ArrayList<>();
        Map<Integer, Asset.Part> boosters = new HashMap<>();
        for (Offer offer : offers) {
            // A roll-out needs the same tiers in every year, so one that cannot pay stays, without a size.
            boolean mayPay = offer.tPerDay > 0
                    && offers.subList(0, tiers.size()).stream().noneMatch(other -> beats(other, offer, any.lifetime()));
            if (mayPay && offer.conduit.boosters() > 0) {
                boosters.put(
                        tiers.size(),
                        new Asset.Part(
                                offer.boosterCapex() / offer.tPerDay,
                                real.booster().lifetime()));
            }
            tiers.add(new Tier(
                    Double.POSITIVE_INFINITY,
                    0,
                    0,
                    mayPay ? Asset.fixedCharge(offer.capex, offer.tPerDay, offer.tPerDay) : Asset.fixedCharge(0, 0, 0),
                    any.lifetime()));
        }
        Asset asset = Asset.of(
                        stated.key(),
                        stated.label(),
                        new Sizing(
                                existing,
                                sizing.min(),
                                Math.min(sizing.max(), existing + convertible + any.max()),
                                sizing.maxNewPerYear(),
                                sizing.upkeepPerUnit(),
                                sizing.retirePerUnit(),
                                tiers))
                .with(boosters)
                .withUpkeep(existing == 0 ? 0 : stated.upkeepOfExisting() * sizing.existing() / existing);
        Charge power = Charge.power(
                stated.key().withItem(CostItem.RUNNING),
                "power",
                real.booster().mwhPerT(),
                year.technology().grid());
        return List.of(
                asset,
                new Link(
                        link,
                        stated.key(),
                        charges,
                        new Link.Pipes(
                                real,
                                existingM2,
                                offers.stream().map(Offer::conduit).toList(),
                                IntStream.range(0, offers.size())
                                        .filter(tier -> offers.get(tier).converts)
                                        .boxed()
                                        .toList(),
                                power)));
    }

    private record Offer(Conduit conduit, double tPerDay, double capex, boolean converts) {
        double boosterCapex() {
            Hydraulics.Booster booster = conduit.real().booster();
            return conduit.boosters() * (booster.capexIfBuilt() + booster.capexPerTPerDay() * tPerDay);
        }
    }

    /** The earlier offer has no more boosters. It beats the later if it carries as much, and costs no more a year. */
    private boolean beats(Offer earlier, Offer later, Lifetime ofPipe) {
        Lifetime ofBooster = later.conduit.real().booster().lifetime();
        return (!earlier.converts || later.converts)
                && earlier.tPerDay >= later.tPerDay
                && (earlier.capex - later.capex) * yearlyShare(ofPipe)
                        <= (later.boosterCapex() - earlier.boosterCapex()) * yearlyShare(ofBooster);
    }

    private double yearlyShare(Lifetime lifetime) {
        return lifetime.omShare() + Annuity.share(year.discountRate(), lifetime.lifeYears());
    }

    private ToDoubleFunction<Conduit> capacity(EnergySystem.Link link) {
        double before = 0;
        double around = 0;
        for (List<String> ends : link.oneWay()
                ? List.of(List.of(link.from(), link.to()))
                : List.of(List.of(link.from(), link.to()), List.of(link.to(), link.from()))) {
            double upstream = longestKm(link, ends.get(0), true);
            if (upstream >= 0) {
                before = Math.max(before, upstream);
                around = Math.max(around, upstream + longestKm(link, ends.get(1), false));
            }
        }
        double share = around == 0 ? 1 : link.lengthKm() / (link.lengthKm() + around);
        boolean isFedDirectly = before == 0;
        return conduit -> conduit.tPerDayWithin(share, isFedDirectly);
    }

    /** Of the routes that go on from one end of a link. Upstream, they must reach a source: negative if none does. */
    private double longestKm(EnergySystem.Link link, String end, boolean isUpstream) {
        List<EnergySystem.Link> others = pipes.stream()
                .filter(other ->
                        other.carrier().equals(link.carrier()) && !other.id().equals(link.id()))
                .toList();
        stepsLeft = MOST_STEPS;
        double km = longestKm(others, link.carrier(), end, new HashSet<>(List.of(link.from(), link.to())), isUpstream);
        return stepsLeft > 0
                ? km
                : others.stream().mapToDouble(EnergySystem.Link::lengthKm).sum();
    }

    private double longestKm(
            List<EnergySystem.Link> links, Carrier carrier, String node, Set<String> passed, boolean isUpstream) {
        double longest = !isUpstream || fed.contains(Bus.node(node, carrier)) ? 0 : Double.NEGATIVE_INFINITY;
        for (EnergySystem.Link link : links) {
            boolean atStart = link.from().equals(node);
            String next = atStart ? link.to() : link.from();
            if ((atStart || link.to().equals(node))
                    && (!link.oneWay() || atStart != isUpstream)
                    && stepsLeft > 0
                    && passed.add(next)) {
                stepsLeft--;
                longest = Math.max(longest, link.lengthKm() + longestKm(links, carrier, next, passed, isUpstream));
                passed.remove(next);
            }
        }
        return longest;
    }
}
