package org.pandocms.core.languages;

import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;

/** Refuses a loop of fallback languages. One that an import brings is kept, and read only until it closes. */
public final class FallbackRule implements CommitRule {
    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (!changes.cause().isByHand()) {
            return;
        }
        changed.stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .filter(item -> SystemIds.LANGUAGES.equals(item.parent()))
                .flatMap(item -> Language.parse(item.name()).stream())
                .map(language -> new Languages(changes.tree()).loopThrough(language))
                .filter(loop -> !loop.isEmpty())
                .findFirst()
                .ifPresent(loop -> {
                    throw new LanguageRefusal.FallbackLoop(loop).exception();
                });
    }
}
