package org.pandocms.core.media;

import static java.util.Objects.requireNonNullElse;

import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.urls.UrlPaths;

/** An item that has a file. Its fields are read by name, since Sitecore's versioned media templates have other ids. */
public final class Media {
    public static final String URL_PREFIX = "/-/media";

    private static final Pattern MIME_TYPE = Pattern.compile("[\\w.+-]+/[\\w.+-]+");
    private static final Pattern EXTENSION = Pattern.compile("[a-z0-9]{1,10}");

    private final Item item;

    private Media(Item item) {
        this.item = item;
    }

    public static Optional<Media> of(Item item) {
        return Optional.of(new Media(item.inAnyLanguage())).filter(media -> BlobFolder.isHash(media.hash()));
    }

    /** Finds media by what follows {@code /-/media/} in an address: an id or a path, with or without an extension. */
    public static Optional<Media> find(ContentReader reader, String encodedPath) {
        return candidates(reader, encodedPath)
                .flatMap(item -> of(item).stream())
                .findFirst();
    }

    /** Like {@link #find}, but an item without a file will do, as an import may have left its file out. */
    public static Optional<Item> itemAt(ContentReader reader, String encodedPath) {
        return find(reader, encodedPath)
                .map(Media::item)
                .or(() -> candidates(reader, encodedPath).findFirst());
    }

    private static Stream<Item> candidates(ContentReader reader, String encodedPath) {
        List<String> segments = UrlPaths.segments(encodedPath).orElse(List.of());
        if (segments.isEmpty()) {
            return Stream.empty();
        }
        var bare = new ArrayList<>(segments);
        bare.set(bare.size() - 1, bare.get(bare.size() - 1).replaceFirst("\\.[^.]*$", ""));
        return Stream.<Supplier<Optional<Item>>>of(
                        () -> ItemId.parse(String.join("/", bare)).flatMap(reader::item),
                        () -> UrlPaths.find(reader, SystemIds.MEDIA_LIBRARY, bare),
                        () -> UrlPaths.find(reader, SystemIds.MEDIA_LIBRARY, segments))
                .flatMap(lookup -> lookup.get().stream());
    }

    public Item item() {
        return item;
    }

    public String hash() {
        return item.text("Blob");
    }

    public String mimeType() {
        String type = item.text("Mime Type").strip().toLowerCase(Locale.ROOT);
        if (MIME_TYPE.matcher(type).matches()) {
            return type;
        }
        return requireNonNullElse(
                URLConnection.guessContentTypeFromName(
                        "file." + item.text("Extension").strip()),
                "application/octet-stream");
    }

    public String alt() {
        return item.text("Alt");
    }

    /** For one use in a picture field, which may have a text of its own, or say that it is decoration. */
    public String altIn(ElementValue use) {
        if (use.isDecoration()) {
            return "";
        }
        return use.get("alt").isEmpty() ? alt() : use.get("alt");
    }

    /** Its address on any site: by path where that leads back to it, and otherwise by id. */
    public String url() {
        String given = item.text("Extension").strip().toLowerCase(Locale.ROOT);
        String path = UrlPaths.between(SystemIds.MEDIA_LIBRARY, item) + "."
                + (EXTENSION.matcher(given).matches() ? given : "ashx");
        boolean leadsBack = find(item.reader(), path)
                .filter(found -> found.item.id().equals(item.id()))
                .isPresent();
        return URL_PREFIX + (leadsBack ? path : "/" + item.id().toString().replace("-", "") + ".ashx");
    }
}
