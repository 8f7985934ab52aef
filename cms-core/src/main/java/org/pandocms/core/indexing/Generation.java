package org.pandocms.core.indexing;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexWriterConfig.OpenMode;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.pandocms.core.documents.DocumentTexts;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reads.ChangedKeys;
import org.pandocms.core.reads.Recording;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.templates.Templates;

/**
 * One Lucene index in one folder, from its build until a rebuild replaces it. What it saves is always whole at some step, which it
 * names, so after a crash it goes on from there. It serves one thread at a time.
 */
final class Generation implements Closeable {

    private static final int STRETCH = 2_000;

    /** While it is built, which one index is at a time. Fewer and larger segments take less merging. */
    private static final int BUILD_BUFFER_MB = 48;

    private final Store store;
    private final DocumentTexts texts;
    private final IndexWriter writer;
    private IndexView view;
    private long arrivalsSeen = -1;
    private boolean unsaved;

    private Generation(Store store, DocumentTexts texts, IndexWriter writer, IndexView view) {

        this.store = store;
        this.texts = texts;

        this.writer = writer;
        this.view = view;
    }

    /** The progress may throw to stop it. */
    static Generation build(
            Path folder, Store store, DocumentTexts texts, Snapshot step, IndexDefinition definition, Progress progress)
            throws IOException {
        IndexWriter writer = writerOf(FSDirectory.open(folder), OpenMode.CREATE);
        try {
            writer.getConfig().setRAMBufferSizeMB(BUILD_BUFFER_MB);
            write(step.past().allWrittenSince(0), step, new Entries(step, definition, texts), writer, false, progress);
            writer.getConfig().setRAMBufferSizeMB(IndexWriterConfig.DEFAULT_RAM_BUFFER_SIZE_MB);
            Strays strays = Strays.between(store.head(Timeline.DRAFT), step);
            var built = new Generation(
                    store, texts, writer, new IndexView(DirectoryReader.open(writer), step, definition, strays));
            built.unsaved = true;
            built.save();
            return built;
        } catch (IOException | RuntimeException | Error failure) {
            IOUtils.closeWhileHandlingException(writer, writer.getDirectory());
            throw failure;
        }
    }

    /** Throws if any of its files is damaged, or if it is not of this database. */
    static Generation open(Path folder, Store store, DocumentTexts texts, Timeline timeline) throws IOException {
        IndexWriter writer = writerOf(FSDirectory.open(folder), OpenMode.APPEND);
        DirectoryReader reader = null;
        try {
            reader = DirectoryReader.open(writer);
            for (LeafReaderContext leaf : reader.leaves()) {
                leaf.reader().checkIntegrity();
            }
            var saved = new HashMap<String, String>();
            writer.getLiveCommitData().forEach(fact -> saved.put(fact.getKey(), fact.getValue()));
            if (!Integer.toString(Schema.FORMAT).equals(saved.get("format"))) {
                throw new IOException("It was made by another version of Pando.");
            }
            Strays strays = Strays.parse(requireNonNull(saved.get("strays")));
            requireJournal(store.head(timeline), strays.indexedStep());
            if (!markOf(store, timeline, strays).equals(saved.get("mark"))) {
                throw new IOException("It was made from another database.");
            }
            var definition = new IndexDefinition(field -> saved.getOrDefault(field, ""));
            return new Generation(
                    store,
                    texts,
                    writer,
                    new IndexView(reader, store.head(timeline).at(strays.indexedStep()), definition, strays));
        } catch (IOException | RuntimeException failure) {
            IOUtils.closeWhileHandlingException(reader, writer, writer.getDirectory());
            throw failure;
        }
    }

    private static IndexWriter writerOf(Directory directory, OpenMode mode) throws IOException {
        try {
            // Merging while a change waits to be found would gain nothing that the next merge doesn't.
            return new IndexWriter(
                    directory,
                    new IndexWriterConfig()
                            .setOpenMode(mode)
                            .setCommitOnClose(false)
                            .setMaxFullFlushMergeWaitMillis(0));
        } catch (IOException | RuntimeException failure) {
            IOUtils.closeWhileHandlingException(directory);
            throw failure;
        }
    }

    /** Tells these steps from those with the same numbers in a database that was restored or replaced. */
    private static String markOf(Store store, Timeline timeline, Strays position) {
        return timeOf(store.head(timeline), position.indexedStep()) + " "
                + timeOf(store.head(Timeline.DRAFT), position.draftStep());
    }

    private static String timeOf(Snapshot head, long step) {
        return step > head.step()
                ? "never"
                : head.at(step)
                        .header()
                        .map(header -> header.time() + " " + header.author())
                        .orElse("");
    }

    IndexView view() {
        return view;
    }

    /** Brings the index to a later step, and adds the texts of documents that have been read. After a failure it must be closed. */
    void follow(Snapshot head, Progress progress) throws IOException {
        Set<ItemId> stale = withNewTexts();
        Templates templates = new Templates(head);
        for (List<ItemId> some :
                Batches.of(head.past().allWrittenSince(view.step().step()), STRETCH)) {
            progress.report("Comparing", 0, 0);
            List<Change> changes = head.past().changesOf(some, view.step().step());
            changes.forEach(change -> stale.add(change.id()));
            stale.addAll(Dependencies.reachedBy(ChangedKeys.of(changes, templates), view.reader()));
            stale.addAll(Newcomers.of(changes, head, view.definition()));
        }
        // Afterwards, since a purge may have come meanwhile.
        requireJournal(head, view.step().step());
        Strays strays = view.strays(store);
        if (stale.isEmpty() && head.equals(view.step())) {
            return;
        }
        write(stale, head, new Entries(head, view.definition(), texts), writer, true, progress);
        strays = strays.at(store.head(Timeline.DRAFT), head);
        var next = new IndexView(DirectoryReader.open(writer), head, view.definition(), strays);
        view.close();
        view = next;
        unsaved = true;
    }

    private static void requireJournal(Snapshot head, long since) throws IOException {
        if (since < head.floor()) {
            throw new IOException("The history that it needs to catch up has been pruned or purged.");
        }
    }

    private Set<ItemId> withNewTexts() throws IOException {
        var read = new ArrayList<BytesRef>();
        long arrivals = texts.arrivals();
        Terms awaited = arrivals == arrivalsSeen ? null : MultiTerms.getTerms(view.reader(), Schema.AWAITS);
        TermsEnum each = awaited == null ? TermsEnum.EMPTY : awaited.iterator();
        for (BytesRef term = each.next(); term != null; term = each.next()) {
            String[] source = term.utf8ToString().split(" ", 2);
            if (texts.of(new DocumentTexts.Source(source[0], source[1])).isPresent()) {
                read.add(BytesRef.deepCopyOf(term));
            }
        }
        arrivalsSeen = arrivals;
        return Dependencies.idsOf(Schema.ID, view.reader(), Schema.AWAITS, read);
    }

    private static void write(
            Collection<ItemId> ids,
            Snapshot step,
            Entries entries,
            IndexWriter writer,
            boolean replacing,
            Progress progress)
            throws IOException {
        var dependencies = new Dependencies(writer);
        int done = 0;
        for (List<ItemId> some : Batches.of(ids, STRETCH)) {
            progress.report("Indexing", done, ids.size());
            step.preload(Tree.Part.ITEMS_WITH_VALUES, some);
            for (ItemId id : some) {
                Recording.Traced<List<Document>> made = entries.of(id);
                if (!made.value().isEmpty()) {
                    dependencies.note(made.trace().reads(), made.value().get(0));
                    writer.updateDocuments(replacing ? Schema.term(Schema.ID, id) : null, made.value());
                } else if (replacing) {
                    writer.deleteDocuments(Schema.term(Schema.ID, id));
                }
            }
            done += some.size();
        }
    }

    /** Throws {@code AlreadyClosedException} if a merge in the background has failed, which closes the writer. */
    void save() throws IOException {
        if (unsaved) {
            Strays strays = view.strays(store);
            var facts = new HashMap<>(view.definition().values());
            facts.put("format", Integer.toString(Schema.FORMAT));
            facts.put("strays", strays.written());
            facts.put("mark", markOf(store, view.step().timeline(), strays));
            writer.setLiveCommitData(facts.entrySet());
            writer.commit();
            unsaved = false;
        }
    }

    /** Drops what was not saved. Searches that are under way keep their files. */
    @Override
    public void close() throws IOException {
        IOUtils.close(view::close, writer, writer.getDirectory());
    }
}
