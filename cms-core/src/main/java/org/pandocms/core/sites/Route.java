package org.pandocms.core.sites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.urls.UrlPaths;

/** Gives the items of one template addresses by a pattern such as <code>products/{category}/{sku}</code>, and a page to be shown in. */
public final class Route {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Cc}/\\\\?#]+");

    private final Definitions definitions;
    private final List<String> pattern;
    private final ItemId page;
    private final ItemId root;
    private final ItemId template;
    private final Memo<Language, Map<String, ItemId>> byAddress;

    private Route(Definitions definitions, List<String> pattern, ItemId page, ItemId root, ItemId template) {
        this.definitions = definitions;
        this.byAddress = definitions.tree().memo();
        this.pattern = pattern;
        this.page = page;
        this.root = root;
        this.template = template;
    }

    /** Empty while one of its fields is. */
    static Optional<Route> of(Definitions definitions, StoredItem item) {
        List<String> pattern = UrlPaths.typed(item.ownText(SystemFields.ROUTE_PATTERN));
        List<ItemId> named = Stream.of(SystemFields.ROUTE_PAGE, SystemFields.ROUTE_ROOT, SystemFields.ROUTE_TEMPLATE)
                .flatMap(field -> ItemId.parse(item.ownText(field)).stream())
                .toList();
        return pattern.isEmpty() || named.size() < 3
                ? Optional.empty()
                : Optional.of(new Route(definitions, pattern, named.get(0), named.get(1), named.get(2)));
    }

    /** The item whose layout shows the route's items. */
    public ItemId page() {
        return page;
    }

    public ItemId root() {
        return root;
    }

    public ItemId template() {
        return template;
    }

    /** Empty if the route is not for this item, or a value that its address needs is empty. */
    public Optional<List<String>> namesOf(Item item) {
        if (!item.is(template)
                || !item.exists()
                || !item.ancestry().contains(root)
                || Templates.isStandardValues(item.stored())) {
            return Optional.empty();
        }
        // An address is the same whoever asks.
        Item whole = ContentReader.system(definitions).in(item.language()).require(item.id());
        var names = new ArrayList<String>();
        for (String part : pattern) {
            var name = new StringBuilder();
            Matcher placeholder = PLACEHOLDER.matcher(part);
            while (placeholder.find()) {
                String value = GAPS.matcher(valueOf(whole, placeholder.group(1)))
                        .replaceAll(" ")
                        .strip();
                if (value.matches("\\.*")) {
                    return Optional.empty();
                }
                placeholder.appendReplacement(name, Matcher.quoteReplacement(value));
            }
            names.add(Names.dashed(placeholder.appendTail(name).toString()));
        }
        return Optional.of(names);
    }

    private static String valueOf(Item item, String name) {
        return switch (name) {
            case "name" -> item.name();
            case "id" -> item.id().toString();
            case "parent" ->
                item.shownParent().flatMap(item.reader()::item).map(Item::name).orElse("");
            default ->
                item.field(name)
                        .map(field -> switch (field.kind()) {
                            case REFERENCE, LIST ->
                                ItemId.parseList(field.value()).stream()
                                        .findFirst()
                                        .flatMap(item.reader()::item)
                                        .map(Item::name)
                                        .orElse("");
                            default -> field.value();
                        })
                        .orElse("");
        };
    }

    public Optional<Item> itemAt(ContentReader reader, List<String> names) {
        boolean fits = names.size() == pattern.size()
                && IntStream.range(0, names.size())
                        .allMatch(i -> pattern.get(i).contains("{")
                                || Names.dashedKey(pattern.get(i)).equals(Names.dashedKey(names.get(i))));
        return fits
                ? Optional.ofNullable(addresses(reader.language()).get(UrlPaths.key(names)))
                        .flatMap(reader::item)
                : Optional.empty();
    }

    /** All that have an address in a language, whatever anyone's rights. */
    public Collection<ItemId> items(Language language) {
        return Collections.unmodifiableCollection(addresses(language).values());
    }

    /** Values have no index, so all addresses are worked out at the first request that needs one. */
    private Map<String, ItemId> addresses(Language language) {
        return byAddress.get(language, key -> {
            ContentReader all = ContentReader.system(definitions).in(language);
            var found = new LinkedHashMap<String, ItemId>();
            definitions
                    .tree()
                    .forEach(
                            Tree.Part.ITEMS_WITH_VALUES,
                            new TreeSet<>(definitions.tree().subtree(root)),
                            id -> all.item(id)
                                    .flatMap(this::namesOf)
                                    .ifPresent(names -> found.putIfAbsent(UrlPaths.key(names), id)));
            return found;
        });
    }
}
