package org.pandocms.web.delivery;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.cache.Moment;
import org.pandocms.core.item.Language;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.web.fragments.Fragment;
import org.pandocms.web.views.PageContext;

/**
 * What one request is answered with.
 *
 * @param moment null if the request passes the caches
 */
record Occasion(
        Delivery delivery, Edition edition, @Nullable Moment moment) {
    /** What a fragment is shared by: all pages of one site in one language, unless it asks which page it is on. */
    private record Key(Site site, ServerAddress address, Language language, List<Object> use) {}

    /** The use says all that the render is given besides the page's context. */
    Fragment fragment(PageContext page, List<Object> use, Supplier<Fragment> render) {
        if (moment == null) {
            return render.get();
        }
        Links links = page.links();
        return edition.fragments
                .get(new Key(links.site(), links.address(), links.reader().language(), use), page, moment, render)
                .value();
    }
}
