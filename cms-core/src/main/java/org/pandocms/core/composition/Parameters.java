package org.pandocms.core.composition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.templates.Template;

/** A component's parameters, with the types and standard values of its rendering's parameters template. */
public final class Parameters {
    private Parameters() {}

    /** By name, ignoring case: each field of the template, and as plain text each parameter that it doesn't define. */
    public static Map<String, FieldValue> of(ContentReader reader, Component component) {
        var values = new TreeMap<String, FieldValue>(String.CASE_INSENSITIVE_ORDER);
        Rendering.parametersTemplate(reader.definitions(), component.rendering())
                .map(reader.definitions().templates()::get)
                .ifPresent(template -> addInherited(reader, template, values));
        component.parameters().forEach((name, value) -> {
            FieldValue inherited = values.get(name);
            values.put(
                    name,
                    inherited == null ? plain(name, value) : new FieldValue(inherited.definition(), value, Origin.OWN));
        });
        return Collections.unmodifiableMap(values);
    }

    /** The fields of a template in their order, with the values that a new item would have. */
    public static List<FieldValue> defaultsOf(ContentReader reader, ItemId template) {
        var values = new LinkedHashMap<String, FieldValue>();
        addInherited(reader, reader.definitions().templates().get(template), values);
        return List.copyOf(values.values());
    }

    /** The same parameters as {@link #of}: the template's in its order, then the others. */
    public static List<FieldValue> inOrder(ContentReader reader, Component component) {
        var rest = new TreeMap<String, FieldValue>(String.CASE_INSENSITIVE_ORDER);
        rest.putAll(of(reader, component));
        var ordered = new ArrayList<FieldValue>();
        Rendering.parametersTemplate(reader.definitions(), component.rendering())
                .ifPresent(template -> reader.definitions().templates().get(template).fields().stream()
                        .flatMap(field -> Stream.ofNullable(rest.remove(field.name())))
                        .forEach(ordered::add));
        ordered.addAll(rest.values());
        return ordered;
    }

    private static void addInherited(ContentReader reader, Template template, Map<String, FieldValue> values) {
        ContentReader system = ContentReader.system(reader.definitions()).in(reader.language());
        List<Item> standardValues = template.standardValues().stream()
                .flatMap(stored -> system.item(stored.id()).stream())
                .map(Item::inAnyLanguage)
                .toList();
        for (FieldDefinition field : template.fields()) {
            if (!field.isStandard()) {
                values.computeIfAbsent(field.name(), name -> inherited(field, standardValues));
            }
        }
    }

    private static FieldValue inherited(FieldDefinition field, List<Item> standardValues) {
        String value = standardValues.stream()
                .flatMap(item -> item.field(field.id()).stream())
                .filter(found -> found.origin() == Origin.OWN || found.origin() == Origin.FALLBACK)
                .map(FieldValue::value)
                .findFirst()
                .orElse(field.defaultValue());
        return new FieldValue(field, value, value.isEmpty() ? Origin.NONE : Origin.STANDARD);
    }

    /** A parameter that no template defines. */
    public static FieldValue plain(String name, String value) {
        return new FieldValue(
                new FieldDefinition(
                        ItemId.NONE, name, name, "", FieldTypes.TEXT, FieldKind.TEXT, "", Scope.SHARED, "", false),
                value,
                Origin.OWN);
    }
}
