package org.pandocms.web.delivery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Component;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.web.fragments.HeadAsset;

/** Collects a page with the editor's markers, and each component's own markup apart. */
final class MarkedOutput extends PageOutput {
    private static final Pattern TAG =
            Pattern.compile("(?is)<!--.*?-->|<(script|style|template)\\b.*?</\\1>|<(?:link|meta)\\b|<([a-z][^\\s/>]*)");

    private static final class Own {
        final StringBuilder html = new StringBuilder();
        final List<String> assets = new ArrayList<>();

        /** The component whose first element is still to come. */
        @Nullable
        ItemId untagged;
    }

    final List<RenderedDraft.Part> parts = new ArrayList<>();
    final Map<Area, List<ItemId>> areas = new LinkedHashMap<>();
    private Own own = new Own();
    private List<ItemId> row = new ArrayList<>();

    String layout() {
        return own.html.toString();
    }

    @Override
    void text(String markup) {
        String tagged = tagged(markup);
        html.append(tagged);
        own.html.append(tagged);
    }

    /** Vue drops comments and carousels move elements away from them, so the first element names its component too. */
    private String tagged(String markup) {
        Matcher tag = TAG.matcher(markup);
        while (own.untagged != null && tag.find()) {
            if (tag.group(2) != null) {
                String attribute = " data-pando-component=\"" + own.untagged + "\"";
                own.untagged = null;
                return markup.substring(0, tag.end()) + attribute + markup.substring(tag.end());
            }
        }
        return markup;
    }

    @Override
    void need(HeadAsset asset) {
        own.assets.add(asset.element());
    }

    @Override
    void area(@Nullable Component owner, String name, int repeat, Runnable contents) {
        List<ItemId> outer = row;
        row = new ArrayList<>();
        areas.put(new Area(owner == null ? null : owner.uid(), name.toLowerCase(Locale.ROOT), repeat), row);
        text("<!--pando:placeholder " + UrlPaths.encode(name) + (repeat == 0 ? "" : " " + repeat) + " -->");
        contents.run();
        text("<!--/pando:placeholder-->");
        row = outer;
    }

    @Override
    void component(Component component, boolean generic, Runnable contents) {
        Own outer = own;
        own = new Own();
        own.untagged = component.uid();
        row.add(component.uid());
        int at = parts.size();
        html.append("<!--pando:component ").append(component.uid()).append(" -->");
        contents.run();
        html.append("<!--/pando:component-->");
        parts.add(at, new RenderedDraft.Part(component, own.html.toString(), List.copyOf(own.assets), generic));
        own = outer;
    }
}
