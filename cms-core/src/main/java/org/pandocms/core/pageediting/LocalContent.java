package org.pandocms.core.pageediting;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;

/** Makes datasources, and copies of them, below one page or section. */
final class LocalContent {
    private static final String FOLDER = "Data";

    private final ChangeSet changes;
    private final Language language;
    private final Supplier<ItemId> folder;
    private final Map<ItemId, ItemId> copies = new HashMap<>();

    LocalContent(ChangeSet changes, Language language, Supplier<ItemId> folder) {
        this.changes = changes;
        this.language = language;
        this.folder = folder;
    }

    /** In the page's {@code Data} folder, which is made when it is first needed. */
    static LocalContent below(ChangeSet changes, Item page) {
        return new LocalContent(changes, page.language(), () -> folder(changes, page.id(), FOLDER, page.language()));
    }

    static ItemId folder(ChangeSet changes, ItemId parent, String name, Language language) {
        return changes.tree()
                .find(parent, List.of(name))
                .map(StoredItem::id)
                .orElseGet(() -> new CreateItem(
                                parent.toString(), name, SystemIds.FOLDER_TEMPLATE.toString(), language, Map.of())
                        .applyTo(changes));
    }

    /** Empty if the rendering names no template that exists. */
    Optional<ItemId> createFor(Item page, ItemId rendering) {
        ContentReader reader = ContentReader.within(changes, language);
        return Datasources.templatesOf(page, rendering).stream().findFirst().map(template -> {
            ItemId parent = folder.get();
            String name = ItemNames.free(
                    changes.tree(), parent, Rendering.of(reader, rendering).name());
            return new CreateItem(parent.toString(), name, template.id().toString(), language, Map.of())
                    .applyTo(changes);
        });
    }

    /** What lies below an item that was copied before has been copied with it. */
    ItemId copy(Item original) {
        List<String> names = original.path().names();
        List<ItemId> ancestry = original.ancestry();
        for (int up = 0; up < ancestry.size(); up++) {
            ItemId above = copies.get(ancestry.get(up));
            Optional<StoredItem> found = above == null
                    ? Optional.empty()
                    : changes.tree().find(above, names.subList(names.size() - up, names.size()));
            if (found.isPresent()) {
                return found.get().id();
            }
        }
        ItemId parent = folder.get();
        String name = ItemNames.free(changes.tree(), parent, original.name().replaceFirst(" [0-9]{1,2}$", ""));
        ItemId copy =
                new CopyItem(original.id().toString(), Destination.under(parent.toString()), name).applyTo(changes);
        copies.put(original.id(), copy);
        return copy;
    }

    /** Gives a group from a page copies of that page's own content. What is shared stays shared. */
    ComponentGroup copiesFor(ComponentGroup group, ShownLayout from) {
        return copiesFor(
                group, component -> from.datasourceOf(component).filter(found -> PageContent.isOwn(from.page, found)));
    }

    /** Outer items are copied first, so that those below them aren't copied twice. */
    ComponentGroup copiesFor(ComponentGroup group, Function<Component, Optional<Item>> original) {
        group.components().stream()
                .flatMap(component -> original.apply(component).stream())
                .sorted(Comparator.comparingInt(item -> item.ancestry().size()))
                .forEachOrdered(this::copy);
        return group.withDatasources(component -> original.apply(component).map(this::copy));
    }
}
