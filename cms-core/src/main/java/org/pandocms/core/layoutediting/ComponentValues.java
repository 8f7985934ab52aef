package org.pandocms.core.layoutediting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.editing.TypedValue;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/** Checks what an author gives for a component, and writes it into the component's entry. */
final class ComponentValues {
    private static final int MAX_LINE = 4_000;
    private static final int MAX_PARAMETERS = 200;
    private static final int MAX_NAME = 100;
    private static final int MAX_PARAMETERS_LENGTH = 100_000;
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private ComponentValues() {}

    static String line(String what, String text) {
        if (text.length() > MAX_LINE) {
            throw new LayoutRefusal.TooLarge("A " + what, MAX_LINE, "characters").exception();
        } else if (NOT_XML.matcher(text.strip()).find()) {
            throw new LayoutRefusal.BadInput(what, "has a control character or half of a surrogate pair").exception();
        }
        return text.strip();
    }

    static Item rendering(ContentReader reader, String reference) {
        return definition(reader, reference, SystemIds.RENDERING_BASE_TEMPLATE, "rendering");
    }

    /** An imported definition may be of a template that Pando lacks, or that lacks its base. */
    static Item definition(ContentReader reader, String reference, ItemId template, String kind) {
        return reader.find(reference)
                .filter(item -> item.is(template)
                        || (item.ancestry().contains(SystemIds.LAYOUT)
                                && reader.definitions()
                                        .tree()
                                        .item(item.templateId())
                                        .filter(StoredItem::isPackaged)
                                        .isEmpty()))
                .orElseThrow(() -> new LayoutRefusal.NotA(kind, reference).exception());
    }

    /** An item is stored by its id, so that it may move. An empty text clears the datasource. */
    static void setDatasource(ContentReader reader, LayoutElement entry, String given) {
        String text = line("datasource", given);
        if (text.equals(entry.get("ds").strip())) {
            return;
        }
        if (text.isEmpty()) {
            entry.attributes.remove("ds");
        } else if (Datasource.isRelative(text)) {
            Datasource.requireReadable(text);
            entry.attributes.put("ds", text);
        } else {
            setId(
                    entry,
                    "ds",
                    reader.find(text)
                            .orElseThrow(() -> new LayoutRefusal.NotA("datasource", text).exception())
                            .id());
        }
    }

    /** Another spelling of the same id is no change. */
    static void setId(LayoutElement element, String attribute, ItemId id) {
        if (!ItemId.parse(element.get(attribute)).equals(Optional.of(id))) {
            element.attributes.put(attribute, id.braced());
        }
    }

    /** A null value removes a parameter. Those that aren't named stay as they are written. */
    static void setParameters(Item page, LayoutElement entry, Map<String, @Nullable String> given) {
        if (given.size() > MAX_PARAMETERS) {
            throw new LayoutRefusal.TooLarge("One change", MAX_PARAMETERS, "parameters").exception();
        }
        Map<String, FieldValue> present = Parameters.of(
                page.reader(),
                new Component(ItemId.NONE, ItemId.of(entry.get("id")), "", "", NameValues.parse(entry.get("par"))));
        var pairs = new ArrayList<>(
                entry.get("par").isEmpty()
                        ? List.of()
                        : List.of(entry.get("par").split("&", -1)));
        given.forEach((name, typed) -> {
            if (name.isBlank()
                    || name.length() > MAX_NAME
                    || NOT_XML.matcher(name).find()) {
                throw new LayoutRefusal.BadInput(
                                "name of a parameter", "must be 1 to " + MAX_NAME + " printable characters")
                        .exception();
            }
            FieldValue known = present.get(name);
            if (typed == null) {
                pairs.removeIf(pair -> isNamed(pair, name));
            } else if (known == null) {
                set(pairs, name, TypedValue.accept(page, Parameters.plain(name, ""), typed));
            } else if (!typed.equals(known.value())) {
                String value = TypedValue.accept(page, known, typed);
                if (!value.equals(known.value())) {
                    set(pairs, known.name(), value);
                }
            }
        });
        String text = String.join("&", pairs);
        if (text.equals(entry.get("par"))) {
            return;
        } else if (text.length() > MAX_PARAMETERS_LENGTH) {
            throw new LayoutRefusal.TooLarge("A component", MAX_PARAMETERS_LENGTH, "characters of parameters")
                    .exception();
        }
        entry.attributes.compute("par", (name, former) -> text.isEmpty() ? null : text);
    }

    private static void set(List<String> pairs, String name, String value) {
        String written = NameValues.format(Map.of(name, value));
        pairs.replaceAll(pair -> isNamed(pair, name) ? written : pair);
        if (!pairs.contains(written)) {
            pairs.add(written);
        }
    }

    private static boolean isNamed(String pair, String name) {
        return NameValues.decode(pair.split("=", 2)[0]).equalsIgnoreCase(name);
    }
}
