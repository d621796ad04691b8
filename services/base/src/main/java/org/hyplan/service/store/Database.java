package org.hyplan.service.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Transactions, and plain SQL on Hibernate's connection for what an ORM does not say well: locks, upserts and bulk. */
@Singleton
public final class Database {
    private static final int TRANSACTION_SECONDS = 900;
    private static final int CONNECT_RETRIES = 60;
    private static final ThreadLocal<List<Runnable>> AFTER_COMMIT = ThreadLocal.withInitial(ArrayList::new);

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource source;
    private final Session session;

    Database(DataSource source, Session session) {
        this.source = source;
        this.session = session;
    }

    /** Creates or updates a service's schema from the scripts in {@code db/base} and {@code db/SCHEMA}. */
    public void migrate(String schema) {
        Flyway.configure()
                .dataSource(source)
                .connectRetries(CONNECT_RETRIES)
                .connectRetriesInterval(1)
                .schemas(schema)
                .locations("classpath:db/base", "classpath:db/" + schema)
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }

    /** Does the work in this thread's transaction, or else in a new one. */
    public <T> T call(Supplier<T> work) {
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            return work.get();
        }
        try {
            T result = QuarkusTransaction.requiringNew()
                    .timeout(TRANSACTION_SECONDS)
                    .call(work::get);
            AFTER_COMMIT.get().forEach(Runnable::run);
            return result;
        } finally {
            AFTER_COMMIT.remove();
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    public void afterCommit(Runnable action) {
        run(() -> AFTER_COMMIT.get().add(action));
    }

    /** For entities, inside {@link #call} or {@link #run}. */
    public EntityManager entities() {
        return session;
    }

    /** Answers the number of rows changed. */
    public int update(String sql, @Nullable Object... values) {
        return call(() -> session.doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, Arrays.asList(values));
                return statement.executeUpdate();
            }
        }));
    }

    /** Streams a file in the text format of PostgreSQL's {@code copy} into {@code table (columns)}. */
    public void copy(String tableAndColumns, Path file) {
        run(() -> session.doWork(connection -> {
            try (InputStream in = Files.newInputStream(file)) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + tableAndColumns + " from stdin", in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    /** Waits for whoever holds this name, and holds it until this transaction ends. */
    public void lock(String name) {
        list("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, name);
    }

    public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) {
        return call(() -> session.doReturningWork(connection -> rows(connection, sql, reader, values)));
    }

    /** Outside any transaction, which costs more than a short query does. */
    public <T> List<T> listAlone(String sql, RowReader<T> reader, @Nullable Object... values) {
        try (Connection connection = source.getConnection()) {
            return rows(connection, sql, reader, values);
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    public <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        return list(sql, reader, values).stream().findFirst();
    }

    /** PostgreSQL's text cannot hold the character 0. */
    public static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    /** Whether a failure lies with the database or the object store and not with the data, so that waiting may cure it. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Bucket.Outage) {
                return true;
            }
            if (cause instanceof SQLException sql) {
                // Bad data, a broken constraint, and a value past PostgreSQL's limits.
                return !String.valueOf(sql.getSQLState()).matches("(22|23|54).*");
            }
            // A commit that fails carries its reason here.
            if (Arrays.stream(cause.getSuppressed()).anyMatch(Database::isOutage)) {
                return true;
            }
        }
        return false;
    }

    private static <T> List<T> rows(Connection connection, String sql, RowReader<T> reader, @Nullable Object... values)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            try (ResultSet rows = statement.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        }
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i) instanceof String text ? storable(text) : values.get(i));
        }
    }
}
