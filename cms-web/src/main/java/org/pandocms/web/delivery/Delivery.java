package org.pandocms.web.delivery;

import org.pandocms.core.Pando;
import org.pandocms.core.cache.Caches;
import org.pandocms.web.extensions.Extensions;
import org.pandocms.web.themes.ThemeLibrary;
import org.pandocms.web.themes.Themes;
import org.pandocms.web.views.PageContext;

/** What all requests to sites share. */
public final class Delivery {
    final Pando pando;
    final PageContext.Surroundings surroundings;
    final ThemeLibrary library;
    private volatile Edition edition;

    public Delivery(Pando pando, ThemeLibrary library, Extensions extensions) {
        this.pando = pando;
        this.library = library;
        this.surroundings = new PageContext.Surroundings(
                extensions, pando.clock(), pando.media().signatures(), pando::search, library.isReloading());
        this.edition = new Edition(library.current(), pando.freshness());
        Caches caches = pando.administration().caches();
        caches.watch("pages", () -> edition.pages.use(), () -> edition.pages.empty());
        caches.watch("components", () -> edition.fragments.use(), () -> edition.fragments.empty());
    }

    /** While themes reload, this looks at their files. */
    Edition edition() {
        Themes themes = library.current();
        Edition known = edition;
        if (!known.themes.equals(themes)) {
            known = new Edition(themes, pando.freshness());
            edition = known;
        }
        return known;
    }
}
