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
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.pictures.Dimensions;
import org.pandocms.core.pictures.Format;
import org.pandocms.core.pictures.PictureRefusal;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.urls.UrlPaths;

/** An item that has a file. Its fields are read by name, since Sitecore's versioned media templates have other ids. */
public final class Media {
    public static final String URL_PREFIX = "/-/media";

    public static final String BLOB = "Blob";
    public static final String FOCAL_POINT = "Focal Point";

    private static final int VERSION_DIGITS = 10;
    private static final Pattern MIME_TYPE = Pattern.compile("[\\w.+-]+/[\\w.+-]+");
    private static final Pattern SIDE = Pattern.compile("[1-9][0-9]{0,4}");
    private static final Pattern EXTENSION = Pattern.compile("[a-z0-9]{1,10}");

    private final Item item;

    /** The language whose file it has. It is another only where each version has its own, and this one has none. */
    private final Item holder;

    private Media(Item item, Item holder) {
        this.item = item;
        this.holder = holder;
    }

    public static Optional<Media> of(Item item) {
        Item shown = item.inAnyLanguage();
        if (Blobs.isHash(shown.text(BLOB))) {
            return Optional.of(new Media(shown, shown));
        }
        return shown.field(BLOB).isEmpty()
                ? Optional.empty()
                : Stream.concat(Stream.of(Language.ENGLISH), item.languages().stream())
                        .map(item::in)
                        .filter(other -> Blobs.isHash(other.text(BLOB)))
                        .findFirst()
                        .map(other -> new Media(shown, other));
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
        return holder.text(BLOB);
    }

    public String mimeType() {
        String type = holder.text("Mime Type").strip().toLowerCase(Locale.ROOT);
        if (MIME_TYPE.matcher(type).matches()) {
            return type;
        }
        return requireNonNullElse(
                URLConnection.guessContentTypeFromName(
                        "file." + holder.text("Extension").strip()),
                "application/octet-stream");
    }

    /** Empty unless it is a picture. */
    public Optional<Format> format() {
        return Format.ofType(mimeType());
    }

    /** Refuses, with advice, what no recipe applies to. */
    public void requireResizable() {
        if (format().filter(Format::isResizable).isEmpty()) {
            throw new PictureRefusal.NotResizable("a file of the type " + mimeType()).exception();
        }
    }

    /** As a browser shows it, if the item says. */
    public Optional<Dimensions> dimensions() {
        String width = holder.text("Width");
        String height = holder.text("Height");
        return SIDE.matcher(width).matches() && SIDE.matcher(height).matches()
                ? Optional.of(new Dimensions(Integer.parseInt(width), Integer.parseInt(height)))
                : Optional.empty();
    }

    /** How a picture field's value has it cut and turned. The focus is the library's, unless the value has its own. */
    public Recipe editsIn(ElementValue use) {
        Recipe own = Recipe.EDITS.stream().allMatch(name -> use.get(name).isEmpty())
                ? Recipe.NONE
                : Recipe.tryParse(name -> Recipe.EDITS.contains(name) ? use.get(name) : "")
                        .orElse(Recipe.NONE);
        String focus = holder.text(FOCAL_POINT);
        return focus.isEmpty() || !use.get("focus").isEmpty()
                ? own
                : Recipe.Point.parse(focus).map(own::place).map(own::focusedOn).orElse(own);
    }

    /** Changes with the bytes, so that an address which has it can be cached for good. */
    public String version() {
        return hash().substring(0, VERSION_DIGITS);
    }

    /** What makes {@link #url} lead to just these bytes: their version, and the language if that has its own file. */
    public String query() {
        boolean own = !holder.language().equals(Language.ENGLISH)
                && of(item.in(Language.ENGLISH))
                        .filter(usual -> usual.hash().equals(hash()))
                        .isEmpty();
        return "?v=" + version() + (own ? "&la=" + holder.language().code() : "");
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
        String given = holder.text("Extension").strip().toLowerCase(Locale.ROOT);
        String path = UrlPaths.between(SystemIds.MEDIA_LIBRARY, item) + "."
                + (EXTENSION.matcher(given).matches() ? given : "ashx");
        boolean leadsBack = find(item.reader(), path)
                .filter(found -> found.item.id().equals(item.id()))
                .isPresent();
        return URL_PREFIX + (leadsBack ? path : "/" + item.id().toString().replace("-", "") + ".ashx");
    }
}
