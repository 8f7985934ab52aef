package org.pandocms.core.store;

import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/**
 * H2 reuses the room in its file, but hardly gives any back, so a burst of writes or a pruning leaves a file many times its content. Only a copy mends that safely, and for that
 * the file must be closed. So it is done at a start, unless the URL itself has {@code MAX_COMPACT_TIME=0}.
 */
final class Compaction {
    private static final System.Logger LOG = System.getLogger(Compaction.class.getName());
    private static final long LEAST_BYTES = 32L << 20;
    private static final int MOST_TIMES_CONTENT = 3;

    private Compaction() {}

    /** If it compacts, the connection is closed. H2 replaces the file only once the copy is whole. */
    static void ifWorthIt(Connection connection, DatabaseAddress address) throws SQLException {
        File file = fileOf(connection).map(name -> new File(name + ".mv.db")).orElse(null);
        if (file == null || file.length() < LEAST_BYTES || address.url().contains("MAX_COMPACT_TIME=0")) {
            return;
        }
        // Both shares are rounded up, so this errs on the large side.
        long content = file.length()
                * setting(connection, "info.FILL_RATE")
                * setting(connection, "info.CHUNKS_FILL_RATE")
                / 10_000;
        if (file.length() <= MOST_TIMES_CONTENT * content || file.getUsableSpace() < 2 * content) {
            return;
        }
        LOG.log(
                System.Logger.Level.INFO,
                "Compacting the database, whose file of {0} MB holds about {1} MB",
                file.length() >> 20,
                content >> 20);
        // Not closed by itself, which would fail on a database that is gone.
        connection.createStatement().execute("SHUTDOWN COMPACT");
    }

    /** Without its extension. Empty for a database in memory. */
    static Optional<Path> fileOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery("SELECT DATABASE_PATH()")) {
            return Optional.ofNullable(found.next() ? found.getString(1) : null).map(Path::of);
        }
    }

    private static long setting(Connection connection, String name) throws SQLException {
        try (PreparedStatement setting = connection.prepareStatement(
                "SELECT SETTING_VALUE FROM INFORMATION_SCHEMA.SETTINGS WHERE SETTING_NAME = ?")) {
            setting.setString(1, name);
            try (ResultSet found = setting.executeQuery()) {
                return found.next() ? Long.parseLong(found.getString(1)) : 100;
            }
        }
    }
}
