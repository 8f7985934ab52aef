package org.pandocms.core.webhooks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;

/** Keeps webhook targets to administrators, whatever the rights say, and refuses a bad URL or event. */
public final class WebhookRule implements CommitRule {
    private static final List<ItemId> FIELDS =
            List.of(WebhookIds.URL, WebhookIds.EVENTS, WebhookIds.ROOT, WebhookIds.ENABLED);

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        // Only administrators import, and what they bring is judged when it is called.
        if (!changes.cause().isByHand()) {
            return;
        }
        for (Change change : changed) {
            Map<ItemId, String> values = newValues(change);
            // The values count on any item, since a change of its template's bases can make a target of it later.
            if (!changes.author().administrator() && (!values.isEmpty() || touchesTarget(changes, change))) {
                Access.requireAdministrator(changes.author(), "create, change or delete a webhook");
            }
            if (changes.cause() == Cause.EDIT && !changes.restores(change.id())) {
                requireValid(values);
            }
        }
    }

    /** Empty text stands for a value that was removed. */
    private static Map<ItemId, String> newValues(Change change) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        if (after == null || !change.slots().contains(Slot.SHARED)) {
            return Map.of();
        }
        var values = new HashMap<ItemId, String>();
        for (ItemId field : FIELDS) {
            if (!Objects.equals(before == null ? null : before.ownValue(field), after.ownValue(field))) {
                values.put(field, after.ownText(field).strip());
            }
        }
        return values;
    }

    /** A target whose sort order changes by the way is not its author's doing. */
    private static boolean touchesTarget(ChangeSet changes, Change change) {
        if (change.before() != null && change.after() != null && changes.isExcused(change.id())) {
            return false;
        }
        Templates templates = Definitions.of(changes).templates();
        return isTarget(change.before(), templates) || isTarget(change.after(), templates);
    }

    private static boolean isTarget(@Nullable StoredItem item, Templates templates) {
        return item != null && templates.get(item.template()).is(WebhookIds.TARGET_TEMPLATE);
    }

    private static void requireValid(Map<ItemId, String> values) {
        String url = values.getOrDefault(WebhookIds.URL, "");
        if (!url.isEmpty()) {
            Target.faultOf(url).ifPresent(fault -> {
                throw new WebhookRefusal.BadUrl(url, fault).exception();
            });
        }
        String events = values.get(WebhookIds.EVENTS);
        if (events != null) {
            EventFilter.parse(events).fault().ifPresent(fault -> {
                throw fault.exception();
            });
        }
    }
}
