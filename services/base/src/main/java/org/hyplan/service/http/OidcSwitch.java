package org.hyplan.service.http;

import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.hyplan.service.Setting;
import org.jspecify.annotations.Nullable;

/** Turns OIDC on when its address is set, so that one variable is enough. */
public final class OidcSwitch implements ConfigSource {
    private static final String KEY = "quarkus.oidc.tenant-enabled";

    @Override
    public Set<String> getPropertyNames() {
        return Set.of(KEY);
    }

    @Override
    public @Nullable String getValue(String name) {
        return name.equals(KEY) ? Boolean.toString(!Setting.OIDC_URL.text().isEmpty()) : null;
    }

    @Override
    public String getName() {
        return "Hyplan's OIDC switch";
    }
}
