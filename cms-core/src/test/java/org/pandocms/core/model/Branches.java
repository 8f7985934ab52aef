package org.pandocms.core.model;

import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;

/** The model's side of the branch template, which has one top item and no layouts. */
final class Branches {
    private final Model model;

    Branches(Model model) {
        this.model = model;
    }

    private List<Node> originals() {
        return model.subtree(model.get(Stage.BRANCH_TOP));
    }

    /** Gives the new items, the top first. Their values still have their tokens. */
    List<Node> instantiate(String parent, String name, Language language, boolean linked) {
        skipIf(model.isPattern(model.get(parent)), "an instance within its own branch template");
        List<Node> made = add(originals(), new HashMap<>(), parent, name, language);
        made.get(0).received = linked ? made.stream().map(node -> node.original).collect(Collectors.toSet()) : Set.of();
        return made;
    }

    /** Each starts with its original's latest version in every language, and has one in the wanted language. */
    private List<Node> add(
            List<Node> originals, Map<String, String> counterparts, String parent, String name, Language wanted) {
        originals.forEach(original -> counterparts.put(original.id, model.newId()));
        var made = new ArrayList<Node>();
        for (Node original : originals) {
            String pattern = original.id.equals(Stage.BRANCH_TOP) ? "$name" : original.name;
            Node node = model.add(new Node(
                    counterparts.get(original.id),
                    counterparts.getOrDefault(original.parent, parent),
                    pattern.replace("$name", name),
                    original.template));
            node.original = original.id;
            Node.UNNUMBERED.forEach(slot -> node.fill(slot, original.valuesIn(slot)));
            original.languages()
                    .forEach(language ->
                            node.fill(node.addVersion(language, 0), original.valuesIn(original.latest(language))));
            if (!node.latest(wanted).isVersion()) {
                Slot first = node.addVersion(wanted, 0);
                original.languages().forEach(other -> {
                    node.fill(first, original.valuesIn(original.latest(other)));
                    node.fill(new Slot(wanted, 0), original.valuesIn(new Slot(other, 0)));
                });
            }
            repoint(node, counterparts);
            made.add(node);
        }
        return made;
    }

    void link(Node top, boolean linked) {
        refuseIf(linked && !isTop(top), "not an instance");
        top.received = !linked ? Set.of() : top.received.isEmpty() ? Set.of(top.original) : top.received;
    }

    /** Each original comes once to each linked instance, as soon as its parent is there and its name is free. */
    List<Node> sync() {
        var made = new ArrayList<Node>();
        for (Node top : model.where(node -> !node.received.isEmpty() && !model.isPattern(node))) {
            Map<String, String> counterparts = counterparts(top);
            var received = new HashSet<>(top.received);
            originals().stream()
                    .map(original -> original.id)
                    .filter(counterparts::containsKey)
                    .forEach(received::add);
            var coming = new ArrayList<Node>();
            for (Node original : originals()) {
                String parent = counterparts.get(original.parent);
                boolean hasRoom =
                        parent != null && !model.isTaken(parent, original.name.replace("$name", top.name), "");
                if ((hasRoom || coming.stream().anyMatch(other -> other.id.equals(original.parent)))
                        && received.add(original.id)) {
                    coming.add(original);
                }
            }
            made.addAll(add(coming, counterparts, "", top.name, top.languages().equals(List.of(DA)) ? DA : EN));
            top.received = received;
        }
        return made;
    }

    /** A language that is added later starts from the original's, if that has it. */
    void startLanguage(Node node, Language language) {
        if (model.has(node.original)
                && model.get(node.original).latest(language).isVersion()) {
            Node original = model.get(node.original).copyAs("");
            Node top = model.ancestry(node).stream()
                    .map(model::get)
                    .filter(Branches::isTop)
                    .findFirst()
                    .orElse(node);
            repoint(original, counterparts(top));
            node.fill(node.latest(language), original.valuesIn(original.latest(language)));
            node.fill(new Slot(language, 0), original.valuesIn(new Slot(language, 0)));
        }
    }

    private void repoint(Node holder, Map<String, String> counterparts) {
        Reading.mapLinks(holder, target -> {
            boolean isOriginal = model.has(target) && model.isPattern(model.get(target));
            skipIf(isOriginal && !counterparts.containsKey(target), "a link to what the instance has yet to get");
            return counterparts.getOrDefault(target, target);
        });
    }

    private Map<String, String> counterparts(Node top) {
        skipIf(!isTop(top), "a part that was taken out of its instance");
        var found = new HashMap<String, String>();
        for (Node node : model.subtree(top)) {
            boolean isOwn = model.ancestry(node).stream()
                    .takeWhile(id -> !id.equals(top.id))
                    .noneMatch(id -> isTop(model.get(id)));
            if (isOwn && model.has(node.original)) {
                skipIf(found.put(node.original, node.id) != null, "two counterparts of one original");
            }
        }
        return found;
    }

    private static boolean isTop(Node node) {
        return node.original.equals(Stage.BRANCH_TOP);
    }
}
