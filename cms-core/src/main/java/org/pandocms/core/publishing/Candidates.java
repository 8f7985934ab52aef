package org.pandocms.core.publishing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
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

    Candidates(Definitions draft, Restrictions restrictions, Predicate<ItemId> readable) {
        this.draft = ContentReader.system(draft);
        this.publishable = PublishableTree.reader(draft.tree(), restrictions);
        this.restrictions = restrictions;
        this.blockers = new Blockers(readable);
    }

    /** The version that would go live in each language, read with all rights. */
    List<Item> versions(ItemId id) {
        Item item = draft.require(id);
        StoredItem live = restrictions.publishable(item.stored());
        // Only clones need the other tree, whose templates are worked out anew for each publish.
        Item from = item.source().isPresent() ? publishable.require(id) : item;
        return live.languages().stream()
                .map(language -> from.in(language).atVersion(live.latestVersion(language)))
                .toList();
    }

    Optional<Invalid> invalid(StoredItem stored) {
        if (!Blockers.existFor(draft.definitions(), stored.template())) {
            return Optional.empty();
        }
        Item item = publishable.require(stored.id());
        PublishRefusal reason = null;
        var fields = new HashSet<ItemId>();
        // An item without versions still takes its shared values along.
        for (Language language : item.languages().isEmpty() ? List.of(item.language()) : item.languages()) {
            for (Finding finding : blockers.check(item.in(language))) {
                fields.add(finding.field());
                if (reason == null) {
                    reason = new PublishRefusal.FailsValidation(language, finding.fieldName(), finding.message());
                }
            }
        }
        return reason == null ? Optional.empty() : Optional.of(new Invalid(reason, fields));
    }
}
