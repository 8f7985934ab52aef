package org.pandocms.core.tokens;

import java.util.HashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;

/** Replaces the tokens in a text, in one pass: what a token gives is never searched for more. */
public final class Tokens {
    private final ChangeSet changes;

    public Tokens(ChangeSet changes) {
        this.changes = changes;
    }

    public String inValue(Item item, FieldType<?> type, String raw) {
        return replace(item, raw, name -> replacement(name, item).within(type));
    }

    /** In the name of an item from a branch template, {@code $name} is what the author typed. */
    public String inName(Item item, String typed) {
        return replace(
                item,
                item.name(),
                name -> name.equals("name") ? typed : replacement(name, item).text());
    }

    public boolean areIn(String text) {
        return text.contains("$") && known().in(text).find();
    }

    private String replace(Item item, String text, UnaryOperator<String> replacement) {
        if (!text.contains("$")) {
            return text;
        }
        var replacements = new HashMap<String, String>();
        var result = new StringBuilder();
        Matcher token = known().in(text);
        while (token.find()) {
            token.appendReplacement(result, "");
            result.append(replacements.computeIfAbsent(token.group(1), replacement));
            if (result.length() > FieldValues.MAX_VALUE_LENGTH) {
                throw new TokenRefusal.ExpansionTooLong(item.path(), FieldValues.MAX_VALUE_LENGTH).exception();
            }
        }
        return token.appendTail(result).toString();
    }

    private Replacement replacement(String name, Item item) {
        changes.requireTimeLeft();
        return known().replacement(name, item, changes.time());
    }

    private KnownTokens known() {
        return Definitions.of(changes).derive(KnownTokens.class, KnownTokens::new);
    }
}
