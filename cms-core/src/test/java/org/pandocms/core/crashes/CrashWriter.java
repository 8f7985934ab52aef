package org.pandocms.core.crashes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Outages;
import org.pandocms.core.store.StoreRefusal;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;
import org.pandocms.core.uploads.Uploads;

/** Saves, publishes, imports and uploads from several threads until it is killed, and prints each piece of work after it was acknowledged. */
final class CrashWriter {
    static final int ROWS = 12;
    static final int IMPORTED = 60;
    static final ItemId COUNT = ItemId.derivedFrom("count");
    static final List<String> SAVERS = List.of("a", "b");

    private final Pando pando;

    private CrashWriter(Pando pando) {
        this.pando = pando;
    }

    /** The argument is a data folder. */
    public static void main(String[] arguments) throws IOException {
        var writer = new CrashWriter(Pando.open(Settings.load(Path.of(arguments[0])), Clock.systemUTC()));
        SAVERS.forEach(saver -> repeat(() -> writer.save(saver)));
        repeat(writer::runImport);
        repeat(writer::upload);
    }

    private static void repeat(Library.Reading<String> work) {
        new Thread(() -> {
                    while (!System.out.checkError()) {
                        try {
                            System.out.println(work.get() + " .");
                        } catch (IOException | RuntimeException failure) {
                            boolean passes = Outages.behind(failure).isPresent()
                                    || (failure instanceof RefusedException refused
                                            && refused.refusal() instanceof StoreRefusal);
                            System.out.println(
                                    passes
                                            ? "refused 0 ."
                                            : "failed "
                                                    + Stream.iterate(
                                                                    (Throwable) failure,
                                                                    Objects::nonNull,
                                                                    Throwable::getCause)
                                                            .toList()
                                                            .toString()
                                                            .replace('\n', ' ')
                                                    + " .");
                        }
                    }
                })
                .start();
    }

    static ItemId row(String saver, int row) {
        return ItemId.derivedFrom(saver + " row " + row);
    }

    static ItemId receipt(String saver, int count) {
        return ItemId.derivedFrom(saver + " commit " + count);
    }

    static int count(Tree tree, ItemId id) {
        return tree.item(id)
                .map(item -> Integer.parseInt(item.ownText(COUNT).strip()))
                .orElse(0);
    }

    /** Each commit adds one item and sets many to its number, so a half-written one shows. Every third is published. */
    private String save(String saver) {
        int count = pando.journal()
                .commit(User.SYSTEM, changes -> {
                    int next = count(changes.tree(), row(saver, 0)) + 1;
                    for (int row = 0; row < ROWS; row++) {
                        changes.tree()
                                .put(StoredItem.blank(
                                                row(saver, row),
                                                SystemIds.CONTENT,
                                                saver + " " + row,
                                                SystemIds.FOLDER_TEMPLATE)
                                        .with(Slot.SHARED, COUNT, next + " ".repeat(500)));
                    }
                    changes.tree()
                            .put(StoredItem.blank(
                                    receipt(saver, next), row(saver, 0), "commit " + next, SystemIds.FOLDER_TEMPLATE));
                    return next;
                })
                .result();
        if (count % 3 != 0) {
            return "saved-" + saver + " " + count;
        }
        System.out.println("saved-" + saver + " " + count + " .");
        pando.publisher()
                .publish(
                        User.SYSTEM,
                        new PublishItems(
                                IntStream.range(0, ROWS)
                                        .mapToObj(row -> row(saver, row).toString())
                                        .toList(),
                                List.of(),
                                false,
                                false));
        return "published-" + saver + " " + count;
    }

    static String imported(int row) {
        return "/content/Imported " + row;
    }

    /** Each sets many items to its number. */
    private String runImport() throws IOException {
        int next = count(pando.store().head(Timeline.DRAFT), Yaml.idOf(imported(0))) + 1;
        Path zip = pando.settings().dataFolder().resolve("import.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (int row = 0; row < IMPORTED; row++) {
                out.putNextEntry(new ZipEntry(row + ".yml"));
                out.write(Yaml.item(imported(row))
                        .shared(COUNT, Integer.toString(next))
                        .toString()
                        .getBytes(UTF_8));
            }
        }
        pando.transfers().importer().run(User.SYSTEM, zip, Importer.Mode.DRAFT, Progress.UNWATCHED);
        return "imported " + next;
    }

    static byte[] file(int number) {
        return ("File " + number + "\n").repeat(2_000).getBytes(UTF_8);
    }

    private String upload() throws IOException {
        int next = pando.store()
                .head(Timeline.DRAFT)
                .children(SystemIds.MEDIA_LIBRARY)
                .size();
        pando.media()
                .uploads()
                .add(
                        new Uploads.Target(User.SYSTEM, Library.TOP, "", World.EN),
                        "File " + next + ".txt",
                        new ByteArrayInputStream(file(next)),
                        "");
        return "uploaded " + next;
    }
}
