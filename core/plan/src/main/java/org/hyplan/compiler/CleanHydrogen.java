package org.hyplan.compiler;

import static org.hyplan.compiler.ProducerFlows.uses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Use;
import org.hyplan.component.WindowLimit;
import org.hyplan.component.WindowLimit.Side;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Credit;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Window;
import org.hyplan.scenario.clean.Zone;

/** A rule for clean hydrogen, as limits on the producers' flows and as charges on them. */
final class CleanHydrogen {
    private static final double KG_PER_T = 1000;

    private final CleanRule rule;
    private final List<Component> into;
    private final ProducerFlows flows;
    private final Map<Name, List<Charge>> added = new HashMap<>();
    private final Set<Name> ofElectrolysers = new HashSet<>();

    private CleanHydrogen(CleanRule rule, List<Component> into) {
        this.rule = rule;
        this.into = into;
        flows = new ProducerFlows(rule, into);
    }

    /** Once the producers are in the list. */
    static void add(CleanRule rule, List<Component> into) {
        if (rule.isStated()) {
            CleanHydrogen parts = new CleanHydrogen(rule, into);
            rule.producers().stream()
                    .filter(Producer::isElectrolyser)
                    .forEach(each -> parts.ofElectrolysers.addAll(parts.flows.output(each)));
            rule.producers().stream().filter(rule::covers).forEach(parts::add);
            rule.zones().stream()
                    .filter(zone -> zone.hasRenewables() && !rule.matchesOwnPower(zone))
                    .filter(zone -> zone.electrolysers().stream().anyMatch(rule::covers))
                    .forEach(parts::match);
            into.replaceAll(
                    component -> component instanceof Converter converter ? parts.recharged(converter) : component);
        }
    }

    private void add(Producer producer) {
        List<Name> output = flows.output(producer);
        List<Name> matched = flows.matched(producer);
        matched.stream().filter(name -> name.kind().equals(Name.MATCHED)).forEach(name -> {
            into.add(Converter.atSite(name, List.of(), null, List.of()));
            boolean hasCheapSteps = rule.zones().stream()
                    .anyMatch(
                            zone -> zone.hasCheapSteps() && zone.electrolysers().contains(producer));
            limit(
                    "matched_output",
                    producer,
                    hasCheapSteps ? Window.STEP : rule.matching().orShorter(rule.co2Window(producer)),
                    new Side("the matched hydrogen", uses(matched, 1)),
                    new Side("the output", uses(output, 1)));
        });
        if (producer.isElectrolyser() && rule.minMatchedShare() > 0 && !matched.equals(output)) {
            limit(
                    "matched_share",
                    producer,
                    Window.YEAR,
                    new Side("the least matched hydrogen", uses(output, rule.minMatchedShare())),
                    new Side("the matched hydrogen", uses(matched, 1)));
        }
        double unmatchedCo2 = rule.unmatchedCo2KgPerKg(producer);
        boolean allMatch = !matched.isEmpty() && rule.minMatchedShare() == 1;
        if (unmatchedCo2 - (allMatch ? rule.powerCo2KgPerKg(producer) : 0) > rule.maxCo2KgPerKg() + 1e-9) {
            limit(
                    "co2_ceiling",
                    producer,
                    rule.co2Window(producer),
                    new Side("the CO2 before matching", uses(output, unmatchedCo2)),
                    new Side(
                            "the ceiling plus what matching saves",
                            joined(uses(output, rule.maxCo2KgPerKg()), uses(matched, rule.powerCo2KgPerKg(producer)))));
        }
        Credit credit = rule.credit();
        Charge none = Charge.running(ledgerKey(producer), Credit.DETAIL, Series.of(0));
        matched.forEach(name -> book(name, none.clean(1)));
        if (credit.levelledPerKg() > 0) {
            Charge earned = Charge.running(none.key(), Credit.DETAIL, Series.of(-KG_PER_T * credit.levelledPerKg()));
            (credit.isOnAll() || !producer.isElectrolyser() ? output : matched).forEach(name -> book(name, earned));
        }
    }

    /** Cheap steps are left out of the windows, and held by a further limit on the whole year. */
    private void match(Zone zone) {
        List<Use> claimed = zone.electrolysers().stream()
                .flatMap(each -> uses(flows.matched(each), each.mwhPerT()).stream())
                .toList();
        Side generated = flows.generated(zone);
        Side taken = new Side(
                zone.stores().isEmpty() ? "the matched power" : "the matched and stored power",
                joined(claimed, flows.charged(zone)));
        Side allowed =
                new Side(generated.what(), joined(generated.flows(), flows.discharged(zone)), generated.perSize());
        Name name = Name.atSite("matching", zone.electrolysers().get(0).place(), "");
        if (zone.hasCheapSteps() && rule.matching() != Window.YEAR) {
            into.add(new WindowLimit(
                    name,
                    rule.matching(),
                    Carrier.POWER,
                    outsideCheapSteps(taken, zone),
                    outsideCheapSteps(allowed, zone)));
            into.add(new WindowLimit(name.withKind("yearly_matching"), Window.YEAR, Carrier.POWER, taken, allowed));
        } else {
            into.add(new WindowLimit(name, rule.matching(), Carrier.POWER, taken, allowed));
        }
    }

    private static Side outsideCheapSteps(Side side, Zone zone) {
        UnaryOperator<Series> masked = values ->
                Series.of(zone.isCheap().size(), step -> (1 - zone.isCheap().get(step)) * values.at(step));
        Map<LedgerKey, Series> perSize = new LinkedHashMap<>(side.perSize());
        perSize.replaceAll((key, values) -> masked.apply(values));
        return new Side(
                side.what(),
                side.flows().stream()
                        .map(use -> new Use(use.converter(), masked.apply(use.perRate())))
                        .toList(),
                perSize);
    }

    private void limit(String kind, Producer producer, Window window, Side taken, Side allowed) {
        into.add(new WindowLimit(Name.atSite(kind, producer.id(), ""), window, Carrier.HYDROGEN, taken, allowed));
    }

    private void book(Name flow, Charge charge) {
        added.computeIfAbsent(flow, unused -> new ArrayList<>()).add(charge);
    }

    /** Under a rule, an electrolyser's hydrogen is clean only as far as it is matched. */
    private Converter recharged(Converter converter) {
        List<Charge> own = ofElectrolysers.contains(converter.name())
                ? converter.charges().stream().map(charge -> charge.clean(0)).toList()
                : converter.charges();
        return converter.charged(joined(own, added.getOrDefault(converter.name(), List.of())));
    }

    private LedgerKey ledgerKey(Producer producer) {
        EnergySystem system = rule.scenario().system();
        return system.units().stream()
                .filter(unit -> !producer.isPlant() && unit.id().equals(producer.id()))
                .map(unit -> new LedgerKey(CostItem.RUNNING, Place.OfAsset.of(unit, system), null))
                .findFirst()
                .orElse(LedgerKey.named(
                        producer.id(),
                        producer.isElectrolyser() ? "electrolyser" : producer.type(),
                        Stage.PRODUCTION,
                        null));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
