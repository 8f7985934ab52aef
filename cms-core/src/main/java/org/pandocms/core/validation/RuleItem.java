package org.pandocms.core.validation;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.templates.Templates;

/** What the item of a rule says, as its author wrote it. */
record RuleItem(StoredItem stored, ItemPath path, Templates templates) {
    /** Stripped, and empty if there is none. */
    String text(ItemId field) {
        return templates.sharedValue(stored, field);
    }

    Kind kind() {
        String name = text(RuleIds.KIND);
        return Kind.named(name)
                .orElseThrow(() -> new WrongRuleException("has the unknown kind " + Refusal.quote(name)));
    }

    Level level() {
        String name = text(RuleIds.LEVEL);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "", "hint" -> Level.HINT;
            case "blocking" -> Level.BLOCKING;
            default -> throw new WrongRuleException("has the unknown level " + Refusal.quote(name));
        };
    }

    /** A space at either end of a pattern counts. */
    String pattern() {
        String own = stored.ownValue(RuleIds.PATTERN);
        return own != null ? own : text(RuleIds.PATTERN);
    }

    Optional<String> message(Language language) {
        return Stream.of(language, Language.ENGLISH)
                .flatMap(each ->
                        Stream.ofNullable(stored.values(Slot.unversioned(each)).get(RuleIds.MESSAGE)))
                .filter(message -> !message.isBlank())
                .findFirst();
    }
}
