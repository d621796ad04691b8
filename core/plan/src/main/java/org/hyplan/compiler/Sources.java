package org.hyplan.compiler;

import java.util.List;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.Exchange;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;

/** How one plant fills its raw bus. */
record Sources(Scenario year, Plant plant, Parameters.Values more, List<Component> into) {
    void add() {
        if (plant.source() instanceof Plant.SolarElectrolysis farm) {
            new Electrolysis(year, plant.id(), farm, more, into).add();
        } else if (plant.source() instanceof Plant.Reformer supply) {
            addSupply(supply, more.text("type", "reformer"));
        } else if (plant.source() instanceof Plant.FromNode source) {
            into.add(Converter.atSite(
                    Name.atSite(Name.FROM_NODE, plant.id(), ""),
                    List.of(
                            new Exchange(Bus.raw(plant.id()), 1),
                            new Exchange(Bus.node(source.node(), Carrier.HYDROGEN), -1)),
                    null,
                    List.of()));
        }
    }

    /** A reformer or an import. It exists at its largest size, unless it has investment costs. */
    private void addSupply(Plant.Reformer supply, String type) {
        LedgerKey key = LedgerKey.named(plant.id(), type, Stage.PRODUCTION, null);
        List<Sizing.Tier> tiers = more.sizing("capacity").map(Sizing::tiers).orElse(List.of());
        boolean limited = Double.isFinite(supply.maxTPerDay()) || !tiers.isEmpty();
        if (limited) {
            into.add(Asset.of(
                            key,
                            new Asset.Label(plant.id(), "the " + type, "t/day"),
                            Asset.sizing(tiers.isEmpty() ? supply.maxTPerDay() : 0, 0, supply.maxTPerDay(), tiers))
                    .inUnitsOf(more.number("capacity.unit_size", 0)));
        }
        Series perKg = more.samples("price_profile").map(Samples::means).orElse(Series.of(supply.costPerKg()));
        List<Charge> charges = type.equals("import")
                ? List.of(
                        Charge.running(key, "purchase", perKg).times(1000),
                        Charge.of(key.withItem(CostItem.CARBON), 0).emitting(supply.co2KgPerKg(), Charge.Emitter.UNIT))
                : List.of(
                        Charge.of(LedgerKey.atSite(CostItem.REFORMING, plant.id(), null), 1000 * supply.costPerKg()),
                        Charge.of(LedgerKey.atSite(CostItem.REFORMING_CARBON, plant.id(), null), 0)
                                .emitting(supply.co2KgPerKg(), Charge.Emitter.REFORMING));
        into.add(Converter.atSite(
                Name.atSite(Name.SUPPLIED, plant.id(), ""),
                List.of(new Exchange(Bus.raw(plant.id()), 1)),
                limited ? key : null,
                charges));
    }
}
