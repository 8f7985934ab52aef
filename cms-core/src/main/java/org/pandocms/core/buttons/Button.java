package org.pandocms.core.buttons;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/**
 * A button on a component's chrome or in a rich-text toolbar. Buttons are definitions, so they are read whoever asks.
 *
 * @param fields the names of the datasource's fields that it opens
 * @param dialog the template whose fields it asks for
 * @param markup what it inserts into rich text, with each {@code {Name}} standing for an answer
 * @param command the name of an extension's command that it runs, or empty
 */
public record Button(
        ItemId id,
        String title,
        List<String> fields,
        @Nullable ItemId dialog,
        String markup,
        String command) {
    private static final Pattern GAP = Pattern.compile("\\{([^{}]{1,100})}");

    public static Optional<Button> find(ContentReader reader, ItemId id) {
        return ContentReader.system(reader.definitions())
                .item(id)
                .filter(item -> item.is(SystemIds.BUTTON_TEMPLATE))
                .map(Item::inAnyLanguage)
                .map(item -> new Button(
                        item.id(),
                        item.displayName(),
                        Stream.of(item.text(SystemFields.BUTTON_FIELDS).split("[|,]", -1))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .toList(),
                        ItemId.parse(item.text(SystemFields.BUTTON_DIALOG)).orElse(null),
                        item.text(SystemFields.BUTTON_MARKUP),
                        item.text(SystemFields.BUTTON_COMMAND).strip()));
    }

    /** Those in the value of a list field. Sitecore's own buttons are in no export, and are passed over. */
    public static List<Button> listed(ContentReader reader, String ids) {
        return ItemId.parseList(ids).stream()
                .flatMap(id -> find(reader, id).stream())
                .toList();
    }

    public List<FieldValue> questions(ContentReader reader) {
        return dialog == null ? List.of() : Parameters.defaultsOf(reader, dialog);
    }

    /** The markup with the answers in it as text. */
    public String markupWith(Map<String, String> answers) {
        var byName = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        byName.putAll(answers);
        return GAP.matcher(markup)
                .replaceAll(gap -> Matcher.quoteReplacement(
                        byName.containsKey(gap.group(1)) ? Markup.escape(byName.get(gap.group(1))) : gap.group()));
    }
}
