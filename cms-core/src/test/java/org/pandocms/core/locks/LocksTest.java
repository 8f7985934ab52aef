package org.pandocms.core.locks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class LocksTest {
    private static final User ANN = World.author();
    private static final User BOB = new User("sitecore\\bob", Set.of(), false);
    private static final String FOLDER = SystemIds.FOLDER_TEMPLATE.toString();

    @RegisterExtension
    final World world = new World();

    private final Locks locks = world.pando.locks();
    private final ItemId home = world.page("/content/Home");
    private final ItemId page = world.page("/content/Home/About");
    private final ItemId data = world.folder("/content/Home/About/Data");
    private final ItemId text = world.folder("/content/Home/About/Data/Text");
    private final ItemId child = world.page("/content/Home/About/Team");

    @BeforeEach
    void open() {
        world.openToAuthors("/content");
    }

    @Test
    void othersAreRefusedAdministratorsTooAndTheHolderIsNot() {
        long earlier = world.pando.journal().commit(BOB, edit(page)).snapshot().step();
        locks.checkOut(ANN, page);

        assertThat(world.refusal(BOB, edit(page)).message())
                .isEqualTo("/content/Home/About is locked by sitecore\\ann.");
        assertThat(List.of(
                        world.refusal(ADMIN, edit(page)),
                        world.refusal(BOB, new SaveFields(page, DA, 0, Map.of("Title", "Om"), null)),
                        world.refusal(BOB, new UndoChangeSet(earlier)),
                        world.refusal(BOB, new Batch(List.of(edit(home), edit(page)))),
                        world.refusal(BOB, new DeleteItem(home.toString(), OnLinks.LEAVE))))
                .hasOnlyElementsOfType(LockRefusal.Locked.class);
        assertThat(commits(ANN, edit(page))).isTrue();
        assertThat(world.value(page, EN, "__Lock")).isEqualTo("none: ");
    }

    @Test
    void aPagesLockCoversItsOwnContentAndNotItsChildPages() {
        ItemId outside = world.folder("/content/Outside");
        Lock lock = locks.checkOut(ANN, page);

        assertThat(locks.on(world.draft().require(text))).contains(lock);
        assertThat(locks.on(world.draft().require(child))).isEmpty();
        assertThat(List.of(
                        world.refusal(BOB, edit(text)),
                        world.refusal(BOB, new CreateItem(data.toString(), "More", FOLDER, EN, Map.of())),
                        world.refusal(BOB, new MoveItem(text.toString(), Destination.under("/content"), null)),
                        world.refusal(BOB, new MoveItem(outside.toString(), Destination.under(data.toString()), null))))
                .hasOnlyElementsOfType(LockRefusal.Locked.class);
        assertThat(commits(BOB, edit(child))).isTrue();
        assertThat(commits(BOB, new CreateItem(child.toString(), "Data", FOLDER, EN, Map.of())))
                .isTrue();
        assertThat(commits(BOB, new CreateItem(page.toString(), "Jobs", "/templates/Page", EN, Map.of())))
                .isTrue();
    }

    @Test
    void aLockOnWhatIsNoPageCoversOnlyThat() {
        locks.checkOut(ANN, data);

        assertThat(world.refusal(BOB, edit(data))).isInstanceOf(LockRefusal.Locked.class);
        assertThat(commits(BOB, edit(text))).isTrue();
    }

    @Test
    void checkingOutTakesTheRightToWriteAndOverlapsNobodyElse() {
        world.deny("/content/Home/About/Team", "write");
        assertThat(refusalOf(() -> locks.checkOut(ANN, child))).isInstanceOf(RightsRefusal.Denied.class);
        locks.checkOut(ANN, text);
        assertThat(refusalOf(() -> locks.checkOut(BOB, page))).isInstanceOf(LockRefusal.ContentLocked.class);
        Lock lock = locks.checkOut(ANN, page);

        assertThat(locks.checkOut(ANN, page)).isEqualTo(lock);
        assertThat(refusalOf(() -> locks.checkOut(BOB, data))).isInstanceOf(LockRefusal.Locked.class);
        assertThat(locks.checkOut(BOB, home).owner()).isEqualTo(BOB.name());
    }

    @Test
    void theHolderOrAnAdministratorChecksIn() {
        locks.checkOut(ANN, page);
        locks.checkOut(ANN, child);
        locks.checkOut(ANN, home);

        assertThat(refusalOf(() -> locks.checkIn(BOB, page))).isInstanceOf(LockRefusal.NotTheHolder.class);
        assertThat(refusalOf(() -> locks.checkIn(ANN, text))).isInstanceOf(LockRefusal.LockedWithPage.class);
        locks.checkIn(ANN, page);
        locks.checkIn(ADMIN, child);
        assertThat(locks.heldBy(ANN)).extracting(Lock::item).containsExactly(home);
        assertThat(locks.releaseAll(BOB)).isZero();
        assertThat(locks.releaseAll(ANN)).isOne();
        assertThat(commits(BOB, edit(home))).isTrue();
    }

    @Test
    void importsAndExcusedChangesPass() {
        locks.checkOut(ANN, page);

        world.importValue(page, SystemFields.ICON, "pi-star");
        world.pando.journal().commit(BOB, changes -> {
            changes.putExcused(changes.tree().require(page).with(Slot.SHARED, SystemFields.NO_INDEX, "1"));
            return page;
        });

        assertThat(world.draft().require(page).text(SystemFields.ICON)).isEqualTo("pi-star");
        assertThat(world.draft().require(page).isOn(SystemFields.NO_INDEX)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void anyCommitOfTheHolderIsActivityAndADeletedItemLosesItsLock(TestDatabase kind) {
        try (var own = new World(kind.create())) {
            ItemId locked = own.folder("/content/Locked");
            Instant since = own.pando.locks().checkOut(ADMIN, locked).since();
            own.clock.advance(Duration.ofHours(2));

            own.folder("/content/Elsewhere");

            assertThat(own.pando.locks().heldBy(ADMIN))
                    .containsExactly(new Lock(locked, ADMIN.name(), since, own.clock.instant()));
            assertThat(own.pando.locks().releaseIdle(ADMIN, Duration.ofHours(1)))
                    .isZero();
            own.commit(World.deleting(locked));
            assertThat(own.pando.locks().heldBy(ADMIN)).isEmpty();
        }
    }

    @Test
    void aCheckOutWaitsForACommitUnderWayAndSeesIt() {
        var checkOut = new java.util.concurrent.FutureTask<>(() -> refusalOf(() -> locks.checkOut(ANN, page)));
        var thread = new Thread(checkOut);

        world.pando.journal().commit(BOB, changes -> {
            thread.start();
            await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
            return World.deleting(page).applyTo(changes);
        });

        assertThat(checkOut).succeedsWithin(Duration.ofMinutes(1)).isInstanceOf(ItemRefusal.NotFound.class);
        assertThat(locks.heldBy(ANN)).isEmpty();
    }

    @Test
    void anOrdinaryCommitAsksOneQueryAndSoDoesALargeOne() {
        locks.checkOut(ANN, page);
        locks.checkOut(BOB, child);
        world.pando
                .store()
                .writeLedger(ledger -> ledger.manager()
                        .createNativeQuery("SET QUERY_STATISTICS TRUE")
                        .executeUpdate());

        commits(BOB, edit(child));
        assertThat(statementsOnLocks()).isOne();
        commits(BOB, filling(child, 500));
        assertThat(statementsOnLocks()).isEqualTo(2);
        assertThat(world.refusal(BOB, filling(data, 500))).isInstanceOf(LockRefusal.Locked.class);
    }

    @Test
    @Tag("slow")
    void aHundredThousandItemsBelowALockedPageAreEachJudged() {
        locks.checkOut(ANN, page);

        ChangeSet rehearsed =
                world.pando.journal().rehearse(BOB, filling(child, 100_000)).changes();

        assertThat(rehearsed.changed()).hasSize(100_000);
    }

    private long statementsOnLocks() {
        return world.pando
                .store()
                .readLedger(manager -> ((Number) manager.createNativeQuery(
                                        "SELECT SUM(EXECUTION_COUNT) FROM INFORMATION_SCHEMA.QUERY_STATISTICS WHERE LOWER(SQL_STATEMENT) LIKE '%item' || '_lock%'")
                                .getSingleResult())
                        .longValue());
    }

    private static Action<ItemId> filling(ItemId parent, int items) {
        return changes -> {
            for (int i = 0; i < items; i++) {
                changes.tree().put(StoredItem.blank(changes.newId(), parent, "Item " + i, SystemIds.FOLDER_TEMPLATE));
            }
            return parent;
        };
    }

    private boolean commits(User user, Action<?> action) {
        return !world.pando.journal().commit(user, action).changes().isEmpty();
    }

    private static SaveFields edit(ItemId item) {
        return new SaveFields(
                item, EN, 0, Map.of("__Display name", UUID.randomUUID().toString()), null);
    }
}
