package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.ItemNames;
import org.pandocms.core.structure.StructureRefusal;

/**
 * Accepts or rejects a notice of a clone. Either way it is gone.
 *
 * @param notice its {@linkplain Notice#key key}, or null for all
 */
public record AnswerNotice(String item, @Nullable String notice, boolean accept) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item clone = reader.require(item);
        reader.requireInAll(Right.WRITE, clone);
        List<Notice> wanted = new Notices(clone)
                .open().stream()
                        .filter(open -> notice == null || open.key().equals(notice))
                        .toList();
        if (notice != null && wanted.isEmpty()) {
            throw new CloneRefusal.NoSuchNotice(clone.path(), notice).exception();
        }
        for (Notice each : wanted) {
            reader.item(clone.id()).ifPresent(now -> answer(changes, now, each));
        }
        return clone.id();
    }

    private void answer(ChangeSet changes, Item clone, Notice answered) {
        Overlay tree = changes.tree();
        var notices = new Notices(clone);
        StoredItem source = notices.source().orElseThrow();
        StoredItem stored = answered.removedFrom(clone.stored());
        Consumer<StoredItem> put = clone.isMirror() ? changes::putExcused : tree::put;
        put.accept(stored);
        if (!accept) {
            return;
        }
        switch (answered.what()) {
            case CHILD ->
                notices.missingChildren(answered).forEach(child -> {
                    Family family = Family.of(tree, stored);
                    ClonePolicy policy = ClonePolicy.of(stored);
                    Cloning.add(
                            changes,
                            family,
                            family.lackingFrom(child, policy),
                            stored.id(),
                            policy,
                            clone.isMirror() ? (added, model) -> put.accept(added) : changes::putCopy);
                });
            case VERSION ->
                put.accept(CloneVersions.withLatest(
                        stored, source, requireNonNullElse(answered.language(), Language.ENGLISH)));
            case MOVE ->
                notices.target()
                        .ifPresentOrElse(
                                target -> tree.put(stored.placedAt(target.id(), stored.name())),
                                () -> new DeleteItem(stored.id().toString(), OnLinks.LEAVE).applyTo(changes));
            case RENAME -> {
                ItemId parent = requireNonNull(stored.parent());
                if (tree.isTaken(parent, source.name(), stored.id())) {
                    throw new StructureRefusal.NameTaken(
                                    clone.path().parent(), source.name(), ItemNames.free(tree, parent, source.name()))
                            .exception();
                }
                put.accept(stored.placedAt(parent, source.name()));
            }
            case FIELD -> put.accept(Notices.withoutOverride(answered, stored));
        }
    }

    @Override
    public String event() {
        return accept ? "clone:accept" : "clone:reject";
    }
}
