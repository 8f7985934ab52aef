package org.pandocms.core.uploads;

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
enum Format {
    JPEG("image/jpeg", "jpg", "jpeg"),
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
    static Optional<Format> of(Path file) throws IOException {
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

    String mimeType() {
        return mimeType;
    }

    /** The given one if it fits, and otherwise the usual one. */
    String extensionFor(String given) {
        return extensions.contains(given) ? given : extensions.get(0);
    }
}
