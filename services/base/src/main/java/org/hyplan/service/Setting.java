package org.hyplan.service;

import java.util.Locale;

/** Every setting of the services. Its environment variable is {@code HYPLAN_} and its name; see docs/services.md. */
public enum Setting {
    HOST("127.0.0.1"),
    PORT("8080"),
    PUBLIC_URL(""),
    LOG_LEVEL("INFO"),
    TOKEN(""),
    READER_TOKEN(""),
    OIDC_URL(""),
    OIDC_AUDIENCE("hyplan"),
    OIDC_ROLES_CLAIM("realm_access/roles"),
    OIDC_OWNER_CLAIM("preferred_username"),
    OIDC_CLIENT_ID(""),
    OIDC_SCOPE("openid profile"),
    DB_URL(""),
    DB_USER(""),
    DB_PASSWORD(""),
    DB_POOL_SIZE("20"),
    S3_URL(""),
    S3_BUCKET(""),
    S3_REGION("us-east-1"),
    S3_ACCESS_KEY(""),
    S3_SECRET_KEY(""),
    S3_KEEP_DELETED_DAYS("7"),
    KAFKA_BOOTSTRAP_SERVERS(""),
    CREATE_TOPICS("true"),
    BROKER_PORT("0"),
    UPLOAD_MAX_MB("200"),
    UPLOAD_MAX_UNPACKED_MB("1000"),
    UPLOAD_MAX_FILES("200"),
    READ_MAX_SECONDS("300"),
    TILE_URL(""),
    TILE_ATTRIBUTION(""),
    SOLVE_SLOTS("1"),
    SOLVE_MEMORY_MB("4096"),
    SOLVE_MAX_SECONDS(""),
    CHECKPOINT_SECONDS("60"),
    QUOTA_UNFINISHED_RUNS(""),
    QUOTA_RUNNING_RUNS(""),
    QUOTA_NETWORKS(""),
    RETENTION_DAYS(""),
    POD_URL(""),
    POD_ACCOUNT_FOLDER("/var/run/secrets/kubernetes.io/serviceaccount"),
    MAX_ATTEMPTS("3"),
    LEASE_SECONDS("30"),
    NETWORK_WAIT_SECONDS("300");

    private final String byDefault;

    Setting(String byDefault) {
        this.byDefault = byDefault;
    }

    public String variable() {
        return "HYPLAN_" + name();
    }

    /** The system property that overrides the variable. */
    public String property() {
        return variable().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    public String byDefault() {
        return byDefault;
    }

    /** Empty when it is not set and has no default. */
    public String text() {
        // Not through Quarkus, which would expand a ${ in a secret, and has not started when 'serve' first asks.
        String value = System.getProperty(property(), System.getenv(variable()));
        return value == null || value.isEmpty() ? byDefault : value;
    }

    public String required() {
        if (text().isEmpty()) {
            throw new IllegalStateException(variable() + " is not set. See docs/services.md.");
        }
        return text();
    }

    public int count() {
        if (!text().matches("[1-9]\\d{0,8}")) {
            throw new IllegalStateException(variable() + " is '" + text() + "'. Give a whole number above 0.");
        }
        return Integer.parseInt(text());
    }

    /** {@link Integer#MAX_VALUE} when it is not set. */
    public int limit() {
        return text().isEmpty() ? Integer.MAX_VALUE : count();
    }

    /** Without a closing slash; empty when it is not set. */
    public String address() {
        if (!text().matches("|https?://[^\\s/?#]+[^\\s?#]*")) {
            throw new IllegalStateException(
                    variable() + " is '" + text() + "'. Give an address that starts with https:// or http://.");
        }
        return text().replaceFirst("/+$", "");
    }

    public boolean flag() {
        if (!text().matches("true|false")) {
            throw new IllegalStateException(variable() + " is '" + text() + "'. Give true or false.");
        }
        return text().equals("true");
    }
}
