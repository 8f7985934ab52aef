package org.pandocms.core.templates;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;

/** A template with all that it inherits. A missing template is one too: it has the standard fields only. */
public final class Template {
    private final List<ItemId> lineage;
    private final List<StoredItem> standardValues;
    private final List<ItemId> parts;
    private final Map<ItemId, FieldDefinition> byId = new LinkedHashMap<>();
    private final Map<String, FieldDefinition> byName = new HashMap<>();

    Template(List<ItemId> lineage, List<OwnDefinition> definitions) {
        this.lineage = List.copyOf(lineage);
        this.standardValues = definitions.stream()
                .flatMap(own -> own.standardValues().stream())
                .toList();
        this.parts = definitions.stream().flatMap(own -> own.parts().stream()).toList();
        definitions.stream().flatMap(own -> own.fields().stream()).forEach(field -> {
            byId.putIfAbsent(field.id(), field);
            byName.putIfAbsent(Names.key(field.name()), field);
        });
    }

    /** Whether this is that template or inherits from it, even if that one is missing. */
    public boolean is(ItemId template) {
        return lineage.contains(template);
    }

    /** Its own fields, then those of each base. */
    public List<FieldDefinition> fields() {
        return List.copyOf(byId.values());
    }

    public Optional<FieldDefinition> field(ItemId id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Ignores case. Where two fields share the name, the nearest template's wins. */
    public Optional<FieldDefinition> field(String name) {
        return Optional.ofNullable(byName.get(Names.key(name)));
    }

    /** The standard values items, nearest first. */
    public List<StoredItem> standardValues() {
        return standardValues;
    }

    /** Every item that goes into it: templates, sections, fields and standard values. */
    public List<ItemId> parts() {
        return parts;
    }
}
