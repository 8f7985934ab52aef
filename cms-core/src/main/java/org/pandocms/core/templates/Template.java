package org.pandocms.core.templates;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;

/** A template with all that it inherits. A missing template is one too: it has the standard fields only. */
public final class Template {
    private final List<ItemId> lineage;
    private final List<StoredItem> standardValues;
    private final List<ItemId> parts;
    private final Map<ItemId, FieldDefinition> byId = new LinkedHashMap<>();
    private final Map<String, FieldDefinition> byName = new HashMap<>();

    private final Map<String, FieldDefinition> bySpelling = new HashMap<>();
    private final Memo<ItemId, String> sharedStandardValues;
    private final Function<ItemId, String> nearest = this::nearestStandardValue;
    private final List<FieldDefinition> fields;
    private volatile @Nullable List<FieldDefinition> fieldsWithTokens;

    Template(List<ItemId> lineage, List<OwnDefinition> definitions, Memo<ItemId, String> memo) {
        this.sharedStandardValues = memo;
        this.lineage = List.copyOf(lineage);
        this.standardValues = definitions.stream()
                .flatMap(own -> own.standardValues().stream())
                .toList();
        this.parts = definitions.stream().flatMap(own -> own.parts().stream()).toList();
        definitions.stream().flatMap(own -> own.fields().stream()).forEach(field -> {
            byId.putIfAbsent(field.id(), field);
            byName.putIfAbsent(Names.key(field.name()), field);
        });
        byName.values().forEach(field -> bySpelling.put(field.name(), field));
        this.fields = List.copyOf(byId.values());
    }

    /** Whether this is that template or inherits from it, even if that one is missing. */
    public boolean is(ItemId template) {
        return lineage.contains(template);
    }

    /** Its own id, then those of its bases, nearest first. */
    public List<ItemId> lineage() {
        return lineage;
    }

    /** Its own fields, then those of each base. */
    public List<FieldDefinition> fields() {
        return fields;
    }

    /** The fields whose default, or standard value in any language, may have a token. */
    public List<FieldDefinition> fieldsWithTokens() {
        List<FieldDefinition> found = fieldsWithTokens;
        if (found == null) {
            Set<ItemId> marked = standardValues.stream()
                    .flatMap(item -> item.documents().values().stream())
                    .flatMap(document -> document.values().values().entrySet().stream())
                    .filter(value -> value.getValue().contains("$"))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            found = fields.stream()
                    .filter(field ->
                            marked.contains(field.id()) || field.defaultValue().contains("$"))
                    .toList();
            fieldsWithTokens = found;
        }
        return found;
    }

    /** The nearest standard value of a shared field. Stripped, and empty if none. */
    String standardValue(ItemId field) {
        return sharedStandardValues.get(field, nearest);
    }

    private String nearestStandardValue(ItemId field) {
        return standardValues.stream()
                .flatMap(item -> Stream.ofNullable(item.ownValue(field)))
                .findFirst()
                .orElse("")
                .strip();
    }

    public Optional<FieldDefinition> field(ItemId id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Ignores case. Where two fields share the name, the nearest template's wins. */
    public Optional<FieldDefinition> field(String name) {
        FieldDefinition spelledAlike = bySpelling.get(name);
        return Optional.ofNullable(spelledAlike != null ? spelledAlike : byName.get(Names.key(name)));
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
