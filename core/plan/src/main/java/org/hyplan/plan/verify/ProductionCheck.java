package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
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
        costs(audit, site, unit);
        // kWh per kg is also MWh per t.
        double mwhPerT = audit.scenario().technology().electrolyser().kwhPerKg();
        return Series.of(audit.steps(), step -> inputMwhPerDay.get(step) / mwhPerT);
    }

    private static void limits(Audit audit, Plant.SolarElectrolysis site, Plan.Electrolysis unit, Series input) {
        Rules rules = audit.rules();
        String subject = "Electrolysis at " + unit.plant();
        double solarMw = unit.solarMw();
        double electrolyserMw = unit.electrolyserMw();
        rules.atMost(subject, "the solar size", solarMw, "the maximum", site.maxSolarMw(), "MW");
        rules.atLeast(subject, "the solar size", solarMw, "the minimum", site.minSolarMw(), "MW");
        rules.atLeast(subject, "the solar size", solarMw, "the existing size", site.existingSolarMw(), "MW");
        rules.atLeast(
                subject, "the electrolyser", electrolyserMw, "the existing size", site.existingElectrolyserMw(), "MW");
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

    private static void costs(Audit audit, Plant.SolarElectrolysis site, Plan.Electrolysis unit) {
        Ledger ledger = audit.ledger();
        Technology technology = audit.scenario().technology();
        Technology.Solar solar = technology.solar();
        Place place = new Place.AtSite(unit.plant());
        double mwhPerMw = audit.yearly(Series.of(
                audit.steps(),
                step -> HOURS_PER_DAY
                        * site.capacityFactors().get(step).stream().average().orElse(0)));
        double newCost = (unit.solarMw() - site.existingSolarMw()) * mwhPerMw * solar.lcoePerMwh();
        double existingCost = site.existingSolarMw() * mwhPerMw * solar.lcoePerMwh() * (1 - solar.capitalShare());
        double investment = solar.capitalShare() * newCost / ledger.annuity(solar.lifeYears());
        ledger.add(CostItem.SOLAR, place, null, investment, newCost + existingCost);

        double capexPerMw = technology.electrolyser().capexPerKw() * KW_PER_MW;
        ledger.asset(
                CostItem.ELECTROLYSER,
                place,
                null,
                capexPerMw * (unit.electrolyserMw() - site.existingElectrolyserMw()),
                capexPerMw * site.existingElectrolyserMw(),
                technology.electrolyser().lifetime());
        ledger.boughtPower(CostItem.POWER_BOUGHT, place, null, audit.yearly(unit.boughtMwhPerDay()));
        double soldMwh = unit.solarMw() * mwhPerMw - audit.yearly(unit.ownMwhPerDay());
        ledger.add(
                CostItem.POWER_SOLD,
                place,
                null,
                0,
                -soldMwh * technology.grid().sellPerMwh());
    }
}
