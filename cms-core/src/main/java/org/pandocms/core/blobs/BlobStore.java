package org.pandocms.core.blobs;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** Files by their SHA-256. A file is never changed, and appears whole or not at all. */
interface BlobStore extends AutoCloseable {

    /** The time is when it was last put. */
    record Entry(String hash, long size, Instant stored) {}

    Optional<Entry> find(String hash) throws IOException;

    /** Renews the time of a file that is there already. The caller must not change the file afterwards. */
    void put(String hash, Path file) throws IOException;

    /** Gives at least so many bytes, if the file has them. Throws {@code NoSuchFileException} if it is not there. */
    InputStream open(String hash, long from, long length) throws IOException;

    void delete(String hash) throws IOException;

    void forEach(Consumer<Entry> each) throws IOException;

    /** Where the file is on this machine, if the store is a folder. */
    default Optional<Path> file(String hash) {
        return Optional.empty();
    }

    /** An address at which anyone can fetch the file for a while, if the store has such. */
    default Optional<URI> link(String hash, String mimeType, Duration life) {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
