package org.pandocms.cli.themes;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.pandocms.cli.console.Failure;

/** A component that is to be written, with the markup that suits its fields. One that is of the page has no template. */
record NewComponent(String name, List<Field> fields, boolean ofPage) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9 -]{0,59}");

    /** The element that shows each type, by the type's name. */
    private static final Map<String, String> ELEMENTS = Map.ofEntries(
            Map.entry("Single-Line Text", "p"),
            Map.entry("Multi-Line Text", "p"),
            Map.entry("Rich Text", "div"),
            Map.entry("Integer", "p"),
            Map.entry("Number", "p"),
            Map.entry("Checkbox", "p"),
            Map.entry("Date", "time"),
            Map.entry("Datetime", "time"),
            Map.entry("Image", "img"),
            Map.entry("File", "a"),
            Map.entry("General Link", "a"),
            Map.entry("Droplist", "p"),
            Map.entry("Droplink", "a"),
            Map.entry("Droptree", "a"),
            Map.entry("Checklist", "ul"),
            Map.entry("Multilist", "ul"),
            Map.entry("Treelist", "ul"),
            Map.entry("Tags", "ul"),
            Map.entry("Name Value List", "dl"));

    record Field(String name, String type) {}

    /** A field is given as its name, or as {@code NAME:TYPE}. */
    static NewComponent of(String name, List<String> given, boolean ofPage) {
        var fields = new LinkedHashMap<String, Field>();
        for (String each : given) {
            String[] parts = each.split(":", 2);
            var field = new Field(checked(parts[0]), parts.length == 1 ? "Single-Line Text" : type(parts[1].strip()));
            if (fields.put(field.name().toLowerCase(Locale.ROOT), field) != null) {
                throw new Failure("Two fields are called " + field.name() + ".");
            }
        }
        return new NewComponent(checked(name), List.copyOf(fields.values()), ofPage);
    }

    static String checked(String name) {
        if (!NAME.matcher(name.strip()).matches()) {
            throw new Failure("'" + name
                    + "' can't be a name: start with a letter, and use up to 60 letters, digits, spaces and dashes.");
        }
        return name.strip();
    }

    private static String type(String given) {
        return ELEMENTS.keySet().stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Failure("'" + given + "' is none of these types: "
                        + String.join(", ", new TreeSet<>(ELEMENTS.keySet())) + "."));
    }

    String fileName() {
        return fileNameOf(name);
    }

    static String fileNameOf(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    String view() {
        var view = new StringBuilder("<section class=\"" + fileName() + "\">\n");
        for (Field field : fields) {
            boolean heading = field.equals(fields.get(0)) && field.type().equals("Single-Line Text");
            String element = heading ? "h2" : requireNonNull(ELEMENTS.get(field.type()));
            view.append("  <" + element + " cms:field=\"" + field.name() + "\">"
                    + (element.equals("img") ? "" : field.name() + "</" + element + ">") + "\n");
        }
        return view + "</section>\n";
    }

    String styles() {
        return """
                /* A page gets this file once if it has this component, and otherwise not at all. */
                .%s {
                  display: grid;
                  gap: 1rem;
                  max-inline-size: 44rem;
                  margin: 3rem auto;
                  padding-inline: 1.5rem;
                }
                """.formatted(fileName());
    }
}
