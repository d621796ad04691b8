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
        String subject = subject(site, mode);
        double standingT = audit.capital()
                .linear(
                        subject,
                        new Vintages.Key(CostItem.STORE, new Place.AtSite(site), mode.name()),
                        store == null ? existingT : store.sizeT(),
                        existingT,
                        mode.storage().capexPerKg() * KG_PER_T,
                        mode.storage().lifetime(),
                        "t");
        if (store != null || standingT > existingT) {
            audit.rules().atMost(subject, "the size", standingT, "the maximum", maxT, "t");
        }
        audit.policy().storage(standingT);
        return store == null ? audit.zeros() : netInflow(audit, store, mode);
    }

    /** Checks a station's buffer, which costs nothing, and returns its net inflow in t/day. */
    Series free(Audit audit, String site, Mode mode, double maxT) {
        Plan.Store store = listed.get(List.of(site, mode.name()));
        if (store == null) {
            return audit.zeros();
        }
        audit.rules().atMost(subject(site, mode), "the size", store.sizeT(), "the maximum", maxT, "t");
        return netInflow(audit, store, mode);
    }

    private static String subject(String site, Mode mode) {
        return "Store for " + mode.name() + " at " + site;
    }

    private static Series netInflow(Audit audit, Plan.Store store, Mode mode) {
        String site = store.site();
        String subject = subject(site, mode);
        Series level = store.levelT();
        audit.rules().alwaysAtMost(subject, "the level", level::get, "the size", step -> store.sizeT(), "t");
        Series netInflow = Series.of(audit.steps(), step -> {
            double days = audit.scenario().time().durationDays(step);
            double before = level.get(Math.floorMod(step - 1, audit.steps()));
            return (level.get(step) - Math.pow(1 - mode.storage().lossPerDay(), days) * before) / days;
        });
        audit.balances().take(site, mode.name(), netInflow::get);
        return netInflow;
    }
}
