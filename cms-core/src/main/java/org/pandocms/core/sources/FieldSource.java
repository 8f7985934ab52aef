package org.pandocms.core.sources;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.query.QueryRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;

/** The {@code Source} of a field: which items it shows, and which of those can be selected. It never changes. */
public final class FieldSource {
    private static final Set<String> YES = Set.of("yes", "true", "1");

    private final Location location;
    private final Filter selectableTemplates;
    private final Filter displayedTemplates;
    private final Filter displayedItems;
    private final boolean allowsRepeats;

    private FieldSource(Parameters parameters) {
        this.location = Location.parse(parameters.get(Parameters.DATA_SOURCE));
        this.selectableTemplates = Filter.of(parameters, "TemplatesForSelection");
        this.displayedTemplates = Filter.of(parameters, "TemplatesForDisplay");
        this.displayedItems = Filter.of(parameters, "ItemsForDisplay");
        this.allowsRepeats =
                YES.contains(parameters.get("AllowMultipleSelection").toLowerCase(Locale.ROOT));
    }

    /** Refuses only a query that can't be read. A path that leads nowhere just offers nothing. */
    public static FieldSource parse(String source) {
        return new FieldSource(new Parameters(source.strip()));
    }

    /** What one of an item's fields offers, by its type and its source. */
    public static Listing<Choice> choicesOf(
            Item holder, FieldDefinition field, @Nullable ItemId under, int offset, int limit) {
        try {
            return parse(field.source()).choices(holder, showsTree(field.typeName()), under, offset, limit);
        } catch (RefusedException refused) {
            throw refused.refusal() instanceof QueryRefusal cause
                    ? new BrokenSource(field.name(), cause).exception()
                    : refused;
        }
    }

    /** Whether fields of a type offer a tree, and not a flat list. */
    public static boolean showsTree(String typeName) {
        String type = typeName.toLowerCase(Locale.ROOT);
        return type.contains("tree") || type.equals("reference") || type.equals("internal link");
    }

    /** The items that locations name, as in a rendering's {@code Datasource Location}. Each may be a query. */
    public static List<Item> located(Item holder, String locations) {
        return Stream.of(locations.split("\\|", -1))
                .flatMap(each -> Location.parse(each.strip()).items(holder).stream())
                .collect(Collectors.toMap(Item::id, item -> item, (first, again) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    /** Whether a list may hold the same item more than once. */
    public boolean allowsRepeats() {
        return allowsRepeats;
    }

    /**
     * One page of what the field offers, read as the holder was.
     *
     * @param holder the item that has the field, from which relative paths and variables start
     * @param tree whether the field shows a tree, as a droptree or treelist does, and not a flat list
     * @param under in a tree, the item to open, or null for the roots; a flat list has no use for it
     */
    public Listing<Choice> choices(Item holder, boolean tree, @Nullable ItemId under, int offset, int limit) {
        if (!tree) {
            List<Item> items = location.items(holder);
            return location instanceof Location.Found
                    ? page(items.stream().filter(this::displays).toList(), offset, limit)
                    : children(items, offset, limit);
        }
        List<Item> roots = rootsOfTree(holder);
        if (under == null) {
            // A root is shown whatever the filters say, or nothing below it could be reached.
            return page(roots, offset, limit);
        }
        Item opened = holder.reader().require(under);
        Set<ItemId> ancestry = Set.copyOf(opened.ancestry());
        if (roots.stream().map(Item::id).noneMatch(ancestry::contains)) {
            throw new ItemRefusal.NotFound(under.toString()).exception();
        }
        return children(List.of(opened), offset, limit);
    }

    /** Where a field's choices lie, and which of the items there can be selected. */
    public record Reach(List<Item> tops, Predicate<Item> selectable) {}

    public Reach reach(Item holder, boolean tree) {
        List<Item> tops = tree ? rootsOfTree(holder) : location.items(holder);
        Set<ItemId> ids = tops.stream().map(Item::id).collect(Collectors.toSet());
        Predicate<Item> shown;
        if (tree) {
            shown = item -> item.ancestry().stream()
                    .takeWhile(id -> !ids.contains(id))
                    .flatMap(id -> holder.reader().item(id).stream())
                    .allMatch(step -> step.stored().isBucketFolder() || displays(step));
        } else {
            shown = item -> displays(item)
                    && (location instanceof Location.Found
                            ? ids.contains(item.id())
                            : item.shownParent().filter(ids::contains).isPresent());
        }
        return new Reach(tops, shown.and(selectableTemplates::admitsTemplateOf));
    }

    private List<Item> rootsOfTree(Item holder) {
        return location instanceof Location.Unset
                ? holder.reader().item(SystemIds.ROOT).stream().toList()
                : location.items(holder);
    }

    private Listing<Choice> children(List<Item> parents, int offset, int limit) {
        if (parents.size() == 1 && displayedTemplates.admitsAll() && displayedItems.admitsAll()) {
            // With nothing to filter, only the page has to be loaded.
            Item parent = parents.get(0);
            Listing<Item> page = parent.reader().children(parent.id(), offset, limit);
            return new Listing<>(
                    page.total(), page.items().stream().map(this::choice).toList());
        }
        return page(
                parents.stream()
                        .flatMap(parent -> parent.children().stream())
                        .filter(this::displays)
                        .toList(),
                offset,
                limit);
    }

    private Listing<Choice> page(List<Item> items, int offset, int limit) {
        return new Listing<>(
                items.size(),
                items.stream().skip(offset).limit(limit).map(this::choice).toList());
    }

    private boolean displays(Item item) {
        return displayedTemplates.admitsTemplateOf(item) && displayedItems.admits(item);
    }

    private Choice choice(Item item) {
        return new Choice(item, selectableTemplates.admitsTemplateOf(item));
    }
}
