package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;
import static org.hyplan.plan.folder.Table.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.plan.finance.AssetName;
import org.hyplan.plan.finance.CashFlows;
import org.hyplan.plan.finance.Entry;
import org.hyplan.plan.finance.Financing;
import org.hyplan.plan.finance.Returns;
import org.hyplan.scenario.finance.FinanceTerms;

/** The cash flows and the returns, as tables and in the summary. */
final class FinanceFigures {
    static final String KEY = "finance";
    static final List<String> HEADLINES = List.of(
            "break_even_per_kg",
            "break_even_per_year",
            "npv",
            "irr",
            "project_irr",
            "payback_years",
            "return_on_equity",
            "wacc");

    private static final String ENTRIES =
            Arrays.stream(Entry.values()).map(Json::key).collect(Collectors.joining(","));

    private FinanceFigures() {}

    static List<Table> tables(Financing financing) {
        CashFlows whole = financing.whole().flows();
        return List.of(
                new Table(
                        FileNames.CASH_FLOWS,
                        "year,hydrogen_t," + ENTRIES,
                        () -> IntStream.range(0, whole.years())
                                .mapToObj(year -> cells(
                                        whole, year, financing.firstYear() + year, financing.hydrogenKg(year) / 1000))),
                new Table(
                        FileNames.RETURNS_BY_ASSET,
                        "asset,technology,stage,site,mode,investment,break_even_per_kg,break_even_per_year,npv,irr,irr_status,payback_years",
                        () -> financing.byAsset().entrySet().stream()
                                .map(entry -> returns(entry.getKey(), entry.getValue()))),
                new Table(
                        FileNames.CASH_FLOWS_BY_ASSET,
                        "asset,year," + ENTRIES,
                        () -> financing.byAsset().entrySet().stream()
                                .flatMap(asset -> IntStream.range(0, whole.years())
                                        .mapToObj(year -> cells(
                                                asset.getValue().flows(),
                                                year,
                                                asset.getKey().id(),
                                                financing.firstYear() + year)))));
    }

    static ObjectNode json(Financing financing) {
        FinanceTerms terms = financing.terms();
        Returns whole = financing.whole();
        ObjectNode node = Json.MAPPER
                .createObjectNode()
                .put("start_year", terms.startYear())
                .put("years", terms.years())
                .put("price_year", terms.priceYear())
                .put("return_on_equity", terms.returnOnEquity())
                .put("wacc", terms.wacc())
                .put("break_even_per_kg", finite(whole.breakEvenPerKg()))
                .put("break_even_per_year", finite(whole.breakEvenPerYear()))
                .put("at_break_even", financing.isAtBreakEven())
                .put("npv", whole.npv())
                .put("npv_year", financing.firstYear());
        rates(node, "irr", whole.irrs());
        rates(node, "project_irr", whole.projectIrrs());
        node.put("payback_years", finite(whole.paybackYears())).put("min_debt_cover", finite(whole.minDebtCover()));
        financing.npvByFuture().forEach(node.putObject("npv_by_future")::put);
        return node;
    }

    /** The terms that are stated, the chain's cash flows, and each asset's returns. */
    static ObjectNode details(Financing financing) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        root.set("terms", Json.MAPPER.valueToTree(financing.terms().asStated()));
        List<Table> tables = tables(financing);
        root.set("cash_flows", tables.get(0).json());
        return root.set("assets", tables.get(1).json());
    }

    /** What a workbook's reader must know of these figures. Empty without a plan. */
    static List<String> basis(JsonNode finance) {
        if (!finance.isObject()) {
            return List.of();
        }
        List<String> notes =
                new ArrayList<>(List.of("Break-even figures are in the money of year " + finance.path("price_year")
                        + ". Cash flows are in the money of their own years, and the NPV is their value in year "
                        + finance.path("npv_year") + "."));
        if (finance.path("at_break_even").asBoolean()) {
            notes.add("No price is given, so the cash flows are those at the break-even price.");
        }
        JsonNode roots = finance.path("irr_roots");
        if (roots.size() != 1) {
            notes.add(
                    roots.isEmpty()
                            ? "There is no IRR: no rate makes the NPV 0."
                            : "There is no single IRR: " + roots.size() + " rates make the NPV 0.");
        }
        return notes;
    }

    /** @param report the content of finance.json */
    static List<String> notes(JsonNode report) {
        List<String> notes = new ArrayList<>(basis(report.path(KEY)));
        report.path("terms")
                .forEachEntry((key, value) -> notes.add(key + ": " + (value.isTextual() ? value.asText() : value)));
        report.path("warnings").forEach(warning -> notes.add("Warning: " + warning.asText()));
        return notes;
    }

    private static void rates(ObjectNode node, String key, List<Double> rates) {
        node.put(key, finite(Returns.only(rates))).put(key + "_status", status(rates));
        rates.forEach(node.putArray(key + "_roots")::add);
    }

    private static String status(List<Double> rates) {
        return rates.isEmpty() ? "none" : rates.size() == 1 ? "unique" : "several";
    }

    private static List<Object> returns(AssetName asset, Returns returns) {
        return row(
                asset.id(),
                asset.technology(),
                Json.key(asset.stage()),
                asset.site(),
                asset.mode(),
                returns.investment(),
                returns.breakEvenPerKg(),
                returns.breakEvenPerYear(),
                returns.npv(),
                Returns.only(returns.irrs()),
                status(returns.irrs()),
                returns.investment() > 0 ? returns.paybackYears() : Double.NaN);
    }

    private static List<Object> cells(CashFlows flows, int year, Object... labels) {
        List<Object> cells = new ArrayList<>(row(labels));
        Arrays.stream(Entry.values()).forEach(entry -> cells.add(flows.get(entry, year)));
        return cells;
    }
}
