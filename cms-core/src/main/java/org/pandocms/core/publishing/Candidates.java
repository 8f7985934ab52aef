package org.pandocms.core.publishing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.validation.Blockers;
import org.pandocms.core.validation.Finding;

/** Reads and validates what a publish would make live of an item, and never a newer draft of it or of its source. */
final class Candidates {
    /** Why an item may not go live, and all the fields that are to blame. */
    record Invalid(PublishRefusal reason, Set<ItemId> fields) {}

    private final ContentReader draft;
    private final ContentReader publishable;
    private final Restrictions restrictions;
    private final Blockers blockers;
    private final Predicate<Language> chosen;
    private final Map<Tree, ContentReader> readers = new HashMap<>();

    Candidates(Definitions draft, Restrictions restrictions, Predicate<ItemId> readable, Predicate<Language> chosen) {
        this.chosen = chosen;
        this.draft = ContentReader.system(draft);
        this.publishable = PublishableTree.reader(draft.tree(), restrictions);
        this.restrictions = restrictions;
        this.blockers = new Blockers(readable);
    }

    /** The version that would go live in each chosen language, or else in those that it has. Read with all rights. */
    List<Item> versions(ItemId id) {
        Item item = draft.require(id);
        StoredItem live = restrictions.publishable(item.stored());
        // Few items need the other tree, whose templates are worked out anew for each publish.
        Item from = item.source().isPresent() || item.stored().value(Slot.SHARED, SystemFields.REVIEW) != null
                ? publishable.require(id)
                : item;
        boolean hasChosen = live.languages().stream().anyMatch(chosen);
        return live.languages().stream()
                .filter(language -> !hasChosen || chosen.test(language))
                .map(language -> from.in(language).atVersion(live.latestVersion(language)))
                .toList();
    }

    /** Whether the item's dates and restrictions, and those of its ancestors, let it be live. */
    boolean isDue(Item item) {
        return restrictions.blocking(item.stored()).isEmpty();
    }

    /** Reads any tree with all rights. */
    ContentReader asSystem(Tree tree) {
        return tree.equals(draft.definitions().tree())
                ? draft
                : readers.computeIfAbsent(tree, key -> ContentReader.system(new Definitions(key)));
    }

    Optional<Invalid> invalid(StoredItem stored) {
        if (restrictions.isLenient() || !Blockers.existFor(draft.definitions(), stored.template())) {
            return Optional.empty();
        }
        Item item = publishable.require(stored.id());
        PublishRefusal reason = null;
        var fields = new HashSet<ItemId>();
        // An item without versions still takes its shared values along.
        for (Language language : item.languages().isEmpty() ? List.of(item.language()) : item.languages()) {
            for (Finding finding :
                    chosen.test(language) || item.languages().stream().noneMatch(chosen)
                            ? blockers.check(item.in(language))
                            : List.<Finding>of()) {
                fields.add(finding.field());
                if (reason == null) {
                    reason = new PublishRefusal.FailsValidation(language, finding.fieldName(), finding.message());
                }
            }
        }
        return reason == null ? Optional.empty() : Optional.of(new Invalid(reason, fields));
    }
}
