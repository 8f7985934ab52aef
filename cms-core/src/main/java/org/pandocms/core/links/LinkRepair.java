package org.pandocms.core.links;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Overlay;

/** Removes or re-points the links to items that are about to be deleted. It takes the right to write each holder. */
public final class LinkRepair {
    /** These say where an item came from and what belongs to it, which no other item can stand in for. */
    private static final Set<ItemId> LEFT_ALONE = Set.of(SystemFields.ORIGINATOR, SystemFields.STANDARD_VALUES);

    private LinkRepair() {}

    /** Without a replacement, the links are removed. */
    public static void apply(ChangeSet changes, Set<ItemId> targets, @Nullable ItemId replacement) {
        Overlay tree = changes.tree();
        ContentReader author = ContentReader.within(changes, Language.ENGLISH);
        ContentReader all = ContentReader.system(author.definitions());
        String instead = replacement == null ? "" : replacement.braced();
        for (Link link : Referrers.within(changes, targets)) {
            if (targets.contains(link.holder()) || LEFT_ALONE.contains(link.field())) {
                continue;
            } else if (!author.mayRead(link.holder())) {
                throw new LinkRefusal.HiddenHolder().exception();
            }
            tree.update(link.holder(), holder -> {
                // A clone that inherits the link gets a value of its own.
                String raw = requireNonNullElse(
                        new Inherited(tree).values(holder, link.slot()).get(link.field()), "");
                return holder.with(
                        link.slot(),
                        link.field(),
                        FieldTypes.of(tree, link.field())
                                .replaceLinks(
                                        raw,
                                        written -> Link.targetOf(all, link.holder(), written)
                                                        .filter(target -> targets.contains(target.id()))
                                                        .isPresent()
                                                ? instead
                                                : written));
            });
        }
    }
}
