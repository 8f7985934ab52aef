package org.pandocms.core.editing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.branches.BranchRefusal;
import org.pandocms.core.branches.Instance;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.Place;
import org.pandocms.core.reading.Item;

/**
 * Creates an item with its first version, or the items of a branch template.
 *
 * @param template the id or path of a template or a branch template
 * @param fields values by field name or id. All others are inherited
 * @param linked whether an instance of a branch template gets what is added to that later
 */
public record CreateItem(
        Destination at,
        String name,
        String template,
        Language language,
        Map<String, @Nullable String> fields,
        boolean linked)
        implements Action<ItemId> {
    public CreateItem(
            String parent, String name, String template, Language language, Map<String, @Nullable String> fields) {
        this(Destination.under(parent), name, template, language, fields, false);
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Place place = at.find(changes);
        Item type = place.parent()
                .reader()
                .in(language)
                .find(template)
                .filter(found -> found.is(SystemIds.TEMPLATE) || Instance.isBranch(found.stored()))
                .orElseThrow(() -> new EditRefusal.NotATemplate(template).exception());
        place.requireCreate();
        ItemId id;
        if (Instance.isBranch(type.stored())) {
            id = Instance.create(changes, type, place.parent().id(), name, linked);
        } else if (linked) {
            throw new BranchRefusal.NotABranch(type.path()).exception();
        } else {
            id = changes.newId();
            changes.tree()
                    .put(StoredItem.blank(id, place.parent().id(), name, type.id())
                            .with(new Slot(language, 1), FieldValues.EMPTY));
        }
        place.settle(id);
        return new SaveFields(id, language, 1, fields, null).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:create";
    }
}
