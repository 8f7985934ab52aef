package org.pandocms.core.packages;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/**
 * Installs and upgrades packages. Each timeline is merged by itself, so an upgrade publishes nobody's pending edits,
 * and a crash between the two is mended by the next start. An item under {@code /system/Packages} records each package.
 */
public final class PackageInstaller {
    private final Store store;
    private final Journal journal;

    public PackageInstaller(Store store, Journal journal) {
        this.store = store;
        this.journal = journal;
    }

    public void install(ItemPackage incoming) {
        if (isCurrent(Timeline.DRAFT, incoming) && isCurrent(Timeline.LIVE, incoming)) {
            return;
        }
        List<StoredItem> items = store.spool(incoming.items().get());
        journal.commit(User.SYSTEM, new InstallPackage(incoming, items));
        store.write(Timeline.LIVE, User.SYSTEM.name(), "package", live -> merge(live, incoming, items));
    }

    private record InstallPackage(ItemPackage incoming, List<StoredItem> items) implements Action<ItemId> {
        @Override
        public ItemId applyTo(ChangeSet changes) {
            return merge(changes.tree(), incoming, items);
        }

        @Override
        public String event() {
            return "package:install";
        }

        @Override
        public Cause cause() {
            return Cause.PACKAGE;
        }
    }

    private boolean isCurrent(Timeline timeline, ItemPackage incoming) {
        return store.head(timeline)
                .item(recordId(incoming))
                .filter(found -> found.ownText(SystemFields.PACKAGE_HASH).equals(incoming.hash()))
                .isPresent();
    }

    private static ItemId merge(Overlay tree, ItemPackage incoming, List<StoredItem> items) {
        ItemId id = recordId(incoming);
        StoredItem entry = tree.item(id)
                .orElseGet(() -> StoredItem.blank(id, SystemIds.PACKAGES, incoming.name(), SystemIds.PACKAGE_TEMPLATE));
        var before = InstalledValues.parse(requireNonNullElse(entry.ownValue(SystemFields.PACKAGE_VALUES), "{}"));
        var after = InstalledValues.of(items);
        // What the package no longer has may still be in use, so it stays as an ordinary item.
        before.items().keySet().stream()
                .filter(dropped -> !after.items().containsKey(dropped))
                .flatMap(dropped -> tree.item(dropped).stream())
                .filter(dropped -> incoming.name().equals(dropped.provenance().packageName()))
                .forEach(dropped -> tree.put(owned(dropped, null)));
        for (StoredItem item : items) {
            tree.put(owned(
                    tree.item(item.id())
                            .map(local -> upgraded(local, before.of(item.id()), item))
                            .orElse(item),
                    incoming.name()));
        }
        tree.put(owned(entry, incoming.name())
                .with(Slot.SHARED, SystemFields.PACKAGE_HASH, incoming.hash())
                .with(
                        Slot.SHARED,
                        SystemFields.PACKAGE_VALUES,
                        before.overlaidWith(after).toJson()));
        return id;
    }

    /** A value follows the package unless someone has changed it here. */
    private static StoredItem upgraded(
            StoredItem local, Map<Slot, Map<ItemId, String>> installed, StoredItem packaged) {
        StoredItem result = local.placedAt(packaged.parent(), packaged.name()).withTemplate(packaged.template());
        var slots = new TreeSet<>(installed.keySet());
        slots.addAll(packaged.documents().keySet());
        for (Slot slot : slots) {
            Map<ItemId, String> earlier = installed.getOrDefault(slot, Map.of());
            var fields = new HashSet<>(earlier.keySet());
            fields.addAll(packaged.values(slot).values().keySet());
            FieldValues values = local.values(slot);
            for (ItemId field : fields) {
                if (Objects.equals(values.get(field), earlier.get(field))) {
                    values = values.with(field, packaged.values(slot).get(field));
                }
            }
            result = result.with(slot, values);
        }
        return result;
    }

    private static StoredItem owned(StoredItem item, @Nullable String packageName) {
        return item.withProvenance(item.provenance().withPackage(packageName));
    }

    private static ItemId recordId(ItemPackage incoming) {
        return ItemId.derivedFrom("package " + incoming.name());
    }
}
