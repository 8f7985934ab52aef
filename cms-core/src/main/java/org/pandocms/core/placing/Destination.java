package org.pandocms.core.placing;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Where an item is to go.
 *
 * @param reference the id or path of the parent, or of the sibling
 */
public record Destination(Where where, String reference) {
    public enum Where {
        UNDER,
        BEFORE,
        AFTER
    }

    public static Destination under(String parent) {
        return new Destination(Where.UNDER, parent);
    }

    public static Destination before(String sibling) {
        return new Destination(Where.BEFORE, sibling);
    }

    public static Destination after(String sibling) {
        return new Destination(Where.AFTER, sibling);
    }

    public Item parent(ContentReader reader) {
        if (where == Where.UNDER) {
            return reader.find(reference).orElseThrow(() -> new PlacingRefusal.NoSuchParent(reference).exception());
        }
        ItemId parent = sibling(reader).parentId();
        if (parent == null) {
            throw new PlacingRefusal.BesideRoot().exception();
        }
        return reader.require(parent);
    }

    /**
     * Finds the place before an action changes any path.
     *
     * @return the parent, and what is left to do once the item is there
     */
    public Place find(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        return new Place(
                changes,
                parent(reader),
                where == Where.UNDER ? null : sibling(reader).id(),
                where == Where.AFTER);
    }

    private Item sibling(ContentReader reader) {
        return reader.find(reference).orElseThrow(() -> new PlacingRefusal.NoSuchSibling(reference).exception());
    }
}
