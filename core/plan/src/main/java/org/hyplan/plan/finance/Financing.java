package org.hyplan.plan.finance;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.finance.FinanceTerms;

/** A verified plan on its terms of finance. With futures, each is taxed on its own, and the cash flows are the expected ones. */
public final class Financing {
    private static final int MOST_STEPS = 200;

    /** An asset whose cash flows are all smaller than this is a solver's rounding. */
    private static final double LEAST_MONEY = 0.5;

    /** The sales of something in one future. */
    private interface Sales {
        double in(Chain chain, int year);
    }

    private final FinanceTerms terms;
    private final Calendar calendar;
    private final Taxation taxation;
    private final Map<Chain, Double> probabilities = new LinkedHashMap<>();
    private final Map<String, Double> npvByFuture = new LinkedHashMap<>();
    private final Map<AssetName, Returns> byAsset = new LinkedHashMap<>();
    private final boolean hasPricePerKg;
    private final boolean isAtBreakEven;
    private final Returns whole;

    public Financing(ComponentModel model, Audited audited) {
        terms = new FinanceTerms(model.definition());
        calendar = new Calendar(terms);
        taxation = new Taxation(terms.taxRate(), terms.refundsLosses(), terms.isCreditTaxed());
        Futures futures = model.definition().futures();
        List<Integer> periods = IntStream.range(0, model.years().size()).boxed().toList();
        if (futures == null) {
            probabilities.put(new Chain(model, audited, periods, terms, calendar), 1.0);
        } else {
            periods.forEach(i -> probabilities.put(
                    new Chain(model, audited, List.of(i), terms, calendar),
                    futures.all().get(i).probability()));
        }
        boolean sellsHydrogen = model.scenario().demandTPerYear() > 0;
        hasPricePerKg = PerKg.applies(model.scenario()) || (sellsHydrogen && terms.has("power_price_per_mwh"));
        isAtBreakEven = !terms.has(sellsHydrogen ? "price_per_kg" : "power_price_per_mwh");

        double pricePerKg = hasPricePerKg ? breakEven(Chain::whole, Financing::atPrice) : Double.NaN;
        Sales needed = hasPricePerKg ? atPrice(pricePerKg) : neededFees(Chain::whole);
        Sales sales = isAtBreakEven ? needed : Chain::statedSales;
        whole = returns(expected(Chain::whole, sales), pricePerKg, needed);
        probabilities.keySet().stream()
                .flatMap(chain -> chain.assets().keySet().stream())
                .distinct()
                .forEach(name -> addAsset(name, sales));
        if (futures != null) {
            Iterator<String> names = futures.names().iterator();
            probabilities
                    .keySet()
                    .forEach(chain -> npvByFuture.put(
                            names.next(), npv(chain.whole().flows().closed(year -> sales.in(chain, year), taxation))));
        }
    }

    public FinanceTerms terms() {
        return terms;
    }

    /** That of the first cash flow, on the calendar. */
    public int firstYear() {
        return calendar.firstYear();
    }

    /** Whether no price is given, so that the sales are those that break even. */
    public boolean isAtBreakEven() {
        return isAtBreakEven;
    }

    public Returns whole() {
        return whole;
    }

    /** Each as a business of its own, in the order of the ledger. */
    public Map<AssetName, Returns> byAsset() {
        return Collections.unmodifiableMap(byAsset);
    }

    /** Empty without futures. */
    public Map<String, Double> npvByFuture() {
        return Collections.unmodifiableMap(npvByFuture);
    }

    /** @param year counted from {@link #firstYear} */
    public double hydrogenKg(int year) {
        return expected(Chain::hydrogenKg, year);
    }

    private void addAsset(AssetName name, Sales chainSales) {
        Venture none = new Venture(terms, calendar);
        Function<Chain, Venture> asset = chain -> chain.assets().getOrDefault(name, none);
        CashFlows flows =
                expected(asset, (chain, year) -> chain.fee(asset.apply(chain), year, chainSales.in(chain, year)));
        if (Stream.of(Entry.INVESTMENT, Entry.RUNNING_COSTS, Entry.CREDITS)
                .flatMapToDouble(entry -> Arrays.stream(flows.column(entry)))
                .anyMatch(money -> Math.abs(money) >= LEAST_MONEY)) {
            Sales needed = neededFees(asset);
            double perKg = presentValue(needed)
                    / presentValue((chain, year) -> chain.hydrogenKg(year) * calendar.priceIndex(year));
            byAsset.put(name, returns(flows, hasPricePerKg ? perKg : Double.NaN, needed));
        }
    }

    private Returns returns(CashFlows flows, double breakEvenPerKg, Sales needed) {
        double perYear = presentValue(needed)
                / presentValue((chain, year) -> year < calendar.start() ? 0 : calendar.priceIndex(year));
        return Returns.of(flows, breakEvenPerKg, perYear, terms.returnOnEquity(), calendar.start());
    }

    private static Sales atPrice(double perKg) {
        return (chain, year) -> chain.sales(year, perKg);
    }

    /** Its cost in the plan, with the markup that breaks even: on its annuities, or else on all of that cost. */
    private Sales neededFees(Function<Chain, Venture> owner) {
        boolean hasCapital = presentValue((chain, year) -> owner.apply(chain).annuities(year)) > 0;
        DoubleFunction<Sales> fees = markup -> (chain, year) -> {
            Venture venture = owner.apply(chain);
            return venture.planCost(year)
                    + markup * (hasCapital ? venture.annuities(year) : Math.abs(venture.planCost(year)));
        };
        return fees.apply(breakEven(owner, fees));
    }

    /** The NPV rises with the sales, ever more slowly as losses are used up. So secants close in on its zero. */
    private double breakEven(Function<Chain, Venture> owner, DoubleFunction<Sales> sales) {
        DoubleUnaryOperator npv = figure -> npv(expected(owner, sales.apply(figure)));
        double before = 1;
        double npvBefore = npv.applyAsDouble(before);
        double figure = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = npv.applyAsDouble(figure);
            if (value == npvBefore || Math.abs(figure - before) < 1e-13 * (1 + Math.abs(figure))) {
                break;
            }
            double next = figure - value * (figure - before) / (value - npvBefore);
            before = figure;
            npvBefore = value;
            figure = next;
        }
        return figure;
    }

    private CashFlows expected(Function<Chain, Venture> owner, Sales sales) {
        CashFlows expected = new CashFlows(calendar.years());
        probabilities.forEach((chain, probability) ->
                expected.add(owner.apply(chain).flows().closed(year -> sales.in(chain, year), taxation), probability));
        return expected;
    }

    private double expected(Sales sales, int year) {
        return probabilities.entrySet().stream()
                .mapToDouble(future -> future.getValue() * sales.in(future.getKey(), year))
                .sum();
    }

    private double presentValue(Sales sales) {
        return Discounting.presentValue(
                IntStream.range(0, calendar.years())
                        .mapToDouble(year -> expected(sales, year))
                        .toArray(),
                terms.returnOnEquity());
    }

    private double npv(CashFlows flows) {
        return Discounting.presentValue(flows.column(Entry.EQUITY_CASH_FLOW), terms.returnOnEquity());
    }
}
