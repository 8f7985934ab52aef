package org.pandocms.core.uploads;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;

/** The files of a zip, each in a file of its own. No name from the zip is used on disk. Closing it removes them. */
final class Unpacked implements Closeable {

    private static final int MAX_FILES = 2_000;
    private static final int MAX_RATIO = 100;
    private static final long ALWAYS_ALLOWED = 50L << 20;

    /** What operating systems put into folders. */
    private static final Pattern LITTER =
            Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\.[^./][^/]*(/.*)?|Thumbs\\.db|desktop\\.ini)");

    record Entry(List<String> folders, ReceivedFile file) {}

    final List<Entry> entries = new ArrayList<>();

    void read(ReceivedFile archive, Limits limits, Blobs blobs) throws IOException {
        // What a zip says of its sizes may be a lie, so the bytes are counted too.
        long left = Math.min(limits.maxBytes(), Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(archive.path())));
        Refusal tooMuch = new UploadRefusal.BadZip(
                archive.name(), "unpacks to more than " + (left >> 20) + " MB", Refusal.Kind.TOO_LARGE);
        try (ZipFile zip = open(archive.path())) {
            List<? extends ZipEntry> files = files(zip, archive.name());
            if (files.stream().mapToDouble(ZipEntry::getSize).sum() > left) {
                throw tooMuch.exception();
            }
            for (ZipEntry each : files) {
                String path = each.getName().replace('\\', '/');
                var entry = new Entry(
                        Uploads.foldersIn(path.substring(0, path.lastIndexOf('/') + 1)),
                        new ReceivedFile(path, blobs.temporary()));
                entries.add(entry);
                try (InputStream bytes = zip.getInputStream(each)) {
                    left -= entry.file().fill(bytes, left);
                }
                if (left < 0) {
                    throw tooMuch.exception();
                }
            }
        } catch (ZipException | EOFException e) {
            throw (RuntimeException) invalid(archive.name(), "is damaged, has a password or is no zip file")
                    .initCause(e);
        }
    }

    private static List<? extends ZipEntry> files(ZipFile zip, String name) {
        if (zip.size() > 10 * MAX_FILES) {
            throw tooMany(name);
        }
        zip.stream()
                .map(entry -> entry.getName().replace('\\', '/'))
                .filter(path -> path.matches("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?"))
                .findFirst()
                .ifPresent(path -> {
                    throw invalid(name, "names " + Refusal.quote(path) + ", which is outside it");
                });
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().endsWith("\\"))
                .filter(entry ->
                        !LITTER.matcher(entry.getName().replace('\\', '/')).matches())
                .toList();
        if (files.size() > MAX_FILES) {
            throw tooMany(name);
        } else if (files.isEmpty()) {
            throw invalid(name, "has no files");
        }
        return files;
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            // Windows writes names in its console's code page, and doesn't say so.
            return new ZipFile(file.toFile(), Charset.forName("IBM850"));
        }
    }

    private static RefusedException tooMany(String name) {
        return new UploadRefusal.BadZip(name, "has more than " + MAX_FILES + " files", Refusal.Kind.TOO_LARGE)
                .exception();
    }

    private static RefusedException invalid(String name, String fault) {
        return new UploadRefusal.BadZip(name, fault, Refusal.Kind.INVALID).exception();
    }

    @Override
    public void close() throws IOException {
        for (Entry entry : entries) {
            entry.file().close();
        }
    }
}
