package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MonitoringIT {

    @Test
    void everyAlertFiresWhenItShouldAndOnlyThen() throws IOException {
        Tools.run("promtool", Map.of(), "test", "rules", Program.ROOT.resolve("deploy/alerts-test.yaml"))
                .assertExit(0);
    }

    @Test
    void theAlertsAndTheAutoscalerReadMetricsThatExist() throws IOException {
        List<String> served = Cluster.shared()
                .optimizer
                .api
                .send("GET", "/q/metrics")
                .text()
                .lines()
                .toList();
        for (String file : List.of("deploy/alerts.yaml", "k8s/overlays/production/autoscaling.yaml")) {
            assertThat(Pattern.compile("(hyplan_\\w+)(?:\\{.*?((?:kind|state)=\"\\w+\"))?")
                            .matcher(Files.readString(Program.ROOT.resolve(file)))
                            .results())
                    .isNotEmpty()
                    .allSatisfy(metric -> assertThat(served)
                            .as(metric.group())
                            .anyMatch(line -> line.matches(metric.group(1) + "[ {].*")
                                    && line.contains(Objects.requireNonNullElse(metric.group(2), ""))));
        }
    }
}
