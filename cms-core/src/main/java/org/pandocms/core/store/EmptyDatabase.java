package org.pandocms.core.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** A database that a restore fills. Until {@link #finish}, no server opens it, and another restore may empty it again. */
public final class EmptyDatabase implements AutoCloseable {
    private final DatabaseAddress address;
    private final Dialect dialect;
    private final Connection connection;

    public EmptyDatabase(DatabaseAddress address) throws SQLException {
        this.address = address;
        this.dialect = Dialect.of(address);
        this.connection = dialect.connect(address);
    }

    public Connection connection() {
        return connection;
    }

    /** Whether it has no tables, or only those of a restore or a first start that was cut off. */
    public boolean isFree() throws SQLException {
        return Schema.allTables(connection).isEmpty() || isUnfinished();
    }

    private boolean isUnfinished() throws SQLException {
        return !Collections.disjoint(Schema.allTables(connection), List.of(Schema.RESTORING, Schema.SETTING_UP));
    }

    /** Makes the tables as they were in one version of the schema. The next start takes them on from there. */
    public void prepare(int version) throws SQLException {
        ServerSettings.check(connection, dialect);
        discard();
        Schema.begin(connection, flyway().target(String.valueOf(version)), Schema.RESTORING);
    }

    public void finish() throws SQLException {
        Schema.execute(connection, "DROP TABLE " + Schema.RESTORING);
        if (dialect == Dialect.H2) {
            Schema.execute(connection, "CHECKPOINT SYNC");
        }
    }

    /** Takes away what an unfinished restore has made, and nothing else. */
    public void discard() throws SQLException {
        if (isUnfinished()) {
            flyway().cleanDisabled(false).load().clean();
        }
    }

    private FluentConfiguration flyway() {
        return Schema.migrations(dialect).dataSource(address.url(), address.user(), address.password());
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
