package org.pandocms.core.store;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.pool.HikariPool;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.persistence.config.PersistenceUnitProperties;
import org.eclipse.persistence.exceptions.DatabaseException;
import org.eclipse.persistence.jpa.PersistenceProvider;
import org.eclipse.persistence.sessions.DatabaseLogin;
import org.eclipse.persistence.sessions.SessionCustomizer;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Sha256;

/** A migrated database behind a pool and EclipseLink. A write that has returned is on disk. */
public final class Database implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Database.class.getName());
    private static final int CONNECTIONS = 12;
    private static final int BRIEF_MILLIS = 10_000;

    private final Dialect dialect;
    private final Pool pool;
    private final EntityManagerFactory entities;

    private Database(Dialect dialect, Pool pool, EntityManagerFactory entities) {
        this.dialect = dialect;
        this.pool = pool;
        this.entities = entities;
    }

    public static Database open(DatabaseAddress address) {
        return open(address, Duration.ofSeconds(15));
    }

    /** The patience is how long to wait for a connection. */
    static Database open(DatabaseAddress address, Duration patience) {
        Dialect dialect = Dialect.of(address);
        Pool pool = dialect == Dialect.H2 ? connectToH2(address, patience) : connect(address, dialect, patience);
        try {
            return alone(pool, dialect, () -> {
                try {
                    Upgrade.run(pool, dialect);

                } catch (SQLException e) {
                    throw new PersistenceException("The database could not be read", e);
                }
                return new Database(dialect, pool, entityManagers(pool, dialect));
            });
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /** The first connection keeps the file open until the pool has one, which spares a second opening. */
    private static Pool connectToH2(DatabaseAddress address, Duration patience) {
        try (Connection first = Dialect.H2.connect(address)) {
            Compaction.ifWorthIt(first, address);
            return connect(address, Dialect.H2, patience);
        } catch (SQLException failure) {
            throw notOpened(address, failure);
        }
    }

    private static Pool connect(DatabaseAddress address, Dialect dialect, Duration patience) {
        var config = new HikariConfig();
        config.setPoolName("pando");
        config.setDriverClassName(dialect.driver);
        config.setJdbcUrl(address.url());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setDataSourceProperties(dialect.options(address));
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.setConnectionInitSql(dialect.sessionSetup());
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(patience.toMillis());
        try {
            return new Pool(config);
        } catch (HikariPool.PoolInitializationException failure) {
            throw notOpened(address, requireNonNullElse(failure.getCause(), failure));
        }
    }

    private static IllegalStateException notOpened(DatabaseAddress address, Throwable cause) {
        return new IllegalStateException("The database " + address + " can't be opened: " + cause.getMessage(), cause);
    }

    private static EntityManagerFactory entityManagers(Pool pool, Dialect dialect) {
        // Otherwise a read on a broken connection is tried again for 15 s.
        SessionCustomizer noRetries =
                session -> ((DatabaseLogin) session.getDatasourceLogin()).setQueryRetryAttemptCount(0);
        // The descriptor has an unusual name, so that a server's own JPA subsystem leaves it alone.
        return new PersistenceProvider()
                .createEntityManagerFactory(
                        "pando",
                        new HashMap<>(Map.of(
                                PersistenceUnitProperties.ECLIPSELINK_PERSISTENCE_XML,
                                "META-INF/pando-persistence.xml",
                                PersistenceUnitProperties.CLASSLOADER,
                                Database.class.getClassLoader(),
                                PersistenceUnitProperties.NON_JTA_DATASOURCE,
                                pool,
                                PersistenceUnitProperties.TARGET_DATABASE,
                                dialect.platform(),
                                PersistenceUnitProperties.SESSION_CUSTOMIZER,
                                noRetries,
                                PersistenceUnitProperties.SESSION_NAME,
                                "pando-" + UUID.randomUUID())));
    }

    /** Whether other processes can have it open too. */
    public boolean isShared() {
        return dialect != Dialect.H2;
    }

    /** Runs work that no two processes may do at once, such as a first start. It waits for as long as another takes. */
    public <T> T alone(Supplier<T> work) {
        return alone(pool, dialect, work);
    }

    private static <T> T alone(Pool pool, Dialect dialect, Supplier<T> work) {
        if (dialect == Dialect.H2) {
            return work.get();
        }
        try (var held = new OwnConnection(pool.getConnection(), pool, dialect);
                PreparedStatement lock = held.connection().prepareStatement("SELECT GET_LOCK(?, 5)")) {
            // The names of locks are the server's, and have at most 64 characters.
            lock.setString(1, Sha256.hex("pando " + held.connection().getCatalog()));
            while (true) {
                try (ResultSet granted = lock.executeQuery()) {
                    if (granted.next() && granted.getInt(1) == 1) {
                        return work.get();
                    }
                }
                LOG.log(System.Logger.Level.INFO, "Waiting for another node to finish its start");
            }
        } catch (SQLException e) {
            throw new PersistenceException("The database could not be read", e);
        }
    }

    /** A connection on which all tables stay as they were at one moment. Writers don't wait for it. */
    public OwnConnection frozen() throws SQLException {
        var frozen = new OwnConnection(pool.getConnection(), pool, dialect);
        try (Statement statement = frozen.connection().createStatement()) {
            frozen.connection().setAutoCommit(false);
            for (String setting : dialect.freezing()) {
                statement.execute(setting);
            }
            return frozen;
        } catch (SQLException e) {
            frozen.close();
            throw e;
        }
    }

    public <T> T read(Function<EntityManager, T> work) {
        try (EntityManager manager = entities.createEntityManager()) {
            return work.apply(manager);
        } catch (PersistenceException | DatabaseException e) {
            throw explained(e);
        }
    }

    /** Work with plain JDBC. */
    interface Sql<T> {
        T on(Connection connection) throws SQLException;
    }

    /**
     * For a statement that is quick if the database is there, and that commits by itself. So a line that has gone silent is given up within
     * seconds, and a node that dies in the middle leaves no lock.
     */
    <T> T briefly(Sql<T> work) {
        try (Connection connection = pool.getConnection()) {
            connection.setNetworkTimeout(Runnable::run, BRIEF_MILLIS);
            return work.on(connection);
        } catch (SQLException e) {
            throw explained(new PersistenceException(e));
        }
    }

    /** The same within a transaction. */
    static <T> T within(EntityManager manager, Sql<T> work) {
        try {
            return work.on(manager.unwrap(Connection.class));
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    private RuntimeException explained(RuntimeException failure) {
        Refusal outage = Outages.ofDatabase(failure).orElse(null);
        if (outage == null) {
            return isContention(failure) ? new StoreRefusal.Busy().exception() : failure;
        }
        if (!(outage instanceof StoreRefusal.NoConnection)) {
            LOG.log(System.Logger.Level.ERROR, outage.message(), failure);
            // The pool doesn't know H2's errors, and would go on lending connections to a file that is closed.
            pool.getHikariPoolMXBean().softEvictConnections();
        }
        return outage.exception();
    }

    private boolean isContention(Throwable failure) {
        return Outages.causesOf(failure)
                .anyMatch(cause -> cause instanceof SQLException sql && dialect.isContention(sql));
    }

    /** Empty if the database answers. Anyone may be told the reason. */
    public Optional<String> whyUnreachable() {
        try (Connection connection = pool.getConnection()) {
            return connection.isValid(5) ? Optional.empty() : Optional.of("The database doesn't answer");
        } catch (SQLException e) {
            return Optional.of(
                    e instanceof Pool.Exhausted
                            ? "All database connections are in use"
                            : "The database can't be reached");
        }
    }

    public Pool.State poolState() {
        return pool.state();
    }

    /** Runs the work in one transaction, which is rolled back if the work throws. */
    public <T> T write(Function<EntityManager, T> work) {
        return read(manager -> inTransaction(manager, work, true));
    }

    /** The same for rows that count only once a later write has taken them to the disk too. */
    <T> T writeAhead(Function<EntityManager, T> work) {
        return read(manager -> inTransaction(manager, work, false));
    }

    public void update(Consumer<EntityManager> work) {
        write(manager -> {
            work.accept(manager);
            return true;
        });
    }

    private <T> T inTransaction(EntityManager manager, Function<EntityManager, T> work, boolean durable) {
        manager.getTransaction().begin();
        try {
            T result = work.apply(manager);
            if (durable && dialect == Dialect.H2) {
                manager.flush();
                within(manager, Database::commitToDisk);
            }
            manager.getTransaction().commit();
            return result;
        } catch (RuntimeException | Error failure) {
            try {
                if (manager.getTransaction().isActive()) {
                    manager.getTransaction().rollback();
                }
            } catch (PersistenceException | DatabaseException broken) {
                failure.addSuppressed(broken);
            }
            throw failure;
        }
    }

    /**
     * H2 acknowledges a commit before it has written it. The sync must be on the commit's own connection: if a failed write has closed the file meanwhile, another would
     * reopen it without the commit, and succeed.
     */
    private static boolean commitToDisk(Connection connection) throws SQLException {
        connection.commit();
        Schema.execute(connection, "CHECKPOINT SYNC");
        return true;
    }

    /** Waits for a counter that another process has locked, for longer than one statement would. The deadline is in nanoseconds. */
    void awaitLock(EntityManager manager, Counter counter, long deadline) {
        while (isShared()) {
            try (PreparedStatement lock = manager.unwrap(Connection.class)
                    .prepareStatement("SELECT 1 FROM counter WHERE name = ? FOR UPDATE")) {
                lock.setString(1, counter.key());
                lock.execute();
                return;
            } catch (SQLException e) {
                if (!(e.getErrorCode() == Dialect.LOCK_WAIT_TIMEOUT && deadline - System.nanoTime() > 0)) {
                    throw new PersistenceException(e);
                }
            }
        }
    }

    @Override
    public void close() {
        entities.close();
        pool.close();
    }
}
