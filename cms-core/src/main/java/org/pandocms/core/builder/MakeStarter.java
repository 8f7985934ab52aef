package org.pandocms.core.builder;

import java.util.Map;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;

/** Makes a branch template whose one item is of a content type, and takes the name that an author gives it. */
public record MakeStarter(String template) implements Action<ItemId> {

    private static final String BRANCHES = "/templates/Branches";

    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item type = reader.require(template);
        String name = ItemNames.free(changes.tree(), reader.require(BRANCHES).id(), type.name());
        ItemId branch = changes.runPart(
                new CreateItem(BRANCHES, name, SystemIds.BRANCH_TEMPLATE.toString(), Language.ENGLISH, Map.of()));
        changes.runPart(new CreateItem(branch.toString(), "$name", type.id().toString(), Language.ENGLISH, Map.of()));
        return branch;
    }

    @Override
    public String event() {
        return "item:create";
    }
}
