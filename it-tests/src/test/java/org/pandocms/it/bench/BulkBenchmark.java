package org.pandocms.it.bench;

import java.nio.file.Path;
import java.util.List;
import org.pandocms.core.buckets.OrganiseBucket;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.it.harness.Checkout;

/** Times large changes and a bucket of 100,000 items, within the server's heap. It has no peer and no target. */
public final class BulkBenchmark {
    private static final int BATCH = 10_000;
    private static final List<Leaf> LEAVES = Leaf.first(BATCH);
    private static final String TREE = "/content/tree";
    private static final String BUCKET = "/content/bucket";
    private static final String FIELD = Leaf.FIELDS.get(5);

    private final PandoTree pando;
    private int filed;

    private BulkBenchmark(PandoTree pando) {
        this.pando = pando;
    }

    public static void main(String[] arguments) {
        System.out.printf(
                "bulk: Java %s, %d cores, no targets%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        Path folder = Checkout.freshFolder("bench-bulk");
        try (var pando = new PandoTree(folder)) {
            var benchmark = new BulkBenchmark(pando);
            benchmark.bucket();
            benchmark.subtree();
        }
        try (var pando = new PandoTree(folder)) {
            new BulkBenchmark(pando).afterRestart();
        }
    }

    private void bucket() {
        pando.createFolder("/content", "bucket");
        pando.commit(new OrganiseBucket(BUCKET, true, null));
        Timing.inTurns(0, 10, () -> file(BATCH)).get(0).print("Create 10,000 in a bucket, up to 100,000");
        List<Timing> times = Timing.inTurns(3, 7, () -> file(1), this::page, this::page);
        times.get(0).print("Create one more in it");
        times.get(1).print("List a page of it after that");
        times.get(2).print("List a page of it again");
    }

    private double file(int count) {
        var batch = new Batch(Leaf.first(filed + count).stream()
                .skip(filed)
                .map(leaf -> PandoTree.create(BUCKET, leaf))
                .toList());
        filed += count;
        return Timing.nanosOf(() -> pando.commit(batch));
    }

    private double page() {
        ItemId bucket = ItemId.of(pando.idOf(BUCKET));
        return Timing.nanosOf(() -> {
            if (pando.reader().children(bucket, 50_000, 50).items().size() != 50) {
                throw new IllegalStateException("The bucket's page is not full");
            }
        });
    }

    private void subtree() {
        pando.createTree("/content", "tree", LEAVES);
        String copy = "/content/copy";
        once("Copy 10,000", () -> pando.commit(new CopyItem(TREE, Destination.under("/content"), "copy")));
        String id = pando.idOf(copy);
        once("Delete 10,000", () -> pando.commit(new DeleteItem(id, OnLinks.LEAVE)));
        once("Restore 10,000", () -> pando.commit(new RestoreItem(id, null, null)));
        var saves = new Batch(LEAVES.stream()
                .map(leaf -> PandoTree.save(leaf.pathBelow(copy), FIELD, "changed"))
                .toList());
        once("Save a field of 10,000 in one batch", () -> pando.commit(saves));
        once("Undo that", () -> pando.commit(new UndoChangeSet(pando.reader().step())));
    }

    private void afterRestart() {
        double read = new Reads(TREE, LEAVES, FIELD, leaf -> leaf.value(FIELD)).onceByPath(pando);
        new Timing(List.of(read)).print("After a restart: read a field by path");
        new Timing(List.of(page())).print("After a restart: list a page of the bucket");
        once(
                "File 20,000 of the 100,000 anew by another rule",
                () -> pando.commit(new OrganiseBucket(BUCKET, true, "{id:2}")));
    }

    private static void once(String what, Runnable work) {
        new Timing(List.of(Timing.nanosOf(work))).print(what);
    }
}
