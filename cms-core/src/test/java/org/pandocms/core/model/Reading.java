package org.pandocms.core.model;

import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.model.Node.Cell;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.templates.Scope;

/** What the model's items show. */
record Reading(Model model) {
    record Shown(String value, Origin origin) {}

    Cell key(String field, Slot version) {
        return new Cell(
                switch (model.scopes.getOrDefault(field, Scope.SHARED)) {
                    case SHARED -> Slot.SHARED;
                    case UNVERSIONED -> new Slot(version.language(), 0);
                    case VERSIONED -> version;
                },
                field);
    }

    /** Own value, the source's, the fallback language's, the standard value. */
    Shown shown(Node node, String field, Slot version) {
        Cell key = key(field, version);
        String value = held(node, key);
        if (value != null) {
            return new Shown(value, node.values.containsKey(key) ? Origin.OWN : Origin.CLONE);
        }
        boolean fallsBack = field.equals(Stage.NOTE) && DA.equals(key.slot().language());
        value = fallsBack ? held(node, key(field, node.latest(EN))) : null;
        if (value != null) {
            return new Shown(value, Origin.FALLBACK);
        }
        value = standard(node, field, version.language());
        value = value == null && fallsBack ? standard(node, field, EN) : value;
        return value == null ? new Shown("", Origin.NONE) : new Shown(value, Origin.STANDARD);
    }

    @Nullable
    String standard(Node node, String field, Language language) {
        Node standard = model.nodes.get(Stage.standardValuesOf(node.template));
        return standard == null || standard.id.equals(node.id)
                ? null
                : standard.values.get(key(field, standard.latest(language)));
    }

    /** The item's own value, or else its source's, with links among the sources leading to the clones. */
    @Nullable
    String held(Node node, Cell key) {
        return inherit(node, key, key.field().equals(Stage.LINKS));
    }

    /** The same as its author wrote it. */
    @Nullable
    String written(Node node, Cell key) {
        return inherit(node, key, false);
    }

    private @Nullable String inherit(Node node, Cell key, boolean repoint) {
        if (node.values.containsKey(key) || node.cloned == null) {
            return node.values.get(key);
        }
        Slot theirs = sourceSlot(node, key.slot());
        String value = theirs.isVersion() == key.slot().isVersion()
                ? inherit(model.get(node.source()), new Cell(theirs, key.field()), repoint)
                : null;
        return value == null || !repoint
                ? value
                : mapLinks(value, target -> drawsLinks(node, target) ? Model.cloneId(node.family(), target) : target);
    }

    /** A version whose source's version is gone shows the latest. */
    Slot sourceSlot(Node clone, Slot slot) {
        if (!slot.isVersion()) {
            return slot;
        }
        Node source = model.get(clone.source());
        var named = new Slot(slot.language(), clone.versions.getOrDefault(slot, 0));
        return source.versions.containsKey(named) ? named : source.latest(slot.language());
    }

    /** A deleted clone still does, if it or the clone of an ancestor is there or went with the holder. */
    private boolean drawsLinks(Node holder, String source) {
        Node clone = model.nodes.get(Model.cloneId(holder.family(), source));
        if (clone == null || clone.isThere() || clone.deletedIn == holder.deletedIn) {
            return clone != null;
        }
        return model.wasDeleted(clone.id)
                && model.ancestry(model.get(source)).stream()
                        .map(id -> model.nodes.get(Model.cloneId(holder.family(), id)))
                        .takeWhile(above -> above != null)
                        .anyMatch(above -> above.isThere() || above.deletedIn == holder.deletedIn);
    }

    /** Own and inherited values of one slot. */
    Map<String, String> heldIn(Node node, Slot slot) {
        var values = new HashMap<String, String>();
        Stream.concat(model.scopes.keySet().stream(), Stage.fieldsOf("").stream())
                .forEach(field -> values.compute(field, (same, none) -> held(node, new Cell(slot, field))));
        return values;
    }

    /** The item as one that is no clone, and shows the same. */
    Node detached(Node node) {
        Node flat = node.copyAs(node.id);
        node.slots().forEach(slot -> flat.fill(slot, heldIn(node, slot)));
        flat.versions.replaceAll((slot, standsFor) -> 0);
        flat.cloned = null;
        flat.notices.clear();
        return flat;
    }

    String setting(Node node, String field) {
        return shown(node, field, node.latest(EN)).value();
    }

    boolean isProtected(Node node) {
        return setting(node, Stage.PROTECTED).equals("1");
    }

    /** By sort order and then by name, or all of that backwards. */
    List<Node> ordered(Node parent) {
        Comparator<Node> order = Comparator.comparing((Node node) -> {
                    String number = setting(node, Stage.SORT_ORDER);
                    return number.isEmpty() ? 0 : Integer.parseInt(number);
                })
                .thenComparing(node -> node.name.toLowerCase(Locale.ROOT));
        boolean reversed = setting(parent, Stage.SORTING).equals(SiblingOrder.REVERSE.name());
        return model.children(parent.id).stream()
                .sorted(reversed ? order.reversed() : order)
                .toList();
    }

    /** Without a bucket's folders. */
    List<Node> shownChildren(Node parent) {
        return ordered(parent).stream()
                .flatMap(child -> child.isFolder() ? shownChildren(child).stream() : Stream.of(child))
                .toList();
    }

    static List<String> links(String value) {
        return value.isEmpty() ? List.of() : List.of(value.split("\\|", -1));
    }

    /** An empty id removes the link, and so does one that the list has already. */
    static String mapLinks(String value, UnaryOperator<String> change) {
        List<String> links = links(value);
        return links.stream()
                .map(link -> {
                    String changed = change.apply(link);
                    boolean isThere = !changed.equals(link)
                            && links.contains(changed)
                            && change.apply(changed).equals(changed);
                    return isThere ? "" : changed;
                })
                .filter(link -> !link.isEmpty())
                .distinct()
                .collect(Collectors.joining("|"));
    }

    static void mapLinks(Node holder, UnaryOperator<String> change) {
        holder.values.replaceAll((key, value) -> key.field().equals(Stage.LINKS) ? mapLinks(value, change) : value);
    }
}
