package org.pandocms.core.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Counts queries after a restart, when no cache hides one that is made for each item. */
@Tag("slow")
class LargePublishTest {
    private static final int PAGES = 6_000;
    private static final int FEW = PAGES / 5;
    private static final ItemId TOP = ItemId.derivedFrom("top");
    private static final ItemId TEXT = ItemId.derivedFrom("text");
    private static final PublishItems ALL = new PublishItems(List.of(TOP.toString()), List.of(), true, false);

    private final DatabaseAddress database = TestDatabase.H2.create();

    /** It also keeps the database while no Pando has it open. */
    private Connection connection;

    @BeforeEach
    void connect() throws SQLException {
        connection = DriverManager.getConnection(database.url(), database.user(), database.password());
    }

    @AfterEach
    void disconnect() throws SQLException {
        connection.close();
    }

    @Test
    void noKindOfReleaseAsksForItsItemsOneByOne() {
        write("first");
        long first = withFewQueries(publisher -> publisher.publish(ADMIN, ALL));
        write("second");
        long second = withFewQueries(publisher -> publisher.publish(ADMIN, ALL));
        withFewQueries(publisher -> publisher.revert(ADMIN, second));
        withFewQueries(publisher -> publisher.restore(ADMIN, second));
        withFewQueries(publisher -> publisher.restore(ADMIN, first));
        withFewQueries(publisher -> publisher.revert(ADMIN, first));
        withFewQueries(publisher -> publisher.publish(ADMIN, ALL));
        withFewQueries(publisher ->
                publisher.publish(ADMIN, new PublishItems(List.of(), List.of(TOP.toString()), false, false)));
    }

    @Test
    void aPublishThatWasOvertakenLoadsOnlyWhatHasChangedWhileItHoldsItsTurn() {
        write("first");
        withFewQueries(publisher -> publisher.publish(ADMIN, ALL));
        write("second");
        try (var world = new World(database)) {
            ItemId page = ItemId.derivedFrom("page 7");
            Terms terms = Terms.NONE.watchedBy((phase, done, total) -> {
                if (phase.startsWith("Comparing")) {
                    world.commit(World.changing(page, item -> item.with(Slot.SHARED, TEXT, "newer")));
                    world.publish(page);
                    countAnew();
                }
            });

            Publication large = world.pando.publisher().publish(ADMIN, ALL, terms);

            assertThat(queries()).isLessThan(30);
            assertThat(large.published()).hasSize(PAGES - 1).doesNotContain(page);
            assertThat(world.pando.store().head(Timeline.LIVE).require(page).ownText(TEXT))
                    .isEqualTo("newer");
        }
    }

    private void write(String text) {
        try (var world = new World(database)) {
            world.pando.store().write(Timeline.DRAFT, "test", "edit", tree -> {
                tree.put(StoredItem.blank(TOP, SystemIds.CONTENT, "top", SystemIds.FOLDER_TEMPLATE));
                tree.forEach(
                        Tree.Part.ITEMS_WITH_VALUES,
                        IntStream.range(0, PAGES)
                                .mapToObj(number -> ItemId.derivedFrom("page " + number))
                                .toList(),
                        id -> tree.put(StoredItem.blank(id, TOP, id.toString(), SystemIds.FOLDER_TEMPLATE)
                                .with(Slot.SHARED, TEXT, text)));
                return true;
            });
        }
    }

    private long withFewQueries(Function<Publisher, Publication> work) {
        try (var world = new World(database)) {
            countAnew();
            Publication publication = work.apply(world.pando.publisher());
            assertThat(queries()).isLessThan(FEW);
            assertThat(publication.published().size() + publication.removed().size())
                    .isGreaterThanOrEqualTo(PAGES);
            return publication.release();
        }
    }

    private void countAnew() {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET QUERY_STATISTICS FALSE");
            statement.execute("SET QUERY_STATISTICS TRUE");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private int queries() {
        try (Statement statement = connection.createStatement();
                ResultSet sum = statement.executeQuery(
                        "SELECT SUM(execution_count) FROM information_schema.query_statistics WHERE sql_statement LIKE 'SELECT%'")) {
            sum.next();
            return sum.getInt(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
