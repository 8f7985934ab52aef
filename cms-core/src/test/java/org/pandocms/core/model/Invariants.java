package org.pandocms.core.model;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.LinkEntry;
import org.pandocms.core.store.LinkTable;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.World;

/** What must hold after every change set, whatever it was. These need no model. */
final class Invariants {
    private final World world;
    private final ContentReader draft;
    private final Snapshot tree;
    private final List<Item> items;
    private final Set<ItemId> tangled;

    /** @param tangled the families of mirrors that have been within their own source, kept for the whole game */
    Invariants(World world, Set<ItemId> tangled) {
        this.world = world;
        this.tangled = tangled;
        this.draft = world.draft();
        this.tree = world.pando.store().head(Timeline.DRAFT);
        this.items = itemsOf(draft);
    }

    void check(Action<?> action, List<Change> changes) {
        changes.stream()
                .filter(Change::places)
                .forEach(change ->
                        assertThat(tree.ancestry(change.item())).last().returns(SystemIds.ROOT, StoredItem::id));
        changes.stream()
                .filter(change -> change.after() == null)
                .forEach(change -> assertThat(tree.children(change.id())).isEmpty());
        for (Item item : items) {
            assertThat(tree.children(item.id()))
                    .as("the names below %s", item)
                    .extracting(Child::key)
                    .doesNotHaveDuplicates();
            if (item.isMirror()) {
                checkMirror(item);
            }
        }
        if (Stream.of(DeleteItem.class, DeleteSiblings.class, AnswerNotice.class, UndoChangeSet.class, Batch.class)
                .noneMatch(kind -> kind.isInstance(action))) {
            assertThat(changes)
                    .filteredOn(change -> change.after() == null)
                    .as("what went without being deleted")
                    .allMatch(change -> change.item().isBucketFolder() || ClonePolicy.isMirror(change.item()));
        }
        checkLinkTable();
        if (action instanceof UndoChangeSet undo && undo.number() == tree.step() - 1) {
            assertThat(tree.past().changesSince(tree.step() - 2))
                    .as("what the undo of the last change set left")
                    .isEmpty();
            Facts.assertSame(shown(earlier(2), true), shown(draft, true));
        } else if (action instanceof UncloneItem
                || (action instanceof DeleteItem delete && !delete.links().changed())) {
            checkNothingElseIsLost(changes);
        }
    }

    private void checkMirror(Item mirror) {
        Item source = draft.item(mirror.source().orElseThrow()).orElse(null);
        if (source == null) {
            return;
        }
        ItemId family = familyOf(mirror.stored());
        assertThat(mirror.templateId()).as("the template of %s", mirror).isEqualTo(source.templateId());
        Stage.LANGUAGES.forEach(language -> assertThat(mirror.in(language).versions())
                .as("the versions of %s", mirror)
                .isEqualTo(source.in(language).versions()));
        if (tree.children(source.id()).stream().anyMatch(child -> stemsFrom(child.id(), family))) {
            tangled.add(family);
        }
        if (!tangled.contains(family)) {
            assertThat(tree.children(mirror.id()))
                    .as("the children of %s", mirror)
                    .extracting(child -> child.name() + " " + child.marks().source())
                    .containsExactlyInAnyOrderElementsOf(tree.children(source.id()).stream()
                            .map(child -> child.name() + " " + child.id())
                            .toList());
        }
    }

    /** A mirror that lies within its own source doesn't show itself, which would never end. */
    private boolean stemsFrom(ItemId id, ItemId family) {
        StoredItem item = tree.lastKnown(id).orElseThrow();
        return item.source() != null && (familyOf(item).equals(family) || stemsFrom(item.source(), family));
    }

    private static ItemId familyOf(StoredItem clone) {
        return ItemId.of(clone.ownText(SystemFields.CLONE_SET));
    }

    private void checkLinkTable() {
        FieldValue links = draft.require(Stage.SITE).field(Stage.LINKS).orElseThrow();
        var scanned = new HashSet<LinkEntry>();
        for (Item item : items) {
            for (Slot slot : item.stored().documents().keySet()) {
                ItemId.parseList(requireNonNullElse(item.stored().values(slot).get(links.id()), ""))
                        .forEach(target -> scanned.add(new LinkEntry(item.id(), slot, links.id(), target, "")));
            }
        }
        LinkTable table = world.pando.store().links();
        assertThat(Stream.concat(table.to(items.stream().map(Item::id).toList()).stream(), table.toNoItem().stream())
                        .filter(row -> row.field().equals(links.id())))
                .as("the link table")
                .containsExactlyInAnyOrderElementsOf(links.kind() == FieldKind.TEXT ? Set.of() : scanned);
    }

    private void checkNothingElseIsLost(List<Change> changes) {
        Map<String, String> before = shown(earlier(1), false);
        Map<String, String> after = shown(draft, false);
        before.keySet().retainAll(after.keySet());
        // A link that led to a deleted clone, or through one, may lead to that one's source now.
        Set<ItemId> rerouted = changes.stream()
                .filter(change -> change.before() != null && change.before().source() != null)
                .map(Change::id)
                .collect(Collectors.toSet());
        boolean deletesClone = changes.stream()
                .anyMatch(change -> change.after() == null && change.item().source() != null);
        before.values()
                .removeIf(value -> ItemId.parseList(value).stream()
                        .anyMatch(id -> tree.item(id).isEmpty() || (deletesClone && rerouted.contains(id))));
        after.keySet().retainAll(before.keySet());
        Facts.assertSame(before, after);
    }

    private ContentReader earlier(int steps) {
        return world.pando.readers().at(tree.at(tree.step() - steps), ADMIN, EN);
    }

    private static Map<String, String> shown(ContentReader reader, boolean withNotices) {
        var shown = new TreeMap<String, String>();
        for (Item item : itemsOf(reader)) {
            for (Language language : Stage.LANGUAGES) {
                Item latest = item.in(language);
                for (int version : latest.version() == 0 ? List.of(0) : latest.versions()) {
                    Stage.COMMON.forEach(field -> shown.put(
                            item.path() + " " + language + version + " " + field,
                            latest.atVersion(version).text(field)));
                }
            }
            if (withNotices) {
                shown.put(
                        item.path() + " notices",
                        Notices.within(item, false).stream()
                                .map(open -> open.notice().key())
                                .toList()
                                .toString());
            }
        }
        return shown;
    }

    private static List<Item> itemsOf(ContentReader reader) {
        return Stream.concat(
                        Stream.of(Stage.SITE, Stage.BRANCH),
                        Stage.TEMPLATES.stream().map(Stage::standardValuesOf))
                .flatMap(top -> reader.subtree(reader.require(top).id()).stream())
                .map(reader::require)
                .toList();
    }
}
