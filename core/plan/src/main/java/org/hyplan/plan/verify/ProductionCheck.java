package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Technology;

/** A plant makes hydrogen within its limits, and feeds all of it to its conditioners. */
final class ProductionCheck {
    private static final double HOURS_PER_DAY = 24;
    private static final double KW_PER_MW = 1000;

    private ProductionCheck() {}

    static void run(Audit audit) {
        for (Plant plant : audit.scenario().plants()) {
            Series output = plant.source() instanceof Plant.Reformer reformer
                    ? reforming(audit, plant.id(), reformer)
                    : plant.source() instanceof Plant.FromNode source
                            ? intake(audit, plant.id(), source)
                            : electrolysis(audit, plant.id(), (Plant.SolarElectrolysis) plant.source());
            List<Series> feeds = audit.plan().conditioners().stream()
                    .filter(unit -> unit.plant().equals(plant.id()))
                    .map(Plan.Conditioner::feedTPerDay)
                    .toList();
            audit.rules()
                    .alwaysEqual(
                            "Plant " + plant.id(),
                            "the output",
                            output::get,
                            "the conditioners' feed",
                            step -> feeds.stream()
                                    .mapToDouble(feed -> feed.get(step))
                                    .sum(),
                            "t/day");
        }
    }

    private static Series intake(Audit audit, String id, Plant.FromNode source) {
        Series rate = audit.plan().nodeIntakes().stream()
                .filter(intake -> intake.plant().equals(id))
                .map(Plan.NodeIntake::rateTPerDay)
                .findFirst()
                .orElseGet(audit::zeros);
        audit.nodes().add(source.node(), Carrier.HYDROGEN, -1, rate);
        return rate;
    }

    private static Series reforming(Audit audit, String id, Plant.Reformer reformer) {
        Series output = audit.plan().reformers().stream()
                .filter(unit -> unit.plant().equals(id))
                .map(Plan.Reforming::outputTPerDay)
                .findFirst()
                .orElseGet(audit::zeros);
        audit.rules()
                .alwaysAtMost(
                        "Reformer at " + id,
                        "the output",
                        output::get,
                        "the maximum",
                        step -> reformer.maxTPerDay(),
                        "t/day");
        double tPerYear = audit.yearly(output);
        Place place = new Place.AtSite(id);
        audit.ledger().add(CostItem.REFORMING, place, null, 0, tPerYear * KG_PER_T * reformer.costPerKg());
        audit.ledger().reformingCarbon(place, tPerYear * reformer.co2KgPerKg());
        return output;
    }

    private static Series electrolysis(Audit audit, String id, Plant.SolarElectrolysis site) {
        Plan.Electrolysis unit = audit.plan().electrolysers().stream()
                .filter(listed -> listed.plant().equals(id))
                .findFirst()
                .orElseGet(() -> new Plan.Electrolysis(
                        id, site.existingSolarMw(), site.existingElectrolyserMw(), audit.zeros(), audit.zeros()));
        Series inputMwhPerDay = Series.of(
                audit.steps(),
                step -> unit.ownMwhPerDay().get(step) + unit.boughtMwhPerDay().get(step));
        limits(audit, site, unit, inputMwhPerDay);
        double newSolarMw = solar(audit, site, unit) - site.existingSolarMw();
        double newElectrolyserMw = electrolyser(audit, site, unit) - site.existingElectrolyserMw();
        // All solar that stands sells its output, whatever size the year's plan states.
        audit.scenario().technology().electrolyser().mwPerSolarMw().stream()
                .filter(ratio -> newSolarMw > unit.solarMw() - site.existingSolarMw())
                .forEach(ratio -> audit.rules()
                        .atLeast(
                                "Electrolysis at " + id,
                                "the new electrolyser in service",
                                newElectrolyserMw,
                                "its share of the new solar in service",
                                ratio * newSolarMw,
                                "MW"));
        // kWh per kg is also MWh per t.
        double mwhPerT = audit.scenario().technology().electrolyser().kwhPerKg();
        audit.policy().clean(audit.yearly(unit.ownMwhPerDay()) / mwhPerT);
        return Series.of(audit.steps(), step -> inputMwhPerDay.get(step) / mwhPerT);
    }

    private static void limits(Audit audit, Plant.SolarElectrolysis site, Plan.Electrolysis unit, Series input) {
        Rules rules = audit.rules();
        String subject = "Electrolysis at " + unit.plant();
        double solarMw = unit.solarMw();
        double electrolyserMw = unit.electrolyserMw();
        audit.scenario()
                .technology()
                .electrolyser()
                .mwPerSolarMw()
                .ifPresent(ratio -> rules.equal(
                        subject,
                        "the new electrolyser",
                        electrolyserMw - site.existingElectrolyserMw(),
                        "its share of the new solar",
                        ratio * (solarMw - site.existingSolarMw()),
                        "MW"));
        rules.alwaysAtMost(
                subject,
                "own power",
                unit.ownMwhPerDay()::get,
                "the usable solar output",
                step -> HOURS_PER_DAY
                        * site.capacityFactors().get(step).stream()
                                .map(factor -> Math.min(factor * solarMw, electrolyserMw))
                                .average()
                                .orElse(0),
                "MWh/day");
        rules.alwaysAtMost(
                subject,
                "own and bought power",
                input::get,
                "the electrolyser's capacity",
                step -> HOURS_PER_DAY * electrolyserMw,
                "MWh/day");
    }

    /** Each vintage is paid its own year's levelised cost on this year's output, and all that stands sells its rest. Returns the MW that stand. */
    private static double solar(Audit audit, Plant.SolarElectrolysis site, Plan.Electrolysis unit) {
        Ledger ledger = audit.ledger();
        Technology technology = audit.scenario().technology();
        Technology.Solar solar = technology.solar();
        Place place = new Place.AtSite(unit.plant());
        Vintages.Key key = new Vintages.Key(CostItem.SOLAR, place, null);
        double existingMw = site.existingSolarMw();
        double mwhPerMw = audit.yearly(Series.of(
                audit.steps(),
                step -> HOURS_PER_DAY
                        * site.capacityFactors().get(step).stream().average().orElse(0)));
        double invested = 0;
        for (double mw : audit.capital().builds(key, unit.solarMw() != existingMw, unit.solarMw() - existingMw)) {
            double payment = mw * mwhPerMw * solar.lcoePerMwh();
            double investment = solar.capitalShare() * payment / ledger.annuity(solar.lifeYears());
            audit.vintages()
                    .add(
                            key,
                            new Vintages.Vintage(
                                    audit.year().calendar(), solar.lifeYears(), mw, mw * solar.lcoePerMwh()));
            ledger.bought(new Purchase(CostItem.SOLAR, place, null, mw, investment, payment));
            audit.policy().newSolar(mw);
            invested += investment;
        }
        double existingCost = existingMw * mwhPerMw * solar.lcoePerMwh() * (1 - solar.capitalShare());
        ledger.add(
                CostItem.SOLAR,
                place,
                null,
                invested,
                audit.vintages().payment(key, audit.year()) * mwhPerMw + existingCost);

        String subject = "Electrolysis at " + unit.plant();
        double standingMw = audit.capital().fits(subject + ", solar farm", key, unit.solarMw(), existingMw, "MW");
        audit.rules().atMost(subject, "the solar size", standingMw, "the maximum", site.maxSolarMw(), "MW");
        audit.rules().atLeast(subject, "the solar size", standingMw, "the minimum", site.minSolarMw(), "MW");
        double soldMwh = standingMw * mwhPerMw - audit.yearly(unit.ownMwhPerDay());
        ledger.add(
                CostItem.POWER_SOLD,
                place,
                null,
                0,
                -soldMwh * technology.grid().sellPerMwh());
        return standingMw;
    }

    /** Returns the MW that stand. */
    private static double electrolyser(Audit audit, Plant.SolarElectrolysis site, Plan.Electrolysis unit) {
        Technology.Electrolyser figures = audit.scenario().technology().electrolyser();
        Place place = new Place.AtSite(unit.plant());
        double standingMw = audit.capital()
                .linear(
                        "Electrolysis at " + unit.plant() + ", electrolyser",
                        new Vintages.Key(CostItem.ELECTROLYSER, place, null),
                        unit.electrolyserMw(),
                        site.existingElectrolyserMw(),
                        figures.capexPerKw() * KW_PER_MW,
                        figures.lifetime(),
                        "MW");
        audit.ledger().boughtPower(CostItem.POWER_BOUGHT, place, null, audit.yearly(unit.boughtMwhPerDay()));
        return standingMw;
    }
}
