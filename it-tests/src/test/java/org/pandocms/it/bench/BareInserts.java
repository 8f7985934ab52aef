package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.DatabaseAddress;

/** The peer of a large publish: plain JDBC puts a release's rows into a copy of the database as it was before. */
final class BareInserts {
    private static final int BATCH = 500;

    private final Path data;
    private final Path copy;

    /** Copies the database, which must be closed. */
    BareInserts(Path data, Path copy) throws IOException {
        this.data = data;
        this.copy = copy;
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".mv.db")).toList()) {
                Path target = copy.resolve(data.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** One transaction, in the release's own order, until it is on disk. Reading the rows is no part of the time. */
    double nanosFor(long release) throws SQLException {
        List<Object[]> rows = rowsOf(release);
        try (Connection connection = connect(copy);
                Statement sync = connection.createStatement();
                PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO item VALUES (?" + ", ?".repeat(rows.get(0).length - 1) + ")")) {
            connection.setAutoCommit(false);
            long start = System.nanoTime();
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).length; column++) {
                    insert.setObject(column + 1, rows.get(row)[column]);
                }
                insert.addBatch();
                if ((row + 1) % BATCH == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
            connection.commit();
            sync.execute("CHECKPOINT SYNC");
            return (double) (System.nanoTime() - start);
        }
    }

    private List<Object[]> rowsOf(long release) throws SQLException {
        var rows = new ArrayList<Object[]>();
        try (Connection connection = connect(data);
                PreparedStatement select = connection.prepareStatement(
                        "SELECT * FROM item WHERE timeline = 1 AND from_step = ? ORDER BY id")) {
            select.setLong(1, release);
            try (ResultSet found = select.executeQuery()) {
                int columns = found.getMetaData().getColumnCount();
                while (found.next()) {
                    var row = new Object[columns];
                    for (int column = 0; column < columns; column++) {
                        row[column] = found.getObject(column + 1);
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static Connection connect(Path folder) throws SQLException {
        DatabaseAddress address = new Settings(folder, Map.of()).database();
        return DriverManager.getConnection(address.url(), address.user(), address.password());
    }
}
