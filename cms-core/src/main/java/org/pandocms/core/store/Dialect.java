package org.pandocms.core.store;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** What differs between the databases. Lock waits are limited to the store's own five seconds. */
enum Dialect {
    H2("jdbc:h2:", "org.h2.Driver"),
    MARIADB("jdbc:mariadb:", "org.mariadb.jdbc.Driver"),
    MYSQL("jdbc:mysql:", "com.mysql.cj.jdbc.Driver");

    /** After so long, either side takes the other's silence for its death. A node that died must not keep its locks. */
    private static final Duration SILENCE = Duration.ofMinutes(10);

    static final int LOCK_WAIT_TIMEOUT = 1205;

    private final String urlPrefix;
    final String driver;

    Dialect(String urlPrefix, String driver) {
        this.urlPrefix = urlPrefix;
        this.driver = driver;
    }

    String migrations() {
        return this == H2 ? "h2" : "mysql";
    }

    String platform() {
        return "org.eclipse.persistence.platform.database." + (this == H2 ? "H2Platform" : "MySQLPlatform");
    }

    /**
     * H2 would answer a repeated query with its last result, and learns of a commit only after others have got its locks.
     * Without that reuse it runs a subquery again for each row, so no query has an IN with a subquery.
     */
    String sessionSetup() {
        return this == H2
                ? "SET LOCK_TIMEOUT 5000; SET OPTIMIZE_REUSE_RESULTS 0"
                : "SET SESSION innodb_lock_wait_timeout = 5, lock_wait_timeout = 5, wait_timeout = "
                        + SILENCE.toSeconds();
    }

    /** Whether a statement has waited too long for a lock, or was chosen to end a deadlock. */
    boolean isContention(SQLException failure) {
        return (this == H2 ? Set.of(50200, 40001) : Set.of(LOCK_WAIT_TIMEOUT, 1213)).contains(failure.getErrorCode());
    }

    /** The driver's options, where the URL doesn't give them. */
    Properties options(DatabaseAddress address) {
        var options = new Properties();
        if (this == H2) {
            // Its own compaction at a close can lose data in this version. Compaction copies the file instead.
            options.put("MAX_COMPACT_TIME", "0");
        } else {
            options.putAll(Map.of("connectTimeout", "5000", "socketTimeout", Long.toString(SILENCE.toMillis())));
        }
        if (this == MYSQL) {
            options.putAll(Map.of(
                    "characterEncoding",
                    "UTF-8",
                    "rewriteBatchedStatements",
                    "true",
                    "cachePrepStmts",
                    "true",
                    "useLocalSessionState",
                    "true",
                    "netTimeoutForStreamingResults",
                    "0"));
        }
        options.keySet().removeIf(name -> address.url().contains(name + "="));
        return options;
    }

    /** A connection outside any pool. DriverManager doesn't see the drivers of a deployment, and the command line has no Hikari. */
    Connection connect(DatabaseAddress address) throws SQLException {
        Properties options = options(address);
        Optional.ofNullable(address.user()).ifPresent(user -> options.put("user", user));
        Optional.ofNullable(address.password()).ifPresent(password -> options.put("password", password));
        try {
            Driver found = Class.forName(driver)
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance();
            return requireNonNull(found.connect(address.url(), options));
        } catch (ReflectiveOperationException missing) {
            throw new SQLException("The driver " + driver + " can't be loaded", missing);
        }
    }

    /** In H2, only SNAPSHOT pins the tables that a transaction has not read yet. The others would give up on a slow reader. */
    List<String> freezing() {
        return this == H2
                ? List.of(
                        "SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT",
                        "SET LAZY_QUERY_EXECUTION TRUE")
                : List.of(
                        "SET SESSION net_write_timeout = 3600",
                        "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ",
                        "START TRANSACTION WITH CONSISTENT SNAPSHOT");
    }

    /** With any other than this one, MySQL's driver reads a whole result into memory. */
    int streamingFetchSize() {
        return this == MYSQL ? Integer.MIN_VALUE : 100;
    }

    static Dialect of(DatabaseAddress address) {
        return Arrays.stream(values())
                .filter(dialect -> address.url().startsWith(dialect.urlPrefix))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The database URL must start with jdbc:mysql:, jdbc:mariadb: or jdbc:h2:"));
    }
}
