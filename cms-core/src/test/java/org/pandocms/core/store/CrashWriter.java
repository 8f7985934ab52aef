package org.pandocms.core.store;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.settings.Settings;

/** Commits from several threads until it is killed, and prints each commit after the store has acknowledged it. */
final class CrashWriter {
    static final int WRITERS = 4;
    static final int ROWS = 12;
    static final ItemId COUNT = ItemId.derivedFrom("count");

    private CrashWriter() {}

    public static void main(String[] arguments) {
        Pando pando = Pando.open(new Settings(Path.of(arguments[0]), Map.of()), Clock.systemUTC());
        for (int writer = 0; writer < WRITERS; writer++) {
            int own = writer;
            new Thread(() -> write(pando, own)).start();
        }
    }

    static ItemId row(int writer, int row) {
        return ItemId.derivedFrom("writer " + writer + " row " + row);
    }

    static ItemId receipt(int writer, int count) {
        return ItemId.derivedFrom("writer " + writer + " commit " + count);
    }

    static int count(Tree tree, int writer, int row) {
        return tree.item(row(writer, row))
                .map(item -> Integer.parseInt(item.ownText(COUNT)))
                .orElse(0);
    }

    /** Each commit adds one item and sets many to its number, so a half-written one shows. Every tenth is published. */
    private static void write(Pando pando, int writer) {
        List<String> rows = IntStream.range(0, ROWS)
                .mapToObj(row -> row(writer, row).toString())
                .toList();
        while (!System.out.checkError()) {
            int count = pando.journal()
                    .commit(User.SYSTEM, changes -> {
                        int next = count(changes.tree(), writer, 0) + 1;
                        for (int row = 0; row < ROWS; row++) {
                            changes.tree()
                                    .put(StoredItem.blank(
                                                    row(writer, row),
                                                    SystemIds.CONTENT,
                                                    writer + " " + row,
                                                    SystemIds.FOLDER_TEMPLATE)
                                            .with(Slot.SHARED, COUNT, next + " ".repeat(500)));
                        }
                        changes.tree()
                                .put(StoredItem.blank(
                                        receipt(writer, next),
                                        row(writer, 0),
                                        "commit " + next,
                                        SystemIds.FOLDER_TEMPLATE));
                        return next;
                    })
                    .result();
            System.out.println("DRAFT " + writer + " " + count + " .");
            if (count % 10 == 0) {
                pando.publisher().publish(User.SYSTEM, new PublishItems(rows, List.of(), false, false));
                System.out.println("LIVE " + writer + " " + count + " .");
            }
        }
    }
}
