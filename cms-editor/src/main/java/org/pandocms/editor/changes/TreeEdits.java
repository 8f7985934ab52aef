package org.pandocms.editor.changes;

import java.util.List;
import java.util.Map;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.recycling.DeleteWithClones;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;

/** Changes to pages in the tree, and to the children of content. */
final class TreeEdits {
    private TreeEdits() {}

    /** Unless it is to come last, it goes where its parent's sorting puts it. */
    record Create(String parent, String template, String name, boolean last) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            ContentReader draft = on.draft().reader();
            List<ItemId> siblings = last ? draft.childIds(draft.require(parent).id()) : List.of();
            Destination at = siblings.isEmpty()
                    ? Destination.under(parent)
                    : Destination.after(siblings.get(siblings.size() - 1).toString());
            return new CreateItem(at, name.strip(), template, on.language(), Map.of(), false);
        }
    }

    record Rename(String item, String name) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RenameItem(item, name.strip());
        }
    }

    record Relocate(String item, Destination.Where where, String other) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new MoveItem(item, new Destination(where, other), null);
        }
    }

    record Copy(String item) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new DuplicateItem(item, null);
        }
    }

    record Undelete(String item) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RestoreItem(item, null, null);
        }
    }

    record Delete(String item, boolean copies) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return DeleteWithClones.when(copies, item, OnLinks.LEAVE);
        }
    }
}
