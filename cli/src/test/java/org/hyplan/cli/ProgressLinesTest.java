package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.hyplan.api.Study;
import org.hyplan.plan.Progress;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressLinesTest {
    private static final double KG_PER_YEAR = 18_300_000;

    private int seconds;

    @Test
    void showsTheLatestChangeAtEachTickAndAHeartbeatBetween(@TempDir Path folder) {
        Invocation.hyplan("init", folder);
        Scenario scenario = Study.read(folder).reading().scenario();
        StringWriter text = new StringWriter();
        try (ProgressLines lines = new ProgressLines(scenario, () -> seconds, new PrintWriter(text))) {
            for (seconds = 1; seconds <= 8; seconds++) {
                if (seconds == 2) {
                    lines.accept(new Progress(2, Double.POSITIVE_INFINITY, KG_PER_YEAR));
                    lines.accept(new Progress(2, Double.POSITIVE_INFINITY, 2 * KG_PER_YEAR));
                }
                lines.tick();
            }
            lines.accept(new Progress(9, 3 * KG_PER_YEAR, 2 * KG_PER_YEAR));
        }
        assertThat(text.toString().lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsExactly(
                        "2 s plan - bound 2.0000 EUR/kg gap -",
                        "7 s plan - bound 2.0000 EUR/kg gap -",
                        "9 s plan 3.0000 EUR/kg bound 2.0000 EUR/kg gap 33.34%");
    }
}
