package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.testing.OnEachServer;
import org.pandocms.core.testing.Relay;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** What a MySQL or MariaDB server, or the way to it, can do that H2 can't. */
class ServerFaultsTest {
    private static Connection connect(DatabaseAddress address) throws SQLException {
        return Dialect.of(address).connect(address);
    }

    private static DatabaseAddress with(DatabaseAddress address, String variables) {
        return new DatabaseAddress(address.url() + "&sessionVariables=" + variables, null, null);
    }

    @OnEachServer
    @Tag("slow")
    void aNodeWhoseLinesHaveGoneSilentGivesThemUpAndCatchesUp(TestDatabase kind) throws IOException {
        DatabaseAddress database = kind.create();
        try (var near = new World(database);
                var line = new Relay(database);
                var far = new World(line.address())) {
            far.pando.operations().cluster().start();

            line.silence();
            near.folder("/content/Meanwhile");

            await().atMost(Duration.ofMinutes(2)).until(() -> far.commits() == near.commits());
        }
    }

    @OnEachServer
    void aServerThatHasBecomeReadOnlyIsAnOutageThatPasses(TestDatabase kind) throws SQLException {
        DatabaseAddress database = kind.create();
        try (Connection root = connect(database);
                Statement sql = root.createStatement()) {
            // Root, as which all other tests work, is not held to it.
            String user = root.getCatalog().substring(0, 30);
            sql.execute("CREATE USER " + user + "@localhost");
            sql.execute("GRANT ALL ON " + root.getCatalog() + ".* TO " + user + "@localhost");
            try (var world =
                    new World(new DatabaseAddress(database.url().replace("user=root", "user=" + user), null, null))) {
                sql.execute("SET GLOBAL read_only = 1");
                try {
                    assertThat(refusalOf(() -> world.folder("/content/Refused")))
                            .isEqualTo(new StoreRefusal.Unreachable());
                } finally {
                    sql.execute("SET GLOBAL read_only = 0");
                }
                world.folder("/content/Later");

                assertThat(world.outline("/content")).isEqualTo("content(Later)");
            }
        }
    }

    @OnEachServer
    @Tag("slow")
    void aWriterDoesNotWaitForAToolThatHasLockedTheTables(TestDatabase kind) throws SQLException {
        DatabaseAddress database = kind.create();
        try (var world = new World(database);
                Connection tool = connect(database);
                Statement sql = tool.createStatement()) {
            sql.execute("LOCK TABLES counter READ");

            assertThat(refusalOf(() -> world.folder("/content/Refused"))).isEqualTo(new StoreRefusal.Busy());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFirstStartThatWasCutOffIsBegunAnew(TestDatabase kind) throws SQLException {
        DatabaseAddress database = kind.create();
        try (Connection connection = connect(database);
                Statement sql = connection.createStatement()) {
            Schema.execute(connection, "CREATE TABLE " + Schema.SETTING_UP + " (id INT NOT NULL PRIMARY KEY)");
            sql.execute("CREATE TABLE counter (name VARCHAR(20) PRIMARY KEY)");

            try (var world = new World(database)) {
                world.folder("/content/Kept");
            }
            try (var world = new World(database)) {
                assertThat(world.outline("/content")).isEqualTo("content(Kept)");
            }
        }
    }

    @Test
    void aRestoreWorksWhereEachTableMustHaveAKey() throws SQLException {
        try (var database = new EmptyDatabase(with(TestDatabase.MYSQL.create(), "sql_require_primary_key=1"))) {
            database.prepare(Schema.FORMAT);
            database.finish();

            assertThat(Schema.tables(database.connection())).contains("item");
        }
    }

    @Test
    void aLogOfStatementsIsNamedBeforeAnythingIsWritten() throws SQLException {
        DatabaseAddress database = TestDatabase.MYSQL.create();

        assertThatThrownBy(() -> Database.open(with(database, "binlog_format=STATEMENT")))
                .hasMessageContaining("binlog_format");
        try (Connection connection = connect(database)) {
            assertThat(Schema.allTables(connection)).isEmpty();
        }
    }

    @Test
    void aSmallPacketIsNamed() {
        assertThatThrownBy(new ServerSettings(4 << 20, false)::check)
                .hasMessageContaining("max_allowed_packet is 4194304");
    }

    @ParameterizedTest
    @EnumSource
    void valuesThatOutgrowAPacketOnceTheyAreEscapedAreRefusedAndTheLargestOthersFit(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            ItemId item = world.folder("/content/Large");
            Function<String, Action<ItemId>> filling = character -> World.changing(item, stored -> {
                StoredItem filled = stored;
                for (String field : List.of("a", "b", "c")) {
                    filled = filled.with(Slot.SHARED, ItemId.derivedFrom(field), character.repeat(1_000_000));
                }
                return filled;
            });

            assertThat(world.refusal(filling.apply("\u0001"))).isEqualTo(new StoreRefusal.ValuesTooLarge());
            assertThat(world.commit(filling.apply("樹"))).isEqualTo(item);
        }
    }

    @ParameterizedTest
    @EnumSource
    void namesThatDifferByAClosingSpaceDiffer(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            ItemId item = world.folder("/content/Home");
            world.publish(item);
            Store store = world.pando.store();
            store.write(Timeline.DRAFT, "test", "edit", tree -> {
                tree.update(item, stored -> stored.placedAt(SystemIds.CONTENT, "Home "));
                return item;
            });

            assertThat(store.head(Timeline.DRAFT).differingFrom(store.head(Timeline.LIVE)))
                    .contains(item);
        }
    }
}
