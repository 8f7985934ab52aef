package org.pandocms.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.testing.World.ADMIN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.testing.World;

/** Holds the product's draft against the model. Both are written out as facts by name, so that a difference is one line. */
final class Comparison {
    private final World world;
    private final Ids ids;
    private final Model model;
    private final Reading reading;
    private final ContentReader draft;
    private final Map<String, Object> expected = new TreeMap<>();
    private final Map<String, Object> actual = new TreeMap<>();

    Comparison(Stage stage, Model model) {
        this.world = stage.world;
        this.ids = stage.ids;
        this.model = model;
        this.reading = new Reading(model);
        this.draft = world.draft();
    }

    void check(Placing.@Nullable Order wanted) {
        // The model chooses neither ids nor the numbers behind an order, and takes both from the product.
        for (Node node : model.where(each -> ids.inProduct(each.id) == null)) {
            ids.bind(
                    node.id,
                    draft.find(model.path(node))
                            .orElseThrow(() -> new AssertionError("Missing: " + model.path(node)))
                            .id());
        }
        if (wanted != null) {
            wanted.children().stream()
                    .filter(model::has)
                    .forEach(id -> model.get(id)
                            .set(
                                    Node.shared(Stage.SORT_ORDER),
                                    item(model.get(id)).stored().ownValue(SystemFields.SORT_ORDER)));
            assertThat(new Placing(model).orderOf(wanted.parent()))
                    .as("the order asked for")
                    .containsSubsequence(wanted.children().stream()
                            .filter(id -> model.has(id) && model.get(id).parent.equals(wanted.parent()))
                            .toList());
        }
        model.all().forEach(this::compare);
        fact(
                "the recycle bin",
                model.nodes.values().stream()
                        .filter(this::isInBin)
                        .map(node -> node.id)
                        .collect(Collectors.toSet()),
                world.pando.recycleBin().list(ADMIN, 0, Integer.MAX_VALUE).items().stream()
                        .map(entry -> ids.inModel(entry.id()))
                        .collect(Collectors.toSet()));
        compareReferrers();
        Facts.assertSame(expected, actual);
    }

    private void compareReferrers() {
        var links = new TreeSet<String>();
        for (Node holder : model.all()) {
            holder.values.forEach((key, value) -> {
                if (key.field().equals(Stage.LINKS)) {
                    Reading.links(value).forEach(target -> links.add(holder.id + " " + key.slot() + " to " + target));
                }
            });
        }
        fact(
                "the link table",
                links,
                world.pando.store().links().to(ids.allInProduct()).stream()
                        .filter(row -> row.field().equals(ids.inProduct(Stage.LINKS)))
                        .map(row -> ids.inModel(row.item() + " " + row.slot() + " to " + row.key()))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private boolean isInBin(Node node) {
        return !node.isThere()
                && node.listed
                && !node.isFolder()
                && !(node.has(MIRROR) && model.get(node.parent).has(MIRROR));
    }

    private Item item(Node node) {
        return draft.item(ids.inProduct(node.id)).orElseThrow(() -> new AssertionError("Missing: " + model.path(node)));
    }

    private void compare(Node node) {
        Item item = item(node);
        String path = model.path(node);
        fact(path, path, item.path().toString());
        fact(
                path + " children",
                reading.ordered(node).stream().map(child -> child.name).toList(),
                draft.orderedChildren(item.id()).stream().map(Child::name).toList());
        fact(path + " template", node.template, ids.inModel(item.templateId()));
        fact(path + " source", node.source(), item.source().map(ids::inModel).orElse(""));
        fact(path + " policy", Optional.ofNullable(node.cloned).map(Node.Cloned::policy), item.clonePolicy());
        fact(path + " original", node.original, ids.inModel(item.text(SystemFields.ORIGINATOR)));
        fact(
                path + " notices",
                new Clones(model).openNotices(node),
                Notices.within(item, false).stream()
                        .map(open -> ids.inModel(open.notice().key()))
                        .sorted()
                        .toList());
        for (Language language : Stage.LANGUAGES) {
            List<Slot> versions = node.versionsIn(language);
            List<Integer> numbers = item.in(language).versions();
            fact(
                    path + " versions in " + language,
                    versions.stream().map(Slot::version).toList(),
                    numbers);
            for (Slot slot : versions.isEmpty() ? List.of(new Slot(language, 0)) : versions) {
                Item version = numbers.contains(slot.version())
                        ? item.in(language).atVersion(slot.version())
                        : item.in(language);
                Stage.fieldsOf(node.template)
                        .forEach(field -> fact(
                                path + " " + slot + " " + field,
                                reading.shown(node, field, slot),
                                shown(version, field)));
            }
        }
    }

    private Reading.Shown shown(Item item, String name) {
        FieldValue field = item.field(Stage.nameOf(name)).orElseThrow();
        String value = Stream.of(SiblingOrder.values())
                .filter(order ->
                        name.equals(Stage.SORTING) && order.id().braced().equals(field.value()))
                .map(SiblingOrder::name)
                .findFirst()
                .orElseGet(() -> ids.inModel(field.value()));
        return new Reading.Shown(value, field.origin());
    }

    private void fact(String name, Object inModel, Object inProduct) {
        expected.put(name, inModel);
        actual.put(name, inProduct);
    }
}
