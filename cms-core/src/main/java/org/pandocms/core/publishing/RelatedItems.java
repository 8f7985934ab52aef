package org.pandocms.core.publishing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.links.Link;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Finds the parts of pages: datasources with their children, and the content and media that these refer to. */
final class RelatedItems {
    private final ContentReader draft;
    private final Candidates candidates;
    private final Set<ItemId> found = new LinkedHashSet<>();
    private final Set<ItemId> withChildren = new HashSet<>();
    private final Deque<Item> waiting = new ArrayDeque<>();

    private RelatedItems(ContentReader draft, Candidates candidates) {
        this.draft = draft;
        this.candidates = candidates;
    }

    /** The items and their parts. Another page is never a part. */
    static Set<ItemId> around(Set<ItemId> items, ContentReader draft, Candidates candidates) {
        var search = new RelatedItems(draft, candidates);
        search.found.addAll(items);
        items.forEach(id -> draft.item(id).ifPresent(search.waiting::add));
        while (!search.waiting.isEmpty()) {
            search.visit(search.waiting.remove());
        }
        return search.found;
    }

    /** Looks at the versions that would go live, not at newer drafts. Their targets are read as the user. */
    private void visit(Item item) {
        for (Item version : candidates.versions(item.id())) {
            Layout.of(version).components().forEach(component -> {
                component.datasourceOn(item).ifPresent(this::addWithChildren);
                component
                        .parameters()
                        .values()
                        .forEach(value ->
                                targets(version, FieldTypes.UNKNOWN, value).forEach(this::add));
            });
            version.fields().stream()
                    .filter(field -> !field.definition().isStandard())
                    .flatMap(field -> targets(version, field.definition().type(), field.value()))
                    .forEach(this::add);
        }
    }

    private Stream<Item> targets(Item holder, FieldType<?> type, String value) {
        return FieldTypes.links(type, value).stream()
                .flatMap(written -> Link.targetOf(draft, holder.id(), written).stream());
    }

    private void addWithChildren(Item datasource) {
        if (isPart(datasource) && withChildren.add(datasource.id())) {
            add(datasource);
            datasource.children().forEach(this::addWithChildren);
        }
    }

    private void add(Item item) {
        if (!found.contains(item.id()) && isPart(item)) {
            found.add(item.id());
            waiting.add(item);
        }
    }

    private static boolean isPart(Item item) {
        return item.isContent() && !Layout.isPageInAnyLanguage(item);
    }
}
