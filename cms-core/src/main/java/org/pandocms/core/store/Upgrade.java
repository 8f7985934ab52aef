package org.pandocms.core.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database to this release's format. */
final class Upgrade {
    private static final System.Logger LOG = System.getLogger(Upgrade.class.getName());
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Upgrade() {}

    static void run(Pool pool, Dialect dialect) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            ServerSettings.check(connection, dialect);
            List<String> tables = Schema.allTables(connection);
            FluentConfiguration flyway = Schema.migrations(dialect).dataSource(pool);
            if (tables.contains(Schema.RESTORING)) {
                throw new IllegalStateException("A restore into this database has not finished. Run it again");
            } else if (tables.isEmpty() || tables.contains(Schema.SETTING_UP)) {
                setUp(connection, flyway, !tables.isEmpty());
            } else {
                upgrade(
                        connection,
                        dialect,
                        flyway,
                        tables.contains(Schema.HISTORY) ? storedFormat(connection, dialect) : 0);
            }
        }
    }

    private static void setUp(Connection connection, FluentConfiguration flyway, boolean again) throws SQLException {
        if (again) {
            flyway.cleanDisabled(false).load().clean();
        }
        Schema.begin(connection, flyway, Schema.SETTING_UP);
        Schema.execute(connection, "DROP TABLE " + Schema.SETTING_UP);
    }

    private static void upgrade(Connection connection, Dialect dialect, FluentConfiguration flyway, int stored)
            throws SQLException {
        Optional<Path> copy = Optional.empty();
        if (stored > Schema.FORMAT) {
            throw new IllegalStateException("This data has format " + stored
                    + ", from a newer Pando, and this one reads up to format " + Schema.FORMAT
                    + ". Start the newer one, or go back to a backup from before the upgrade");
        } else if (stored > 0 && stored < Schema.FORMAT) {
            copy = dialect == Dialect.H2 ? copy(connection, stored) : copy;
            LOG.log(
                    System.Logger.Level.INFO,
                    "Upgrading the data from format {0} to {1}{2}",
                    stored,
                    Schema.FORMAT,
                    copy.map(file -> ". A copy from before is in " + file).orElse(""));
        }
        try {
            flyway.load().migrate();
        } catch (FlywayException failure) {
            throw copy.isEmpty()
                    ? failure
                    : new IllegalStateException(
                            "The data could not be upgraded. A copy from before is in " + copy.get(), failure);
        }
    }

    private static int storedFormat(Connection connection, Dialect dialect) throws SQLException {
        // Flyway writes these names in lower case, which H2 then wants quoted.
        String select = "SELECT \"version\" FROM \"" + Schema.HISTORY + "\" WHERE \"version\" IS NOT NULL";
        int latest = 0;
        try (Statement statement = connection.createStatement();
                ResultSet versions =
                        statement.executeQuery(dialect == Dialect.H2 ? select : select.replace("\"", ""))) {
            while (versions.next()) {
                latest = Math.max(latest, Integer.parseInt(versions.getString(1)));
            }
        }
        return latest;
    }

    /** H2 can't take a change of its tables back. Empty for a database in memory. */
    private static Optional<Path> copy(Connection connection, int format) throws SQLException {
        Path file = Compaction.fileOf(connection).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        Path copy = file.resolveSibling("format-" + format + "-" + STAMP.format(Instant.now()) + ".zip");
        Path partial = copy.resolveSibling("copy.part");
        try (PreparedStatement backup = connection.prepareStatement("BACKUP TO ?")) {
            backup.setString(1, partial.toString());
            backup.execute();
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            return Optional.of(Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException | SQLException failure) {
            boolean removed = partial.toFile().delete();
            throw new IllegalStateException(
                    "The data needs an upgrade, and is unchanged, since no copy of it could be written to "
                            + (removed ? copy : partial) + ". Is the disk full?",
                    failure);
        }
    }
}
