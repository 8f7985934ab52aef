package org.pandocms.core.publishing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.composition.Variant;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.PageDesigns;
import org.pandocms.core.links.Link;
import org.pandocms.core.publishing.PublishItems.Choices;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** Finds the parts of pages: designs, variants, datasources with their children, and the content and media that these refer to. */
final class RelatedItems {
    private final ContentReader draft;
    private final Candidates candidates;
    private final Choices choices;
    private final Progress progress;
    private final Set<ItemId> found = new LinkedHashSet<>();
    private final Set<ItemId> withChildren = new HashSet<>();
    private final Map<ItemId, List<Component>> pageRelative = new HashMap<>();
    private final Deque<Item> waiting = new ArrayDeque<>();

    RelatedItems(ContentReader draft, Candidates candidates, Choices choices, Progress progress) {
        this.draft = draft;
        this.candidates = candidates;
        this.choices = choices;
        this.progress = progress;
    }

    /** The items and their parts. Another page is never a part, and the parts of what may not be live yet wait with it. */
    Set<ItemId> around(Set<ItemId> items) {
        found.addAll(items);
        var done = new AtomicInteger();
        draft.definitions().tree().forEach(Tree.Part.ITEMS_WITH_VALUES, items, id -> {
            progress.report("Finding parts", done.getAndIncrement(), items.size());
            draft.item(id).ifPresent(waiting::add);
            while (!waiting.isEmpty()) {
                Item next = waiting.remove();
                if (!choices.leftOut().contains(next.id()) && candidates.isDue(next)) {
                    visit(next);
                }
            }
        });
        return found;
    }

    /** The parts that were found with their children. */
    Set<ItemId> datasources() {
        return withChildren;
    }

    /** Looks at the versions that would go live, not at newer drafts. Their targets are read as the user. */
    private void visit(Item item) {
        Site site = Sites.of(draft).owning(item).orElse(null);
        for (Item version : candidates.versions(item.id())) {
            Item page = item.in(version.language());
            componentsOf(version).forEach(component -> {
                addDatasource(component, page, site);
                addParameters(component, version);
            });
            if (site != null) {
                PageDesigns.of(version, site.startItem()).ifPresent(design -> addDesign(design, page, site));
            }
            version.fields().stream()
                    .filter(field -> !field.definition().isStandard())
                    .flatMap(field -> targets(version, field.definition().type(), field.value()))
                    .forEach(this::add);
        }
    }

    private static Stream<Component> componentsOf(Item version) {
        return Layout.byDevice(version).values().stream().flatMap(layout -> layout.components().stream());
    }

    private void addDatasource(Component component, Item page, @Nullable Site site) {
        Datasource.inAnyLanguage(component, page, site).ifPresent(this::addWithChildren);
    }

    private void addParameters(Component component, Item version) {
        for (FieldValue parameter : Parameters.of(version.reader(), component).values()) {
            targets(version, FieldTypes.UNKNOWN, parameter.value()).forEach(this::add);
            targets(version, parameter.definition().type(), parameter.value()).forEach(this::add);
        }
        Variant.definitionOf(version.reader(), component).flatMap(draft::item).ifPresent(this::addWithChildren);
    }

    /** A design is visited like any item, but its queries have to be run for each page. */
    private void addDesign(ItemId design, Item page, Site site) {
        PageDesigns.folderBeside(draft.definitions().tree(), site.startItem())
                .flatMap(folder -> draft.item(folder.id()))
                .ifPresent(folder -> found.add(folder.id()));
        pageRelative
                .computeIfAbsent(design, this::addWithPartials)
                .forEach(component -> addDatasource(component, page, site));
    }

    /** Gives those of their components whose datasource depends on the page. */
    private List<Component> addWithPartials(ItemId design) {
        var relative = new LinkedHashSet<Component>();
        var seen = new HashSet<>(Set.of(design));
        var designs = new ArrayDeque<Item>();
        draft.item(design).ifPresent(designs::add);
        while (!designs.isEmpty()) {
            Item next = designs.remove();
            if (found.add(next.id())) {
                waiting.add(next);
            }
            candidates.versions(next.id()).stream()
                    .flatMap(RelatedItems::componentsOf)
                    .filter(component -> Datasource.isRelative(component.datasource()))
                    .forEach(component -> relative.add(component.in(next.id())));
            Stream.of(SystemFields.PARTIAL_DESIGNS, SystemFields.BASE_PARTIAL_DESIGN)
                    .map(field -> draft.definitions().templates().sharedValue(next.stored(), field))
                    .flatMap(list -> ItemId.parseList(list).stream())
                    .filter(seen::add)
                    .forEach(id -> draft.item(id).ifPresent(designs::add));
        }
        return List.copyOf(relative);
    }

    private Stream<Item> targets(Item holder, FieldType<?> type, String value) {
        return FieldTypes.links(type, value).stream()
                .flatMap(written -> Link.targetOf(draft, holder.id(), written).stream());
    }

    private void addWithChildren(Item datasource) {
        if (isPart(datasource) && !choices.leftOut().contains(datasource.id()) && withChildren.add(datasource.id())) {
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
        return (item.isContent() && !Layout.isPageInAnyLanguage(item))
                || item.is(SystemIds.VARIANT_TEMPLATE)
                || item.is(SystemIds.VARIANT_PART_TEMPLATE);
    }
}
