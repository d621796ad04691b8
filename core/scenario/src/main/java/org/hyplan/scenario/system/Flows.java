package org.hyplan.scenario.system;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Unit;

/**
 * Where each carrier can get to, and where it is of use. This depends on what is listed and on no figure, so it is
 * the same in every year of a roll-out.
 */
final class Flows {
    /** A carrier at a node. */
    record Balance(String node, Carrier carrier) {
        static Balance of(Exchange exchange) {
            return new Balance(exchange.node(), exchange.carrier());
        }
    }

    private final Set<Balance> supplied = new HashSet<>();
    private final Set<Balance> wanted;

    /** @param sinks the demands, and where plants take hydrogen */
    Flows(Assets assets, Set<Balance> sinks) {
        wanted = new HashSet<>(sinks);
        int known = -1;
        while (known < supplied.size() + wanted.size()) {
            known = supplied.size() + wanted.size();
            assets.units().forEach(this::follow);
            assets.links().forEach(this::follow);
            assets.stores().forEach(store -> store.auxiliaries().forEach(use -> wanted.add(Balance.of(use))));
        }
    }

    boolean isSupplied(Balance balance) {
        return supplied.contains(balance);
    }

    boolean isWanted(Balance balance) {
        return wanted.contains(balance);
    }

    /** Those that lie on some way from a source to a sink. */
    Assets useful(Assets assets) {
        return new Assets(
                assets.units().stream()
                        .filter(unit -> isFed(unit) && isOfUse(unit))
                        .toList(),
                assets.stores().stream()
                        .filter(store -> carries(store.node(), store.node(), store.carrier()))
                        .toList(),
                assets.links().stream()
                        .filter(link -> link.minRate() > 0 || carries(link.from(), link.to(), link.carrier()))
                        .toList());
    }

    private boolean carries(String from, String to, Carrier carrier) {
        return isSupplied(new Balance(from, carrier)) && isWanted(new Balance(to, carrier));
    }

    /** Power is left aside: a unit that lacks it is reported, instead of dropped. */
    private boolean isFed(Unit unit) {
        return unit.exchanges().stream()
                .filter(exchange ->
                        exchange.perRate() < 0 && !exchange.carrier().isPower())
                .allMatch(exchange -> isSupplied(Balance.of(exchange)));
    }

    boolean isOfUse(Unit unit) {
        List<Balance> outputs = outputs(unit);
        return outputs.isEmpty() || outputs.stream().anyMatch(this::isWanted);
    }

    private void follow(Unit unit) {
        if (isFed(unit)) {
            supplied.addAll(outputs(unit));
        }
        if (isOfUse(unit)) {
            unit.exchanges().stream()
                    .filter(exchange -> exchange.perRate() <= 0)
                    .forEach(exchange -> wanted.add(Balance.of(exchange)));
        }
    }

    private void follow(Link link) {
        Balance from = new Balance(link.from(), link.carrier());
        Balance to = new Balance(link.to(), link.carrier());
        follow(from, to);
        if (!link.oneWay()) {
            follow(to, from);
        }
    }

    private void follow(Balance from, Balance to) {
        if (isSupplied(from)) {
            supplied.add(to);
        }
        if (isWanted(to)) {
            wanted.add(from);
        }
    }

    private static List<Balance> outputs(Unit unit) {
        return unit.exchanges().stream()
                .filter(exchange -> exchange.perRate() > 0)
                .map(Balance::of)
                .toList();
    }
}
