package org.pandocms.core.clones;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;

/** The notices of one clone that still matter, and what they say. */
public final class Notices {
    private final Item clone;
    private final Tree tree;

    /** A notice, with what happened and what accepting it does. */
    public record Open(Item item, Notice notice, String message) {}

    Notices(Item clone) {
        this.clone = clone;
        this.tree = clone.reader().definitions().tree();
    }

    /** Those of an item, and if wanted of its descendants, parents first. */
    public static List<Open> within(Item top, boolean subtree) {
        ContentReader reader = top.reader();
        var found = new ArrayList<Open>();
        reader.definitions()
                .tree()
                .forEach(Tree.Part.ITEMS_WITH_VALUES, subtree ? reader.subtree(top.id()) : List.of(top.id()), id -> {
                    var notices = new Notices(reader.require(id));
                    notices.open()
                            .forEach(notice -> found.add(new Open(notices.clone, notice, notices.describe(notice))));
                });
        return found;
    }

    /** One that later changes have settled is left out, and so is one about an item that the reader can't see. */
    List<Notice> open() {
        return source().map(source -> Notice.on(clone.stored()).stream()
                        .filter(notice -> isOpen(notice, source))
                        .toList())
                .orElse(List.of());
    }

    /** Without the notices on its place, name and overrides that are settled, which a later edit would else reopen. */
    StoredItem withoutSettled() {
        StoredItem result = clone.stored();
        StoredItem source = source().orElse(null);
        for (Notice notice : Notice.on(clone.stored())) {
            boolean lasts = notice.what() == Notice.What.CHILD || notice.what() == Notice.What.VERSION;
            result = source == null || lasts || isOpen(notice, source) ? result : notice.removedFrom(result);
        }
        return result;
    }

    private boolean isOpen(Notice notice, StoredItem source) {
        StoredItem stored = clone.stored();
        return switch (notice.what()) {
            case CHILD -> !missingChildren(notice).isEmpty();
            case VERSION ->
                CloneVersions.isBehind(stored, source, requireNonNullElse(notice.language(), Language.ENGLISH));
            case MOVE -> !target().map(StoredItem::id).equals(Optional.ofNullable(stored.parent()));
            case RENAME -> !stored.name().equals(source.name());
            case FIELD -> !withoutOverride(notice, stored).equals(stored);
        };
    }

    private String describe(Notice notice) {
        String language = notice.language() == null ? "" : " in " + notice.language();
        return switch (notice.what()) {
            case CHILD ->
                tree.item(notice.subject())
                        .map(child -> "The source has a new child, " + Refusal.quote(child.name())
                                + ". Accept to clone it here.")
                        .orElse("The source has more new children. Accept to clone them here.");
            case VERSION -> "The source has a new version" + language + ". Accept to add one that shows it.";
            case MOVE ->
                target().isPresent()
                        ? "The source has moved. Accept to move this clone alike."
                        : "The source has moved out of what was cloned. Accept to delete this clone.";
            case RENAME ->
                "The source is now named "
                        + Refusal.quote(source().orElseThrow().name()) + ". Accept to rename this clone.";
            case FIELD ->
                "The source has changed "
                        + Refusal.quote(FieldDefinition.nameOf(tree, clone.stored(), Slot.SHARED, notice.subject()))
                        + language + ", which this clone overrides. Accept to show the source's value.";
        };
    }

    Optional<StoredItem> source() {
        return clone.source().flatMap(tree::item);
    }

    /** The clone of the source's parent. */
    Optional<StoredItem> target() {
        return source().map(StoredItem::parent).flatMap(Family.of(tree, clone.stored())::cloneOf);
    }

    List<ItemId> missingChildren(Notice notice) {
        ItemId source = clone.source().orElseThrow();
        Family family = Family.of(tree, clone.stored());
        Stream<ItemId> named = notice.subject().equals(ItemId.NONE)
                ? tree.children(source).stream().map(Child::id)
                : Stream.of(notice.subject());
        return named.flatMap(id -> clone.reader().item(id).stream())
                .filter(child ->
                        source.equals(child.parentId()) && family.lacks(child.stored(), ClonePolicy.of(clone.stored())))
                .map(Item::id)
                .toList();
    }

    static StoredItem withoutOverride(Notice notice, StoredItem clone) {
        Language language = notice.language();
        return language == null
                ? clone.with(Slot.SHARED, notice.subject(), null)
                : clone.with(Slot.unversioned(language), notice.subject(), null)
                        .with(clone.latestSlot(language), notice.subject(), null);
    }
}
