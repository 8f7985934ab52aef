package org.pandocms.core.modelling;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;

/**
 * Changes the type or the scope of a template field. See {@link FieldRule}.
 *
 * @param type null to keep it
 * @param scope null to keep it
 */
public record ChangeField(
        String field, @Nullable String type, @Nullable Scope scope, boolean acceptLoss) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item item = ContentReader.within(changes).require(field);
        if (!item.templateId().equals(SystemIds.FIELD_TEMPLATE)) {
            throw new ModellingRefusal.NotAField(item.path()).exception();
        }
        StoredItem changed = item.stored();
        if (type != null) {
            if (FieldTypes.named(type).equals(FieldTypes.UNKNOWN)) {
                throw new ModellingRefusal.UnknownType(type).exception();
            }
            changed = changed.with(Slot.SHARED, SystemFields.FIELD_TYPE, type.strip());
        }
        if (scope != null && scope != FieldDefinition.of(changed).scope()) {
            changed = changed.withoutFields(Set.of(SystemFields.FIELD_SHARED, SystemFields.FIELD_UNVERSIONED))
                    .with(Slot.SHARED, SystemFields.FIELD_SHARED, scope == Scope.SHARED ? "1" : null)
                    .with(Slot.SHARED, SystemFields.FIELD_UNVERSIONED, scope == Scope.UNVERSIONED ? "1" : null);
        }
        if (acceptLoss) {
            FieldRule.Consent.of(changes).fields().add(item.id());
        }
        changes.tree().put(changed);
        return item.id();
    }

    @Override
    public String event() {
        return "field:change";
    }
}
