package org.pandocms.core.tokens;

import java.util.List;
import java.util.function.Predicate;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.templates.Templates;

/**
 * Expands the tokens that items still show, from their own values or from standard values, in the latest version of each
 * language. That is needed after an import, or when a token has been added to standard values.
 */
public record ExpandTokens(String item, boolean subtree) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        ItemId top = reader.require(item).id();
        Overlay tree = changes.tree();
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, subtree ? reader.subtree(top) : List.of(top), id -> {
            StoredItem stored = tree.require(id);
            if (holdsContent(tree, stored)) {
                for (Language language : stored.languages()) {
                    Predicate<FieldDefinition> due = field -> field.scope() != Scope.SHARED
                            || language.equals(stored.languages().get(0));
                    var expansion = new Expansion(changes, stored, language);
                    expansion.ofOwnValues(due);
                    // A clone shows what its source's tokens give.
                    expansion.ofStandardValues(due.and(field -> stored.source() == null));
                }
            }
        });
        return top;
    }

    /** A field's default value and a token's query are patterns too. */
    private static boolean holdsContent(Tree tree, StoredItem item) {
        return !Templates.isPattern(tree, item)
                && !item.isPackaged()
                && !item.template().equals(SystemIds.FIELD_TEMPLATE)
                && !item.template().equals(SystemIds.TOKEN_TEMPLATE);
    }

    @Override
    public String event() {
        return "item:expand-tokens";
    }
}
