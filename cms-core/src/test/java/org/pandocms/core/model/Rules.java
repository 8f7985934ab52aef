package org.pandocms.core.model;

import static org.pandocms.core.inheritance.ClonePolicy.MIRROR;
import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.HashSet;
import java.util.Locale;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.model.Node.Cell;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.templates.Scope;

/** What the model refuses, whichever action brings it about. */
final class Rules {
    private Rules() {}

    static void checkTree(Model before, Model model) {
        for (Node node : model.all()) {
            refuseIf(
                    !node.parent.isEmpty()
                            && model.ancestry(model.get(node.parent)).contains(node.id),
                    "a cycle");
            boolean isPlaced =
                    !before.has(node.id) || !before.get(node.id).parent.equals(node.parent);
            skipIf(
                    isPlaced
                            && before.nodes.containsKey(node.id)
                            && before.isPattern(before.get(node.id)) != model.isPattern(node),
                    "a move into or out of the branch template");
        }
    }

    static void checkNames(Model model) {
        var places = new HashSet<String>();
        for (Node node : model.where(each -> !each.parent.isEmpty())) {
            refuseIf(node.name.contains("/"), "an invalid name");
            refuseIf(!places.add(node.parent + "/" + node.name.toLowerCase(Locale.ROOT)), "the name is taken");
        }
    }

    /** Protection and mirrors guard against what authors do, and not against what follows from that. */
    static void checkGuards(Action<?> action, Model before, Model byHand, Model after, boolean isReordered) {
        if (action instanceof ChangeField) {
            return;
        }
        for (String id : byHand.changedSince(before)) {
            Node node = byHand.get(id);
            Node was = before.has(id) ? before.get(id) : null;
            boolean isSibling = action instanceof SortChildren it
                    && !before.at(it.item()).id.equals(id);
            boolean isOnWholeMirror = was != null
                    && was.has(MIRROR)
                    && (action instanceof UncloneItem
                            || action instanceof SetClonePolicy
                            || action instanceof AnswerNotice)
                    && node.isThere();
            boolean isReceipt = action instanceof SyncBranch && was != null;
            if (isSibling || isOnWholeMirror || isReceipt) {
                continue;
            }
            boolean isPlaced =
                    node.isThere() && (was == null || !was.parent.equals(node.parent) || !was.name.equals(node.name));
            refuseIf(
                    isPlaced
                            && before.has(node.parent)
                            && byHand.get(node.parent).has(MIRROR),
                    "into a mirror");
            if (was != null) {
                refuseIf(was.has(MIRROR) && !mayChangeMirror(before, byHand, was, node), "a mirror");
                var now = new Reading(after);
                refuseIf(
                        !was.has(MIRROR) && now.isProtected(was) && (!after.has(id) || now.isProtected(after.get(id))),
                        "protected");
            }
        }
        if (isReordered && action instanceof MoveItem it) {
            Node moved = before.at(it.item());
            refuseIf(moved.has(MIRROR) && before.isPart(moved), "a mirror");
            refuseIf(!moved.has(MIRROR) && new Reading(before).isProtected(moved), "protected");
        }
    }

    /** Its top can be moved, renamed and deleted. */
    private static boolean mayChangeMirror(Model before, Model after, Node was, Node node) {
        return node.isThere()
                ? !before.isPart(was) && node.hasContentOf(was)
                : !before.isPart(was) || !after.has(was.parent);
    }

    static void skipUnmodelled(Model model) {
        for (Node node : model.all()) {
            boolean isSpecial = node.isBucket() || node.isFolder();
            skipIf(
                    isSpecial && (model.isPattern(node) || node.cloned != null),
                    "a bucket that is a clone, or in the branch template");
            if (node.cloned != null) {
                Node source = model.get(node.source());
                skipIf(
                        source.isBucket() || model.isPattern(source) || model.isPattern(node),
                        "a clone of a bucket, or one in or of the branch template");
                skipIf(node.has(MIRROR) && !source.isThere(), "a mirror of what lies in the recycle bin");
                skipIf(
                        model.children(source.id).stream()
                                .anyMatch(child -> new Clones(model).stemsFrom(child, node.family())),
                        "a clone within its own source");
            }
        }
        for (Node node : model.all()) {
            for (Node holder = node; holder != null; holder = model.nodes.get(holder.source())) {
                holder.values
                        .keySet()
                        .forEach(key -> skipIf(
                                !isInScope(model, key),
                                "a value that lay in the recycle bin when its field's scope changed"));
            }
        }
    }

    private static boolean isInScope(Model model, Cell key) {
        Scope scope = key.slot().isVersion()
                ? Scope.VERSIONED
                : key.slot().language() == null ? Scope.SHARED : Scope.UNVERSIONED;
        return scope == model.scopes.getOrDefault(key.field(), Scope.SHARED);
    }
}
