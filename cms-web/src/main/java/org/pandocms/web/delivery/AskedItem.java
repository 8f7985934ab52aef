package org.pandocms.web.delivery;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.web.preview.Audience;

/** What an author asks of a draft by parameters: an item by its id, one of its versions, and its differences from the latest. */
final class AskedItem {
    private final HttpServletRequest request;
    private final Pando pando;
    private final Site site;
    private final String id;

    private AskedItem(HttpServletRequest request, Pando pando, Site site, String id) {
        this.request = request;
        this.pando = pando;
        this.site = site;
        this.id = id;
    }

    /** Empty for visitors, and if the address alone says what is wanted. */
    static Optional<AskedItem> in(HttpServletRequest request, Audience audience, Pando pando, Site site) {
        return audience.mode() == Audience.Mode.LIVE
                        || !audience.reader().user().isAuthor()
                ? Optional.empty()
                : Optional.ofNullable(request.getParameter(Preview.ITEM))
                        .map(id -> new AskedItem(request, pando, site, id));
    }

    Optional<Item> find(ContentReader reader) {
        return reader.find(id).flatMap(this::inVersion);
    }

    private Optional<Item> inVersion(Item page) {
        String version = request.getParameter(Preview.VERSION);
        if (version == null) {
            return Optional.of(page);
        } else if (version.equals(Preview.LIVE)) {
            return pando.readers().live(page.reader().user(), page.language()).item(page.id());
        }
        return page.versions().stream()
                .filter(number -> number.toString().equals(version))
                .findFirst()
                .map(number -> pando.pages().asItWas(page, number));
    }

    boolean isCompared() {
        return request.getParameter(Preview.MARKED) != null;
    }

    /** The side that was asked for, with what differs from the other marked. */
    String compared(String earlier, Optional<Item> latest, Function<Item, Optional<String>> render) {
        return latest.map(this::asProposed)
                .flatMap(render)
                .map(later -> Comparison.marked(earlier, later, "before".equals(request.getParameter(Preview.MARKED))))
                .orElse(earlier);
    }

    /** Beside the live page, the drafts of other pages would be marked as changes of this one. */
    private Item asProposed(Item draft) {
        return Preview.LIVE.equals(request.getParameter(Preview.VERSION))
                ? pando.publishing()
                        .proposals()
                        .of(draft, site, draft.reader().user())
                        .in(draft.language())
                        .item(draft.id())
                        .orElse(draft)
                : draft;
    }
}
