package org.pandocms.web.views;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;

/** An item as a view sees it. Every public member is promised to themes, so it has no more than its interface. */
public final class ViewItem implements SiteItem {
    private final Item item;
    private final PageContext context;

    ViewItem(Item item, PageContext context) {
        this.item = item;
        this.context = context;
    }

    @Override
    public String getId() {
        return item.id().toString();
    }

    @Override
    public String getName() {
        return item.name();
    }

    @Override
    public String getDisplayName() {
        return item.displayName();
    }

    @Override
    public @Nullable String getUrl() {
        return context.links().to(item).orElse(null);
    }

    @Override
    public @Nullable SiteItem getParent() {
        return item.shownParent()
                .flatMap(item.reader()::item)
                .map(context::view)
                .orElse(null);
    }

    @Override
    public List<SiteItem> getChildren() {
        return views(item.children().stream());
    }

    /** A wildcard is no page that a menu could lead to. */
    @Override
    public List<SiteItem> getPages() {
        return views(item.children().stream()
                .filter(child ->
                        context.links().site().serves(child) && !child.name().equals(Site.WILDCARD)));
    }

    @Override
    public List<SiteItem> getTrail() {
        Site site = context.links().site();
        List<ItemId> ancestry = lineOf(item);
        int top = ancestry.indexOf(site.startItem());
        return views(IntStream.range(0, Math.max(0, top))
                .mapToObj(i -> ancestry.get(top - i))
                .flatMap(id -> item.reader().item(id).stream())
                .filter(above -> site.serves(above) && !above.name().equals(Site.WILDCARD)));
    }

    @Override
    public boolean isCurrent() {
        return item.id().equals(context.asked().item().id());
    }

    @Override
    public boolean isActive() {
        return lineOf(context.asked().item()).contains(item.id());
    }

    private List<ItemId> lineOf(Item shown) {
        Site site = context.links().site();
        List<ItemId> ancestry = shown.ancestry();
        return ancestry.contains(site.startItem()) || site.equals(Site.NONE)
                ? ancestry
                : SiteParts.of(shown.reader(), site).lineOf(shown);
    }

    @Override
    public boolean is(String template) {
        return ItemId.parse(template)
                .or(() -> item.reader().find(template).map(Item::id))
                .filter(item::is)
                .isPresent();
    }

    @Override
    public <R extends Record> R as(Class<R> type) {
        return new RecordBinding(this, 0).to(type);
    }

    @Override
    public String text(String field) {
        return item.text(field);
    }

    @Override
    public boolean has(String field) {
        return item.field(field)
                .filter(found -> found.kind() == FieldKind.CHECKBOX
                        ? found.value().strip().equals("1")
                        : !found.value().isBlank())
                .isPresent();
    }

    @Override
    public @Nullable Object value(String field) {
        return item.field(field).map(found -> TypedValues.of(found, context)).orElse(null);
    }

    @Override
    public List<SiteItem> items(String field) {
        return views(item.field(field).stream().flatMap(context.links()::targetsOf));
    }

    @Override
    public List<SiteItem> query(String query) {
        return views(Query.parse(query).select(item).stream());
    }

    private List<SiteItem> views(Stream<Item> items) {
        return items.<SiteItem>map(context::view).toList();
    }

    Item item() {
        return item;
    }

    /** So that a view can compare two items. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewItem that && item.id().equals(that.item.id());
    }

    @Override
    public int hashCode() {
        return item.id().hashCode();
    }

    @Override
    public String toString() {
        return getDisplayName();
    }
}
