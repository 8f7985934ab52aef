package org.pandocms.core.indexing;

import java.util.List;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Template;

/** Which fields of a template an index reads. Sorting them out once spares each item a look at all the standard ones. */
record Shape(List<Slot> slots, String dateField) {

    /** A field, and the key of its name. */
    record Slot(FieldDefinition field, String key) {

        Slot(FieldDefinition field) {
            this(field, Names.key(field.name()));
        }
    }

    static Shape of(Template template, Definitions definitions, IndexDefinition index) {
        Tree tree = definitions.tree();
        // A component searches by these, and doesn't show them.
        Template query = definitions.templates().get(SystemIds.SEARCH_QUERY_TEMPLATE);
        return new Shape(
                template.fields().stream()
                        .filter(field -> field.isStandard()
                                ? index.tagFields().contains(Names.key(field.name()))
                                : query.field(field.id()).isEmpty())
                        .map(Slot::new)
                        .toList(),
                index.dateField(template.lineage().stream()
                        .flatMap(id -> tree.item(id).stream())
                        .map(StoredItem::name)));
    }
}
