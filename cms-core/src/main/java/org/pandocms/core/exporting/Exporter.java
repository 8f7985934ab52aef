package org.pandocms.core.exporting;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.itemfiles.FileFormat;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Exports as a zip. The files hold every value, whatever the rights to its field, so it is for administrators. */
public final class Exporter {

    private final Store store;
    private final Blobs blobs;

    public Exporter(Store store, Blobs blobs) {
        this.store = store;
        this.blobs = blobs;
    }

    /** An export that has been allowed, of one state of the draft. */
    @FunctionalInterface
    public interface Export {
        /** If this fails, the zip is left without its end, so that a part can't pass for the whole. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** An item and its descendants. */
    public Export subtree(User user, String reference, FileFormat format) {
        Snapshot draft = draftFor(user);
        StoredItem top = require(draft, reference);
        return out -> write(
                draft,
                format,
                out,
                files -> draft.inBulk().descend(top.id(), item -> true, ids -> files.accept(top, ids)));
    }

    /** An item with all that it takes to show it elsewhere. The files lie as in an export of the root. */
    public Export withDependencies(User user, String reference, FileFormat format) {
        Snapshot draft = draftFor(user);
        StoredItem top = require(draft, reference);
        return out -> write(
                draft,
                format,
                out,
                files -> Batches.of(new Dependencies(new Definitions(draft)).of(top))
                        .forEach(ids -> files.accept(draft.require(SystemIds.ROOT), ids)));
    }

    private Snapshot draftFor(User user) {
        Access.requireAdministrator(user, "export");
        return store.head(Timeline.DRAFT);
    }

    private static StoredItem require(Snapshot draft, String reference) {
        return draft.find(reference).orElseThrow(() -> new ItemRefusal.NotFound(reference).exception());
    }

    /** The choice is given something to which it hands the top of the folders, and some items to write. */
    private void write(
            Snapshot draft, FileFormat format, OutputStream out, Consumer<BiConsumer<StoredItem, List<ItemId>>> choice)
            throws IOException {
        var zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.setLevel(Deflater.BEST_SPEED);
        var names = new FileNames(draft, format);
        var files = new AsFiles(draft, format, blobs);
        try {
            choice.accept((top, ids) -> {
                List<StoredItem> items = ids.stream()
                        .map(draft::require)
                        .filter(AsFiles::hasFile)
                        .toList();
                draft.inBulk()
                        .preloadDocuments(items.stream()
                                .flatMap(item -> item.documents().values().stream())
                                .toList());
                items.forEach(item -> add(zip, names.of(item, top), item, files));
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        zip.finish();
        zip.flush();
    }

    private static void add(ZipOutputStream zip, String name, StoredItem item, AsFiles files) {
        try {
            zip.putNextEntry(new ZipEntry(name));
            files.write(files.of(item), zip);
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
