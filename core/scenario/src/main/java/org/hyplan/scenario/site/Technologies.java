package org.hyplan.scenario.site;

import java.util.OptionalDouble;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.Catalogue;

/** Reads the figures that belong to no mode. The catalogue has filled in every one. */
public final class Technologies {
    private Technologies() {}

    public static Technology read(Node technology, Node options, Findings findings) {
        Node grid = technology.get("grid");
        Node solar = technology.get("solar");
        Node electrolyser = technology.get("electrolyser");
        Node tractor = technology.get("tractor");
        Node driving = technology.get("driving");
        Node ratio = electrolyser.get("mw_per_solar_mw");
        boolean free = options.get("free_electrolyser_size").flag(false);
        if (free && ratio.number() > 0 && !Catalogue.supplied(ratio)) {
            findings.error(ratio, "a fixed ratio conflicts with options.free_electrolyser_size. Remove one of them.");
        }
        Node sale = grid.get("sell_per_mwh");
        Node lcoe = solar.get("lcoe_per_mwh");
        if (sale.number() > lcoe.number() && !solar.get("capex_per_kw").given()) {
            findings.warn(
                    Catalogue.supplied(sale) ? lcoe : sale,
                    "solar power costs " + lcoe.text() + " and sells for " + sale.text() + ", so the plan may build"
                            + " solar just to sell it, and that profit lowers the cost per kg.");
        }
        return new Technology(
                new Technology.Grid(
                        grid.get("buy_per_mwh").number(),
                        sale.number(),
                        grid.get("co2_t_per_mwh").number()),
                new Technology.Solar(
                        lcoe.number(),
                        solar.get("capital_share").number(),
                        solar.get("life_years").number()),
                new Technology.Electrolyser(
                        electrolyser.get("capex_per_kw").number(),
                        electrolyser.get("kwh_per_kg").number(),
                        free ? OptionalDouble.empty() : OptionalDouble.of(ratio.number()),
                        lifetime(electrolyser, findings)),
                new Technology.Tractor(tractor.get("capex").number(), lifetime(tractor, findings)),
                new Technology.Driving(
                        driving.get("km_per_hour").number(),
                        driving.get("driver_per_hour").number(),
                        driving.get("cost_per_km").number(),
                        driving.get("hours_per_day").number(),
                        driving.get("co2_kg_per_km").number()));
    }

    static Lifetime lifetime(Node asset, Findings findings) {
        return new Lifetime(
                findings.require(asset.get("life_years")).number(),
                findings.require(asset.get("om_share")).number());
    }
}
