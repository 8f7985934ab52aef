package org.pandocms.core.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The tables that Flyway makes. */
public final class Schema {
    /** The format of the data that this release writes, which is the number of its latest migration. */
    public static final int FORMAT = 10;

    /** While this table exists, the others hold part of a backup. */
    static final String RESTORING = "restore_in_progress";

    /** While this one exists, the first start has not made all tables yet. No database undoes their making when it is cut off. */
    static final String SETTING_UP = "setup_in_progress";

    static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    static FluentConfiguration migrations(Dialect dialect) {
        return Flyway.configure(Schema.class.getClassLoader())
                .locations("classpath:pando/migrations/" + dialect.migrations())
                .failOnMissingLocations(true);
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** In lower case and in order, without those that only describe the database itself. */
    public static List<String> tables(Connection connection) throws SQLException {
        return allTables(connection).stream()
                .filter(name -> !name.equals(HISTORY) && !name.equals(RESTORING))
                .toList();
    }

    static List<String> allTables(Connection connection) throws SQLException {
        var names = new TreeSet<String>();
        try (ResultSet found =
                connection.getMetaData().getTables(connection.getCatalog(), connection.getSchema(), "%", null)) {
            while (found.next()) {
                names.add(found.getString("TABLE_NAME").toLowerCase(Locale.ROOT));
            }
        }
        return List.copyOf(names);
    }

    /** Makes the tables beside a mark, which stays until the caller drops it. */
    static void begin(Connection connection, FluentConfiguration flyway, String mark) throws SQLException {
        // Some servers take no table without a key.
        execute(connection, "CREATE TABLE " + mark + " (id INT NOT NULL PRIMARY KEY)");
        flyway.baselineOnMigrate(true).baselineVersion("0").load().migrate();
    }
}
