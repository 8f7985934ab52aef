package org.pandocms.core.branches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.links.Link;
import org.pandocms.core.links.Referrers;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;

/**
 * Brings the linked instances of a branch template the items and components that were added to it. Rehearse it for a preview.
 *
 * @param previewed the {@linkplain Addition#fingerprint fingerprint} of that preview, to do nothing else; or null
 */
public record SyncBranch(String branch, @Nullable String previewed) implements Action<List<Addition>> {
    @Override
    public List<Addition> applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Overlay tree = changes.tree();
        Item template = reader.require(branch);
        if (!Instance.isBranch(template.stored())) {
            throw new BranchRefusal.NotABranch(template.path()).exception();
        }
        changes.concerns(template.id());
        List<StoredItem> originals = reader.subtree(template.id()).stream()
                .skip(1)
                .map(tree::require)
                .toList();
        List<ItemId> roots = Referrers.within(
                        changes,
                        tree.children(template.id()).stream().map(Child::id).collect(Collectors.toSet()))
                .stream()
                .filter(link -> link.field().equals(SystemFields.ORIGINATOR))
                .map(Link::holder)
                .distinct()
                .sorted()
                .toList();
        var additions = new ArrayList<Addition>();
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, roots, id -> {
            changes.requireTimeLeft();
            StoredItem root = tree.require(id);
            if (Received.isLinked(root) && reader.mayRead(id) && !tree.isWithin(root, template.id())) {
                Instance.around(changes, root)
                        .ifPresent(instance ->
                                additions.addAll(new InstanceSync(changes, root, instance).bring(originals)));
            }
        });
        if (previewed != null && !previewed.equals(Addition.fingerprint(additions))) {
            throw new BranchRefusal.PreviewOutdated(template.path()).exception();
        }
        additions.sort(Comparator.comparing(addition -> addition.path().key()));
        return additions;
    }

    /** The same with the branch template as its result, as other actions give their item. */
    public Action<ItemId> givingBranch() {
        return new Action<>() {
            @Override
            public ItemId applyTo(ChangeSet changes) {
                SyncBranch.this.applyTo(changes);
                return ContentReader.within(changes).require(branch).id();
            }

            @Override
            public String event() {
                return SyncBranch.this.event();
            }
        };
    }

    @Override
    public String event() {
        return "branch:sync";
    }
}
