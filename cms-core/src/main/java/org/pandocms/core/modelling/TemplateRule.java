package org.pandocms.core.modelling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.Templates;

/** A template inherits only from templates and never from itself, stays while items use it, and knows its standard values. */
public final class TemplateRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        for (Change change : changes.changed()) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            boolean was = before != null && Templates.isStandardValues(before);
            if (was != (after != null && Templates.isStandardValues(after))) {
                changes.tree()
                        .item(requireNonNull(was ? before : after).template())
                        .ifPresent(template -> point(changes, template, change.id(), !was));
            }
        }
    }

    private static void point(ChangeSet changes, StoredItem template, ItemId standardValues, boolean at) {
        Optional<ItemId> named = ItemId.parse(template.ownText(SystemFields.STANDARD_VALUES));
        if (at ? named.flatMap(changes.tree()::item).isEmpty() : named.equals(Optional.of(standardValues))) {
            changes.putExcused(
                    template.with(Slot.SHARED, SystemFields.STANDARD_VALUES, at ? standardValues.braced() : null));
        }
    }

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (!changes.cause().isByHand()) {
            return;
        }
        Overlay tree = changes.tree();
        var gone = new HashMap<ItemId, StoredItem>();
        for (Change change : changed) {
            if (change.after() != null && changes.restores(change.id())) {
                checkTemplateIsThere(tree, change.item());
            }
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (isTemplate(after)) {
                List<ItemId> known = before == null ? List.of() : basesOf(before);
                basesOf(change.item()).stream()
                        .filter(base -> !known.contains(base))
                        .forEach(base -> checkBase(tree, change.item(), base));
            } else if (isTemplate(before)) {
                int users = tree.instancesOf(change.id()).size();
                if (users > 0) {
                    throw new ModellingRefusal.TemplateInUse(tree.lastPath(change.item()), users).exception();
                }
                gone.put(change.id(), change.item());
            }
        }
        if (!gone.isEmpty()) {
            checkHeirs(tree, gone);
        }
    }

    private static void checkHeirs(Tree tree, Map<ItemId, StoredItem> gone) {
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, tree.instancesOf(SystemIds.TEMPLATE), id -> {
            StoredItem heir = tree.require(id);
            basesOf(heir).stream()
                    .flatMap(base -> Stream.ofNullable(gone.get(base)))
                    .findFirst()
                    .ifPresent(base -> {
                        throw new ModellingRefusal.TemplateInherited(tree.lastPath(base), heir.name()).exception();
                    });
        });
    }

    /** One that an import never brought is no obstacle. */
    private static void checkTemplateIsThere(Tree tree, StoredItem restored) {
        if (tree.item(restored.template()).isEmpty()
                && tree.lastKnown(restored.template()).isPresent()) {
            throw new ModellingRefusal.TemplateDeleted(tree.path(restored), restored.template()).exception();
        }
    }

    /** A base that is missing is allowed, as imports leave many. */
    private static void checkBase(Tree tree, StoredItem template, ItemId base) {
        if (tree.item(base)
                .filter(found -> !isTemplate(found) && !found.isMadeUp())
                .isPresent()) {
            throw new ModellingRefusal.NotATemplate(base.braced()).exception();
        }
        var heirs = new HashMap<ItemId, StoredItem>(Map.of(base, template));
        for (var waiting = new ArrayDeque<>(List.of(base)); !waiting.isEmpty(); ) {
            ItemId next = waiting.remove();
            if (next.equals(template.id())) {
                throw new ModellingRefusal.InheritanceLoop(loop(template, heirs)).exception();
            }
            tree.item(next)
                    .ifPresent(heir -> basesOf(heir).stream()
                            .filter(id -> heirs.putIfAbsent(id, heir) == null)
                            .forEach(waiting::add));
        }
    }

    private static List<String> loop(StoredItem template, Map<ItemId, StoredItem> heirs) {
        var names = new ArrayDeque<>(List.of(template.name()));
        StoredItem step = template;
        do {
            step = requireNonNull(heirs.get(step.id()));
            names.addFirst(step.name());
        } while (!step.id().equals(template.id()));
        return List.copyOf(names);
    }

    private static boolean isTemplate(@Nullable StoredItem item) {
        return item != null && item.template().equals(SystemIds.TEMPLATE);
    }

    private static List<ItemId> basesOf(StoredItem template) {
        return ItemId.parseList(template.ownText(SystemFields.BASE_TEMPLATE));
    }
}
