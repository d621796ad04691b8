package org.hyplan.system;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Holds whoever writes to a table in the middle of that transaction, for as long as the test likes. */
final class TableLock implements AutoCloseable {
    private final Connection connection;
    private final String table;

    TableLock(Cluster cluster, String table) throws SQLException {
        this.table = table;
        connection = cluster.connect();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table " + table + " in share mode");
        }
    }

    void awaitWriter() {
        Wait.until("a writer of " + table, () -> {
            try (Statement statement = connection.createStatement();
                    ResultSet waiting = statement.executeQuery(
                            "select 1 from pg_locks where not granted and relation = '" + table + "'::regclass")) {
                return waiting.next();
            }
        });
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
