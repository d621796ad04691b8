package org.hyplan.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Station;
import org.jspecify.annotations.Nullable;

/**
 * What sets one verified plan of the scenario apart from another.
 *
 * @param source the solve that found it; null for the plan that is being analysed
 * @param spending the levelised yearly cost of each line of the ledger
 * @param sizes in each year: what is in service of each asset
 * @param pricedCo2T in each year
 * @param stationModes in each year
 * @param assets those that it uses or builds, by id
 * @param pipeKm of new pipes, in all years together
 */
record Design(
        @Nullable Finding source,
        double costPerYear,
        double co2TPerYear,
        double investment,
        double pipeKm,
        Map<LedgerKey, Double> spending,
        List<Map<LedgerKey, Double>> sizes,
        List<Double> pricedCo2T,
        List<Map<String, String>> stationModes,
        Map<String, KeyAsset> assets) {

    static Design of(BasePlan base) {
        return of(null, base.model(), base.plan(), base.audited());
    }

    /** A solve's plan, at the scenario's own prices. Empty if it has none, or it breaks one of the scenario's own rules. */
    static Optional<Design> of(BasePlan base, Finding finding) {
        if (!finding.hasPlan()) {
            return Optional.empty();
        }
        Plan plan = finding.plan();
        Audited audited = Audited.of(base.model(), plan);
        return audited.verification().passed()
                ? Optional.of(of(finding, base.model(), plan, audited))
                : Optional.empty();
    }

    private static Design of(@Nullable Finding source, ComponentModel model, Plan plan, Audited audited) {
        Verification books = audited.verification();
        Map<String, KeyAsset> assets = KeyAsset.in(model, plan, audited);
        Map<LedgerKey, Double> spending = new LinkedHashMap<>();
        books.ledger()
                .forEach(line -> spending.merge(
                        new LedgerKey(line.item(), line.place(), line.mode()), line.costPerYear(), Double::sum));
        return new Design(
                source,
                books.costPerYear(),
                books.emissions().totalTPerYear(),
                books.investment(),
                assets.values().stream().mapToDouble(KeyAsset::pipeKm).sum(),
                spending,
                audited.years().stream().map(Audited.Books::sizes).toList(),
                books.years().stream()
                        .map(year -> year.emissions().pricedTPerYear())
                        .toList(),
                plan.years().stream().map(Plan::stationModes).toList(),
                assets);
    }

    /** The assets whose size is a choice of its own: neither a fleet, nor a station's equipment, nor one that follows another. */
    static List<Asset> sizable(Components year) {
        Set<String> stations =
                year.scenario().stations().stream().map(Station::id).collect(Collectors.toSet());
        return year.of(Asset.class).stream()
                .filter(asset -> !asset.sizing().tiers().isEmpty()
                        && asset.follows() == null
                        && asset.key().item() != CostItem.FLEET
                        && (asset.inSystem() || !stations.contains(asset.label().owner())))
                .toList();
    }

    /** The share of the spending that goes to other things or places: 0 for the same plan, and 1 for one that shares nothing. */
    double differenceFrom(Design other) {
        double moved = 0;
        double all = 0;
        for (LedgerKey key : Stream.concat(spending.keySet().stream(), other.spending.keySet().stream())
                .distinct()
                .toList()) {
            double own = spending.getOrDefault(key, 0.0);
            double others = other.spending.getOrDefault(key, 0.0);
            moved += Math.abs(own - others);
            all += Math.abs(own) + Math.abs(others);
        }
        return all == 0 ? 0 : moved / all;
    }
}
