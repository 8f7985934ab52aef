package org.pandocms.core.languages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The languages under {@code /system/Languages} in one tree. */
public final class Languages {
    private final Map<Language, ItemId> items = new HashMap<>();
    private final Map<Language, Language> fallbacks = new HashMap<>();

    public Languages(Tree tree) {
        for (Child child : tree.children(SystemIds.LANGUAGES)) {
            Language.parse(child.name()).ifPresent(language -> {
                items.put(language, child.id());
                String fallback = tree.require(child.id()).ownText(SystemFields.FALLBACK_LANGUAGE);
                String code = ItemId.parse(fallback)
                        .flatMap(tree::item)
                        .map(StoredItem::name)
                        .orElse(fallback);
                Language.parse(code).ifPresent(other -> fallbacks.put(language, other));
            });
        }
    }

    public Set<Language> all() {
        return Collections.unmodifiableSet(items.keySet());
    }

    /** The item that defines the language, if it is known. */
    public Optional<ItemId> item(Language language) {
        return Optional.ofNullable(items.get(language));
    }

    public void require(Language language) {
        if (!items.containsKey(language)) {
            throw new LanguageRefusal.UnknownLanguage(language).exception();
        }
    }

    /** The languages from this one back to itself, or none if it is in no loop. */
    List<Language> loopThrough(Language language) {
        var loop = new ArrayList<>(withFallbacks(language));
        loop.add(language);
        return language.equals(fallbacks.get(loop.get(loop.size() - 2))) ? loop : List.of();
    }

    /** A language, and then those that it falls back to. */
    public List<Language> withFallbacks(Language language) {
        var all = new ArrayList<>(List.of(language));
        all.addAll(fallbacksOf(language));
        return all;
    }

    /** The languages to try after this one, nearest first. A loop ends where it closes. */
    public List<Language> fallbacksOf(Language language) {
        var chain = new ArrayList<Language>();
        Language next = fallbacks.get(language);
        while (next != null && !next.equals(language) && !chain.contains(next)) {
            chain.add(next);
            next = fallbacks.get(next);
        }
        return chain;
    }
}
