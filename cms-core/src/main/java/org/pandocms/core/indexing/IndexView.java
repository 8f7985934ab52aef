package org.pandocms.core.indexing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** An index as it is at one step of its timeline. Whoever is handed one must close it. */
public final class IndexView implements AutoCloseable {

    private final DirectoryReader reader;
    private final Snapshot step;
    private final IndexDefinition definition;
    private final Cache<Object, Object> derived =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(50).build();
    private Strays strays;

    IndexView(DirectoryReader reader, Snapshot step, IndexDefinition definition, Strays strays) {
        this.reader = reader;
        this.step = step;
        this.definition = definition;
        this.strays = strays;
    }

    /** It has every entry and all text, whoever asks. */
    public DirectoryReader reader() {
        return reader;
    }

    public Snapshot step() {
        return step;
    }

    public IndexDefinition definition() {
        return definition;
    }

    /** At the draft's head, which the first of the result's steps names. */
    public synchronized Strays strays(Store store) {
        strays = strays.at(store.head(Timeline.DRAFT), step);
        return strays;
    }

    /** Whether it will have other entries without another step: when documents have been read, or after a new definition's rebuild. */
    public boolean isProvisional(Item latestDefinition) {
        return derive(
                List.of(Schema.AWAITS, latestDefinition),
                Boolean.class,
                () -> !definition.values().equals(new IndexDefinition(latestDefinition::text).values())
                        || awaitsTexts());
    }

    private boolean awaitsTexts() {
        try {
            return new IndexSearcher(reader).count(new PrefixQuery(new Term(Schema.AWAITS, ""))) > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps what is worked out from this view for as long as that is in use. */
    public <T> T derive(Object key, Class<T> type, Supplier<T> work) {
        return type.cast(derived.get(key, absent -> work.get()));
    }

    @Override
    public void close() {
        try {
            reader.decRef();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
