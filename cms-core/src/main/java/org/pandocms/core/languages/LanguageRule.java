package org.pandocms.core.languages;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;

/** A language is named by its code, and falls back in no loop. What an import brings is kept, and a loop is read until it closes. */
public final class LanguageRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (!changes.cause().isByHand()) {
            return;
        }
        for (Change change : changed) {
            StoredItem item = change.after();
            if (item != null && SystemIds.LANGUAGES.equals(item.parent())) {
                Optional<Language> language = Language.parse(item.name());
                if (language.isEmpty() && change.places() && item.template().equals(SystemIds.LANGUAGE_TEMPLATE)) {
                    throw new ItemRefusal.NotALanguage(item.name()).exception();
                }
                List<Language> loop =
                        language.map(new Languages(changes.tree())::loopThrough).orElse(List.of());
                if (!loop.isEmpty()) {
                    throw new LanguageRefusal.FallbackLoop(loop).exception();
                }
            }
        }
    }
}
