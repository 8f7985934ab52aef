package org.pandocms.core.indexing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.documents.DocumentTexts;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** One index of one timeline. It goes on answering from its present generation while the next is built in a folder beside it. */
public final class Index {

    private static final System.Logger LOG = System.getLogger(Index.class.getName());

    /** A crash loses this much work, and no content: the journal has it. */
    private static final Duration BETWEEN_SAVES = Duration.ofSeconds(30);

    /** A search waits this long after a change for the index to have it. */
    private static final Duration FOR_A_CHANGE = Duration.ofSeconds(1);

    /** And this long for an index that is being opened or built for the first time. */
    private static final Duration FOR_THE_FIRST = Duration.ofSeconds(10);

    /** If that takes longer than this it is a large one, and waiting would only use up the server's threads. */
    private static final Duration WORTH_WAITING = Duration.ofSeconds(30);

    /**
     * How an index is doing.
     *
     * @param step -1 until it can answer
     * @param done how far its rebuild has come, of the total; both are 0 while that waits its turn
     * @param note why it was last rebuilt, if that was a fault
     */
    public record Status(long step, long head, boolean rebuilding, int done, int total, String note) {}

    private record Advance(int done, int total) {}

    private final Path folder;
    private final Timeline timeline;
    private final Store store;
    private final DocumentTexts texts;

    /** Guards the generation. Searches never take it. */
    private final Object writing = new Object();

    private @Nullable Generation generation;
    private @Nullable Path building;
    private boolean opened;
    private boolean closed;
    private long savedAt = System.nanoTime();
    private volatile IndexDefinition definition;
    private volatile boolean rebuildWanted;
    private volatile @Nullable Advance rebuilding;
    private volatile String note = "";

    private @Nullable IndexView shown;
    private long shownSince = System.nanoTime();
    private long awaitedStep;
    private long awaitedSince = shownSince;

    Index(Path folder, Timeline timeline, IndexDefinition definition, Store store, DocumentTexts texts) {
        this.folder = folder;
        this.timeline = timeline;
        this.definition = definition;
        this.store = store;
        this.texts = texts;
    }

    /** At this step or a later one, unless the index is busy with a large change. Empty if it can't answer yet. */
    synchronized Optional<IndexView> view(long step) {
        long now = System.nanoTime();
        // Only the first searches after a change wait, so a long piece of work slows none of the others.
        if (shown != null && shown.step().step() < step && shown.step().step() >= awaitedStep) {
            awaitedStep = step;
            awaitedSince = now;
        }
        try {
            while (shown == null || shown.step().step() < step) {
                long left = (shown == null
                                ? shownSince + WORTH_WAITING.toNanos()
                                : Math.max(awaitedSince, shownSince) + FOR_A_CHANGE.toNanos())
                        - System.nanoTime();
                left = Math.min(left, now + FOR_THE_FIRST.toNanos() - System.nanoTime());
                if (left <= 0) {
                    break;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (shown != null) {
            shown.reader().incRef();
        }
        return Optional.ofNullable(shown);
    }

    private synchronized void show(@Nullable IndexView next) {
        if (!Objects.equals(next, shown)) {
            if (next != null) {
                next.reader().incRef();
            }
            if (shown != null) {
                shown.close();
            }
            shown = next;
            shownSince = System.nanoTime();
            notifyAll();
        }
    }

    public synchronized Status status() {
        Advance advance = rebuilding;
        return new Status(
                shown == null ? -1 : shown.step().step(),
                store.head(timeline).step(),
                advance != null || rebuildWanted,
                advance == null ? 0 : advance.done(),
                advance == null ? 0 : advance.total(),
                note);
    }

    void requestRebuild() {
        rebuildWanted = true;
    }

    boolean wantsRebuild() {
        return rebuildWanted;
    }

    /** Catches up with the timeline's head. */
    void follow(IndexDefinition latest, Progress progress) {
        synchronized (writing) {
            definition = latest;
            if (!opened && !closed) {
                open();
            }
            Generation present = generation;
            if (rebuilding == null
                    && (present == null || !present.view().definition().values().equals(latest.values()))) {
                rebuildWanted = true;
            }
            if (present != null) {
                advance(present, progress);
            }
        }
    }

    private void advance(Generation present, Progress progress) {
        try {
            present.follow(store.head(timeline), progress);
            show(present.view());
            if (System.nanoTime() - savedAt > BETWEEN_SAVES.toNanos()) {
                present.save();
                savedAt = System.nanoTime();
            }
        } catch (IOException failure) {
            abandon(present);
            throw new UncheckedIOException(failure);
        } catch (RuntimeException | Error failure) {
            abandon(present);
            throw failure;
        }
    }

    /** It may be half way between two steps. The next try starts from what it last saved. */
    private void abandon(Generation present) {
        IOUtils.closeWhileHandlingException(present);
        generation = null;
        opened = false;
    }

    private void open() {
        for (Path candidate : generations()) {
            try {
                if (generation == null) {
                    generation = Generation.open(candidate, store, texts, timeline);
                    continue;
                }
            } catch (IndexNotFoundException unfinished) {
                LOG.log(System.Logger.Level.DEBUG, "{0} was never finished", candidate);
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException fault) {
                note = "The index could not be used, and was rebuilt. " + fault.getMessage();
                LOG.log(System.Logger.Level.WARNING, "The search index in {0} will be rebuilt: {1}", candidate, fault);
            }
            discard(candidate);
        }
        opened = true;
    }

    /** The latest first. One that is being built is not among them. */
    private List<Path> generations() {
        try (Stream<Path> all = Files.list(Files.createDirectories(folder))) {
            return all.filter(path -> path.getFileName().toString().matches("[0-9]{1,9}") && !path.equals(building))
                    .sorted(Comparator.comparingInt(Index::numberOf).reversed())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int numberOf(Path generation) {
        return Integer.parseInt(generation.getFileName().toString());
    }

    void rebuild(Progress progress) {
        Path next;
        synchronized (writing) {
            next = folder.resolve(Integer.toString(
                    generations().stream().findFirst().map(Index::numberOf).orElse(0) + 1));
            building = next;
            rebuilding = new Advance(0, 0);
            rebuildWanted = false;
        }
        Generation built = null;
        try {
            built = Generation.build(next, store, texts, store.head(timeline), definition, (phase, done, total) -> {
                progress.report(phase, done, total);
                rebuilding = new Advance(done, total);
            });
            // Most of what has changed meanwhile is taken in while the old one still follows.
            built.follow(store.head(timeline), progress);
            replaceBy(built, progress);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            IOUtils.closeWhileHandlingException(built);
            discard(next);
            rebuildWanted = true;
            throw new IllegalStateException("The search index in " + folder + " could not be rebuilt", failure);
        } finally {
            synchronized (writing) {
                building = null;
                rebuilding = null;
            }
        }
    }

    private void replaceBy(Generation built, Progress progress) throws IOException {
        synchronized (writing) {
            built.follow(store.head(timeline), progress);
            Generation old = generation;
            generation = built;
            opened = true;
            show(built.view());
            IOUtils.closeWhileHandlingException(old);
            generations().forEach(Index::discard);
            if (closed) {
                close();
            }
        }
    }

    /** Windows keeps files that a search has open. They go at the next start. */
    static void discard(Path folder) {
        try {
            IOUtils.rm(folder);
        } catch (IOException inUse) {
            LOG.log(System.Logger.Level.INFO, "{0} can't be removed yet: {1}", folder, inUse);
        }
    }

    void close() {
        synchronized (writing) {
            closed = true;
            show(null);
            try (Generation last = generation) {
                generation = null;
                if (last != null) {
                    last.save();
                }
            } catch (IOException | AlreadyClosedException e) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The search index in " + folder + " will catch up at the next start",
                        e);
            }
        }
    }
}
