package org.hyplan.scenario.system;

import static org.hyplan.scenario.document.Findings.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;

/** Reads what makes, converts, buys and sells. */
record Units(SystemSetting setting) {
    private static final double MWH_PER_MMBTU = 0.29307107017;
    /** Hydrogen's lower heating value. Only what uses more power than that is an electrolyser, and sized in MW. */
    private static final double KWH_PER_KG = 33.3;

    /** What a unit gives, takes, pays and emits for each unit of its measure. */
    private static final class Effects {
        final List<Exchange> exchanges = new ArrayList<>();
        final List<RunningCost> costs = new ArrayList<>();
        double co2T;
    }

    /** Empty for a unit that can have no size. */
    Optional<Unit> read(Placement placed) {
        Figures own = placed.figures();
        Carrier carrier = placed.carrier();
        boolean takes = own.oneOf("makes", "takes").get("takes").given();
        Effects effects = new Effects();
        effects.exchanges.add(new Exchange(placed.node(), carrier, takes ? -1 : 1));
        if (carrier.isPower() && !takes && own.has("hydrogen_kg_per_mwh")) {
            double tPerDayPerMw = own.get("hydrogen_kg_per_mwh").number() * 24 / 1000;
            effects.exchanges.add(new Exchange(placed.node(), Carrier.HYDROGEN, -tPerDayPerMw));
        }
        price(placed, takes ? -1 : 1, effects);
        Map<SizeUnit, Double> units = SizeUnit.ofRate(carrier);
        if (!carrier.isPower() && own.peek("kwh_per_kg").number() >= KWH_PER_KG) {
            units.put(SizeUnit.MW, 24 / own.peek("kwh_per_kg").number());
        } else if (!carrier.isPower()
                && own.has("capex_per_kw")
                && !own.peek("kwh_per_kg").is(Kind.INVALID)) {
            setting.findings()
                    .error(
                            own.peek("kwh_per_kg"),
                            "capex_per_kw is per kW of an electrolyser's input, which needs kwh_per_kg of at least "
                                    + show(KWH_PER_KG) + ". Give that, or capex_per_kg_per_day.");
            own.abandon();
            return Optional.empty();
        }
        boolean makesHydrogen = !carrier.isPower() && !takes;
        Unit unit = unit(
                placed,
                units,
                effects,
                false,
                own.get("steady").flag(false),
                makesHydrogen && own.get("clean").flag(false),
                makesHydrogen && own.get("on_site").flag(false));
        Sizing sizing = unit.sizing();
        // A roll-out keeps it: its years must have the same assets.
        return sizing != null && Sizings.reach(sizing) == 0 && !setting.inRollout()
                ? Optional.empty()
                : Optional.of(unit);
    }

    /** A pathway's stage at a node, which gives out the placement's carrier. */
    Unit stage(Placement placed, Carrier intake, boolean steady) {
        Figures own = placed.figures();
        double yield = 1 - own.get("loss").number(0);
        boolean perOutput = own.get("figures_per").isWord("output");
        Effects effects = new Effects();
        effects.exchanges.add(new Exchange(placed.node(), intake, perOutput ? -1 / yield : -1));
        effects.exchanges.add(new Exchange(placed.node(), placed.carrier(), perOutput ? 1 : yield));
        Placement measured = perOutput
                ? placed
                : new Placement(placed.id(), placed.technology(), placed.nodes(), intake, own, List.of());
        return unit(measured, SizeUnit.ofRate(intake), effects, true, steady, false, false);
    }

    private Unit unit(
            Placement placed,
            Map<SizeUnit, Double> units,
            Effects effects,
            boolean buysPower,
            boolean steady,
            boolean clean,
            boolean onSite) {
        Figures own = placed.figures();
        boolean power = placed.carrier().isPower();
        Node cost = own.get(power ? "cost_per_mwh" : "cost_per_kg");
        if (cost.given()) {
            effects.costs.add(new RunningCost(
                    "operation", StepValues.times(setting.steps().listed(cost), power ? 1 : 1000)));
        }
        effects.co2T = own.get(power ? "co2_t_per_mwh" : "co2_kg_per_kg").number(0);
        fuel(own, power, effects);
        byProduct(own.get(power ? "captured_t_per_mwh" : "captured_kg_per_kg"), "co2_storage", "_per_t", 1, effects);
        if (!power) {
            // A litre per kg is a m³ per tonne.
            byProduct(own.get("water_l_per_kg"), "water", "_per_m3", 1, effects);
            byProduct(own.get("oxygen_kg_per_kg"), "oxygen", "_per_kg", -1000, effects);
            usePower(placed, buysPower, effects);
        }
        Sizings sizings = setting.sizings(units, null);
        Optional<Sizing> sizing = sizings.read(own, placed.tierRows());
        if (sizing.isPresent()) {
            setting.readUnitSize("units." + placed.id(), "unit_size", sizings, own);
        }
        return new Unit(
                placed.id(),
                placed.technology(),
                placed.node(),
                placed.carrier(),
                effects.exchanges,
                sizing.orElse(null),
                new RunningLimits(setting).read(placed, sizing, steady),
                effects.costs,
                effects.co2T,
                clean,
                onSite);
    }

    private void usePower(Placement placed, boolean bought, Effects effects) {
        Figures own = placed.figures();
        if (!own.has("kwh_per_kg")) {
            own.skip("without kwh_per_kg. Give that, or remove this.", "power_from");
            return;
        }
        // A kWh per kg is a MWh per tonne.
        double mwhPerT = own.get("kwh_per_kg").number();
        Optional<String> node = setting.powerNode(own, placed.node(), bought);
        if (node.isPresent()) {
            effects.exchanges.add(new Exchange(node.get(), Carrier.POWER, -mwhPerT / 24));
        } else {
            effects.costs.add(new RunningCost("power", Series.of(mwhPerT * setting.technology("grid", "buy_per_mwh"))));
            effects.co2T += mwhPerT * setting.technology("grid", "co2_t_per_mwh");
        }
    }

    private void price(Placement placed, int sign, Effects effects) {
        Figures own = placed.figures();
        boolean power = placed.carrier().isPower();
        String key = power ? "price_per_mwh" : "price_per_kg";
        Node layer = own.oneOf(key, "price_profile");
        Node profile = layer.get("price_profile");
        if (!profile.given() && !layer.get(key).given()) {
            own.skip("without " + key + " or price_profile.", "price_scale");
            return;
        }
        Series price = profile.given()
                ? setting.steps()
                        .profiles()
                        .prices(profile, placed.node(), power)
                        .orElse(StepValues.FAULTY)
                : setting.steps().listed(layer.get(key));
        double factor = sign * own.get("price_scale").number(1) * (power ? 1 : 1000);
        effects.costs.add(new RunningCost(sign > 0 ? "purchase" : "sale", StepValues.times(price, factor)));
    }

    private void fuel(Figures own, boolean power, Effects effects) {
        Findings findings = setting.findings();
        String inMwh = power ? "fuel_mwh_per_mwh" : "fuel_kwh_per_kg";
        String inMmbtu = power ? "fuel_mmbtu_per_mwh" : "fuel_mmbtu_per_kg";
        Node use = own.oneOf(inMwh, inMmbtu);
        double mwh = use.get(inMwh).number(use.get(inMmbtu).number(0) * MWH_PER_MMBTU * (power ? 1 : 1000));
        if (mwh == 0
                && (!own.has("fuel")
                        || (!use.get(inMwh).given() && !use.get(inMmbtu).given()))) {
            own.skip("without " + inMwh + " or " + inMmbtu + ". Say how much it burns.", "fuel");
            return;
        }
        Node name = own.require("fuel");
        Node fuels = setting.root().get("fuels");
        Node fuel = setting.usage().read(fuels.get(name.text()));
        Node perMwh = fuel.get("price_per_mwh");
        Node perMmbtu = fuel.get("price_per_mmbtu");
        if (name.is(Kind.SCALAR) && !fuel.given()) {
            findings.error(
                    Catalogue.supplied(name) ? own.at() : name,
                    "the fuel " + name.text() + " has no price. Add fuels: {" + name.text() + ": {price_per_mwh: ...}}."
                            + Spelling.suggest(name.text(), fuels.entries().keySet()));
        } else if (fuel.is(Kind.MAP) && perMwh.given() == perMmbtu.given()) {
            findings.error(fuel, "give either price_per_mwh or price_per_mmbtu.");
        }
        Series price = setting.steps().listed(perMwh.given() ? perMwh : perMmbtu);
        effects.costs.add(new RunningCost("fuel", StepValues.times(price, perMwh.given() ? mwh : mwh / MWH_PER_MMBTU)));
    }

    private void byProduct(Node amount, String item, String unit, double factor, Effects effects) {
        Node price = setting.root().get("prices").get(item + unit);
        if (!amount.given() || (amount.number() == 0 && !price.given())) {
            return;
        }
        if (!price.given()) {
            setting.findings().error(price, "this value is missing, and " + amount.path() + " needs it.");
        }
        effects.costs.add(new RunningCost(
                item,
                Series.of(factor * amount.number() * setting.usage().read(price).number())));
    }
}
