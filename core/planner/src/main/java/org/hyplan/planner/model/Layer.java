package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.Basis;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.TimeGrid;

/**
 * One view of the table of sites by steps, with its flows and balances. The site layer has every site, in slots of one
 * or more steps. The step layer, which only a relaxation has, has every step, for pools of sites and without a network.
 */
final class Layer {
    /** Where hydrogen balances: a plant's raw output, behind a store, and on either side of transport. */
    enum Port {
        RAW,
        STORE,
        SENT,
        RECEIVED
    }

    private record BalanceKey(Port port, String place, String mode, int slot) {}

    private record FlowKey(String kind, String poolId) {}

    private record PooledFlow(String kind, Pool<?> pool, List<Variable> perSlot) {}

    private final LinearProgram program;
    private final List<Slot> slots;
    private final boolean hasSites;
    private final Function<Site, Object> poolKey;
    private final Map<BalanceKey, Sum> balances = new LinkedHashMap<>();
    private final Map<FlowKey, PooledFlow> flows = new LinkedHashMap<>();

    Layer(
            LinearProgram program,
            TimeGrid time,
            Resolution resolution,
            boolean hasSites,
            Function<Site, Object> poolKey) {
        this.program = program;
        this.hasSites = hasSites;
        this.poolKey = poolKey;
        slots = IntStream.range(0, resolution.clusters().size())
                .mapToObj(i -> new Slot(i, resolution.clusters().get(i), time, (hasSites ? Basis.SLOT : ".s") + i))
                .toList();
    }

    List<Slot> slots() {
        return slots;
    }

    boolean hasSites() {
        return hasSites;
    }

    boolean hasSteps() {
        return slots.size() == slots.get(0).time().steps();
    }

    <S extends Site> List<Pool<S>> pools(List<S> sites) {
        return sites.stream()
                .collect(Collectors.groupingBy(poolKey, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Pool::new)
                .toList();
    }

    /** A new rate in t/day for each slot. Flows of one kind are tied together across the layers. */
    List<Variable> flow(String kind, Pool<?> pool, double maxTPerDay) {
        List<Variable> perSlot = slots.stream()
                .map(slot -> program.variable(kind + "." + pool.id() + slot.suffix(), 0, maxTPerDay))
                .toList();
        flows.put(new FlowKey(kind, pool.id()), new PooledFlow(kind, pool, perSlot));
        return perSlot;
    }

    /** The rates that {@link #flow} made. */
    List<Variable> flowOf(String kind, Pool<?> pool) {
        return requireNonNull(flows.get(new FlowKey(kind, pool.id()))).perSlot();
    }

    /** The sum, of supplies less uses, that must come to zero. The step layer has one per mode for all transport. */
    Sum balance(Port port, String place, String mode, Slot slot) {
        boolean regional = !hasSites && (port == Port.SENT || port == Port.RECEIVED);
        BalanceKey key = regional
                ? new BalanceKey(Port.SENT, "region", mode, slot.index())
                : new BalanceKey(port, place, mode, slot.index());
        return balances.computeIfAbsent(key, unused -> new Sum());
    }

    /** Hands a balance over to a transport formulation, which must close it. */
    Linear claim(Port port, String place, String mode, Slot slot) {
        Sum balance = balances.remove(new BalanceKey(port, place, mode, slot.index()));
        return balance == null ? new Sum() : balance;
    }

    /** Each flow's t/day, slot by slot. */
    List<Series> rates(Solution solution) {
        return flows.values().stream()
                .map(flow -> Series.of(flow.perSlot().stream()
                        .mapToDouble(rate -> rate.valueIn(solution))
                        .toArray()))
                .toList();
    }

    void closeBalances() {
        balances.forEach((key, sum) -> program.equal(
                "balance." + key.port() + "." + key.place() + "." + key.mode()
                        + slots.get(key.slot()).suffix(),
                sum,
                new Sum()));
        balances.clear();
    }

    /** Summed over a pool and averaged over a slot, each flow is the same in both layers. */
    void tieTo(Layer siteLayer) {
        for (PooledFlow flow : flows.values()) {
            for (Slot slot : siteLayer.slots) {
                Sum overSites = new Sum();
                for (Site site : flow.pool().sites()) {
                    PooledFlow own = siteLayer.flows.get(new FlowKey(flow.kind(), site.id()));
                    if (own != null) {
                        overSites.add(own.perSlot().get(slot.index()));
                    }
                }
                Sum overSteps = new Sum();
                double days = slot.days();
                slot.steps()
                        .forEach(step -> overSteps.add(
                                flow.perSlot().get(step), slot.time().days(step) / days));
                program.equal("tie." + flow.kind() + "." + flow.pool().id() + slot.suffix(), overSites, overSteps);
            }
        }
    }
}
