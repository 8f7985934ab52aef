package org.pandocms.web.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.pandocms.core.settings.Settings;
import org.pandocms.web.http.RequestRefusal;

/** Archives on their way in. They lie in the data folder only until their job ends. */
public final class Uploads {
    static final long MAX_BYTES = 4L << 30;

    private Uploads() {}

    /** Streams the bytes into a new file. An upload that breaks off or is too large leaves nothing behind. */
    public static Path keep(Settings settings, InputStream bytes) throws IOException {
        Path file = Files.createTempFile(folder(settings), "import", ".zip");
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            if (channel.transferFrom(Channels.newChannel(bytes), 0, MAX_BYTES + 1) > MAX_BYTES) {
                throw new RequestRefusal.BodyTooLarge(MAX_BYTES).exception();
            }
            return file;
        } catch (IOException | RuntimeException e) {
            discard(file);
            throw e;
        }
    }

    public static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes what a server that was killed left behind. */
    public static void clear(Settings settings) throws IOException {
        try (Stream<Path> files = Files.list(folder(settings))) {
            files.forEach(Uploads::discard);
        }
    }

    private static Path folder(Settings settings) throws IOException {
        return Files.createDirectories(settings.uploadFolder());
    }
}
