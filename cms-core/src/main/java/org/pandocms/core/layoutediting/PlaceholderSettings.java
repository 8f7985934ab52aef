package org.pandocms.core.layoutediting;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * What authors may put into one placeholder. Settings are definitions, so they are read whoever asks.
 *
 * @param items the settings items that apply. Several may have one key, and then each adds what it allows
 * @param allowed the renderings, or empty if any is allowed
 */
public record PlaceholderSettings(String key, List<ItemId> items, boolean editable, List<ItemId> allowed) {
    private static final List<String> OF_SITE = List.of("Presentation", "Placeholder Settings");

    /**
     * From the first of these that has settings for the key: the page's layout, the placeholder's owner or the layout
     * item, the site, and {@code /layout/Placeholder Settings}.
     */
    public static PlaceholderSettings of(Item page, Composition composition, String key) {
        ContentReader system = ContentReader.system(page.reader().definitions());
        Tree tree = system.definitions().tree();
        PlaceholderKey parsed = PlaceholderKey.parse(key);
        Function<Stream<ItemId>, List<Item>> byKey = ids -> best(
                ids.flatMap(id -> system.item(id).stream()).toList(),
                item -> fit(item.text(SystemFields.PLACEHOLDER_KEY), parsed));
        List<Supplier<List<Item>>> places = List.of(
                () -> best(List.copyOf(composition.settings().entrySet()), own -> fit(own.getKey(), parsed)).stream()
                        .flatMap(own -> system.item(own.getValue()).stream())
                        .toList(),
                () -> byKey.apply(Stream.concat(
                                composition.components().stream()
                                        .filter(parsed::names)
                                        .map(Component::rendering),
                                Stream.ofNullable(composition.definition()))
                        .flatMap(id -> tree.item(id).stream())
                        .flatMap(opener -> Rendering.placeholderSettings(opener).stream())),
                () -> byKey.apply(page.ancestry().stream()
                        .flatMap(ancestor -> tree.find(ancestor, OF_SITE).stream())
                        .flatMap(folder -> tree.subtree(folder.id()).stream())),
                () -> byKey.apply(tree.subtree(SystemIds.PLACEHOLDER_SETTINGS).stream()));
        return combined(
                key,
                places.stream()
                        .map(Supplier::get)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    }

    private static PlaceholderSettings combined(String key, List<Item> items) {
        List<List<ItemId>> lists = items.stream()
                .filter(PlaceholderSettings::isEditable)
                .map(item -> ItemId.parseList(item.text(SystemFields.ALLOWED_CONTROLS)))
                .toList();
        return new PlaceholderSettings(
                key,
                items.stream().map(Item::id).toList(),
                items.isEmpty() || !lists.isEmpty(),
                lists.stream().anyMatch(List::isEmpty)
                        ? List.of()
                        : lists.stream().flatMap(List::stream).distinct().toList());
    }

    /** An item of a missing template has no standard value to say so. */
    private static boolean isEditable(Item settings) {
        return settings.field(SystemFields.PLACEHOLDER_EDITABLE).isEmpty()
                || settings.isOn(SystemFields.PLACEHOLDER_EDITABLE);
    }

    private static <T> List<T> best(List<T> candidates, ToIntFunction<T> fit) {
        int highest = candidates.stream().mapToInt(fit).max().orElse(0);
        return candidates.stream()
                .filter(each -> highest > 0 && fit.applyAsInt(each) == highest)
                .toList();
    }

    /** 0 for not at all. A path fits better than a name, a name better than a wildcard, and a long one than a short. */
    private static int fit(String written, PlaceholderKey key) {
        if (written.isBlank()) {
            return 0;
        }
        PlaceholderKey pattern = PlaceholderKey.parse(written);
        String text = pattern.path();
        int length = Math.min(text.length(), 9_999);
        if (text.contains("*")) {
            String start = text.substring(0, text.indexOf('*')).replaceFirst("\\{$", "");
            return (text.startsWith("/") ? key.path() : key.last()).startsWith(start) ? length : 0;
        }
        if (text.startsWith("/")) {
            return pattern.equals(key) || pattern.equals(key.unsigned()) ? 20_000 + length : 0;
        }
        return text.equals(key.last()) || text.equals(key.name()) ? 10_000 + length : 0;
    }

    public void requireEditable() {
        if (!editable) {
            throw new LayoutRefusal.NotEditable(key).exception();
        }
    }

    void requireAllowed(ContentReader reader, ItemId rendering) {
        requireEditable();
        if (!allowed.isEmpty() && !allowed.contains(rendering)) {
            throw new LayoutRefusal.NotAllowed(
                            nameOf(reader, rendering),
                            key,
                            allowed.stream().map(id -> nameOf(reader, id)).toList())
                    .exception();
        }
    }

    private static String nameOf(ContentReader reader, ItemId rendering) {
        return reader.item(rendering).map(Item::name).orElse(rendering.toString());
    }
}
