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

    private ReceivedFile(String name, Path path) {
        this.name = name;
        this.path = path;
    }

    static ReceivedFile of(String fileName, InputStream bytes, Path folder) throws IOException {
        // Some clients send a whole path, and macOS sends accents apart from their letters.
        String name = Normalizer.normalize(
                fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1),
                Normalizer.Form.NFC);
        var file = new ReceivedFile(name, Files.createTempFile(Files.createDirectories(folder), "picture", ".part"));
        try {
            file.fill(bytes);
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private void fill(InputStream bytes) throws IOException {
        long size = 0;
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                size += count;
                if (size > Uploads.MAX_BYTES) {
                    throw new UploadRefusal.FileTooLarge(Uploads.MAX_BYTES).exception();
                }
                out.write(buffer, 0, count);
            }
        }
        if (size == 0) {
            throw new UploadRefusal.EmptyFile(name).exception();
        }
    }

    String name() {
        return name;
    }

    /** The name without its extension. */
    String stem() {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    String extension() {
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
