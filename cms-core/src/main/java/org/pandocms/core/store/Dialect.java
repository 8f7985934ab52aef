package org.pandocms.core.store;

import java.util.Arrays;
import java.util.List;

/** What differs between the databases. Lock waits are limited to the store's own five seconds. */
enum Dialect {
    H2(
            "jdbc:h2:",
            "org.h2.Driver",
            "h2",
            "org.eclipse.persistence.platform.database.H2Platform",
            "SET LOCK_TIMEOUT 5000",
            50200),
    MARIADB(
            "jdbc:mariadb:",
            "org.mariadb.jdbc.Driver",
            "mysql",
            "org.eclipse.persistence.platform.database.MySQLPlatform",
            "SET SESSION innodb_lock_wait_timeout = 5",
            1205);

    final String urlPrefix;
    final String driver;
    final String migrations;
    final String platform;
    final String sessionSetup;
    final int lockTimeoutCode;

    Dialect(
            String urlPrefix,
            String driver,
            String migrations,
            String platform,
            String sessionSetup,
            int lockTimeoutCode) {
        this.urlPrefix = urlPrefix;
        this.driver = driver;
        this.migrations = migrations;
        this.platform = platform;
        this.sessionSetup = sessionSetup;
        this.lockTimeoutCode = lockTimeoutCode;
    }

    /** In H2, only SNAPSHOT pins the tables that a transaction has not read yet. MariaDB would give up on a slow reader. */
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

    static Dialect of(DatabaseAddress address) {
        return Arrays.stream(values())
                .filter(dialect -> address.url().startsWith(dialect.urlPrefix))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("The database URL must start with jdbc:h2: or jdbc:mariadb:"));
    }
}
