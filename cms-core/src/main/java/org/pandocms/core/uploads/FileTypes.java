package org.pandocms.core.uploads;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.tika.detect.TextDetector;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MediaTypeRegistry;
import org.apache.tika.mime.MimeType;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;

/** Asks Tika what a file is. The bytes decide; a name only tells apart what looks alike, such as a zip and a docx. */
final class FileTypes {

    private static final Pattern PLAYED = Pattern.compile("(audio|video)/.*|application/(ogg|mp4|x-matroska)");
    private static final Pattern FONT = Pattern.compile(".*font.*");

    private FileTypes() {}

    static MediaType ofBytes(Path file) throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            return MimeTypes.getDefaultMimeTypes().detect(bytes, new Metadata());
        }
    }

    /** The usual extension without its dot, or an empty string. */
    static String extensionOf(MediaType type) {
        return type.equals(MediaType.OCTET_STREAM)
                ? ""
                : registered(type)
                        .map(known -> known.getExtension().replace(".", ""))
                        .orElse("");
    }

    /** The type to serve the file as. Empty if its bytes contradict its extension. */
    static Optional<MediaType> agreed(Path file, MediaType found, String extension) throws IOException {
        var name = new Metadata();
        name.set(TikaCoreProperties.RESOURCE_NAME_KEY, "file." + extension);
        MediaType named = MimeTypes.getDefaultMimeTypes().detect(null, name);
        boolean fits;
        if (named.equals(MediaType.OCTET_STREAM)) {
            fits = true;
        } else if (family(named).equals(MediaType.TEXT_PLAIN)) {
            // A text may happen to start like something else.
            fits = family(found).equals(MediaType.TEXT_PLAIN)
                    || (isText(file) && !found.getSubtype().equals("pdf"));
        } else if (found.equals(MediaType.OCTET_STREAM)) {
            fits = !hasMagic(named) && !hasMagic(family(named));
        } else {
            fits = family(found).equals(family(named)) || both(PLAYED, found, named) || both(FONT, found, named);
        }
        return fits ? Optional.of(named) : Optional.empty();
    }

    static boolean isTextual(MediaType type) {
        return family(type).equals(MediaType.TEXT_PLAIN);
    }

    private static boolean both(Pattern kind, MediaType one, MediaType other) {
        return kind.matcher(one.getBaseType().toString()).matches()
                && kind.matcher(other.toString()).matches();
    }

    /** The most general type that it is a kind of, short of "any bytes". */
    private static MediaType family(MediaType type) {
        MediaTypeRegistry registry = MimeTypes.getDefaultMimeTypes().getMediaTypeRegistry();
        MediaType above = registry.getSupertype(type);
        return above == null || above.equals(MediaType.OCTET_STREAM) ? type : family(above);
    }

    private static boolean hasMagic(MediaType type) {
        return registered(type).filter(MimeType::hasMagic).isPresent();
    }

    private static Optional<MimeType> registered(MediaType type) {
        try {
            return Optional.ofNullable(MimeTypes.getDefaultMimeTypes().getRegisteredMimeType(type.toString()));
        } catch (MimeTypeException e) {
            throw new IllegalStateException("Tika doesn't know its own type " + type, e);
        }
    }

    private static boolean isText(Path file) throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            return new TextDetector().detect(bytes, new Metadata()).equals(MediaType.TEXT_PLAIN);
        }
    }
}
