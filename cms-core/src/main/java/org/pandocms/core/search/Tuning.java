package org.pandocms.core.search;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.analysis.Analysers;
import org.pandocms.core.analysis.Word;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Memo;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** The synonyms and pinned results that authors have made for one site and language. They apply to the search, so no index holds them. */
final class Tuning {

    private static final ItemId FOLDER = ItemId.of("7a4d0000-0000-4000-8000-000000000900");
    private static final ItemId SYNONYMS = ItemId.of("7a4d0000-0000-4000-8000-000000000920");
    private static final ItemId PINNED = ItemId.of("7a4d0000-0000-4000-8000-000000000930");
    private static final int MAX_PINNED = 10;

    /** The most words that one side of a rule can have. */
    static final int MAX_WORDS = 6;

    private record Key(Language language, @Nullable Site site) {}

    private record All(List<ItemId> items, Memo<Key, Tuning> tunings) {}

    private final Map<String, Map<String, List<Word>>> synonyms = new HashMap<>();
    private final Map<String, Set<ItemId>> pinned = new HashMap<>();

    /** What lies below /system/Search is for all sites. What lies below a site's item or in its content is for that site. */
    private Tuning(ContentReader reader, List<ItemId> items, @Nullable Site site) {
        List<ItemId> places = site == null
                ? List.of(FOLDER)
                : List.of(FOLDER, site.id(), Sites.of(reader).topOf(site, reader));
        for (ItemId id : items) {
            Item item = reader.require(id);
            if (!item.exists() || item.ancestry().stream().noneMatch(places::contains)) {
                continue;
            }
            if (item.is(SYNONYMS)) {
                item.text("Words").lines().forEach(line -> addRule(Analysers.normalised(line), reader.language()));
            } else {
                item.text("Searches")
                        .lines()
                        .forEach(line -> pinned.computeIfAbsent(
                                        Word.keyOf(Word.in(Analysers.normalised(line), reader.language())),
                                        key -> new LinkedHashSet<>())
                                .addAll(ItemId.parseList(item.text("Pages"))));
            }
        }
    }

    static Tuning of(Definitions definitions, Language language, @Nullable Site site) {
        All all = definitions.derive(
                All.class,
                tree -> new All(
                        Stream.of(SYNONYMS, PINNED)
                                .flatMap(template -> tree.instancesOf(template).stream())
                                .sorted()
                                .toList(),
                        tree.memo()));
        return all.tunings()
                .get(
                        new Key(language, site),
                        key -> new Tuning(ContentReader.system(definitions).in(language), all.items(), site));
    }

    private void addRule(String line, Language language) {
        String[] sides = line.split("=>|->|→", 2);
        List<List<Word>> searched = listed(sides[0], language);
        List<List<Word>> found = sides.length == 1 ? searched : listed(sides[1], language);
        for (List<Word> words : searched) {
            String key = Word.keyOf(words);
            found.stream()
                    .filter(other -> !Word.keyOf(other).equals(key))
                    .forEach(other -> synonyms.computeIfAbsent(key, absent -> new LinkedHashMap<>())
                            .put(Word.keyOf(other), other));
        }
    }

    private static List<List<Word>> listed(String text, Language language) {
        return Stream.of(text.split("[,;،，、]", -1))
                .map(each -> Word.in(each, language))
                .filter(words -> !words.isEmpty() && words.size() <= MAX_WORDS)
                .limit(50)
                .toList();
    }

    /** What else these words find. That is not looked up again, so rules never chain. */
    Collection<List<Word>> synonymsOf(List<Word> words) {
        return synonyms.isEmpty()
                ? List.of()
                : synonyms.getOrDefault(Word.keyOf(words), Map.of()).values();
    }

    List<ItemId> pinnedFor(List<Word> words) {
        return pinned.getOrDefault(Word.keyOf(words), Set.of()).stream()
                .limit(MAX_PINNED)
                .toList();
    }
}
