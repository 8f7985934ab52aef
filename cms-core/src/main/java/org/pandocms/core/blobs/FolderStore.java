package org.pandocms.core.blobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pandocms.core.workflow.Entry;

/** A folder, with a shelf for each first byte of a hash. */
record FolderStore(Path folder) implements BlobStore {

    @Override
    public Optional<Entry> find(String hash) throws IOException {
        try {
            BasicFileAttributes facts = Files.readAttributes(path(hash), BasicFileAttributes.class);
            return Optional.of(
                    new Entry(hash, facts.size(), facts.lastModifiedTime().toInstant()));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    @Override
    public void put(String hash, Path file) throws IOException {
        Path target = path(hash);
        if (!Files.exists(target)) {
            Path partial = Files.createDirectories(target.getParent()).resolve(UUID.randomUUID() + ".part");
            try {
                linkOrCopy(file, partial);
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
        Files.setLastModifiedTime(target, FileTime.from(Instant.now()));
    }

    /** On one disk a second name will do, which spares writing a film twice. */
    private static void linkOrCopy(Path from, Path to) throws IOException {
        try {
            Files.createLink(to, from);
        } catch (FileSystemException | UnsupportedOperationException otherDisk) {
            Files.copy(from, to);
        }
    }

    @Override
    public InputStream open(String hash, long from, long length) throws IOException {
        return Channels.newInputStream(FileChannel.open(path(hash)).position(from));
    }

    @Override
    public void delete(String hash) throws IOException {
        Files.deleteIfExists(path(hash));
    }

    @Override
    public void forEach(Consumer<Entry> each) throws IOException {
        for (int first = 0; first < 256; first++) {
            Path shelf = folder.resolve(HexFormat.of().toHexDigits((byte) first));
            if (Files.isDirectory(shelf)) {
                try (Stream<Path> files = Files.list(shelf)) {
                    for (String hash : files.map(file -> file.getFileName().toString())
                            .filter(Blobs::isHash)
                            .toList()) {
                        find(hash).ifPresent(each);
                    }
                }
            }
        }
    }

    @Override
    public Optional<Path> file(String hash) {
        return Optional.of(path(hash));
    }

    private Path path(String hash) {
        return folder.resolve(hash.substring(0, 2)).resolve(hash);
    }
}
