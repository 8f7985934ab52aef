package org.pandocms.core.fieldtypes;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The built-in types of field, and those that extensions add. Each has Sitecore's names for it, old and new. */
public final class FieldTypes {
    public static final FieldType<String> TEXT = PlainType.text("single-line text", "text");
    public static final FieldType<String> MULTI_LINE = PlainType.text("multi-line text", "memo");
    public static final FieldType<String> RICH_TEXT = new RichTextType();
    public static final FieldType<String> DROPLIST = PlainType.text("droplist", "grouped droplist", "valuelookup");
    public static final FieldType<Long> INTEGER =
            new PlainType<>(List.of("integer"), Scalars::integer, Object::toString);
    public static final FieldType<BigDecimal> NUMBER =
            new PlainType<>(List.of("number"), Scalars::number, BigDecimal::toPlainString);
    public static final FieldType<Boolean> CHECKBOX =
            new PlainType<>(List.of("checkbox"), Scalars::checkbox, on -> on ? "1" : "");
    public static final FieldType<Instant> DATE = new DateType();
    public static final FieldType<MediaValue> IMAGE =
            new ElementType<>(FieldKind.IMAGE, "image", MediaValue::of, MediaValue::allAttributes);
    public static final FieldType<MediaValue> FILE =
            new ElementType<>(FieldKind.FILE, "file", MediaValue::of, MediaValue::allAttributes);
    public static final FieldType<LinkValue> LINK =
            new ElementType<>(FieldKind.LINK, "link", LinkValue::of, LinkValue::allAttributes);
    public static final FieldType<ItemId> REFERENCE = new ReferenceType();
    public static final FieldType<String> PATH = new PathType();
    public static final FieldType<List<ItemId>> LIST = new ListType();
    public static final FieldType<Map<String, String>> NAME_VALUES = new PlainType<>(
            List.of("name value list", "name lookup value list"), NameValues::parse, NameValues::format);
    public static final FieldType<String> LAYOUT = new XmlType("layout", "r");
    public static final FieldType<String> RULES = new XmlType("rules", "ruleset");

    /** Holds any text, and goes by the looks of a value to find its links. */
    public static final FieldType<String> UNKNOWN = new UnknownType();

    private static final Map<String, FieldType<?>> BY_NAME = byName();

    private FieldTypes() {}

    private static Map<String, FieldType<?>> byName() {
        var types = new ArrayList<FieldType<?>>(List.of(
                TEXT,
                MULTI_LINE,
                RICH_TEXT,
                DROPLIST,
                INTEGER,
                NUMBER,
                CHECKBOX,
                DATE,
                IMAGE,
                FILE,
                LINK,
                REFERENCE,
                PATH,
                LIST,
                NAME_VALUES,
                LAYOUT,
                RULES));
        ServiceLoader.load(FieldType.class, FieldType.class.getClassLoader()).forEach(types::add);
        var byName = new HashMap<String, FieldType<?>>();
        types.forEach(type -> type.names().forEach(name -> byName.put(name.toLowerCase(Locale.ROOT), type)));
        return Map.copyOf(byName);
    }

    /** A field that names no type is a line of text. */
    public static FieldType<?> named(String name) {
        return name.isBlank() ? TEXT : BY_NAME.getOrDefault(name.strip().toLowerCase(Locale.ROOT), UNKNOWN);
    }

    /** The type of a field, whatever templates have it. */
    public static FieldType<?> of(Tree tree, ItemId field) {
        return tree.item(field)
                .filter(found -> found.template().equals(SystemIds.FIELD_TEMPLATE))
                .<FieldType<?>>map(found -> named(found.ownText(SystemFields.FIELD_TYPE)))
                .orElse(UNKNOWN);
    }

    /** Why the type can't hold a raw value, to follow "The value of Price". Every type can hold an empty one. */
    public static Optional<String> objection(FieldType<?> type, String raw) {
        try {
            if (!raw.isEmpty()) {
                type.read(raw);
            }
            return Optional.empty();
        } catch (IllegalArgumentException refused) {
            return Optional.of(requireNonNullElse(refused.getMessage(), "is not of the field's type"));
        }
    }

    /** The ids and paths that a raw value links to, as they are written. */
    public static List<String> links(FieldType<?> type, String raw) {
        var links = new LinkedHashSet<String>();
        if (!raw.isEmpty()) {
            type.replaceLinks(raw, link -> {
                if (ItemId.parse(link).filter(ItemId.NONE::equals).isEmpty()) {
                    links.add(link);
                }
                return link;
            });
        }
        return List.copyOf(links);
    }

    /** The names of the types that extensions add, as they spell them. */
    public static List<String> added() {
        return ServiceLoader.load(FieldType.class, FieldType.class.getClassLoader()).stream()
                .<FieldType<?>>map(ServiceLoader.Provider::get)
                .map(type -> type.names().get(0))
                .sorted()
                .toList();
    }
}
