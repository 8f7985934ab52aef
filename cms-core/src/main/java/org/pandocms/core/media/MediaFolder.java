package org.pandocms.core.media;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Looks through a folder of the media library, without loading what it doesn't have to. */
public final class MediaFolder {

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
