package org.hyplan.scenario.file;

import java.util.List;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Sizing.Tier;

/** What round trips by truck cost over one distance. The fleet is sized for the peak, and is fractional. */
final class Haul {
    private final double costPerT;
    private final double tractorsPerTPerDay;
    private final double trailersPerTPerDay;
    private final Lifetime tractor;
    private final Lifetime trailer;
    private final double rate;

    Haul(Figures truck, double km, SystemSetting setting) {
        double payloadT = truck.require("payload_t").number();
        double hours = 2 * km / setting.technology("driving", "km_per_hour")
                + truck.require("handling_hours").number();
        costPerT = (2 * km * setting.technology("driving", "cost_per_km")
                        + hours * setting.technology("driving", "driver_per_hour"))
                / payloadT;
        double vehicles = hours / setting.technology("driving", "hours_per_day") / payloadT;
        tractorsPerTPerDay = vehicles * setting.technology("tractor", "capex");
        trailersPerTPerDay = vehicles * truck.require("trailer_capex_per_kg").number() * 1000 * payloadT;
        tractor = new Lifetime(setting.technology("tractor", "life_years"), setting.technology("tractor", "om_share"));
        trailer = new Lifetime(
                truck.require("life_years").number(), truck.get("om_share").number(0));
        rate = setting.root().get("discount_rate").number();
    }

    double costPerT() {
        return costPerT;
    }

    /** A tier has one life, the trailer's. A tractor of another life is renewed beside it, and so is an annuity. */
    Tier tier(double maxTPerDay) {
        if (sameLives()) {
            double capex = tractorsPerTPerDay + trailersPerTPerDay;
            double upkeep = tractorsPerTPerDay * tractor.omShare() + trailersPerTPerDay * trailer.omShare();
            return new Tier(
                    maxTPerDay,
                    capex,
                    0,
                    List.of(),
                    new Lifetime(trailer.lifeYears(), capex == 0 ? 0 : upkeep / capex));
        }
        double recovery = rate == 0 ? 1 / tractor.lifeYears() : rate / (1 - Math.pow(1 + rate, -tractor.lifeYears()));
        return new Tier(maxTPerDay, trailersPerTPerDay, tractorsPerTPerDay * recovery, List.of(), trailer);
    }

    double upkeepPerTPerDay() {
        return sameLives() ? 0 : tractorsPerTPerDay * tractor.omShare();
    }

    private boolean sameLives() {
        return tractor.lifeYears() == trailer.lifeYears();
    }
}
