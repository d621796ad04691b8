package org.hyplan.component;

import java.util.Locale;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;
import org.jspecify.annotations.Nullable;

/** What a line of the ledger is for. An asset is known by that of its investment. */
public record LedgerKey(
        CostItem item, Place place, @Nullable String mode) {
    public static LedgerKey atSite(CostItem item, String site, @Nullable String mode) {
        return new LedgerKey(item, new Place.AtSite(site), mode);
    }

    /** For an asset at a site that has no item of its own. */
    public static LedgerKey named(String site, String technology, Stage stage, @Nullable String mode) {
        String id = site + "." + (mode == null ? "" : mode + ".") + technology;
        return new LedgerKey(CostItem.CAPACITY, new Place.OfAsset(id, technology, stage, site, ""), mode);
    }

    public static LedgerKey pipe(int edge, String mode) {
        return new LedgerKey(CostItem.PIPE, new Place.OnCorridor(edge), mode);
    }

    public LedgerKey withItem(CostItem other) {
        return new LedgerKey(other, place, mode);
    }

    /** What a plan states for a size of 1. It gives pipes in m², where a solver's tolerance would be kilograms a day. */
    public double statedPerUnit() {
        return item == CostItem.PIPE ? 1 / PipeNetwork.CM2_PER_M2 : 1;
    }

    @Override
    public String toString() {
        String where = place instanceof Place.AtSite at
                ? at.site()
                : place instanceof Place.OfAsset asset
                        ? asset.id()
                        : place instanceof Place.OnCorridor on ? "edge" + on.edge() : "region";
        return item.name().toLowerCase(Locale.ROOT) + "." + where + (mode == null ? "" : "." + mode);
    }
}
