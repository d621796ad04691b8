package org.hyplan.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.hyplan.service.Setting;

/** Holds a container's environment against what the services read. */
final class ServiceSettings {
    static final List<String> SERVICES = List.of("network-builder", "optimizer-service", "results-service");

    private static final String KAFKA = "HYPLAN_KAFKA_";

    private ServiceSettings() {}

    static void check(Set<String> variables) {
        Set<String> read =
                Arrays.stream(Setting.values()).map(Setting::variable).collect(Collectors.toCollection(HashSet::new));
        AdminClientConfig.configNames()
                .forEach(name -> read.add(KAFKA + name.toUpperCase(Locale.ROOT).replace('.', '_')));
        assertThat(variables)
                .isSubsetOf(read)
                .containsAll(
                        Stream.of(Setting.DB_URL, Setting.DB_USER, Setting.DB_PASSWORD, Setting.KAFKA_BOOTSTRAP_SERVERS)
                                .map(Setting::variable)
                                .toList())
                .containsAnyOf(Setting.TOKEN.variable(), Setting.OIDC_URL.variable());
    }

    static boolean isSecret(String variable) {
        return variable.matches(".*(PASSWORD|TOKEN|JAAS_CONFIG|SECRET_KEY)");
    }
}
