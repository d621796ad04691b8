package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.cli.Invocation.hyplan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinanceCommandTest {
    private static final Path RELEASED = Path.of("../compatibility/0.1.0/plans");

    @TempDir
    Path folder;

    @Test
    void aPlanOfTheFirstReleaseBreaksEvenAtItsCost() {
        assertThat(hyplan("finance", RELEASED.resolve("delivery")).out())
                .contains("4.4139 EUR/kg", "IRR         8.00%");
        assertThat(hyplan("finance", RELEASED.resolve("rollout")).out()).contains("3.0994 EUR/kg");
        assertThat(hyplan("finance", RELEASED.resolve("system")).out()).contains("sales of 2,010,988,710 EUR a year");
    }

    @Test
    void hydrogenIsNotMadeToPayForADemandForPower() {
        Invocation refused = hyplan("finance", RELEASED.resolve("system"), "--set", "price_per_kg=3");
        assertThat(refused.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(refused.err()).contains("Give power_price_per_mwh too");
    }

    @Test
    void otherTermsGoToAnotherFolderAndThePlansOwnAreVerified() throws IOException {
        Path plan = folder.resolve("plan");
        assertThat(hyplan("solve", "../examples/one-station", "--set", "finance.price_per_kg=0.5", "--out", plan)
                        .out())
                .contains("IRR         none", "Payback     never");
        assertThat(hyplan("finance", plan, "--set", "price_per_kg=", "--out", folder.resolve("other"))
                        .out())
                .contains("no price is given");
        assertThat(folder.resolve("other/finance.json")).content().contains("\"at_break_even\": true");
        assertThat(folder.resolve("other/finance.xlsx")).exists();
        assertThat(hyplan("finance", plan, "--out", plan).exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(hyplan("verify", plan).exitCode()).isEqualTo(ExitCode.OK);

        Files.copy(
                folder.resolve("other/cash_flows.csv"),
                plan.resolve("cash_flows.csv"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(hyplan("verify", plan).out()).contains("cash_flows.csv, row 3, sales");
    }
}
