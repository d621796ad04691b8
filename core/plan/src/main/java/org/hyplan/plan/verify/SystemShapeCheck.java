package org.hyplan.plan.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Components;
import org.hyplan.component.Link;
import org.hyplan.plan.Margins;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.adapter.Further;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.jspecify.annotations.Nullable;

/** A plan lists every asset of the energy system, in order, with usable numbers for all steps or for each. */
final class SystemShapeCheck {
    private final Components components;
    private final EnergySystem system;
    private final int steps;
    private final Rules rules;

    SystemShapeCheck(Components components, Rules rules) {
        Scenario scenario = components.scenario();
        this.components = components;
        system = scenario.system();
        steps = scenario.time().steps();
        this.rules = rules;
    }

    void run(SystemPlan plan, Margins margins) {
        pairs(
                "Unit",
                system.units(),
                EnergySystem.Unit::id,
                plan.units()
                        .subList(0, Math.min(plan.units().size(), system.units().size())),
                SystemPlan.UnitRun::id,
                (unit, run) -> {
                    String subject = "Unit " + unit.id();
                    size(subject, unit.sizing(), run.size());
                    amounts(subject, "the rate", run.rate());
                });
        pairs(
                "Store",
                system.stores(),
                EnergySystem.Store::id,
                plan.stores(),
                SystemPlan.StoreRun::id,
                (store, run) -> {
                    String subject = "Store " + store.id();
                    size(subject + ", room", store.room(), run.room());
                    size(subject + ", rate", store.rate(), run.rate());
                    amounts(subject, "the charge", run.charge());
                    amounts(subject, "the discharge", run.discharge());
                    amounts(subject, "the level", run.level());
                });
        pairs("Link", system.links(), EnergySystem.Link::id, plan.links(), SystemPlan.LinkRun::id, (link, run) -> {
            String subject = "Link " + link.id();
            size(subject, components.asset(Link.sizeOf(link)).sizing(), run.size());
            amounts(subject, "the forward flow", run.forward());
            amounts(subject, "the backward flow", run.backward());
            amounts(subject, "the line-pack at its start", run.packAtFrom());
            amounts(subject, "the line-pack at its end", run.packAtTo());
        });
        rationing(plan.rationing());
        margins.prices()
                .forEach(price -> series(
                        "Price of " + price.carrier().name() + " at " + price.place(),
                        "the price",
                        price.perAmount(),
                        -Double.MAX_VALUE));
        margins.limits().stream()
                .filter(limit -> !Double.isFinite(limit.costPerUnit()))
                .forEach(limit -> rules.fail("Limit " + limit.limit(), "its cost is " + limit.costPerUnit()));
    }

    /** The sizes and flows at sites that follow the units. */
    void further(List<SystemPlan.UnitRun> listed, Further known) {
        Set<String> seen = new HashSet<>();
        for (SystemPlan.UnitRun run : listed) {
            String subject = "Unit " + run.id();
            Asset asset = known.assets().get(run.id());
            if (!seen.add(run.id())
                    || (asset == null
                            ? !known.series().containsKey(run.id())
                            : run.rate().max() > 0)) {
                rules.fail(subject, "the scenario has no such size or flow, or it is listed twice");
            }
            size(subject, asset == null ? null : asset.sizing(), run.size());
            amounts(subject, "the rate", run.rate());
        }
    }

    private void rationing(List<SystemPlan.Rationing> listed) {
        Set<List<Object>> open = new HashSet<>();
        system.demands().forEach(demand -> open.add(List.of(demand.node(), demand.carrier())));
        for (SystemPlan.Rationing unmet : listed) {
            String subject = "Rationing of " + unmet.carrier().name() + " at node " + unmet.node();
            if (!open.remove(List.of(unmet.node(), unmet.carrier()))) {
                rules.fail(subject, "the scenario has no such demand, or it is listed twice");
            }
            amounts(subject, "the rate", unmet.rate());
        }
    }

    private <A, R> void pairs(
            String kind,
            List<A> assets,
            Function<A, String> assetId,
            List<R> runs,
            Function<R, String> runId,
            BiConsumer<A, R> check) {
        if (assets.size() != runs.size()) {
            rules.fail(kind + "s", "the plan lists " + runs.size() + ", and the scenario has " + assets.size());
            return;
        }
        for (int i = 0; i < assets.size(); i++) {
            String id = assetId.apply(assets.get(i));
            if (id.equals(runId.apply(runs.get(i)))) {
                check.accept(assets.get(i), runs.get(i));
            } else {
                rules.fail(kind + " " + id, "the plan lists " + runId.apply(runs.get(i)) + " in its place");
            }
        }
    }

    private void size(String subject, @Nullable Sizing sizing, SystemPlan.@Nullable Size size) {
        if (sizing == null || size == null) {
            if (sizing != null || size != null) {
                rules.fail(subject, size == null ? "it has no size" : "it has a size, and the scenario gives it none");
            }
        } else if (size.newByTier().size() != sizing.tiers().size()) {
            rules.fail(
                    subject,
                    "it has " + size.newByTier().size() + " new sizes for "
                            + sizing.tiers().size() + " tiers");
        } else {
            Stream.concat(Stream.of(size.total(), size.retired()), size.newByTier().stream())
                    .filter(value -> !Double.isFinite(value) || value < -Rules.TOLERANCE)
                    .forEach(value -> rules.fail(subject, "a size is " + Rules.number(value)));
        }
    }

    private void amounts(String subject, String what, Series values) {
        double peak = values.max();
        series(subject, what, values, -Rules.TOLERANCE * (1 + (Double.isFinite(peak) ? Math.max(0, peak) : 0)));
    }

    private void series(String subject, String what, Series values, double lowest) {
        if (values.size() == 1 || values.size() == steps) {
            rules.usable(subject, what, values, lowest);
        } else {
            rules.fail(subject, what + " has " + values.size() + " values for " + steps + " steps");
        }
    }
}
