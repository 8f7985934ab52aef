package org.pandocms.web.delivery;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.pandocms.core.cache.Freshness;
import org.pandocms.core.cache.RenderCache;
import org.pandocms.web.fragments.Fragment;
import org.pandocms.web.http.Reply;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.themes.Themes;
import org.pandocms.web.views.ViewEngine;

/** The themes as they were read at one time, with all that has been made of them. */
final class Edition {
    final Themes themes;
    final RenderCache<Reply> pages;
    final RenderCache<Fragment> fragments;
    final Problems problems = new Problems();
    private final Cache<Theme, ViewEngine> engines =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(200).build();

    Edition(Themes themes, Freshness freshness) {
        long heap = Runtime.getRuntime().maxMemory();
        this.themes = themes;
        this.pages = new RenderCache<>(freshness, heap / 8, Reply::bytes);
        this.fragments = new RenderCache<>(freshness, heap / 16, Fragment::bytes);
    }

    ViewEngine engine(Theme theme) {
        return engines.get(theme, ViewEngine::new);
    }
}
