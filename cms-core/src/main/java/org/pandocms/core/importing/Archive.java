package org.pandocms.core.importing;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip of item files. Entries are only ever streamed, so their names can't lead anywhere on disk. */
final class Archive implements AutoCloseable {
    private static final int MAX_FILES = 500_000;
    private static final long MAX_BYTES = 16L << 30;

    @FunctionalInterface
    interface Reading<T> {
        T from(InputStream bytes) throws IOException;
    }

    private final ZipFile zip;

    Archive(Path file) {
        try {
            this.zip = new ZipFile(file.toFile());
        } catch (IOException e) {
            throw new ImportRefusal.NotAnArchive(String.valueOf(e.getMessage())).exception();
        }
    }

    /** Sorted, so that nothing depends on the order in which the files were packed. */
    List<String> fileNames() {
        if (zip.size() > MAX_FILES) {
            throw new ImportRefusal.OverLimit("an import can have " + MAX_FILES + " files").exception();
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_BYTES) {
            throw new ImportRefusal.OverLimit("an import can expand to 16 GiB").exception();
        }
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .sorted()
                .distinct()
                .toList();
    }

    <T> T read(String name, Reading<T> reading) {
        ZipEntry entry = zip.getEntry(name);
        try (InputStream bytes = new Declared(zip.getInputStream(entry), entry.getSize())) {
            return reading.from(bytes);
        } catch (ZipException | java.io.EOFException e) {
            throw new ImportRefusal.NotAnArchive(name + ": " + e.getMessage()).exception();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Holds an entry to the size that it declared, on which the limit rests. */
    private static final class Declared extends FilterInputStream {
        private long left;

        Declared(InputStream bytes, long size) {
            super(bytes);
            this.left = size;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            left -= Math.max(0, count);
            if (left < 0) {
                throw new ZipException("it is larger than it says");
            }
            return count;
        }
    }
}
