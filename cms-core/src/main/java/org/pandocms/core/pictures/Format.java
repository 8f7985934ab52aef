package org.pandocms.core.pictures;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MediaTypeRegistry;
import org.apache.tika.mime.MimeTypes;

/** The kinds of picture that every browser shows. */
public enum Format {
    JPEG("image/jpeg", "jpg", "jpeg", "jfif"),
    PNG("image/png", "png"),
    GIF("image/gif", "gif"),
    WEBP("image/webp", "webp"),
    AVIF("image/avif", "avif"),
    SVG("image/svg+xml", "svg");

    private final String mimeType;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String mimeType, String... extensions) {
        this.mimeType = mimeType;
        this.extensions = List.of(extensions);
    }

    /** Asks Tika, which reads its table of types at the first call and so costs a start nothing. */
    public static Optional<Format> of(Path file) throws IOException {
        MimeTypes types = MimeTypes.getDefaultMimeTypes();
        MediaTypeRegistry registry = types.getMediaTypeRegistry();
        MediaType found;
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            found = types.detect(bytes, new Metadata());
        }
        // Tika takes an SVG for other text if it starts in an unusual way, so there the root element decides.
        if (registry.isInstanceOf(found, MediaType.TEXT_PLAIN) && Svg.isRootOf(file)) {
            return Optional.of(SVG);
        }
        return Stream.of(values())
                .filter(format -> registry.isInstanceOf(found, MediaType.parse(format.mimeType)))
                .findFirst();
    }

    public String mimeType() {
        return mimeType;
    }

    public static Optional<Format> named(String extension) {
        return Stream.of(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    public static Optional<Format> ofType(String mimeType) {
        return Stream.of(values())
                .filter(format -> format.mimeType.equals(mimeType))
                .findFirst();
    }

    public String extension() {
        return extensions.get(0);
    }

    /** No library for Java decodes AVIF, and an SVG needs no other sizes. */
    public boolean isResizable() {
        return this != AVIF && this != SVG;
    }
}
