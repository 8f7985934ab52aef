package org.pandocms.core.branches;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.layoutxml.LayerEntry;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;

/** Brings one linked instance the items and components that it has not had yet. It changes no value that is there. */
final class InstanceSync {
    private final ChangeSet changes;
    private final Overlay tree;
    private final StoredItem root;
    private final Instance instance;
    private final Received received;
    private final List<Addition> additions = new ArrayList<>();

    InstanceSync(ChangeSet changes, StoredItem root, Instance instance) {
        this.changes = changes;
        this.tree = changes.tree();
        this.root = root;
        this.instance = instance;
        this.received = Received.of(root);
    }

    /** @param originals the items of the branch template, parents first */
    List<Addition> bring(List<StoredItem> originals) {
        List<StoredItem> present = originals.stream()
                .filter(original -> instance.counterpart(original.id()).isPresent())
                .toList();
        present.forEach(original -> received.add(original.id()));
        bringItems(originals);
        present.forEach(this::bringComponents);
        // This is bookkeeping, which whoever may add something below the instance may do.
        changes.putExcused(received.on(tree.require(root.id())));
        return additions;
    }

    private void bringItems(List<StoredItem> originals) {
        var coming = new LinkedHashMap<ItemId, StoredItem>();
        for (StoredItem original : originals) {
            if (!received.has(original.id()) && (coming.containsKey(original.parent()) || admits(original))) {
                coming.put(original.id(), original);
            }
        }
        if (!coming.isEmpty()) {
            List<Language> languages = root.languages();
            instance.add(
                    List.copyOf(coming.keySet()),
                    languages.isEmpty() || languages.contains(Language.ENGLISH) ? Language.ENGLISH : languages.get(0));
        }
        for (StoredItem original : coming.values()) {
            received.addWithComponents(original);
            StoredItem added = tree.require(instance.counterpart(original.id()).orElseThrow());
            additions.add(new Addition(
                    root.id(), tree.path(added).parent(), Addition.What.ITEM, added.name(), original.id(), null));
        }
    }

    private boolean admits(StoredItem original) {
        ContentReader reader = ContentReader.within(changes);
        Item parent = instance.parentFor(original).flatMap(reader::item).orElse(null);
        if (parent == null) {
            return false;
        }
        String name = instance.likelyName(original);
        String obstacle = changes.obstacleTo(parent.id()).orElse(null);
        if (!reader.may(Right.CREATE, parent) || parent.isMirror()) {
            obstacle = "You may not create items there.";
        } else if (tree.isTaken(parent.id(), name, ItemId.NONE)) {
            obstacle = "Another item has that name.";
        }
        if (obstacle != null) {
            additions.add(new Addition(root.id(), parent.path(), Addition.What.ITEM, name, original.id(), obstacle));
        }
        return obstacle == null;
    }

    private void bringComponents(StoredItem original) {
        Item item = instance.counterpart(original.id())
                .flatMap(ContentReader.within(changes)::item)
                .orElse(null);
        if (item == null) {
            return;
        }
        var brought = new LinkedHashMap<ItemId, Addition>();
        var arrived = new HashSet<ItemId>();
        for (Language language : item.languages().isEmpty() ? List.of(Language.ENGLISH) : item.languages()) {
            Item model = item.reader().in(Instance.standIn(original, language)).require(original.id());
            for (ItemId field : Received.LAYOUT_FIELDS) {
                FieldValue layer = model.field(field).orElseThrow();
                List<LayerEntry> entries = layer.origin() == Origin.OWN
                        ? LayerEntry.in(instance.repointing().in(field, layer.value()))
                        : List.of();
                for (LayerEntry entry : entries) {
                    ItemId key = Received.keyOf(original, entry);
                    if (!received.has(key)) {
                        arrived.add(key);
                        bringComponent(model, item.reader().in(language).require(item.id()), field, entry)
                                .ifPresent(addition -> brought.put(key, addition));
                    }
                }
            }
        }
        arrived.stream()
                .filter(key -> !brought.containsKey(key) || brought.get(key).obstacle() == null)
                .forEach(received::add);
        additions.addAll(brought.values());
    }

    /** Empty if the item has it already. */
    private Optional<Addition> bringComponent(Item model, Item item, ItemId field, LayerEntry entry) {
        List<ItemId> shown = uids(item);
        FieldValue layer = item.field(field).orElseThrow();
        String own = layer.origin() == Origin.STANDARD ? "" : layer.value();
        if (shown.contains(entry.uid())
                || LayerEntry.in(own).stream().anyMatch(other -> other.uid().equals(entry.uid()))) {
            return Optional.empty();
        }
        ItemId after = uids(model).stream()
                .takeWhile(uid -> !uid.equals(entry.uid()))
                .filter(shown::contains)
                .reduce((earlier, later) -> later)
                .orElse(null);
        Optional<String> extended = entry.addedTo(own, after);
        String obstacle = changes.obstacleTo(item.id()).orElse(null);
        if (!item.reader().may(Right.WRITE, item) || item.isOn(SystemFields.PROTECTED)) {
            obstacle = "You may not change that item.";
        } else if (extended.isEmpty()) {
            obstacle = "Its layout is not readable XML.";
        } else if (obstacle == null) {
            tree.put(item.stored()
                    .with(layer.definition().scope().slot(item.language(), item.version()), field, extended.get()));
        }
        String name =
                Rendering.of(item.reader(), entry.rendering().orElse(null)).name();
        return Optional.of(new Addition(
                root.id(),
                item.path(),
                Addition.What.COMPONENT,
                name,
                Received.keyOf(model.stored(), entry),
                obstacle));
    }

    private static List<ItemId> uids(Item item) {
        return Layout.of(item).components().stream().map(Component::uid).toList();
    }
}
