package org.pandocms.core.approval;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;

/** The fields that say who may do what and when. They are no content, so changing them takes no approval. */
public final class Bookkeeping {
    public static final Set<ItemId> FIELDS = Stream.of(
                    SystemFields.STAMPS,
                    SystemFields.CLONING,
                    Set.of(
                            SystemFields.SECURITY,
                            SystemFields.PROTECTED,
                            SystemFields.SORT_ORDER,
                            SystemFields.BRANCH_LINK,
                            SystemFields.WORKFLOW,
                            SystemFields.DEFAULT_WORKFLOW,
                            SystemFields.WORKFLOW_STATE,
                            SystemFields.REVIEW,
                            SystemFields.NEVER_PUBLISH,
                            SystemFields.PUBLISH_FROM,
                            SystemFields.PUBLISH_TO,
                            SystemFields.HIDE_VERSION,
                            SystemFields.VALID_FROM,
                            SystemFields.VALID_TO))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    private Bookkeeping() {}

    /** The item with the template, and the shared and unversioned content, of an earlier state. */
    public static StoredItem withUnversionedOf(StoredItem then, StoredItem now) {
        var slots = new TreeSet<>(then.documents().keySet());
        slots.addAll(now.documents().keySet());
        slots.removeIf(Slot::isVersion);
        StoredItem result = now.withTemplate(then.template());
        for (Slot slot : slots) {
            result = result.with(slot, contentWithBooks(then.values(slot), now.values(slot)));
        }
        return result;
    }

    /** The content of one document, with the bookkeeping of another. */
    public static FieldValues contentWithBooks(FieldValues content, FieldValues books) {
        var others = new HashSet<>(books.values().keySet());
        others.removeAll(FIELDS);
        return content.without(FIELDS).overlaidWith(books.without(others));
    }

    public static boolean differInContent(FieldValues one, FieldValues other) {
        return !one.without(FIELDS).values().equals(other.without(FIELDS).values());
    }
}
