package org.pandocms.core.phrases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/** The dictionary entries of one tree. They are definitions, so they are read whoever asks. */
public final class Phrases {
    private final Map<String, List<ItemId>> byKey = new HashMap<>();

    private Phrases(Tree tree) {
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, new TreeSet<>(tree.instancesOf(SystemIds.PHRASE_TEMPLATE)), id -> {
            StoredItem entry = tree.require(id);
            String key = entry.ownText(SystemFields.PHRASE_KEY);
            byKey.computeIfAbsent(Names.key(key.isEmpty() ? entry.name() : key), absent -> new ArrayList<>(1))
                    .add(id);
        });
    }

    /**
     * The entry that has a phrase for this key, in the reader's language or else the nearest that it falls back to. In
     * each language, the site's own entry comes before the system's.
     */
    public static Optional<Item> find(ContentReader reader, Site site, String key) {
        Definitions definitions = reader.definitions();
        List<ItemId> entries =
                definitions.derive(Phrases.class, Phrases::new).byKey.getOrDefault(Names.key(key), List.of());
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        List<ItemId> places = List.of(site.id(), contentOf(definitions.tree(), site), SystemIds.DICTIONARY);
        ContentReader all = ContentReader.system(definitions);
        return definitions.languages().withFallbacks(reader.language()).stream()
                .flatMap(language -> places.stream()
                        .flatMap(place -> entries.stream()
                                .map(all.in(language)::require)
                                .filter(entry -> entry.ancestry().contains(place)
                                        && !entry.text(SystemFields.PHRASE).isBlank())))
                .findFirst();
    }

    /** A site's data lies beside its start item, unless that stands right below {@code /content}. */
    private static ItemId contentOf(Tree tree, Site site) {
        ItemId parent = tree.require(site.startItem()).parent();
        return parent == null || parent.equals(SystemIds.CONTENT) ? site.startItem() : parent;
    }
}
