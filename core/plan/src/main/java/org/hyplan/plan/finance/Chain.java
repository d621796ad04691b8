package org.hyplan.plan.finance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Outlay;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Credit;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.finance.FinanceTerms;

/** A plan's assets, and what they deliver, year by year. With futures, there is one for each. */
final class Chain {
    private static final double KG_PER_T = 1000;

    private final FinanceTerms terms;
    private final Calendar calendar;
    private final Map<AssetName, Venture> assets = new LinkedHashMap<>();
    private final Map<String, AssetName> names = new HashMap<>();
    private final Venture whole;
    private final double[] hydrogenKg;
    private final double[] statedPricePerKg;
    private final double[] powerSales;
    private final double[] grossCost;

    /** @param periods the indices of the plan's years that belong to it */
    Chain(ComponentModel model, Audited audited, List<Integer> periods, FinanceTerms terms, Calendar calendar) {
        this.terms = terms;
        this.calendar = calendar;
        whole = new Venture(terms, calendar);
        hydrogenKg = new double[calendar.years()];
        statedPricePerKg = new double[calendar.years()];
        powerSales = new double[calendar.years()];
        grossCost = new double[calendar.years()];
        Rollout rollout = model.scenario().rollout();
        NavigableSet<Integer> starts = new TreeSet<>(List.of(calendar.start(), calendar.years()));
        if (rollout != null) {
            rollout.years().forEach(year -> starts.add(year - calendar.firstYear()));
        }
        int from = starts.first();
        for (int period : periods) {
            int to = requireNonNull(starts.higher(from));
            Components components = model.years().get(period);
            Credit credit = CleanRule.of(model.definition(), period).credit();
            for (CostLine line : audited.verification().years().get(period).ledger()) {
                book(line, components, credit, from, to);
            }
            for (Outlay outlay : audited.years().get(period).outlays()) {
                // As in the plan, an asset retires only at an investment year.
                int end = Objects.requireNonNullElse(
                        rollout == null ? null : starts.ceiling((int) Math.ceil(from + outlay.servesYears())),
                        calendar.years());
                AssetName name = name(outlay.asset(), components);
                Venture asset = asset(name);
                asset.capitalise(outlay.annuityPerYear(), from, Double.isInfinite(outlay.lifeYears()) ? to : end);
                asset.invest(
                        outlay,
                        from,
                        end,
                        terms.grantShare(name.technology(), name.stage().name().toLowerCase(Locale.ROOT)));
            }
            sell(components.scenario(), terms.stated(period), from, to);
            from = to;
        }
        for (Venture asset : assets.values()) {
            whole.add(asset);
            Arrays.setAll(grossCost, year -> grossCost[year] + Math.abs(asset.planCost(year)));
        }
    }

    /** The ledger has a credit levelised. In cash it is paid in full, but only in its own years. */
    private void book(CostLine line, Components components, Credit credit, int from, int to) {
        Venture asset = asset(name(new LedgerKey(line.item(), line.place(), line.mode()), components));
        double cost = line.costPerYear();
        for (int year = from; year < to; year++) {
            if (line.detail().equals(Credit.DETAIL) && credit.levelledPerKg() > 0) {
                asset.book(
                        year,
                        cost,
                        Entry.CREDITS,
                        credit.isPaidIn(year - calendar.start()) ? cost / credit.levelledShare() : 0);
            } else {
                asset.book(year, cost, Entry.RUNNING_COSTS, cost);
            }
        }
    }

    private void sell(Scenario scenario, Parameters.Values prices, int from, int to) {
        double kg = KG_PER_T * scenario.demandTPerYear();
        double mwh = scenario.system().demands().stream()
                .filter(demand -> demand.carrier().isPower())
                .mapToDouble(demand ->
                        demand.carrier().amountPerDay() * scenario.time().yearly(demand.rate()))
                .sum();
        for (int year = from; year < to; year++) {
            hydrogenKg[year] = kg;
            statedPricePerKg[year] = prices.number("price_per_kg", 0);
            powerSales[year] = mwh * prices.number("power_price_per_mwh", 0) * calendar.priceIndex(year);
            if (year < calendar.start() + terms.subsidyYears()) {
                whole.flows()
                        .add(Entry.SUBSIDIES, year, kg * prices.number("subsidy_per_kg", 0) * calendar.costIndex(year));
            }
        }
    }

    private AssetName name(LedgerKey key, Components components) {
        AssetName name = AssetName.of(key, components);
        return names.computeIfAbsent(name.id(), unused -> name);
    }

    private Venture asset(AssetName name) {
        return assets.computeIfAbsent(name, unused -> new Venture(terms, calendar));
    }

    Map<AssetName, Venture> assets() {
        return assets;
    }

    Venture whole() {
        return whole;
    }

    double hydrogenKg(int year) {
        return hydrogenKg[year];
    }

    /** @param pricePerKg in the money of the price year */
    double sales(int year, double pricePerKg) {
        return pricePerKg * hydrogenKg[year] * calendar.priceIndex(year) + powerSales[year];
    }

    double statedSales(int year) {
        return sales(year, statedPricePerKg[year]);
    }

    /** An asset is paid its cost in the plan. What the chain earns beyond that is shared by the assets' annuities. */
    double fee(Venture asset, int year, double chainSales) {
        double margin = chainSales + whole.flows().get(Entry.SUBSIDIES, year) - whole.planCost(year);
        double share = whole.annuities(year) > 0
                ? asset.annuities(year) / whole.annuities(year)
                : grossCost[year] > 0 ? Math.abs(asset.planCost(year)) / grossCost[year] : 0;
        return asset.planCost(year) + share * margin;
    }
}
