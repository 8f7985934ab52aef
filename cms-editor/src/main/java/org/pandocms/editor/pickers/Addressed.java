package org.pandocms.editor.pickers;

import static java.util.Objects.requireNonNullElse;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;

/** Finds the item that an id, a path, or the address of a page, a file or one of the editor's screens stands for. */
final class Addressed {

    private static final Pattern ID = Pattern.compile(ItemId.PATTERN);
    private static final Pattern URL = Pattern.compile("(?i)(https?)://([a-z0-9.-]+)(?::(\\d{1,5}))?(/[^?#]*)?.*");

    private Addressed() {}

    static Optional<Item> by(ContentReader reader, String text, ServerAddress editor) {
        Matcher id = ID.matcher(text);
        Matcher url = URL.matcher(text);
        Optional<Item> direct =
                id.find() ? reader.find(id.group()) : text.startsWith("/") ? reader.find(text) : Optional.empty();
        if (direct.isPresent() || !(url.matches() || text.startsWith("/"))) {
            return direct;
        }
        String path = url.matches() ? requireNonNullElse(url.group(4), "/") : text;
        ServerAddress address = url.matches()
                ? new ServerAddress(
                        url.group(1).toLowerCase(Locale.ROOT),
                        url.group(2),
                        url.group(3) != null
                                ? Integer.parseInt(url.group(3))
                                : url.group(1).length() == 5 ? 443 : 80)
                : editor;
        if (path.startsWith(Media.URL_PREFIX + "/")) {
            return Media.itemAt(reader, UrlPaths.asAscii(path.substring(Media.URL_PREFIX.length())));
        }
        List<String> segments = UrlPaths.typed(path);
        return Sites.of(reader)
                .answering(address, segments)
                .flatMap(site -> new Router(reader, site, address).answer(segments, name -> null))
                .flatMap(answer -> answer instanceof Answer.Page page ? Optional.of(page.item()) : Optional.empty());
    }
}
