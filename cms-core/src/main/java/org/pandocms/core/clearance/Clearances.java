package org.pandocms.core.clearance;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.MultiReader;
import org.pandocms.core.identity.User;
import org.pandocms.core.indexing.IndexDefinition;
import org.pandocms.core.indexing.IndexView;
import org.pandocms.core.indexing.Strays;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Gives each user their sight of an index, by the rights of the latest commit. So a denial holds from the next search. */
public final class Clearances {

    private record Known(Snapshot draft, Set<ItemId> strays, Landmarks landmarks) {}

    private record SegmentKey(IndexReader.CacheKey segment, Clearance clearance) {}

    private final Store store;
    private final Readers readers;

    /** By the definition that an index was built by, which is one object for as long as that generation lasts. */
    private final Cache<IndexDefinition, Known> landmarks =
            Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

    private final Cache<SegmentKey, Veil> veils = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(24 << 20)
            .expireAfterAccess(Duration.ofHours(1))
            .weigher((SegmentKey key, Veil veil) -> veil.bytes())
            .build();

    public Clearances(Store store, Readers readers) {
        this.store = store;
        this.readers = readers;
    }

    public ClearedIndex of(IndexView view, User user) {
        Clearance clearance = user.administrator() ? Clearance.OPEN : clearanceOf(view, user);
        return view.derive(
                clearance,
                ClearedIndex.class,
                () -> new ClearedIndex(
                        clearance.equals(Clearance.OPEN) ? view.reader() : veiled(view.reader(), clearance),
                        clearance));
    }

    private Clearance clearanceOf(IndexView view, User user) {
        Strays strays = view.strays(store);
        Snapshot draft = store.head(Timeline.DRAFT).at(strays.draftStep());
        Access access = readers.access(draft, user);
        Known known = landmarks.getIfPresent(view.definition());
        if (known == null || !known.draft().equals(draft) || !known.strays().equals(strays.ids())) {
            known = landmarks.asMap().compute(view.definition(), (key, last) -> {
                boolean holds = last != null
                        && last.draft().step() <= draft.step()
                        && last.landmarks().holdAt(draft, last.draft().step(), access, strays.ids());
                return new Known(
                        draft,
                        strays.ids(),
                        holds
                                ? requireNonNull(last).landmarks()
                                : new Landmarks(draft, readers.definitions(draft), access, strays.ids()));
            });
        }
        return known.landmarks()
                .clearanceOf(
                        access, draft, readers.definitions(draft).languages().all());
    }

    private IndexReader veiled(IndexReader index, Clearance clearance) {
        try {
            return new MultiReader(
                    index.leaves().stream()
                            .map(leaf -> new VeiledSegment(leaf.reader(), veilOf(leaf.reader(), clearance)))
                            .toArray(IndexReader[]::new),
                    false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Veil veilOf(LeafReader segment, Clearance clearance) {
        return veils.get(new SegmentKey(segment.getCoreCacheHelper().getKey(), clearance), key -> {
            try {
                return new Veil(segment, clearance);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
