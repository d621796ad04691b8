package org.hyplan.scenario.reader;

import static org.hyplan.scenario.document.Findings.show;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.InputException;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.document.ByYear;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.finance.FinanceTerms;
import org.hyplan.scenario.format.FinanceFormat;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.ScenarioFormat;

/** Checks the terms under {@code finance}, and changes them for a plan that exists. */
public final class FinanceReader {
    private static final String KEY = "finance";
    private static final List<Double> MACRS_YEARS = List.of(3.0, 5.0, 7.0, 10.0, 15.0, 20.0);
    private static final int MOST_BUILDING_YEARS = 15;
    private static final List<String> STAGES =
            List.of("power", "production", "conditioning", "storage", "transport", "station");
    private static final List<String> AT_SITES = List.of(
            "solar",
            "wind",
            "electrolyser",
            "reformer",
            "import",
            "buffer",
            "store",
            "hub_compressor",
            "pipe",
            "booster",
            "booster_capacity",
            "fleet",
            "reconversion");

    private final Definition definition;
    private final FinanceTerms terms;
    private final Node section;
    private final Findings findings;

    private FinanceReader(Definition definition, Node section, Findings findings) {
        this.definition = definition;
        this.section = section;
        this.findings = findings;
        terms = new FinanceTerms(definition);
    }

    /**
     * @param overrides each {@code key=value}, with or without {@code finance.} before the key. No value restores the default.
     * @throws InputException with every error that was found
     */
    public static Reading change(Definition definition, List<String> overrides) {
        Findings findings = new Findings();
        Node root = Node.of(Node.Kind.MAP, new Node.Origin(definition.scenario().name(), ""));
        // So that a missing key is not blamed on the first override.
        root.put(KEY, Node.of(Node.Kind.MAP, root.origin()));
        for (String override : overrides) {
            String key = override.split("[.=]", 2)[0].strip();
            if (!key.equals(KEY) && ScenarioFormat.SCENARIO.keys().containsKey(key)) {
                throw new InputException(
                        "--set " + override,
                        "",
                        "this could change the plan, so it needs a new solve. Only the keys under finance do not.");
            }
            Overrides.apply(
                    root,
                    ScenarioFormat.SCENARIO,
                    key.equals(KEY) ? override.strip() : KEY + "." + override.strip(),
                    findings);
        }
        Node section = root.get(KEY);
        List<String> reset = section.entries().keySet().stream()
                .filter(key -> FinanceFormat.KEYS.keys().containsKey(key)
                        && !section.get(key).given())
                .toList();
        reset.forEach(section::remove);
        Definition changed = restated(definition, section, reset, findings);
        check(changed, section, findings);
        findings.throwIfAnyError();
        return new Reading(changed, findings.warnings(), Map.of());
    }

    private static Definition restated(Definition definition, Node section, List<String> reset, Findings findings) {
        Futures futures = definition.futures();
        if (futures != null) {
            return Definition.of(new Futures(
                    futures.all().stream()
                            .map(each -> new Futures.Future(
                                    each.name(), each.probability(), restated(each.alone(), section, reset, findings)))
                            .toList(),
                    futures.riskWeight(),
                    futures.worstShare()));
        }
        Rollout rollout = definition.scenario().rollout();
        List<Parameters> years = new ArrayList<>();
        for (Parameters year : definition.parameters()) {
            ParameterSheet sheet = new ParameterSheet(true);
            year.byOwner()
                    .forEach((owner, values) -> values.byKey().forEach((key, value) -> {
                        if (!owner.equals(FinanceTerms.OWNER) || !reset.contains(key.split("\\.", 2)[0])) {
                            sheet.put(owner, key, value);
                        }
                    }));
            if (section.given()) {
                Node resolved = new ByYear(
                                rollout == null ? null : rollout.years().get(years.size()), findings)
                        .resolve(section, FinanceFormat.KEYS, DecimalMark.POINT);
                FinanceFormat.KEYS.check(resolved, DecimalMark.POINT, findings);
                sheet.state(FinanceTerms.OWNER, resolved);
            }
            years.add(sheet.parameters());
        }
        findings.throwIfAnyError();
        return new Definition(definition.version(), definition.scenario(), years);
    }

    static void check(Definition definition, Node section, Findings findings) {
        SharedTerms.require(definition, FinanceTerms.OWNER, FinanceTerms.BY_YEAR, section, findings);
        FinanceReader reader = new FinanceReader(definition, section, findings);
        reader.years();
        reader.prices();
        reader.capital();
    }

    private void years() {
        if (definition.scenario().rollout() != null) {
            refuse("start_year", "a roll-out starts in its first investment year. Remove this.");
            refuse("years", "a roll-out lasts until rollout.end_year. Remove this.");
        }
        List<Double> shares = terms.construction();
        double total = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(total - 1) > 1e-9) {
            refuse(
                    "construction",
                    "these shares add up to " + show(total) + ". Make them add up to 1, as in [0.08, 0.6, 0.32].");
        } else if (shares.size() > MOST_BUILDING_YEARS) {
            refuse(
                    "construction",
                    "this lists " + shares.size() + " years of building. Give at most " + MOST_BUILDING_YEARS + ".");
        }
    }

    private void prices() {
        Scenario scenario = definition.scenario();
        boolean sellsPower = scenario.years().stream()
                .flatMap(year -> year.system().demands().stream())
                .anyMatch(demand -> demand.carrier().isPower() && demand.rate().max() > 0);
        if (scenario.demandTPerYear() == 0) {
            refuse("price_per_kg", "there is no demand for hydrogen. Remove this.");
            refuse("subsidy_per_kg", "there is no demand for hydrogen. Remove this.");
        } else if (sellsPower && !terms.has("power_price_per_mwh")) {
            refuse(
                    "price_per_kg",
                    "the plan also meets a demand for power, which hydrogen would have to pay for. Give power_price_per_mwh too.");
        }
        if (!sellsPower) {
            refuse(
                    "power_price_per_mwh",
                    "no node has a demand for power. Power that is sold to a market has its price in the plan.");
        }
        needs("subsidy_per_kg", "subsidy_years");
    }

    private void capital() {
        if (terms.debtShare() > 0 && !terms.has("interest_rate")) {
            findings.error(section.get("interest_rate"), "this value is missing, and debt_share needs it.");
        }
        needs("debt_share", "interest_rate", "debt_years", "repayment");
        grants();
        needs("tax_rate", "tax_losses", "depreciation", "depreciation_years", "credit_taxed");
        if (terms.usesMacrs() && !MACRS_YEARS.contains(terms.depreciationYears(0))) {
            findings.error(
                    section.get("depreciation_years"),
                    "MACRS has classes of 3, 5, 7, 10, 15 and 20 years. Give one of these.");
        }
    }

    private void grants() {
        EnergySystem system = definition.scenario().system();
        Set<String> known = Stream.of(
                        STAGES.stream(),
                        definition.scenario().plants().isEmpty() ? Stream.<String>of() : AT_SITES.stream(),
                        system.units().stream().map(EnergySystem.Unit::technology),
                        system.stores().stream().map(EnergySystem.Store::technology),
                        system.links().stream().map(EnergySystem.Link::technology))
                .flatMap(names -> names)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        terms.grantedNames().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.error(
                        section.get("grant_share").get(name),
                        "there is no technology or stage called " + name + "." + Spelling.suggest(name, known)));
    }

    private void needs(String needed, String... keys) {
        if (!terms.has(needed)) {
            Stream.of(keys)
                    .forEach(key ->
                            refuse(key, "this has no effect without " + needed + ". Give that, or remove this."));
        }
    }

    private void refuse(String key, String message) {
        if (terms.has(key)) {
            findings.error(section.get(key), message);
        }
    }
}
