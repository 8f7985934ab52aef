package org.pandocms.web.generic;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.web.views.FieldMarkup;
import org.pandocms.web.views.PageContext;

/** Chooses which fields of an item are for readers, and which of them is its heading and its picture. */
record Cards(PageContext page) {
    private static final int MAX_LISTED = 60;
    private static final int MIN_PICTURE_WIDTH = 160;
    private static final Set<FieldKind> FOR_READERS = Set.of(
            FieldKind.TEXT,
            FieldKind.MULTI_LINE,
            FieldKind.RICH_TEXT,
            FieldKind.IMAGE,
            FieldKind.LINK,
            FieldKind.FILE,
            FieldKind.DATE,
            FieldKind.NUMBER);
    private static final Set<String> FOR_MACHINES = Set.of(
            "api",
            "browser",
            "canonical",
            "class",
            "css",
            "graph",
            "id",
            "javascript",
            "key",
            "keywords",
            "meta",
            "og",
            "password",
            "robots",
            "script",
            "scripts",
            "secret",
            "seo",
            "sitemap",
            "style",
            "styles",
            "token",
            "tracking");
    private static final Set<String> HEADINGS = Set.of("title", "heading", "headline", "header", "name", "question");
    private static final Set<String> MENU_WORDS = Set.of("navigation", "nav", "menu");
    private static final Set<String> SECOND_HEADINGS = Set.of("navigation", "nav", "menu", "sub");
    private static final Set<String> SUMMARIES =
            Set.of("summary", "intro", "introduction", "abstract", "teaser", "description", "lead");

    /** The page's own fields. */
    Card ofPage() {
        Item item = page.page();
        return card(
                item,
                readable(item),
                null,
                listed(item).map(this::inList).filter(card -> !card.isEmpty()).toList());
    }

    /** A datasource with what it lists. A page in that role is a teaser, so it gets a summary and a link. */
    Card ofDatasource(Item item) {
        Optional<String> url = page.links().to(item);
        if (url.isPresent()) {
            return teaser(item, url.get());
        }
        Stream<Item> inside =
                Stream.concat(listed(item), item.reader().children(item.id(), 0, MAX_LISTED).items().stream());
        var seen = new HashSet<ItemId>();
        return leading(
                item,
                inside.filter(each -> seen.add(each.id()))
                        .map(this::inList)
                        .filter(card -> !card.isEmpty())
                        .toList());
    }

    private Card inList(Item item) {
        return page.links().to(item).map(url -> teaser(item, url)).orElseGet(() -> leading(item, List.of()));
    }

    private Card teaser(Item item, String url) {
        List<FieldValue> fields = readable(item);
        List<FieldValue> teaser = Stream.of(
                        heading(fields),
                        picture(fields),
                        fields.stream()
                                .filter(field -> field.kind().isText() && Words.hasAny(field.name(), SUMMARIES))
                                .findFirst())
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return card(item, teaser, url, List.of());
    }

    /** An item that is only a heading and a link becomes a link with that heading. */
    private Card leading(Item item, List<Card> inside) {
        List<FieldValue> fields = readable(item);
        FieldValue heading = heading(fields).orElse(null);
        List<FieldValue> rest = fields.stream()
                .filter(field -> !field.equals(heading) && !field.value().isBlank())
                .toList();
        if (rest.size() == 1
                && rest.get(0).kind() == FieldKind.LINK
                && (heading != null
                        || ElementValue.parse(rest.get(0).value()).get("text").isEmpty())) {
            return card(
                    item,
                    Stream.ofNullable(heading).toList(),
                    page.links().to(ElementValue.parse(rest.get(0).value())).orElse(null),
                    inside);
        }
        return card(item, fields, null, inside);
    }

    private Card card(Item item, List<FieldValue> fields, @Nullable String url, List<Card> inside) {
        FieldValue heading = heading(fields).orElse(null);
        FieldValue picture = picture(fields).orElse(null);
        List<Card.Part> parts = fields.stream()
                .filter(field -> !field.equals(picture)
                        && (heading == null || !field.value().equals(heading.value())))
                .filter(field -> !(isHeading(field) && Words.hasAny(field.name(), MENU_WORDS)))
                .sorted(Comparator.comparingInt(Cards::rank))
                .map(field -> new Card.Part(field.id().toString(), field.kind().name()))
                .toList();
        return new Card(
                page.view(item),
                picture == null ? null : picture.id().toString(),
                heading == null ? null : heading.id().toString(),
                url,
                parts,
                inside);
    }

    private List<FieldValue> readable(Item item) {
        var pictures = new HashSet<Optional<ItemId>>();
        return item.fields().stream()
                .filter(field -> !field.definition().isStandard()
                        && FOR_READERS.contains(field.kind())
                        && !Words.hasAny(field.name(), FOR_MACHINES))
                // SXA calls a promo's picture its icon. In a text field, an icon is a class name.
                .filter(field -> field.kind() == FieldKind.IMAGE || !Words.hasAny(field.name(), Set.of("icon")))
                .filter(field -> hasContent(field, item))
                .filter(field -> field.kind() != FieldKind.IMAGE
                        || pictures.add(ElementValue.parse(field.value()).target()))
                .toList();
    }

    private boolean hasContent(FieldValue field, Item item) {
        if (field.value().isBlank()) {
            // An author must be able to fill a text again, and to fill the content that was made for this page.
            return page.editing()
                    && item.knowsByName(field)
                    && ((field.kind().isText() && field.origin() == Origin.OWN)
                            || PageContent.isOwn(page.page(), item));
        }
        boolean token = field.origin() == Origin.STANDARD && field.value().matches("\\$\\w+");
        // Without a template, a bare number is far more often a switch or a size than something to read.
        boolean setting = field.kind() == FieldKind.NUMBER && !item.knowsByName(field);
        return !token
                && !setting
                && (field.kind().isText() || FieldMarkup.of(field, "div", page).isPresent());
    }

    private Stream<Item> listed(Item item) {
        return item.fields().stream()
                .filter(field -> !field.definition().isStandard()
                        && field.kind() == FieldKind.LIST
                        && !Words.hasAny(field.name(), FOR_MACHINES))
                .flatMap(page.links()::targetsOf)
                .filter(target -> target.ancestry().contains(SystemIds.CONTENT)
                        && !target.id().equals(item.id()))
                .limit(MAX_LISTED);
    }

    private static Optional<FieldValue> heading(List<FieldValue> fields) {
        return fields.stream()
                .filter(Cards::isHeading)
                .min(Comparator.comparing((FieldValue field) -> field.value().isBlank())
                        .thenComparing(field -> Words.hasAny(field.name(), SECOND_HEADINGS))
                        .thenComparingInt(field -> field.name().length()));
    }

    private static boolean isHeading(FieldValue field) {
        return field.kind() == FieldKind.TEXT && Words.hasAny(field.name(), HEADINGS);
    }

    /** The first that is large enough to fill a card. Icons stay with the text, at their own size. */
    private Optional<FieldValue> picture(List<FieldValue> fields) {
        return fields.stream()
                .filter(field -> field.kind() == FieldKind.IMAGE && !isIcon(field))
                .findFirst();
    }

    private boolean isIcon(FieldValue picture) {
        return page.links()
                .targetsOf(picture)
                .map(media -> media.inAnyLanguage().text("Width").strip())
                .anyMatch(width -> width.matches("[0-9]{1,5}") && Integer.parseInt(width) < MIN_PICTURE_WIDTH);
    }

    /** Short before long, and links last. */
    private static int rank(FieldValue field) {
        return switch (field.kind()) {
            case DATE -> 0;
            case MULTI_LINE, RICH_TEXT -> Words.hasAny(field.name(), SUMMARIES) ? 2 : 3;
            case IMAGE -> 4;
            case LINK, FILE -> 5;
            default -> 1;
        };
    }
}
