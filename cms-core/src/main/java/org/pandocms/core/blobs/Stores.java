package org.pandocms.core.blobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.settings.Settings;

/** Opens the stores that the settings name. */
final class Stores {

    private static final Pattern REMOTE = Pattern.compile("(s3|azure)://([a-z0-9.-]{3,63})(?:/(.*?))?/?");

    private Stores() {}

    /** The one that new files go to, and then those that may still hold older ones. */
    static List<BlobStore> of(Settings settings) {
        String usual = settings.blobFolder().toString();
        return Stream.concat(
                        Stream.of(settings.get("PANDO_MEDIA_STORE").orElse(usual)),
                        Stream.concat(settings.get("PANDO_MEDIA_FORMER_STORE").stream(), Stream.of(usual)))
                .map(address -> canonical(address, settings))
                .distinct()
                .map(address -> open(address, settings))
                .toList();
    }

    /** A move between two spellings of one store would delete every file. */
    private static String canonical(String address, Settings settings) {
        if (address.contains("://")) {
            return address.replaceFirst("/+$", "");
        }
        Path folder = settings.dataFolder()
                .toAbsolutePath()
                .resolve(address.equals(settings.blobFolder().toString()) ? "blobs" : address)
                .normalize();
        try {
            return (Files.exists(folder) ? folder.toRealPath() : folder).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BlobStore open(String address, Settings settings) {
        if (!address.contains("://")) {
            return new FolderStore(Path.of(address));
        }
        Matcher parts = REMOTE.matcher(address);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "A media store is a folder, s3://BUCKET/PREFIX or azure://CONTAINER/PREFIX, but one is " + address);
        }
        String prefix = parts.group(3) == null || parts.group(3).isEmpty() ? "" : parts.group(3) + "/";
        return parts.group(1).equals("s3")
                ? new S3Store(parts.group(2), prefix, settings)
                : new AzureStore(parts.group(2), prefix, settings);
    }
}
