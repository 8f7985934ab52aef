package org.pandocms.core.model;

import static org.pandocms.core.inheritance.ClonePolicy.ASK;
import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.inheritance.ClonePolicy.OVERWRITE;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pandocms.core.item.Language;
import org.pandocms.core.model.Node.Cell;

/** Lets the model's clones follow what one action did to their sources, until nothing changes any more. */
final class Following {
    private final Model start;
    private final Model model;
    private final Clones clones;
    private final Predicate<Node> follows;

    /** @param follows which of the clones that were there at the start are to follow. Mirrors always do */
    Following(Model start, Model model, Predicate<Node> follows) {
        this.start = start;
        this.model = model;
        this.clones = new Clones(model);
        this.follows = follows;
    }

    void run() {
        Model seen = start;
        for (List<String> changed = model.changedSince(seen); !changed.isEmpty(); changed = model.changedSince(seen)) {
            Model earlier = seen;
            seen = model.copy();
            for (String id : changed) {
                if (model.has(id) && !(earlier.has(id) && earlier.get(id).parent.equals(model.get(id).parent))) {
                    arrived(model.get(id), !earlier.has(id));
                }
            }
            changed.stream()
                    .filter(id -> model.has(id) && earlier.has(id))
                    .forEach(id -> changed(earlier.get(id), model.get(id)));
            changed.stream().filter(id -> !model.has(id)).forEach(this::removed);
            model.where(node -> node.has(MIRROR) && !model.isPart(node)).forEach(this::reflect);
            model.where(this::isFollower).forEach(this::checkOverrides);
        }
    }

    private boolean isFollower(Node node) {
        return node.cloned != null && start.has(node.id) && (node.has(MIRROR) || follows.test(node));
    }

    private List<Node> followersOf(String source) {
        return model.where(node -> node.source().equals(source) && isFollower(node));
    }

    private void arrived(Node child, boolean isBack) {
        for (Node parent : followersOf(child.parent)) {
            if (parent.has(MIRROR) || !clones.lacks(parent, child)) {
                continue;
            }
            if (parent.has(ASK) || model.isTaken(parent.id, child.name, "")) {
                parent.notices.add("child:" + child.id);
            } else {
                clones.add(parent.family(), child, parent.id, parent.cloned.policy());
            }
        }
        // A mirror that went with its source comes back with it, if there is room.
        long wentIn = isBack && start.nodes.containsKey(child.id) ? start.get(child.id).deletedIn : -1;
        for (Node mirror : model.nodes.values()) {
            if (mirror.has(MIRROR)
                    && mirror.source().equals(child.id)
                    && mirror.deletedIn == wentIn
                    && !mirror.standsInItsFamily()) {
                skipIf(wentIn == model.changeSet, "a mirror whose source goes and comes back in one batch");
                mirror.deletedIn =
                        model.has(mirror.parent) && !model.isTaken(mirror.parent, mirror.name, "") ? 0 : wentIn;
            }
        }
    }

    private void changed(Node before, Node source) {
        for (Node clone : followersOf(source.id)) {
            if (!clone.has(MIRROR)) {
                if (clone.template.equals(before.template) && !clone.template.equals(source.template)) {
                    Edits.changeTemplate(clone, source.template);
                }
                Stage.LANGUAGES.forEach(language -> followVersions(clone, before, source, language));
            }
            if (!clone.has(MIRROR) || !model.isPart(clone)) {
                followPlace(clone, before, source);
            }
        }
    }

    private void followVersions(Node clone, Node before, Node source, Language language) {
        if (source.latest(language).version() > before.latest(language).version() && clones.isBehind(clone, language)) {
            if (clone.has(ASK)) {
                clone.notices.add("version:" + language);
            } else {
                clones.takeVersion(clone, language);
            }
        } else if (before.latest(language).isVersion()
                && !source.latest(language).isVersion()) {
            clone.versionsIn(language)
                    .forEach(slot -> clone.fill(slot, new Reading(start).heldIn(start.get(clone.id), slot)));
        }
    }

    /** A clone that authors have moved or renamed keeps the place or the name that they gave it. */
    private void followPlace(Node clone, Node before, Node source) {
        boolean stoodAlike =
                model.isPart(clone) && model.get(clone.parent).source().equals(before.parent);
        boolean moves = !before.parent.equals(source.parent) && (stoodAlike || clone.notices.contains("move"));
        boolean renames = !before.name.equals(source.name)
                && (clone.name.equals(before.name) || clone.notices.contains("rename"));
        Node target = moves ? model.cloneOf(clone.family(), source.parent).orElse(null) : model.get(clone.parent);
        String name = renames ? source.name : clone.name;
        List<String> notices = Stream.of("move", "rename")
                .filter(what -> what.equals("move") ? moves : renames)
                .toList();
        if (clone.has(ASK)
                || target == null
                || model.ancestry(target).contains(clone.id)
                || model.isTaken(target.id, name, clone.id)) {
            clone.notices.addAll(notices);
        } else {
            clone.parent = target.id;
            clone.name = name;
            notices.forEach(clone.notices::remove);
        }
    }

    private void removed(String source) {
        for (Node clone : model.where(node -> node.source().equals(source))) {
            if (clone.has(MIRROR)) {
                model.delete(clone);
            } else {
                model.add(new Reading(model).detached(clone));
            }
        }
    }

    /** A mirror is whatever its source is. */
    private void reflect(Node mirror) {
        if (!mirror.isThere() || !model.has(mirror.source())) {
            return;
        }
        Node source = model.get(mirror.source());
        mirror.template = source.template;
        mirror.versions.clear();
        source.versions.keySet().forEach(slot -> mirror.versions.put(slot, slot.version()));
        model.children(mirror.id).forEach(model::delete);
        model.children(source.id).stream()
                .filter(child -> !clones.stemsFrom(child, mirror.family()))
                .forEach(child -> {
                    model.nodes.computeIfPresent(Model.cloneId(mirror.family(), child.id), (id, elsewhere) -> {
                        model.delete(elsewhere);
                        return elsewhere;
                    });
                    clones.add(mirror.family(), child, mirror.id, MIRROR);
                });
    }

    /** An override is questioned when an author changes the value that it hides. Values that only move don't count. */
    private void checkOverrides(Node clone) {
        Node was = start.get(clone.id);
        if (!was.source().equals(clone.source()) || !start.scopes.equals(model.scopes)) {
            return;
        }
        for (Cell key : List.copyOf(clone.values.keySet())) {
            Language language = key.slot().language();
            boolean isCurrent = !key.slot().isVersion() || key.slot().equals(clone.latest(language));
            if (isCurrent && !key.field().startsWith("__") && hidesChange(clone, key)) {
                if (clone.has(OVERWRITE)) {
                    clone.values.remove(key);
                } else {
                    clone.notices.add("field:" + key.field() + (language == null ? "" : ":" + language));
                }
            }
        }
    }

    private boolean hidesChange(Node clone, Cell key) {
        for (Node each = clone; !each.source().isEmpty(); each = model.get(each.source())) {
            Node now = model.get(each.source());
            Node then = start.get(each.source());
            if (!then.template.equals(now.template)
                    || (key.slot().isVersion() && !then.versions.keySet().equals(now.versions.keySet()))) {
                return false;
            }
        }
        var before = new Reading(start);
        var after = new Reading(model);
        var theirs = new Cell(after.sourceSlot(clone, key.slot()), key.field());
        Node then = start.get(clone.source());
        Node now = model.get(clone.source());
        return theirs.slot().isVersion() == key.slot().isVersion()
                && !Objects.equals(before.written(then, theirs), after.written(now, theirs))
                && !Objects.equals(before.held(then, theirs), after.held(now, theirs));
    }
}
