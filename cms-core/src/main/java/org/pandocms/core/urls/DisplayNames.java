package org.pandocms.core.urls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pandocms.core.item.Child;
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

/** The segments of addresses that are made of display names, worked out once for each folder and language of a tree. */
public final class DisplayNames {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Cc}/\\\\?#]+");

    private record Folder(ItemId parent, Language language) {}

    private record Segments(Map<ItemId, String> byItem, Map<String, ItemId> byKey) {}

    private final Definitions definitions;
    private final Memo<Folder, Segments> folders;

    private DisplayNames(Definitions definitions) {
        this.definitions = definitions;
        this.folders = definitions.tree().memo();
    }

    public static DisplayNames of(ContentReader reader) {
        return reader.definitions().derive(DisplayNames.class, tree -> new DisplayNames(reader.definitions()));
    }

    static String segmentOf(String displayName) {
        return Names.dashed(GAPS.matcher(displayName).replaceAll(" ").strip());
    }

    /** Empty where the item goes by its name. */
    Optional<String> segment(StoredItem item, Language language) {
        return Optional.ofNullable(item.parent())
                .map(parent -> in(parent, language).byItem().get(item.id()));
    }

    Optional<ItemId> child(ItemId parent, Language language, String segment) {
        return Optional.ofNullable(in(parent, language).byKey().get(Names.dashedKey(segment)));
    }

    /** A display name never takes a sibling's name, and of two that are alike the older keeps it. */
    private Segments in(ItemId parent, Language language) {
        return folders.get(new Folder(parent, language), folder -> {
            Tree tree = definitions.tree();
            ContentReader all = ContentReader.system(definitions).in(language);
            Set<String> names = tree.children(parent).stream()
                    .map(child -> Names.dashedKey(child.name()))
                    .collect(Collectors.toSet());
            var children = new ArrayList<Item>();
            tree.forEach(
                    Tree.Part.ITEMS_WITH_VALUES,
                    tree.children(parent).stream().map(Child::id).toList(),
                    id -> children.add(all.require(id)));
            children.sort(
                    Comparator.comparing((Item child) -> child.inAnyLanguage().text(SystemFields.CREATED))
                            .thenComparing(Item::id));
            var segments = new Segments(new HashMap<>(), new HashMap<>());
            for (Item child : children) {
                String segment = segmentOf(child.displayName());
                String key = Names.key(segment);
                if (!segment.matches("\\.*")
                        && segment.length() <= Names.MAX_STORED_LENGTH
                        && !names.contains(key)
                        && segments.byKey().putIfAbsent(key, child.id()) == null) {
                    segments.byItem().put(child.id(), segment);
                }
            }
            return segments;
        });
    }
}
