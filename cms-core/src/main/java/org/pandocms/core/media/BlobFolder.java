package org.pandocms.core.media;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.item.Sha256;

/** Files by their SHA-256, in a folder. The same bytes are stored once, and a file is never changed. */
public final class BlobFolder {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    private final Path folder;

    public BlobFolder(Path folder) {
        this.folder = folder;
    }

    public static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    /** The hash that these bytes would be stored under. */
    public static String hash(InputStream bytes) throws IOException {
        return copy(bytes, OutputStream.nullOutputStream());
    }

    /** Streams the bytes to disk and gives their hash. The file appears whole or not at all. */
    public String put(InputStream bytes) throws IOException {
        Path partial = Files.createTempFile(Files.createDirectories(folder), "incoming", ".part");
        try {
            String hash;
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                hash = copy(bytes, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Path file = file(hash);
            if (!Files.exists(file)) {
                Files.createDirectories(file.getParent());
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return hash;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** The stored file of a media item that the caller could read. */
    public Optional<Path> find(Media media) {
        return Optional.of(file(media.hash())).filter(Files::isRegularFile);
    }

    /** Every stored file, in order of hash. */
    public List<Path> all() throws IOException {
        var all = new ArrayList<Path>();
        for (int first = 0; first < 256; first++) {
            Path shelf = folder.resolve(HexFormat.of().toHexDigits((byte) first));
            if (Files.isDirectory(shelf)) {
                try (Stream<Path> files = Files.list(shelf)) {
                    files.filter(file -> isHash(file.getFileName().toString()))
                            .sorted()
                            .forEach(all::add);
                }
            }
        }
        return all;
    }

    private Path file(String hash) {
        return folder.resolve(hash.substring(0, 2)).resolve(hash);
    }

    private static String copy(InputStream from, OutputStream to) throws IOException {
        MessageDigest digest = Sha256.digest();
        new DigestInputStream(from, digest).transferTo(to);
        return HexFormat.of().formatHex(digest.digest());
    }
}
