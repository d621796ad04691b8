package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.component.Bus;
import org.hyplan.component.Name;
import org.hyplan.component.Use;
import org.hyplan.planner.lp.Basis;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/**
 * One view of the table of sites by steps, with its flows and balances. The site layer has every site, in slots of one or
 * more steps. The step layer, which only a relaxation has, has every step, for pools of sites and without a network.
 */
public final class Layer implements Periods {
    private static final String REGION = "region";

    private record BalanceKey(Bus bus, int slot) {}

    private final LinearProgram program;
    private final List<Slot> slots;
    private final boolean hasSites;
    private final Map<String, String> poolOfSite;
    private final Map<BalanceKey, Sum> balances = new LinkedHashMap<>();
    private final Map<Name, Rate> flows = new LinkedHashMap<>();

    private Layer(
            LinearProgram program,
            TimeGrid time,
            Resolution resolution,
            boolean hasSites,
            Map<String, String> poolOfSite) {
        this.program = program;
        this.hasSites = hasSites;
        this.poolOfSite = poolOfSite;
        slots = IntStream.range(0, resolution.clusters().size())
                .mapToObj(i -> new Slot(i, resolution.clusters().get(i), time, (hasSites ? Basis.SLOT : ".s") + i))
                .toList();
    }

    static Layer ofSites(LinearProgram program, TimeGrid time, Resolution resolution) {
        return new Layer(program, time, resolution, true, Map.of());
    }

    /** @param poolOfSite by each site's id, that of the site which names its pool */
    static Layer ofSteps(LinearProgram program, TimeGrid time, Map<String, String> poolOfSite) {
        return new Layer(program, time, Resolution.exact(time.steps()), false, poolOfSite);
    }

    public List<Slot> slots() {
        return slots;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public double weightDays(int period) {
        return slots.get(period).days();
    }

    @Override
    public int step(int period) {
        return slots.get(period).steps().get(0);
    }

    @Override
    public boolean hasSites() {
        return hasSites;
    }

    @Override
    public boolean hasSteps() {
        return slots.size() == slots.get(0).time().steps();
    }

    @Override
    public String suffix(int period) {
        return slots.get(period).suffix();
    }

    /** The groups that this layer treats as one, with their flows and sizes summed. */
    public <T> Collection<List<T>> pools(List<T> members, Function<T, Name> name) {
        return members.stream()
                .collect(Collectors.groupingBy(name.andThen(this::pooled), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** In t/day, for the pool of the name's site. Flows of one name are tied together across the layers. */
    @Override
    public Rate flow(Name name, boolean steady) {
        String stem = pooled(name).toString();
        Rate rate = new Rate(slots.stream()
                .map(slot -> program.variable(stem + slot.suffix(), 0, LinearProgram.UNLIMITED))
                .toList());
        flows.put(pooled(name), rate);
        return rate;
    }

    /** The rate that {@link #flow} made. */
    public Rate flowOf(Name name) {
        return requireNonNull(flows.get(pooled(name)));
    }

    /**
     * At most what a pool's converters take up in the slot's busiest step, or over the slot: each flow counts at its
     * lowest factor, of any member and step.
     */
    public Linear used(List<List<Use>> byMember, Slot slot) {
        Sum used = new Sum();
        for (int index = 0; index < byMember.get(0).size(); index++) {
            double lowest = Double.POSITIVE_INFINITY;
            for (List<Use> uses : byMember) {
                lowest = Math.min(
                        lowest,
                        slot.steps().stream()
                                .mapToDouble(uses.get(index).perRate()::at)
                                .min()
                                .orElseThrow());
            }
            used.add(flowOf(byMember.get(0).get(index).converter()).at(slot.index()), lowest);
        }
        return used;
    }

    /** The sum, of supplies less uses, that must come to zero. The step layer has one per mode for all transport. */
    public Sum balance(Bus bus, Slot slot) {
        Bus pooled = hasSites
                ? bus
                : bus.side() == Bus.Side.SENT || bus.side() == Bus.Side.RECEIVED
                        ? new Bus(Bus.Side.SENT, REGION, bus.carrier())
                        : new Bus(bus.side(), poolOfSite.getOrDefault(bus.place(), bus.place()), bus.carrier());
        return balances.computeIfAbsent(new BalanceKey(pooled, slot.index()), unused -> new Sum());
    }

    /** Hands a balance over to a transport formulation, which must close it. */
    public Linear claim(Bus bus, Slot slot) {
        Sum balance = balances.remove(new BalanceKey(bus, slot.index()));
        return balance == null ? new Sum() : balance;
    }

    /** Each flow's t/day, slot by slot. */
    public List<Series> rates(Solution solution) {
        return flows.values().stream()
                .map(flow -> Series.of(size(), slot -> flow.at(slot).valueIn(solution)))
                .toList();
    }

    void closeBalances() {
        balances.forEach((key, sum) -> program.equal(
                "balance." + key.bus().side() + "." + key.bus().place() + "."
                        + key.bus().carrier().name() + suffix(key.slot()),
                sum,
                new Sum()));
        balances.clear();
    }

    /** Summed over a pool and averaged over a slot, each flow is the same in both layers. */
    void tieTo(Layer siteLayer) {
        Map<Name, List<Rate>> members = new HashMap<>();
        siteLayer.flows.forEach((name, rate) -> members.computeIfAbsent(pooled(name), unused -> new ArrayList<>())
                .add(rate));
        flows.forEach((name, flow) -> {
            for (Slot slot : siteLayer.slots) {
                Sum overSites = new Sum();
                members.getOrDefault(name, List.of()).forEach(own -> overSites.add(own.at(slot.index())));
                Sum overSteps = new Sum();
                double days = slot.days();
                slot.steps()
                        .forEach(
                                step -> overSteps.add(flow.at(step), slot.time().days(step) / days));
                program.equal("tie." + name + slot.suffix(), overSites, overSteps);
            }
        });
    }

    private Name pooled(Name name) {
        return hasSites ? name : name.withOwner(poolOfSite.getOrDefault(name.owner(), name.owner()));
    }
}
