package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Series;

/** 0 ≤ level ≤ size ≤ maximum, and level[t] = kept · level[t-1] + days · net inflow[t] around the year. */
final class StoreCheck {
    private final Map<List<String>, Plan.Store> listed = new HashMap<>();

    StoreCheck(Plan plan) {
        plan.stores().forEach(store -> listed.put(List.of(store.site(), store.mode()), store));
    }

    /** Checks and charges a plant's or a hub's store, and returns its net inflow in t/day. */
    Series paid(Audit audit, String site, Mode mode, double existingT, double maxT) {
        Plan.Store store = listed.get(List.of(site, mode.name()));
        double capexPerT = mode.storage().capexPerKg() * KG_PER_T;
        audit.ledger()
                .asset(
                        CostItem.STORE,
                        new Place.AtSite(site),
                        mode.name(),
                        store == null ? 0 : capexPerT * (store.sizeT() - existingT),
                        capexPerT * existingT,
                        mode.storage().lifetime());
        return free(audit, site, mode, existingT, maxT);
    }

    /** Checks a store without charging it, and returns its net inflow in t/day. */
    Series free(Audit audit, String site, Mode mode, double existingT, double maxT) {
        Plan.Store store = listed.get(List.of(site, mode.name()));
        if (store == null) {
            return audit.zeros();
        }
        String subject = "Store for " + mode.name() + " at " + site;
        Series level = store.levelT();
        audit.rules().atMost(subject, "the size", store.sizeT(), "the maximum", maxT, "t");
        audit.rules().atLeast(subject, "the size", store.sizeT(), "the existing size", existingT, "t");
        audit.rules().alwaysAtMost(subject, "the level", level::get, "the size", step -> store.sizeT(), "t");
        Series netInflow = Series.of(audit.steps(), step -> {
            double days = audit.scenario().time().days(step);
            double before = level.get(Math.floorMod(step - 1, audit.steps()));
            return (level.get(step) - Math.pow(1 - mode.storage().lossPerDay(), days) * before) / days;
        });
        audit.balances().take(site, mode.name(), netInflow::get);
        return netInflow;
    }
}
