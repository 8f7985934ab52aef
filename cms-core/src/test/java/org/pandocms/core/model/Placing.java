package org.pandocms.core.model;

import static java.util.Objects.requireNonNullElse;
import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Slot;
import org.pandocms.core.model.Node.Cell;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.recycling.OnLinks;

/** The model's side of the actions that give items a place, or take it away. */
final class Placing {
    /** An order of siblings that an author has asked for. Which numbers give it is the product's choice. */
    record Order(String parent, List<String> children) {}

    private final Model model;
    private final Reading reading;

    Placing(Model model) {
        this.model = model;
        this.reading = new Reading(model);
    }

    String parentFor(Destination to) {
        Node named = model.at(to.reference());
        skipIf(to.where() != Destination.Where.UNDER && named.parent.isEmpty(), "the branch template has one top item");
        return to.where() == Destination.Where.UNDER ? named.id : named.parent;
    }

    /** Null if the item stands as wanted. */
    @Nullable
    Order settle(Node node, Destination to, Model before) {
        if (to.where() == Destination.Where.UNDER
                || before.at(to.reference()).id.equals(node.id)) {
            return null;
        }
        List<String> wanted = new ArrayList<>(orderOf(node.parent));
        wanted.remove(node.id);
        wanted.add(
                wanted.indexOf(before.at(to.reference()).id) + (to.where() == Destination.Where.AFTER ? 1 : 0),
                node.id);
        return wanted.equals(orderOf(node.parent)) ? null : new Order(node.parent, wanted);
    }

    @Nullable
    Order sort(Node parent, @Nullable SiblingOrder by, List<String> first) {
        refuseIf(parent.has(MIRROR), "a mirror");
        skipIf(by != null && by != SiblingOrder.DEFAULT && by != SiblingOrder.REVERSE, "other orders");
        var wanted = new LinkedHashSet<String>();
        first.stream()
                .map(model::at)
                .forEach(child -> refuseIf(!child.parent.equals(parent.id) || !wanted.add(child.id), "not a child"));
        if (by != null) {
            parent.set(Node.shared(Stage.SORTING), by.name());
            model.children(parent.id).forEach(child -> child.set(Node.shared(Stage.SORT_ORDER), null));
        }
        wanted.addAll(orderOf(parent.id));
        return List.copyOf(wanted).equals(orderOf(parent.id)) ? null : new Order(parent.id, List.copyOf(wanted));
    }

    List<String> orderOf(String parent) {
        return reading.ordered(model.get(parent)).stream().map(node -> node.id).toList();
    }

    void unparent(Node node) {
        reading.shownChildren(node).forEach(child -> child.parent = model.shownParent(node).id);
    }

    /** Copies are no clones, and link to each other where their originals do. */
    Node copy(Node top, String parent, @Nullable String name) {
        var ids = new HashMap<String, String>();
        List<Node> copies = model.subtree(top).stream()
                .map(original ->
                        reading.detached(original).copyAs(ids.computeIfAbsent(original.id, id -> model.newId())))
                .toList();
        for (Node copy : copies) {
            copy.parent = ids.get(copy.parent);
            Reading.mapLinks(copy, target -> ids.getOrDefault(target, target));
            model.add(copy);
        }
        copies.get(0).parent = parent;
        copies.get(0).name = requireNonNullElse(name, top.name);
        return copies.get(0);
    }

    String freeName(Node like) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> like.name + " " + number)
                .filter(name -> !model.isTaken(like.parent, name, ""))
                .findFirst()
                .orElseThrow();
    }

    void delete(List<Node> tops, OnLinks links) {
        String instead = links.replacement() == null ? "" : model.at(links.replacement()).id;
        Set<String> doomed = tops.stream()
                .flatMap(top -> model.subtree(top).stream())
                .map(node -> node.id)
                .collect(Collectors.toSet());
        refuseIf(doomed.contains(instead), "the replacement goes too");
        if (links.changed()) {
            var before = new Reading(model.copy());
            for (Node holder : model.where(node -> !doomed.contains(node.id))) {
                ownLinksToParts(before, holder, doomed);
                Reading.mapLinks(holder, target -> doomed.contains(target) ? instead : target);
            }
        }
        tops.forEach(model::delete);
    }

    /** An inherited link to another part of the clone can only be repaired in a value of the clone's own. */
    private static void ownLinksToParts(Reading before, Node holder, Set<String> doomed) {
        Model model = before.model();
        for (Slot slot : holder.slots()) {
            var key = new Cell(slot, Stage.LINKS);
            String held = before.held(holder, key);
            List<String> written = Reading.links(requireNonNullElse(before.written(holder, key), ""));
            List<Node> parts = Reading.links(requireNonNullElse(held, "")).stream()
                    .filter(id -> doomed.contains(id)
                            && !written.contains(id)
                            && id.startsWith(Model.cloneId(holder.family(), "")))
                    .map(model::get)
                    .toList();
            if (!parts.isEmpty()) {
                skipIf(
                        written.stream().anyMatch(doomed::contains)
                                || parts.stream().anyMatch(part -> doomed.contains(part.source())),
                        "an inherited value that is repaired on the source too");
                // The product does not find these links, so it neither lists nor repairs them.
                skipIf(
                        !followsThroughout(model, holder)
                                || parts.stream()
                                        .anyMatch(part -> !followsThroughout(model, part)
                                                || !families(part).equals(families(holder))),
                        "an inherited link between clones whose chains of sources differ or are cut");
                holder.set(key, held);
            }
        }
    }

    private static String families(Node clone) {
        return clone.id.substring(0, clone.id.lastIndexOf('~'));
    }

    private static boolean followsThroughout(Model model, Node part) {
        return !part.id.contains("~")
                || (model.has(part.source()) && followsThroughout(model, model.get(part.source())));
    }

    void restore(Node top, @Nullable String parent, @Nullable String name) {
        refuseIf(top.isThere(), "not deleted");
        refuseIf(top.has(MIRROR) && model.get(top.parent).has(MIRROR), "a part of a mirror");
        skipIf(
                top.isFolder() || (top.has(MIRROR) && top.standsInItsFamily()),
                "a folder, or a part of what is a mirror no more");
        top.parent =
                parent != null ? model.at(parent).id : model.has(top.parent) ? top.parent : model.shownParent(top).id;
        refuseIf(!model.has(top.parent), "the parent is deleted");
        top.name = requireNonNullElse(name, top.name);
        bringBack(top, top.deletedIn);
    }

    private void bringBack(Node node, long deletedIn) {
        node.deletedIn = 0;
        model.nodes.values().stream()
                .filter(child -> child.parent.equals(node.id) && child.deletedIn == deletedIn)
                .forEach(child -> bringBack(child, deletedIn));
    }

    void organise(Node bucket, boolean isBucket, @Nullable String rule) {
        refuseIf(bucket.has(MIRROR), "a mirror");
        skipIf(!Stage.BUCKET_RULE.equals(rule), "other rules");
        bucket.set(Node.shared(Stage.IS_BUCKET), isBucket ? "1" : "");
        for (Node child : reading.shownChildren(bucket)) {
            child.parent = bucket.id;
            file(child);
        }
        model.children(bucket.id).stream()
                .filter(child -> child.isFolder() && model.children(child.id).isEmpty())
                .forEach(model::delete);
    }

    /** Puts an item that stands directly in a bucket into the folder for its first letter. */
    void file(Node node) {
        if (!node.isFolder() && model.get(node.parent).isBucket()) {
            String bucket = node.parent;
            String name = "in " + node.name.charAt(0);
            node.parent = model.children(bucket).stream()
                    .filter(folder -> folder.name.equalsIgnoreCase(name))
                    .findFirst()
                    .orElseGet(() -> model.add(new Node(model.newId(), bucket, name, Stage.BUCKET_FOLDER)))
                    .id;
        }
    }
}
