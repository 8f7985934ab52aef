package org.pandocms.core.model;

import static java.util.Objects.requireNonNullElse;
import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.branches.LinkInstance;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.buckets.OrganiseBucket;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.placing.UnparentItem;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.tokens.ExpandTokens;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

/** Plays one change set on a copy of the model. An action is only read here, as the record of what an author asks for. */
final class Prediction {
    private final Model base;
    private final Model model;
    private final Ids ids;
    private final Map<Long, Undoing.Done> history;
    private final Edits edits;
    private final Placing placing;
    private final Clones clones;
    private final Reading reading;
    private Placing.@Nullable Order order;

    /** @throws Verdict if the action is not to be carried out */
    Prediction(Model base, Ids ids, Map<Long, Undoing.Done> history, long number, Action<?> action) {
        this.base = base;
        this.model = base.copy();
        this.ids = ids;
        this.history = history;
        this.edits = new Edits(model);
        this.placing = new Placing(model);
        this.clones = new Clones(model);
        this.reading = new Reading(model);
        model.changeSet = number;
        for (Action<?> each : action instanceof Batch batch ? batch.actions() : List.of(action)) {
            skipIf(order != null, "an action on top of sort orders that the product has yet to choose");
            skipIf(each instanceof UndoChangeSet && action instanceof Batch, "an undo in a batch");
            play(each);
        }
        fillBin(action instanceof UndoChangeSet);
        model.changeSet = Model.NO_CHANGE_SET;
    }

    Model model() {
        return model;
    }

    Placing.@Nullable Order order() {
        return order;
    }

    private void play(Action<?> action) {
        Model before = model.copy();
        if (action instanceof UndoChangeSet undo) {
            Undoing.Done done = history.get(undo.number());
            new Undoing(model, done, undo.number() == model.changeSet - 1).run();
            Rules.checkTree(before, model);
            if (undo.number() < model.changeSet - 1) {
                // The clones that were there at the time have their own changes undone.
                new Following(before, model, clone -> !done.after().has(clone.id)).run();
            }
        } else {
            List<Node> created = carryOut(action, before);
            Rules.checkTree(before, model);
            model.where(node -> before.has(node.parent)
                            && !(before.has(node.id)
                                    && before.get(node.id).parent.equals(node.parent)))
                    .forEach(placing::file);
            created.forEach(node -> node.languages()
                    .forEach(language -> edits.expandNew(
                            node, language, language.equals(node.languages().get(0)))));
            Model byHand = model.copy();
            new Following(before, model, clone -> true).run();
            Rules.checkGuards(action, before, byHand, model, order != null);
            skipIf(
                    order != null
                            && byHand.all().stream()
                                    .anyMatch(node -> !node.source()
                                            .equals(model.get(node.id).source())),
                    "a clone that is freed with a sort order that the product has yet to choose");
            dropSettledNotices(before);
        }
        Rules.checkNames(model);
        Rules.skipUnmodelled(model);
    }

    /** Gives the items whose tokens are due. */
    private List<Node> carryOut(Action<?> action, Model before) {
        if (action instanceof CreateItem it) {
            return create(it, before);
        } else if (action instanceof SyncBranch) {
            return new Branches(model).sync();
        } else if (action instanceof SaveFields it) {
            edits.save(model.at(it.item()), it.language(), it.version(), it.fields());
        } else if (action instanceof AddVersion it) {
            edits.addVersion(model.at(it.item()), it.language(), it.from());
        } else if (action instanceof RemoveVersion it) {
            edits.removeVersion(model.at(it.item()), it.language(), it.version());
        } else if (action instanceof ChangeTemplate it) {
            Edits.changeTemplate(model.at(it.item()), it.template());
        } else if (action instanceof ChangeField it) {
            skipIf(it.type() != null, "types of fields");
            edits.changeScope(it.field().substring(Stage.pathOf("").length()), it.scope(), it.acceptLoss());
        } else if (action instanceof ExpandTokens it) {
            (it.subtree() ? model.subtree(model.at(it.item())) : List.of(model.at(it.item())))
                    .forEach(edits::expandAll);
        } else if (action instanceof LinkInstance it) {
            new Branches(model).link(model.at(it.item()), it.linked());
        } else if (action instanceof UncloneItem it) {
            clones.unclone(model.at(it.item()));
        } else if (action instanceof SetClonePolicy it) {
            clones.setPolicy(model.at(it.item()), it.policy());
        } else if (action instanceof AnswerNotice it) {
            clones.answer(model.at(it.item()), it.notice() == null ? null : known(it.notice()), it.accept());
        } else {
            place(action, before);
        }
        return List.of();
    }

    private void place(Action<?> action, Model before) {
        if (action instanceof MoveItem it) {
            Node node = model.at(it.item());
            node.parent = outside(node, it.to());
            node.name = requireNonNullElse(it.name(), node.name);
            settle(node, it.to(), before);
        } else if (action instanceof RenameItem it) {
            model.at(it.item()).name = it.name();
        } else if (action instanceof SortChildren it) {
            order = placing.sort(model.at(it.item()), it.by(), it.first());
        } else if (action instanceof UnparentItem it) {
            placing.unparent(model.at(it.item()));
        } else if (action instanceof CopyItem it) {
            settle(placing.copy(model.at(it.item()), placing.parentFor(it.to()), it.name()), it.to(), before);
        } else if (action instanceof DuplicateItem it) {
            Node node = model.at(it.item());
            placing.copy(node, model.shownParent(node).id, requireNonNullElse(it.name(), placing.freeName(node)));
        } else if (action instanceof CloneItem it) {
            Node source = model.at(it.item());
            Node clone = clones.add(model.newId(), source, outside(source, it.to()), it.policy());
            clone.name = requireNonNullElse(it.name(), source.name);
            settle(clone, it.to(), before);
        } else if (action instanceof DeleteItem it) {
            placing.delete(List.of(model.at(it.item())), it.links());
        } else if (action instanceof DeleteSiblings it) {
            Node kept = model.at(it.item());
            placing.delete(
                    reading.shownChildren(model.shownParent(kept)).stream()
                            .filter(node -> !node.id.equals(kept.id))
                            .toList(),
                    it.links());
        } else if (action instanceof RestoreItem it) {
            placing.restore(model.get(known(it.item())), it.parent(), it.name());
        } else {
            var it = (OrganiseBucket) action;
            placing.organise(model.at(it.item()), it.isBucket(), it.rule());
        }
    }

    private List<Node> create(CreateItem it, Model before) {
        String parent = placing.parentFor(it.at());
        List<Node> made;
        if (it.template().equals(Stage.BRANCH)) {
            made = new Branches(model).instantiate(parent, it.name(), it.language(), it.linked());
        } else {
            refuseIf(it.linked(), "not a branch template");
            made = List.of(model.add(new Node(model.newId(), parent, it.name(), it.template())));
            made.get(0).addVersion(it.language(), 0);
        }
        settle(made.get(0), it.at(), before);
        edits.save(made.get(0), it.language(), 1, it.fields());
        return made;
    }

    private String outside(Node node, Destination to) {
        String parent = placing.parentFor(to);
        refuseIf(model.ancestry(model.get(parent)).contains(node.id), "into its own subtree");
        return parent;
    }

    private void settle(Node node, Destination to, Model before) {
        Rules.checkNames(model);
        order = placing.settle(node, to, before);
    }

    private String known(String withIds) {
        String text = ids.inModel(withIds);
        skipIf(text.contains("-"), "the id of an item that only this batch makes");
        return text;
    }

    /** A question about a clone's place, name or override doesn't come back once it has become pointless. */
    private void dropSettledNotices(Model before) {
        List<String> changed = model.changedSince(before);
        for (Node clone : model.where(node -> changed.contains(node.id) || changed.contains(node.source()))) {
            clone.notices.removeIf(notice -> notice.matches("move|rename|field.*")
                    && model.has(clone.source())
                    && !clones.isOpen(clone, notice));
        }
    }

    /** The bin holds an item as it was before the change set that deleted it. */
    private void fillBin(boolean isUndo) {
        for (Node node : List.copyOf(model.nodes.values())) {
            if (node.deletedIn == model.changeSet) {
                skipIf(!base.has(node.id), "an item that comes and goes in one change set");
                model.add(base.get(node.id).copyAs(node.id)).deletedIn = model.changeSet;
            }
        }
        for (Node node : model.nodes.values()) {
            if (node.deletedIn == model.changeSet) {
                node.listed = model.shownParent(node).isThere();
                if (!isUndo) {
                    model.everDeleted.add(node.id);
                }
            }
        }
    }
}
