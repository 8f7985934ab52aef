package org.pandocms.core.pages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.versions.AddVersion;

/** Adds a version like an earlier one, and returns the shared layout and the page's own datasources to that time. */
record RestoreVersion(Readers readers, ItemId page, Language language, int version) implements Action<ItemId> {
    /** These say who may do what and when, and are no content. They stay as any edit would leave them. */
    private static final Set<ItemId> OF_TODAY = Stream.of(
                    SystemFields.STAMPS,
                    SystemFields.CLONING,
                    Set.of(
                            SystemFields.SECURITY,
                            SystemFields.PROTECTED,
                            SystemFields.BRANCH_LINK,
                            SystemFields.WORKFLOW,
                            SystemFields.WORKFLOW_STATE,
                            SystemFields.NEVER_PUBLISH,
                            SystemFields.PUBLISH_FROM,
                            SystemFields.PUBLISH_TO,
                            SystemFields.HIDE_VERSION,
                            SystemFields.VALID_FROM,
                            SystemFields.VALID_TO))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAuthor(changes.author());
        Item today = readers.at(changes.before(), changes.author(), language).require(page);
        Item then = new PagePast(readers, changes.before(), today).asItWas(version);
        Overlay tree = changes.tree();

        new AddVersion(page.toString(), language, null).applyTo(changes);
        tree.update(page, now -> {
            StoredItem old = comparable(then, now);
            return now.with(now.latestSlot(language), versionOf(tree, old, version, now))
                    .with(Slot.SHARED, SystemFields.SHARED_LAYOUT, old.value(Slot.SHARED, SystemFields.SHARED_LAYOUT));
        });
        for (Item datasource : new Comeback(changes, then)
                .of(PageContent.own(then, List.of(language)).values())) {
            restore(changes, datasource);
        }
        return today.id();
    }

    private void restore(ChangeSet changes, Item then) {
        Overlay tree = changes.tree();
        StoredItem now = tree.require(then.id());
        StoredItem old = comparable(then, now);
        tree.update(now.id(), item -> withValuesOf(old, item, Slot.SHARED));
        if (then.version() == 0) {
            return;
        }
        FieldValues values = versionOf(tree, old, then.version(), now);
        Slot latest = now.latestSlot(language);
        // Changing the state of a version that is there would be a step of its workflow.
        if (!latest.isVersion()
                || !Objects.equals(
                        values.get(SystemFields.WORKFLOW_STATE), now.value(latest, SystemFields.WORKFLOW_STATE))) {
            new AddVersion(now.id().toString(), language, null).applyTo(changes);
        }
        StoredItem ready = withValuesOf(old, tree.require(now.id()), Slot.unversioned(language));
        tree.update(
                now.id(), item -> ready.with(ready.latestSlot(language), versionOf(tree, old, then.version(), ready)));
    }

    private static StoredItem withValuesOf(StoredItem old, StoredItem now, Slot slot) {
        return now.with(slot, Kept.over(old.values(slot), now.values(slot), OF_TODAY));
    }

    /** What was a clone then and is none now needs the values that it inherited. */
    private static StoredItem comparable(Item then, StoredItem now) {
        return Objects.equals(then.stored().source(), now.source())
                ? then.stored()
                : new Inherited(then.reader().definitions().tree()).flattened(then.stored());
    }

    /** The values of an old version as they are to stand in the latest one. */
    private FieldValues versionOf(Tree tree, StoredItem old, int number, StoredItem now) {
        FieldValues earlier = old.values(new Slot(language, number));
        FieldValues values = Kept.over(earlier, now.values(now.latestSlot(language)), OF_TODAY);
        // A clone's version names the version of the source that it shows.
        if (old.source() != null) {
            values = values.with(SystemFields.SOURCE, earlier.get(SystemFields.SOURCE));
        }
        String state = earlier.get(SystemFields.WORKFLOW_STATE);
        return isUnapproved(tree, state) ? values.with(SystemFields.WORKFLOW_STATE, state) : values;
    }

    /** Text that was never approved must not go live on the approval of other text. */
    private static boolean isUnapproved(Tree tree, @Nullable String state) {
        return Optional.ofNullable(state)
                .flatMap(ItemId::parse)
                .flatMap(tree::item)
                .filter(found -> !found.isMadeUp()
                        && !found.ownText(SystemFields.FINAL_STATE).equals("1"))
                .isPresent();
    }

    @Override
    public String event() {
        return "page:restore";
    }
}
