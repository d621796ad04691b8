package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.api.Finance;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cash flows, against figures by hand, published ones and a spreadsheet's. */
class FinanceTest {
    /** A reformer of 1 million and 10 years makes 100 t a year, at 2 per kg. */
    private static final String WORKS = """
            version: 2
            discount_rate: 0.1
            time: {steps: 1, days_per_step: 360}
            nodes: [{id: n, demand_t_per_year: 100}]
            units:
              - {id: works, node: n, makes: hydrogen, capex_per_kg_per_day: 3600, life_years: 10, om_share: 0, cost_per_kg: 2}
            finance: {years: 10}
            """;

    @TempDir
    Path folder;

    @Test
    void aPriceGivesTheTextbooksFigures() throws IOException {
        Finance.Returns returns = finance("price_per_kg=4.5").whole();
        assertThat(returns.npv()).isCloseTo(-1e6 + 250_000 * 6.144567, within(1.0));
        assertThat(returns.irr().orElseThrow()).isCloseTo(0.214065, within(1e-6));
        assertThat(returns.paybackYears().orElseThrow()).isCloseTo(4, within(1e-9));
        assertThat(returns.breakEvenPerKg().orElseThrow()).isCloseTo(2 + 10 / 6.144567, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            finance.years=1             | name=x
            finance.years=37            | name=x
            finance.years=23            | units.works.life_years=7.5
            finance.years=4             | units.works.life_years=0.4
            finance.years=15            | discount_rate=0
            finance.inflation=0.04      | finance.price_year=2020
            finance={}                  | rollout={years: [2030, 2037, 2044], end_year: 2060}
            finance={}                  | rollout={years: [2030, 2037, 2044], annuities: in_advance}
            finance={}                  | clean_hydrogen={applies_to: all, credit_per_kg: 1, credit_years: 6}
            """)
    void withoutTaxOrDebtTheBreakEvenPriceIsThePlansCost(String one, String other) throws IOException {
        Result result = other.startsWith("rollout")
                ? solve(one, other, "demand_scale={2030: 0.2, 2037: 1, 2044: 0.7}")
                : solve(one, other);
        assertThat(result.finance().orElseThrow().whole().breakEvenPerKg().orElseThrow())
                .isCloseTo(result.costPerKg(), within(1e-9));
    }

    @Test
    void whatHasNoLifeIsPaidOnceInARollout() throws IOException {
        Result result = solve(
                "finance={}",
                "rollout.years=[2030, 2040]",
                "units.works.life_years=",
                "demand_scale={2030: 0.5, 2040: 1}");
        Finance.Returns returns = result.finance().orElseThrow().whole();
        assertThat(returns.breakEvenPerKg().orElseThrow()).isCloseTo(result.costPerKg(), within(1e-9));
        assertThat(returns.cashFlows().get("investment").get(11)).isCloseTo(-500_000, within(0.01));
    }

    @Test
    void aRateThatDoesNotExistOrIsNotUniqueIsNotGiven() throws IOException {
        Finance.Returns loss = finance("price_per_kg=1").whole();
        assertThat(loss.irrs()).isEmpty();
        assertThat(loss.paybackYears()).isEmpty();
        // -100,000, then 200,000 in each of nine years, and -700,000 when the loan falls due.
        Finance.Returns balloon = finance("price_per_kg=4", "debt_share=0.9", "interest_rate=0", "repayment=at_end")
                .whole();
        assertThat(balloon.irrs()).hasSize(2);
        assertThat(balloon.irr()).isEmpty();
    }

    /** From the tests of H2Integrate. */
    @Test
    void theWaccIsThePublishedOne() throws IOException {
        Finance finance = finance(
                "return_on_equity=0.0948", "debt_share=" + 1.72 / 2.72, "interest_rate=0.046", "tax_rate=0.2574");
        assertThat(finance.report().json().at("/finance/wacc").doubleValue()).isCloseTo(0.056453864, within(1e-9));
    }

    /**
     * The whole case in the tests of H2Integrate: 63.82 per MWh, and payback in its eighth year, counting three of building.
     * Its ProFAST has revolving debt and working capital, so only the neighbourhood can agree.
     */
    @Test
    void thePublishedCaseIsMetAsFarAsItsConventionsAllow() throws IOException {
        double mw = 500;
        Result result = solve(
                "time.days_per_step=365",
                "nodes=[{id: n, demand_mw: " + mw + "}]",
                "units=[{id: all, node: n, makes: power, life_years: 30, om_share: 0, capex_per_kw: "
                        + 2_130_750_607.7 / (1000 * mw) + ", yearly_cost_per_kw: " + 99_424_925.2 / (1000 * mw) + "}]",
                "finance={years: 30, construction: [1, 0, 0], return_on_equity: 0.0948, debt_share: " + 1.72 / 2.72
                        + ", interest_rate: 0.046, repayment: at_end, tax_rate: 0.2574, tax_losses: refunded, depreciation: macrs,"
                        + " depreciation_years: 5, insurance_share: 0.015}");
        Finance.Returns returns = result.finance().orElseThrow().whole();
        assertThat(returns.breakEvenPerYear() / (8760 * mw)).isCloseTo(63.8181779, withinPercentage(5));
        assertThat(3 + returns.paybackYears().orElseThrow()).isCloseTo(8, within(0.5));
    }

    @Test
    void aCreditIsPaidInFullInItsOwnYears() throws IOException {
        Finance finance = solve(
                        "finance={}",
                        "clean_hydrogen={applies_to: all, credit_per_kg: 1, year: 2030, credit_from: 2031, credit_years: 2}")
                .finance()
                .orElseThrow();
        assertThat(finance.firstYear()).isEqualTo(2029);
        assertThat(finance.whole().cashFlows().get("credits").stream().map(Math::round))
                .startsWith(0L, 0L, 100_000L, 100_000L, 0L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.6, 0.95})
    void atTheBreakEvenPriceTheOwnersEarnWhatTheyRequire(double taxRate) throws IOException {
        Finance terms =
                finance("tax_rate=" + taxRate, "depreciation_years=2", "return_on_equity=0.13", "inflation=0.02");
        Finance.Returns returns = terms.with(
                        List.of("price_per_kg=" + terms.whole().breakEvenPerKg().orElseThrow()))
                .whole();
        assertThat(returns.irr().orElseThrow()).isCloseTo(0.13, within(1e-9));
    }

    @Test
    void withFuturesTheFlowsAreTheExpectedOnesAndEachIsTaxedAlone() throws IOException {
        Result result =
                solve("futures={low: {probability: 0.75, set: {demand_scale: 0.2}}, high: {probability: 0.25}}");
        Finance finance = result.finance().orElseThrow();
        assertThat(finance.whole().breakEvenPerKg().orElseThrow()).isCloseTo(result.costPerKg(), within(1e-9));
        // After 100,000 of depreciation, the low future loses 40,000 and the high one earns 200,000.
        assertThat(finance.with(List.of("price_per_kg=5", "tax_rate=0.5"))
                        .whole()
                        .cashFlows()
                        .get("tax")
                        .get(1))
                .isCloseTo(-0.25 * 100_000, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tax_rate=25                 | Write a share as a fraction
            debt_share=0.5              | finance.interest_rate: this value is missing
            interest_rate=0.05          | no effect without debt_share
            construction=[0.5, 0.4]     | add up to 0.9
            grant_share.woks=0.2        | Did you mean works
            power_price_per_mwh=50      | no node has a demand for power
            price_per_kg={2030: 5}      | values by year need a roll-out
            demand_scale=2              | needs a new solve
            tax=0.2                     | unknown key tax
            """)
    void faultyTermsAreRefused(String override, String message) throws IOException {
        Finance finance = finance();
        assertThatThrownBy(() -> finance.with(List.of(override)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The spreadsheet builds the whole model from the inputs, with its own functions for loans, and the published table of MACRS. */
    @Test
    void libreOfficeFindsTheSameFlowsNpvAndIrr() throws IOException, InterruptedException {
        Finance.Returns ours = finance(
                        "price_per_kg=4.5",
                        "price_year=2027",
                        "start_year=2030",
                        "inflation=0.02",
                        "price_growth=0.01",
                        "construction=[0.4, 0.6]",
                        "return_on_equity=0.12",
                        "debt_share=0.6",
                        "interest_rate=0.05",
                        "debt_years=8",
                        "tax_rate=0.25",
                        "depreciation=macrs",
                        "depreciation_years=5",
                        "grant_share=0.2",
                        "subsidy_per_kg=0.5",
                        "subsidy_years=3",
                        "insurance_share=0.01")
                .whole();
        // A: year of operation. B: price level. C: investment after the grant. D: operation. E, F: interest and
        // principal.
        // G: depreciation. H: profit less the losses carried. I: the owners' flow. J: NPV and IRR.
        List<String> rows = new ArrayList<>();
        for (int row = 1; row <= 12; row++) {
            int year = row - 2;
            boolean repays = year >= 1 && year <= 8;
            rows.add(Stream.of(
                            String.valueOf(year),
                            "1.02^(A#+2)",
                            year > 0 ? "0" : "0.8*1000000*B#*" + (year < 0 ? "0.4" : "0.6"),
                            year < 1 ? "0" : "450000*1.01^(A#+2)+B#*(50000*(A#<=3)-200000-10000)",
                            repays ? "IPMT(0.05;A#;8;0.6*(C1+C2))" : year == 0 ? "-0.05*0.6*C1" : "0",
                            repays ? "PPMT(0.05;A#;8;0.6*(C1+C2))" : "0.6*C#",
                            year < 1 || year > 6 ? "0" : "(C1+C2)*CHOOSE(A#;0.2;0.32;0.192;0.1152;0.1152;0.0576)",
                            "D#+E#-G#" + (row == 1 ? "" : "+MIN(0;H" + (row - 1) + ")"),
                            "D#-C#+E#+F#-0.25*MAX(0;H#)",
                            row == 1 ? "I1+NPV(0.12;I2:I12)" : "IRR(I1:I12)")
                    .map(formula -> "=" + formula)
                    .collect(Collectors.joining("\t"))
                    .replace("#", String.valueOf(row)));
        }
        List<String[]> sheet = calculated(rows);
        assertThat(sheet).hasSameSizeAs(ours.cashFlows().get("tax"));
        for (int year = 0; year < sheet.size(); year++) {
            assertThat(ours.cashFlows().get("equity_cash_flow").get(year))
                    .isCloseTo(number(sheet.get(year)[8]), within(0.01));
        }
        assertThat(ours.npv()).isCloseTo(number(sheet.get(0)[9]), within(0.01));
        assertThat(ours.irr().orElseThrow()).isCloseTo(number(sheet.get(1)[9]), within(1e-8));
    }

    private List<String[]> calculated(List<String> rows) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(each -> Files.isExecutable(Path.of(each, "soffice"))),
                "LibreOffice is not installed");
        Files.write(folder.resolve("model.csv"), rows);
        // Tabs, UTF-8 and English. It writes values, not what their formats show.
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--infilter=CSV:9,34,76,1,,1033",
                        "--convert-to",
                        "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,false",
                        "--outdir",
                        "out",
                        "model.csv")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(office.waitFor()).isZero();
        return Files.readAllLines(folder.resolve("out/model.csv")).stream()
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static double number(String cell) {
        return cell.endsWith("%") ? Double.parseDouble(cell.replace("%", "")) / 100 : Double.parseDouble(cell);
    }

    private Finance finance(String... terms) throws IOException {
        return solve().finance().orElseThrow().with(List.of(terms));
    }

    private Result solve(String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), WORKS), null, List.of(overrides))
                .solve(SolveSettings.DEFAULT.withGap(0));
    }
}
