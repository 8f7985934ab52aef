package org.pandocms.core.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** What one template item says by itself, without its bases. */
record OwnDefinition(
        List<ItemId> bases, List<FieldDefinition> fields, Optional<StoredItem> standardValues, List<ItemId> parts) {

    static OwnDefinition read(Tree tree, StoredItem template) {
        var parts = new ArrayList<>(List.of(template.id()));
        var fields = new ArrayList<FieldDefinition>();
        for (ItemId section : childrenOfTemplate(tree, template.id(), SystemIds.SECTION_TEMPLATE)) {
            parts.add(section);
            for (ItemId field : childrenOfTemplate(tree, section, SystemIds.FIELD_TEMPLATE)) {
                parts.add(field);
                fields.add(FieldDefinition.of(tree.require(field)));
            }
        }
        Optional<StoredItem> standardValues = ItemId.parse(template.ownText(SystemFields.STANDARD_VALUES))
                .flatMap(tree::item)
                .or(() -> tree.childrenNamed(template.id(), Templates.STANDARD_VALUES_NAME).stream()
                        .findFirst());
        standardValues.ifPresent(item -> parts.add(item.id()));
        return new OwnDefinition(
                ItemId.parseList(template.ownText(SystemFields.BASE_TEMPLATE)), fields, standardValues, parts);
    }

    private static List<ItemId> childrenOfTemplate(Tree tree, ItemId parent, ItemId template) {
        return tree.children(parent).stream()
                .filter(child -> child.template().equals(template))
                .sorted(Child.ORDER)
                .map(Child::id)
                .toList();
    }
}
