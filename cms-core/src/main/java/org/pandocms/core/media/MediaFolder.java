package org.pandocms.core.media;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Looks through a folder of the media library, without loading what it doesn't have to. */
public final class MediaFolder {

    /** How many items a search looks at, nearest the folder first. */
    public static final int MAX_SEARCHED = 5_000;

    private MediaFolder() {}

    public static List<ItemId> foldersIn(Item folder) {
        return folder.reader().orderedChildren(folder.id()).stream()
                .filter(isFile(folder).negate())
                .map(Child::id)
                .toList();
    }

    /** The folders first. */
    public static List<ItemId> contentsOf(Item folder) {
        Map<Boolean, List<ItemId>> parts = folder.reader().orderedChildren(folder.id()).stream()
                .collect(Collectors.partitioningBy(isFile(folder), Collectors.mapping(Child::id, Collectors.toList())));
        return Stream.of(false, true)
                .flatMap(file -> parts.getOrDefault(file, List.of()).stream())
                .toList();
    }

    /** The files at any depth that have each word in their name, tags, title, description or text. */
    public static List<ItemId> search(Item folder, String text) {
        List<String> words = List.of(Names.key(text.strip()).split("\\s+", -1));
        ContentReader reader = folder.reader();
        List<ItemId> some =
                reader.subtree(folder.id()).stream().limit(MAX_SEARCHED).toList();
        var found = new ArrayList<ItemId>();
        reader.definitions()
                .tree()
                .forEach(
                        Tree.Part.ITEMS_WITH_VALUES,
                        some,
                        id -> reader.item(id)
                                .flatMap(Media::of)
                                .map(Media::item)
                                .ifPresent(item -> {
                                    String all = Names.key(item.name() + " " + item.displayName() + " "
                                            + Stream.of(
                                                            "Tags",
                                                            "Alt",
                                                            "Title",
                                                            "Description",
                                                            "Keywords",
                                                            "Extracted Text")
                                                    .map(item::text)
                                                    .collect(Collectors.joining(" ")));
                                    if (words.stream().allMatch(all::contains)) {
                                        found.add(id);
                                    }
                                }));
        return found;
    }

    private static Predicate<Child> isFile(Item folder) {
        ContentReader reader = folder.reader();
        var byTemplate = new HashMap<ItemId, Boolean>();
        // An import may have brought files whose template it lacks. Such an item speaks for its kind.
        return child -> byTemplate.computeIfAbsent(
                child.template(),
                template -> reader.item(child.id())
                        .flatMap(item -> item.field(Media.BLOB))
                        .isPresent());
    }
}
