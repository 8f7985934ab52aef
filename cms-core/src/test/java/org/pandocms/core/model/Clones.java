package org.pandocms.core.model;

import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.model.Node.Cell;

/** The model's side of the actions on clones. */
final class Clones {
    private final Model model;
    private final Reading reading;

    Clones(Model model) {
        this.model = model;
        this.reading = new Reading(model);
    }

    /** Clones an item, and the descendants that the family lacks. */
    Node add(String family, Node source, String parent, ClonePolicy policy) {
        Node clone = model.add(new Node(Model.cloneId(family, source.id), parent, source.name, source.template));
        clone.cloned = new Node.Cloned(source.id, family, policy);
        if (clone.has(MIRROR)) {
            source.versions.keySet().forEach(slot -> clone.versions.put(slot, slot.version()));
        } else {
            source.languages().forEach(language -> takeVersion(clone, language));
        }
        model.children(source.id).stream()
                .filter(child -> lacks(clone, child))
                .forEach(child -> add(family, child, clone.id, policy));
        return clone;
    }

    /** What authors have deleted or uncloned doesn't come again, nor does what stems from the family itself. */
    boolean lacks(Node member, Node source) {
        String id = Model.cloneId(member.family(), source.id);
        return !model.has(id) && (member.has(MIRROR) || !model.wasDeleted(id)) && !stemsFrom(source, member.family());
    }

    boolean stemsFrom(Node node, String family) {
        return node.cloned != null && (node.family().equals(family) || stemsFrom(model.get(node.source()), family));
    }

    /** A version that stands for the source's latest, with the overrides of the one before. */
    void takeVersion(Node clone, Language language) {
        Slot latest = clone.latest(language);
        Slot added = clone.addVersion(
                language, model.get(clone.source()).latest(language).version());
        clone.fill(added, latest.isVersion() ? clone.valuesIn(latest) : Map.of());
    }

    boolean isBehind(Node clone, Language language) {
        Slot latest = model.get(clone.source()).latest(language);
        return latest.isVersion()
                && !reading.sourceSlot(clone, clone.latest(language)).equals(latest);
    }

    /** The clone and those below it that came with it. */
    List<Node> members(Node top) {
        refuseIf(top.cloned == null, "not a clone");
        refuseIf(top.has(MIRROR) && model.isPart(top), "a mirror changes whole");
        return model.subtree(top).stream()
                .filter(node -> node.family().equals(top.family()))
                .toList();
    }

    void unclone(Node top) {
        members(top).stream().map(reading::detached).toList().forEach(model::add);
    }

    void setPolicy(Node top, ClonePolicy policy) {
        for (Node clone : members(top)) {
            refuseIf(policy == MIRROR && !clone.has(MIRROR), "no later mirror");
            clone.cloned = new Node.Cloned(clone.source(), clone.family(), policy);
        }
    }

    List<String> openNotices(Node clone) {
        return clone.notices.stream()
                .filter(notice -> model.has(clone.source()) && isOpen(clone, notice))
                .toList();
    }

    /** A notice is spelled as its key is: {@code move}, {@code child:ID}, {@code version:da}, {@code field:ID:en}. */
    boolean isOpen(Node clone, String notice) {
        Node source = model.get(clone.source());
        String[] parts = notice.split(":", -1);
        return switch (parts[0]) {
            case "child" ->
                model.has(parts[1])
                        && model.get(parts[1]).parent.equals(source.id)
                        && lacks(clone, model.get(parts[1]));
            case "version" -> isBehind(clone, new Language(parts[1]));
            case "move" ->
                model.cloneOf(clone.family(), source.parent)
                        .filter(target -> target.id.equals(clone.parent))
                        .isEmpty();
            case "rename" -> !clone.name.equals(source.name);
            default -> overridesIn(clone, parts).anyMatch(clone.values::containsKey);
        };
    }

    private static Stream<Cell> overridesIn(Node clone, String[] notice) {
        Stream<Slot> slots = notice.length < 3
                ? Stream.of(Slot.SHARED)
                : Stream.of(new Slot(new Language(notice[2]), 0), clone.latest(new Language(notice[2])));
        return slots.map(slot -> new Cell(slot, notice[1]));
    }

    void answer(Node clone, @Nullable String only, boolean accept) {
        List<String> wanted = openNotices(clone).stream()
                .filter(notice -> only == null || only.equals(notice))
                .toList();
        refuseIf(only != null && wanted.isEmpty(), "no such notice");
        skipIf(accept && wanted.size() > 1, "the order in which several notices are accepted");
        for (String notice : wanted) {
            clone.notices.remove(notice);
            if (accept) {
                accept(clone, notice.split(":", -1));
            }
        }
    }

    private void accept(Node clone, String[] notice) {
        Node source = model.get(clone.source());
        switch (notice[0]) {
            case "child" -> add(clone.family(), model.get(notice[1]), clone.id, clone.cloned.policy());
            case "version" -> takeVersion(clone, new Language(notice[1]));
            case "move" ->
                model.cloneOf(clone.family(), source.parent)
                        .ifPresentOrElse(target -> clone.parent = target.id, () -> model.delete(clone));
            case "rename" -> clone.name = source.name;
            default -> overridesIn(clone, notice).forEach(clone.values::remove);
        }
    }
}
