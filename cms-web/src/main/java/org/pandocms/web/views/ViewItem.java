package org.pandocms.web.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/** An item as a view sees it. Every public member is promised to themes, so there are few. */
public final class ViewItem {
    private final Item item;
    private final PageContext context;

    ViewItem(Item item, PageContext context) {
        this.item = item;
        this.context = context;
    }

    public String getId() {
        return item.id().toString();
    }

    public String getName() {
        return item.name();
    }

    public String getDisplayName() {
        return item.displayName();
    }

    /** Null unless it is a page or a media item, so that {@code th:href} leaves the attribute out. */
    public @Nullable String getUrl() {
        return context.links().to(item).orElse(null);
    }

    public List<ViewItem> getChildren() {
        return item.children().stream().map(context::view).toList();
    }

    /** The children that are pages in this language. A wildcard is none that a menu could lead to. */
    public List<ViewItem> getPages() {
        return item.children().stream()
                .filter(child ->
                        context.links().site().serves(child) && !child.name().equals(Site.WILDCARD))
                .map(context::view)
                .toList();
    }

    /** Whether it is the page being shown. */
    public boolean isCurrent() {
        return item.id().equals(context.page().id());
    }

    /** Whether it is the page being shown or one of its ancestors. */
    public boolean isActive() {
        return context.page().ancestry().contains(item.id());
    }

    /** The field's raw value, or an empty string. */
    public String text(String field) {
        return item.text(field);
    }

    public boolean has(String field) {
        return !text(field).isBlank();
    }

    /** The items that a list, reference, link, picture or file field names. */
    public List<ViewItem> items(String field) {
        return item.field(field).stream()
                .flatMap(context.links()::targetsOf)
                .map(context::view)
                .toList();
    }

    Item item() {
        return item;
    }
}
