package org.hyplan.component;

import org.hyplan.plan.cost.CostItem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Technology;

/**
 * What each MWh or tonne costs, emits and counts for. All money and all CO2 of running are stated this way.
 *
 * @param detail what a running cost pays for, in the scenario's words; otherwise empty
 * @param money without the carbon price: a value for each step, or one for all
 * @param cleanT what counts towards the clean share
 */
public record Charge(LedgerKey key, String detail, Series money, double co2T, Emitter emitter, double cleanT) {
    public enum Emitter {
        REFORMING,
        BOUGHT_POWER,
        /** Reported, but neither capped nor charged the carbon price: the cost per km holds fuel with its taxes. */
        DRIVING,
        UNIT
    }

    public static Charge of(LedgerKey key, double money) {
        return new Charge(key, "", Series.of(money), 0, Emitter.UNIT, 0);
    }

    public static Charge running(LedgerKey owner, String detail, Series money) {
        return new Charge(owner.withItem(CostItem.RUNNING), detail, money, 0, Emitter.UNIT, 0);
    }

    public static Charge power(LedgerKey key, String detail, double mwh, Technology.Grid grid) {
        return new Charge(
                key, detail, Series.of(mwh * grid.buyPerMwh()), mwh * grid.co2TPerMwh(), Emitter.BOUGHT_POWER, 0);
    }

    public Charge emitting(double tonnes, Emitter from) {
        return new Charge(key, detail, money, tonnes, from, cleanT);
    }

    public Charge clean(double tonnes) {
        return new Charge(key, detail, money, co2T, emitter, tonnes);
    }

    /** For this much of what it was stated for. */
    public Charge times(double factor) {
        return new Charge(
                key,
                detail,
                Series.of(money.size(), step -> factor * money.get(step)),
                factor * co2T,
                emitter,
                factor * cleanT);
    }

    public double pricedCo2T() {
        return emitter == Emitter.DRIVING ? 0 : co2T;
    }
}
