package org.pandocms.core.uploads;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** An upload that has arrived whole, and has not been looked at yet. Closing it removes it. */
public final class ReceivedFile implements Closeable {

    private final String name;
    private final Path path;

    ReceivedFile(String fileName, Path path) {
        // Some clients send a whole path, and macOS sends accents apart from their letters.
        this.name = Normalizer.normalize(
                        fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1),
                        Normalizer.Form.NFC)
                .strip();
        this.path = path;
    }

    /** Gives the number of bytes, which is more than the most if it stopped early. */
    long fill(InputStream bytes, long most) throws IOException {
        long size = 0;
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = bytes.read(buffer); count >= 0 && size <= most; count = bytes.read(buffer)) {
                size += count;
                out.write(buffer, 0, count);
            }
        }
        if (size == 0) {
            throw new UploadRefusal.EmptyFile(name).exception();
        }
        return size;
    }

    String name() {
        return name;
    }

    /** The name without its extension. */
    String stem() {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    String extension() {
        return extensionOf(name);
    }

    static String extensionOf(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
