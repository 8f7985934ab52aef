package org.pandocms.core.fields;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;

/** How a field is shown and edited. Several of Sitecore's type names, old and new, share each kind. */
public enum FieldKind {
    TEXT("single-line text", "text"),
    MULTI_LINE("multi-line text", "memo"),
    RICH_TEXT("rich text", "html"),
    CHECKBOX("checkbox"),
    NUMBER("integer", "number"),
    DATE("date", "datetime"),
    IMAGE("image"),
    FILE("file"),
    LINK("general link", "general link with search", "link"),
    REFERENCE("droplink", "droptree", "grouped droplink", "lookup", "reference", "tree", "internal link"),
    LIST(
            "multilist",
            "multilist with search",
            "treelist",
            "tree list",
            "treelistex",
            "treelist with search",
            "multiroot treelist",
            "checklist",
            "tags",
            "tag treelist"),
    LAYOUT("layout"),
    OTHER();

    private static final Map<String, FieldKind> BY_TYPE_NAME = new HashMap<>();
    private static final Pattern HTML = Pattern.compile(
            "(?i)</?(p|div|span|a|br|img|h[1-6]|ul|ol|table|strong|em|b|i)[\\s/>]|&([a-z]{2,8}|#[0-9]{2,6});");

    private static final Pattern XML_OR_JSON = Pattern.compile("(?s)<.*>|\\[?\\s*\\{\\s*\".*[}\\]]");

    static {
        for (FieldKind kind : values()) {
            Arrays.stream(kind.typeNames.split("\\|", -1))
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> BY_TYPE_NAME.put(name, kind));
        }
    }

    private final String typeNames;

    FieldKind(String... typeNames) {
        this.typeNames = String.join("|", typeNames);
    }

    public static FieldKind ofType(String typeName) {
        return BY_TYPE_NAME.getOrDefault(typeName.strip().toLowerCase(Locale.ROOT), OTHER);
    }

    public List<String> typeNames() {
        return List.of(typeNames.split("\\|", -1));
    }

    /** For showing the value of a field that no template defines. */
    public static FieldKind guess(String rawValue) {
        String value = rawValue.strip();
        if (value.startsWith("<image")) {
            return IMAGE;
        } else if (value.startsWith("<link")) {
            return LINK;
        } else if (value.startsWith("<file")) {
            return FILE;
        } else if (HTML.matcher(value).find()) {
            return RICH_TEXT;
        } else if (XML_OR_JSON.matcher(value).matches()) {
            return OTHER;
        } else if (value.matches("-?[0-9]{1,18}")) {
            return NUMBER;
        } else if (isIdList(value)) {
            return LIST;
        } else if (RawDates.parse(value).isPresent()) {
            return DATE;
        }
        return value.contains("\n") ? MULTI_LINE : TEXT;
    }

    /** Whether the value is one or more ids, between bars or on lines, and nothing else. */
    public static boolean isIdList(String value) {
        List<String> parts = Arrays.stream(value.split("[|\\n]", -1))
                .filter(part -> !part.isBlank())
                .toList();
        return !parts.isEmpty()
                && parts.stream().allMatch(part -> ItemId.parse(part).isPresent());
    }

    /** Whether an author can type into it. */
    public boolean isText() {
        return this == TEXT || this == MULTI_LINE || this == RICH_TEXT;
    }
}
