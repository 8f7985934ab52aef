package org.pandocms.core.tokens;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.templates.Templates;

/**
 * Expands tokens when an item, or its first version in a language, is created: those of its standard values, and those that
 * came from its branch template. What an author types is left as it is, and so are copies, clones and patterns.
 */
public final class TokenRule implements CommitRule {
    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        for (Change change : changes.changed()) {
            StoredItem item = change.after();
            if (item == null || changes.isExcused(item.id())) {
                continue;
            }
            List<Language> added = change.addedLanguages().stream()
                    .filter(language -> item.values(item.latestSlot(language)).get(SystemFields.SOURCE) == null)
                    .toList();
            if (!added.isEmpty()) {
                expand(changes, item, added, change.before() == null);
            }
        }
    }

    private static void expand(ChangeSet changes, StoredItem item, List<Language> languages, boolean isNew) {
        Optional<StoredItem> origin =
                ItemId.parse(item.ownText(SystemFields.ORIGINATOR)).flatMap(changes.tree()::item);
        boolean isCopy = changes.model(item.id())
                .filter(model -> !origin.map(StoredItem::id).equals(Optional.of(model.id())))
                .isPresent();
        if (isCopy) {
            return;
        }
        Set<ItemId> fromBranch = origin.map(TokenRule::fieldsWithTokens).orElse(Set.of());
        boolean any = !fromBranch.isEmpty()
                || !Definitions.of(changes)
                        .templates()
                        .get(item.template())
                        .fieldsWithTokens()
                        .isEmpty();
        if (!any
                || Templates.isPattern(changes.tree(), item)
                || !ContentReader.within(changes).mayRead(item.id())) {
            return;
        }
        for (Language language : languages) {
            boolean withShared = isNew && language.equals(languages.get(0));
            Predicate<FieldDefinition> due = field -> withShared || field.scope() != Scope.SHARED;
            var expansion = new Expansion(changes, item, language);
            expansion.ofOwnValues(due.and(field -> fromBranch.contains(field.id())));
            expansion.ofStandardValues(due);
        }
    }

    private static Set<ItemId> fieldsWithTokens(StoredItem item) {
        return item.documents().values().stream()
                .flatMap(document -> document.values().values().entrySet().stream())
                .filter(value -> value.getValue().contains("$"))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
