package org.pandocms.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.item.Sha256;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A backup of which every byte has been compared with its manifest. */
public final class CheckedArchive implements AutoCloseable {
    private static final int MAX_MANIFEST = 16 << 20;
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;

    private CheckedArchive(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        this.manifest = readManifest();
        checkTables();
        checkMedia();
    }

    /** Refuses a file that is not a whole backup, and names what is wrong with it. */
    public static CheckedArchive open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BackupRefusal("There is no file " + file + ".").exception();
        }
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile());
        } catch (ZipException | EOFException unreadable) {
            throw BackupRefusal.damaged(file, "it is cut short, or is no zip file");
        }
        try {
            return new CheckedArchive(file, zip);
        } catch (IOException | RuntimeException failure) {
            zip.close();
            throw failure;
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw BackupRefusal.damaged(file, name + " is missing");
        }
        return zip.getInputStream(entry);
    }

    List<String> media() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(Manifest.MEDIA))
                .map(ZipEntry::getName)
                .sorted()
                .toList();
    }

    private Manifest readManifest() throws IOException {
        // No hash covers the manifest, and ZipFile checks no checksums by itself.
        try (var in = new CheckedInputStream(entry(Manifest.NAME), new CRC32())) {
            byte[] bytes = in.readNBytes(MAX_MANIFEST);
            if (in.getChecksum().getValue() != zip.getEntry(Manifest.NAME).getCrc()) {
                throw BackupRefusal.damaged(file, Manifest.NAME + " does not match its checksum");
            } else if (STRICT.readTree(bytes).required("format").intValue() > Manifest.FORMAT) {
                throw new BackupRefusal("The backup " + file + " was made by a newer Pando. Restore it with that.")
                        .exception();
            }
            return STRICT.readValue(bytes, Manifest.class);
        } catch (ZipException | EOFException | JacksonException unreadable) {
            throw BackupRefusal.damaged(file, Manifest.NAME + " can't be read");
        }
    }

    private void checkTables() throws IOException {
        for (Map.Entry<String, Manifest.Table> table : manifest.tables().entrySet()) {
            requireHash(Manifest.entryOf(table.getKey()), table.getValue().hash());
        }
    }

    private void checkMedia() throws IOException {
        MessageDigest names = Sha256.digest();
        List<String> entries = media();
        for (String entry : entries) {
            String hash = entry.substring(Manifest.MEDIA.length());
            requireHash(entry, hash);
            names.update(hash.getBytes(UTF_8));
        }
        if (!HexFormat.of().formatHex(names.digest()).equals(manifest.mediaHash())) {
            throw BackupRefusal.damaged(
                    file,
                    "its " + entries.size() + " media files are not the " + manifest.media()
                            + " that it was made with");
        }
    }

    private void requireHash(String name, String hash) throws IOException {
        String shown = name.replaceAll("[^ -~]", "?");
        try (InputStream bytes = entry(name)) {
            if (!Blobs.hash(bytes).equals(hash)) {
                throw BackupRefusal.damaged(file, shown + " does not match its hash");
            }
        } catch (ZipException | EOFException unreadable) {
            throw BackupRefusal.damaged(file, shown + " can't be read");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
