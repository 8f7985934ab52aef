package org.pandocms.core.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.links.Link;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Finds what goes through review with a page. */
public final class Parts {
    private static final String OWN_FOLDER = "Data";
    private static final int MAX_OWN = 5_000;

    private Parts() {}

    /** The content of its components, all in its own folder, and the media that any of this shows. As the page's reader may read them. */
    public static List<Item> of(Item page) {
        var found = new LinkedHashMap<ItemId, Item>();
        PageContent.datasources(page).forEach(item -> found.put(item.id(), item));
        ContentReader reader = page.reader();
        Tree tree = reader.definitions().tree();
        tree.childrenNamed(page.id(), OWN_FOLDER).stream()
                .filter(folder -> reader.mayRead(folder.id()))
                .flatMap(folder -> reader.subtree(folder.id()).stream())
                .limit(MAX_OWN)
                .map(reader::require)
                .filter(item -> PageContent.isOwn(page, item))
                .forEach(item -> found.putIfAbsent(item.id(), item));
        Stream.concat(Stream.of(page), List.copyOf(found.values()).stream())
                .flatMap(Parts::mediaOf)
                .forEach(media -> found.putIfAbsent(media.id(), media));
        found.remove(page.id());
        return List.copyOf(found.values());
    }

    private static Stream<Item> mediaOf(Item holder) {
        return holder.fields().stream()
                .filter(field -> !field.definition().isStandard() || field.kind() == FieldKind.LAYOUT)
                .flatMap(field -> FieldTypes.links(field.definition().type(), field.value()).stream())
                .flatMap(written -> Link.targetOf(holder.reader(), holder.id(), written).stream())
                .filter(target -> target.ancestry().contains(SystemIds.MEDIA_LIBRARY))
                .map(media -> media.version() > 0 || media.languages().isEmpty()
                        ? media
                        : media.in(media.languages().get(0)));
    }
}
