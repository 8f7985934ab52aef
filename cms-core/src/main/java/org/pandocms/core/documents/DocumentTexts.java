package org.pandocms.core.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.tika.mime.MediaType;
import org.pandocms.core.blobs.Blob;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.jobs.Ticker;

/**
 * The texts of files that came without theirs, as imported ones do. They are read in the background, so that a slow document
 * delays no other change, and kept by the file's hash.
 */
public final class DocumentTexts implements AutoCloseable {

    /** How long texts are gathered before the index hears of them. */
    private static final Duration ROUND = Duration.ofSeconds(5);

    private static final String TEXT = ".txt";
    private static final String PROBLEM = ".skipped";

    /** A file to read. */
    public record Source(String hash, String mimeType) {}

    /** One of the two is empty. */
    public record Outcome(String text, String problem) {}

    private final Path folder;
    private final Blobs blobs;
    private final TextExtractor extractor;
    private final Runnable onArrival;
    private final Ticker ticker;
    private final Set<Source> waiting = Collections.synchronizedSet(new LinkedHashSet<>());
    private final AtomicLong arrivals = new AtomicLong();

    public DocumentTexts(Path folder, Blobs blobs, TextExtractor extractor, Clock clock, Runnable onArrival) {
        this.folder = folder;
        this.blobs = blobs;
        this.extractor = extractor;
        this.onArrival = onArrival;
        this.ticker = new Ticker(
                "pando-documents", clock, () -> readSome() ? Optional.of(clock.instant()) : Optional.empty());
    }

    public void start() {
        ticker.start();
    }

    /** Empty while the file is still to be read, which this asks for. */
    public Optional<Outcome> of(Source source) {
        Optional<Outcome> known = kept(source, TEXT)
                .map(text -> new Outcome(text, ""))
                .or(() -> kept(source, PROBLEM).map(problem -> new Outcome("", problem)));
        if (known.isEmpty() && waiting.add(source)) {
            ticker.wake();
        }
        return known;
    }

    /** Grows whenever a file has been read. */
    public long arrivals() {
        return arrivals.get();
    }

    public int waiting() {
        return waiting.size();
    }

    /** Reads files for a while, and says whether it read any. */
    public boolean readSome() {
        long end = System.nanoTime() + ROUND.toNanos();
        long before = arrivals.get();
        for (Source source : List.copyOf(waiting)) {
            if (ticker.isClosed() || System.nanoTime() - end > 0) {
                break;
            }
            keep(source, read(source));
            waiting.remove(source);
            arrivals.incrementAndGet();
        }
        onArrival.run();
        return arrivals.get() > before;
    }

    /** Lets the files that were skipped be tried again. */
    public void forgetProblems() {
        if (Files.isDirectory(folder)) {
            try (var skipped = Files.newDirectoryStream(folder, "*" + PROBLEM)) {
                for (Path file : skipped) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Outcome read(Source source) {
        try {
            Blob blob = blobs.find(source.hash()).orElse(null);
            if (blob == null || blob.size() > TextExtractor.MAX_BYTES) {
                return new Outcome(
                        "", blob == null ? "The file is missing from the media store." : TextExtractor.TOO_LARGE);
            }
            Path copy = blobs.temporary();
            try {
                if (blob.file().isEmpty()) {
                    try (InputStream bytes = blob.open()) {
                        Files.copy(bytes, copy, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
                var extract = extractor.of(blob.file().orElse(copy), MediaType.parse(source.mimeType()));
                return new Outcome(extract.text(), extract.problem());
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            return new Outcome("", "The file could not be fetched: " + e.getMessage());
        }
    }

    private void keep(Source source, Outcome outcome) {
        boolean read = outcome.problem().isEmpty();
        try {
            Path part = Files.createDirectories(folder).resolve("next.part");
            Files.write(part, (read ? outcome.text() : outcome.problem()).getBytes(UTF_8));
            Files.move(part, folder.resolve(source.hash() + (read ? TEXT : PROBLEM)), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> kept(Source source, String ending) {
        try {
            return Optional.of(new String(Files.readAllBytes(folder.resolve(source.hash() + ending)), UTF_8));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        ticker.close();
    }
}
