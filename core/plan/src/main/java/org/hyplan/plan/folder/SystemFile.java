package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.PlanFile.list;
import static org.hyplan.plan.folder.PlanFile.series;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hyplan.plan.Margins;
import org.hyplan.plan.SystemPlan;
import org.hyplan.scenario.Carrier;
import org.jspecify.annotations.Nullable;

/** The energy system and the margins in plan.json. Their figures are in each carrier's units, as the snapshot's are. */
final class SystemFile {
    private SystemFile() {}

    static void write(ObjectNode root, SystemPlan system) {
        list(root, "units", system.units(), (unit, node) -> {
            size(node.put("id", unit.id()), "size", unit.size());
            series(node, "rate", unit.rate());
        });
        list(root, "stores", system.stores(), (store, node) -> {
            size(node.put("id", store.id()), "room", store.room());
            size(node, "size", store.rate());
            series(node, "charge", store.charge());
            series(node, "discharge", store.discharge());
            series(node, "level", store.level());
        });
        list(root, "links", system.links(), (link, node) -> {
            size(node.put("id", link.id()), "size", link.size());
            series(node, "forward", link.forward());
            series(node, "backward", link.backward());
            series(node, "pack_at_from", link.packAtFrom());
            series(node, "pack_at_to", link.packAtTo());
        });
        list(
                root,
                "rationing",
                system.rationing(),
                (unmet, node) -> series(
                        node.put("node", unmet.node())
                                .put("carrier", unmet.carrier().name()),
                        "rate",
                        unmet.rate()));
    }

    static void write(ObjectNode root, Margins margins) {
        list(
                root,
                "prices",
                margins.prices(),
                (price, node) -> series(
                        node.put("place", price.place())
                                .put("carrier", price.carrier().name()),
                        priceKey(price.carrier()),
                        price.perAmount()));
        list(
                root,
                "limits",
                margins.limits(),
                (limit, node) -> node.put("limit", limit.limit())
                        .put("subject", limit.subject())
                        .put("marginal_cost_per_year", limit.costPerUnit())
                        .put("per_unit", limit.unit()));
    }

    static SystemPlan system(JsonEntry root) {
        return new SystemPlan(
                root.list("units", unit -> new SystemPlan.UnitRun(unit.text("id"), anySize(unit), unit.series("rate"))),
                root.list(
                        "stores",
                        store -> new SystemPlan.StoreRun(
                                store.text("id"),
                                size(store.object("room")),
                                anySize(store),
                                store.series("charge"),
                                store.series("discharge"),
                                store.series("level"))),
                root.list(
                        "links",
                        link -> new SystemPlan.LinkRun(
                                link.text("id"),
                                size(link.object("size")),
                                link.series("forward"),
                                link.series("backward"),
                                link.series("pack_at_from"),
                                link.series("pack_at_to"))),
                root.list(
                        "rationing",
                        unmet -> new SystemPlan.Rationing(
                                unmet.text("node"), new Carrier(unmet.text("carrier")), unmet.series("rate"))));
    }

    static Margins margins(JsonEntry root) {
        return new Margins(
                root.list("prices", price -> {
                    Carrier carrier = new Carrier(price.text("carrier"));
                    return new Margins.Price(price.text("place"), carrier, price.series(priceKey(carrier)));
                }),
                root.list(
                        "limits",
                        limit -> new Margins.LimitCost(
                                limit.text("limit"),
                                limit.text("subject"),
                                limit.number("marginal_cost_per_year"),
                                limit.text("per_unit"))));
    }

    private static String priceKey(Carrier carrier) {
        return "per_" + SystemAsset.amountKey(carrier);
    }

    private static void size(ObjectNode node, String key, SystemPlan.@Nullable Size size) {
        if (size != null) {
            ObjectNode written = node.putObject(key).put("total", size.total()).put("retired", size.retired());
            size.newByTier().forEach(written.putArray("new_by_tier")::add);
        }
    }

    private static SystemPlan.@Nullable Size anySize(JsonEntry asset) {
        return asset.has("size") ? size(asset.object("size")) : null;
    }

    private static SystemPlan.Size size(JsonEntry size) {
        return new SystemPlan.Size(
                size.number("total"),
                size.number("retired"),
                size.series("new_by_tier").stream().boxed().toList());
    }
}
