package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Carrier;

/** What enters a carrier at a node equals what leaves it, in every step. Where all is steady, one row says so. */
public final class NodeBalances {
    private record Key(String node, Carrier carrier) {}

    private static final class Balance {
        final Sum steady = new Sum();
        final List<Sum> varying = new ArrayList<>();
    }

    private final YearContext model;
    private final Map<Key, Balance> balances = new LinkedHashMap<>();

    NodeBalances(YearContext model) {
        this.model = model;
    }

    public void add(String node, Carrier carrier, Rate rate, double factor) {
        add(node, carrier, rate.isSteady(), rate::at, factor);
    }

    public void add(String node, Carrier carrier, boolean steady, IntFunction<? extends Linear> rate, double factor) {
        Balance balance = balances.computeIfAbsent(new Key(node, carrier), unused -> new Balance());
        if (steady) {
            balance.steady.add(rate.apply(0), factor);
            return;
        }
        for (int moment = 0; moment < model.timeline().size(); moment++) {
            if (balance.varying.size() == moment) {
                balance.varying.add(new Sum());
            }
            balance.varying.get(moment).add(rate.apply(moment), factor);
        }
    }

    public void close() {
        balances.forEach(this::close);
        balances.clear();
    }

    private void close(Key key, Balance balance) {
        Timeline timeline = model.timeline();
        String name = "balance." + key.node() + "." + key.carrier().name();
        boolean steady = balance.varying.isEmpty();
        int[] rows = new int[steady ? 1 : timeline.size()];
        double[] amounts = new double[rows.length];
        for (int moment = 0; moment < rows.length; moment++) {
            rows[moment] = model.program()
                    .equal(
                            name,
                            steady
                                    ? balance.steady
                                    : balance.varying.get(moment).add(balance.steady),
                            new Sum());
            amounts[moment] = key.carrier().amountPerDay()
                    * (steady ? model.scenario().time().totalDays() : timeline.weightDays(moment));
            if (!steady) {
                timeline.soften(
                        rows[moment],
                        Timeline.BALANCE_PENALTY * timeline.days().penalties().of(key.carrier()) * amounts[moment]);
            }
        }
        model.margins().price(key.node(), key.carrier(), rows, amounts);
    }
}
