package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Marks;
import org.pandocms.core.item.Provenance;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.TestClock;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class StoreTest {
    private static final ItemId FIELD = ItemId.derivedFrom("field");
    private static final ItemId A = ItemId.derivedFrom("a");
    private static final ItemId B = ItemId.derivedFrom("b");

    private final List<Database> opened = new ArrayList<>();

    @AfterEach
    void close() {
        opened.forEach(Database::close);
    }

    @ParameterizedTest
    @EnumSource
    void workThatThrowsWritesNothing(TestDatabase kind) {
        Store store = open(kind.create());

        assertThatThrownBy(() -> store.write(Timeline.DRAFT, "ann", "edit", tree -> {
                    tree.put(item(A, "A", "one"));
                    throw new IllegalStateException("half way");
                }))
                .hasMessage("half way");

        assertThat(store.head(Timeline.DRAFT).item(A)).isEmpty();
        assertThat(put(store, item(B, "B", "two")).step()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aFailureInALaterBatchOfRowsUndoesTheEarlierOnes(TestDatabase kind) {
        DatabaseAddress address = kind.create();
        var items = new ArrayList<>(IntStream.range(0, 700)
                .mapToObj(n -> item(ItemId.random(), "n" + n, "v"))
                .toList());
        items.add(item(A, "Huge", "x".repeat(FieldValues.MAX_LENGTH + 1)));
        Store store = open(address);

        assertThat(refusalOf(() -> put(store, items.toArray(StoredItem[]::new))))
                .isInstanceOf(StoreRefusal.ValuesTooLong.class);

        put(store, item(B, "B", "two"));
        assertThat(open(address).head(Timeline.DRAFT).children(SystemIds.ROOT))
                .extracting(Child::name)
                .containsExactly("B");
    }

    @ParameterizedTest
    @EnumSource
    void aWriterThatHasWaitedTooLongIsToldSo(TestDatabase kind) throws Exception {
        DatabaseAddress address = kind.create();
        Store store = open(address);
        Store otherProcess = open(address);
        var holding = new CountDownLatch(1);
        var release = new CompletableFuture<Boolean>();
        ExecutorService threads = Executors.newCachedThreadPool();
        Future<?> slow = threads.submit(() -> store.write(Timeline.DRAFT, "ann", "edit", tree -> {
            holding.countDown();
            return release.join();
        }));
        holding.await();

        try {
            Future<Refusal> here = threads.submit(() -> refusalOf(() -> put(store, item(A, "A", "one"))));
            assertThat(refusalOf(() -> put(otherProcess, item(B, "B", "two")))).isEqualTo(new StoreRefusal.Busy());
            assertThat(here.get()).isEqualTo(new StoreRefusal.Busy());
        } finally {
            release.complete(true);
            slow.get();
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anItemComesBackWholeAfterARestart(TestDatabase kind) {
        DatabaseAddress address = kind.create();
        String text = "Æble 木 🌲 \u0000 '\"\\ \r\n".repeat(20_000);
        StoredItem item = item(A, "Træ 🌲", text)
                .with(Slot.SHARED, SystemFields.SORT_ORDER, "-20")
                .with(
                        Slot.unversioned(World.DA),
                        new FieldValues(Map.of(FIELD, ""), Map.of(FIELD, new Hint("Title", "html", "blob"))))
                .with(new Slot(new Language("ja-JP"), 12), FieldValues.EMPTY)
                .withProvenance(new Provenance(B, "Theme", Set.of(ItemId.derivedFrom("merged")), "scs crlf"));
        put(open(address), item);

        Snapshot reopened = open(address).head(Timeline.DRAFT);

        assertThat(reopened.item(A)).contains(item);
        assertThat(reopened.item(ItemId.derivedFrom("merged"))).contains(item);
        assertThat(reopened.children(SystemIds.ROOT))
                .containsExactly(new Child(A, "Træ 🌲", SystemIds.FOLDER_TEMPLATE, Marks.of(-20, false, null)));
    }

    @ParameterizedTest
    @EnumSource
    void namesIgnoreCaseButNotAccentsWhateverTheCollation(TestDatabase kind) {
        Snapshot tree = put(open(kind.create()), item(A, "Résumé", "one"), item(B, "Resume", "two"));

        assertThat(tree.childrenNamed(SystemIds.ROOT, "RÉSUMÉ"))
                .extracting(StoredItem::id)
                .containsExactly(A);
        assertThat(tree.childrenNamed(SystemIds.ROOT, "resume"))
                .extracting(StoredItem::id)
                .containsExactly(B);
        assertThat(tree.childrenNamed(SystemIds.ROOT, "resume ")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aPinnedReaderKeepsItsStepWhileOthersMoveOn(TestDatabase kind) {
        Store store = open(kind.create());
        Snapshot pinned = put(store, item(A, "A", "one"));

        Snapshot later = put(store, item(A, "Renamed", "two"), item(B, "B", "new"));

        assertThat(later.require(A).ownValue(FIELD)).isEqualTo("two");
        assertThat(later.children(SystemIds.ROOT)).hasSize(2);
        assertThat(pinned.require(A).ownValue(FIELD)).isEqualTo("one");
        assertThat(pinned.children(SystemIds.ROOT)).extracting(Child::name).containsExactly("A");
        assertThat(pinned.item(B)).isEmpty();
        assertThat(later.childrenNamed(SystemIds.ROOT, "A")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theJournalSaysWhoChangedWhat(TestDatabase kind) {
        Store store = open(kind.create());
        put(store, item(A, "A", "one"), item(B, "B", "two"));

        Snapshot second = store.write(Timeline.DRAFT, "bob", "import", tree -> {
                    tree.put(item(A, "A", "changed"));
                    tree.remove(B);
                    return true;
                })
                .snapshot();

        assertThat(second.header()).contains(new Step(2, "bob", "import", new TestClock().instant(), Step.Label.NONE));
        assertThat(second.past().changesSince(1))
                .containsExactlyInAnyOrder(
                        new Change(A, item(A, "A", "one"), item(A, "A", "changed")),
                        new Change(B, item(B, "B", "two"), null));
        assertThat(second.lastKnown(B)).contains(item(B, "B", "two"));
        assertThat(store.head(Timeline.LIVE).step()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void writingWhatIsThereMakesNoStep(TestDatabase kind) {
        Store store = open(kind.create());
        put(store, item(A, "A", "one"));

        assertThat(put(store, item(A, "A", "one")).step()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aWriterSeesWhatAnotherProcessCommitted(TestDatabase kind) {
        DatabaseAddress address = kind.create();
        Store first = open(address);
        assertThat(put(first, item(A, "A", "one")).children(SystemIds.ROOT)).hasSize(1);
        put(open(address), item(A, "A", "two"), item(B, "B", "new"));

        Snapshot seen =
                first.write(Timeline.DRAFT, "ann", "edit", Overlay::base).result();

        assertThat(seen.require(A).ownValue(FIELD)).isEqualTo("two");
        assertThat(seen.children(SystemIds.ROOT)).hasSize(2);
    }

    @Test
    void aCommitLeavesOtherItemsCached() {
        Store store = open(TestDatabase.H2.create());
        assertThat(put(store, item(A, "A", "one"), item(B, "B", "two")).children(SystemIds.ROOT))
                .hasSize(2);
        Snapshot later = put(store, item(B, "B", "changed"));

        opened.remove(0).close();

        assertThat(later.require(A).ownValue(FIELD)).isEqualTo("one");
        assertThat(later.children(SystemIds.ROOT)).hasSize(2);
    }

    private Store open(DatabaseAddress address) {
        Database database = Database.open(address);
        opened.add(database);
        return new Store(database, new DiskSpace(Path.of("."), 0), new TestClock());
    }

    private static StoredItem item(ItemId id, String name, String value) {
        return StoredItem.blank(id, SystemIds.ROOT, name, SystemIds.FOLDER_TEMPLATE)
                .with(new Slot(World.EN, 1), FIELD, value);
    }

    private static Snapshot put(Store store, StoredItem... items) {
        return store.write(Timeline.DRAFT, "ann", "edit", tree -> {
                    Stream.of(items).forEach(tree::put);
                    return true;
                })
                .snapshot();
    }
}
