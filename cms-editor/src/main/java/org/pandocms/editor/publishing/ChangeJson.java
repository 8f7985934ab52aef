package org.pandocms.editor.publishing;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.pages.DatasourceUsage;
import org.pandocms.core.pages.Reach;
import org.pandocms.core.publishing.ReleasedItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.Templates;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.texts.Texts;

/**
 * One row in a list of what changes.
 *
 * @param detail what it is, and what differs in it
 * @param picture the address of its file, if that is a picture and a page's draft gives access to it
 * @param page whether the page editor can open it
 * @param from when its own dates let it go live, or empty. So it is with {@code until}
 * @param reach null unless it shows on other pages
 */
public record ChangeJson(
        String id,
        String name,
        String icon,
        String picture,
        String detail,
        ReleasedItem.How how,
        boolean page,
        String from,
        String until,
        @Nullable ReachJson reach) {
    private static final int NAMED_FIELDS = 3;

    /** With {@code defaults}, it is standard values or a design, and not content that the pages show. */
    public record ReachJson(int pages, boolean atLeast, List<String> names, boolean defaults) {}

    public static ChangeJson of(ReleasedItem released, @Nullable Links links) {
        Item item = released.item();
        boolean page = isPage(item);
        Optional<Media> media = Media.of(item);
        var differs = new LinkedHashSet<String>();
        released.fields().forEach(field -> differs.add(wordFor(field)));
        if (released.moved()) {
            differs.add(Texts.of("change.moved"));
        }
        String what = differs.stream().limit(NAMED_FIELDS).collect(Collectors.joining(", "))
                + (differs.size() > NAMED_FIELDS ? ", …" : "");
        return new ChangeJson(
                item.id().toString(),
                nameOf(item),
                page ? "pi-file" : media.isPresent() ? "pi-image" : item.isContent() ? "pi-align-left" : "pi-cog",
                links == null || released.how() == ReleasedItem.How.REMOVED
                        ? ""
                        : media.filter(ItemJson::isPicture).map(links::to).orElse(""),
                Stream.of(kindOf(item), placeOf(item), what)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · ")),
                released.how(),
                page,
                datesOf(released, SystemFields.PUBLISH_FROM, SystemFields.VALID_FROM)
                        .max(Instant::compareTo)
                        .map(Instant::toString)
                        .orElse(""),
                datesOf(released, SystemFields.PUBLISH_TO, SystemFields.VALID_TO)
                        .min(Instant::compareTo)
                        .map(Instant::toString)
                        .orElse(""),
                null);
    }

    /** A linked copy has its original's name, so its row says in which site or folder it lies. */
    private static String placeOf(Item item) {
        return item.source().isEmpty()
                ? ""
                : Sites.of(item.reader())
                        .owning(item)
                        .map(Site::name)
                        .orElseGet(() -> item.path().parent().toString());
    }

    private static Stream<Instant> datesOf(ReleasedItem released, ItemId ofItem, ItemId ofVersion) {
        Item item = released.languages().isEmpty()
                ? released.item()
                : released.item().in(released.languages().get(0));
        return Stream.of(ofItem, ofVersion).flatMap(field -> RawDates.parseReal(item.text(field)).stream());
    }

    public static boolean isPage(Item item) {
        return Layout.isPageInAnyLanguage(item)
                && Sites.of(item.reader()).owning(item).isPresent();
    }

    public static String nameOf(Item item) {
        return item.name().equalsIgnoreCase(Templates.STANDARD_VALUES_NAME)
                ? Texts.of("change.defaultsFor", kindOf(item))
                : item.inAnyLanguage().displayName();
    }

    public static String kindOf(Item item) {
        return item.reader().item(item.templateId()).map(Item::displayName).orElse("");
    }

    private static String wordFor(String field) {
        return switch (field) {
            case "__Renderings", "__Final Renderings" -> Texts.of("change.components");
            case "__Sortorder" -> Texts.of("change.order");
            case "__Publish", "__Unpublish", "__Valid from", "__Valid to" -> Texts.of("change.dates");
            default -> field.replaceFirst("^__", "");
        };
    }

    /** Finding that out may take a walk through a site, so the caller asks for few. The page at hand doesn't count, nor the one whose content it is. */
    public ChangeJson withReach(Pando pando, Item item, Item atHand) {
        DatasourceUsage.Usage usage = pando.reach().of(item);
        List<Item> others = usage.some().stream()
                .filter(other ->
                        !other.id().equals(atHand.id()) && !item.ancestry().contains(other.id()))
                .toList();
        int pages = usage.pages() - (usage.some().size() - others.size());
        var reach = new ReachJson(
                pages,
                usage.atLeast(),
                others.stream().map(ChangeJson::nameOf).toList(),
                !item.isContent() || Reach.isDesign(item));
        return pages == 0 ? this : new ChangeJson(id, name, icon, picture, detail, how, page, from, until, reach);
    }
}
