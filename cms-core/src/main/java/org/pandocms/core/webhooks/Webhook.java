package org.pandocms.core.webhooks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;

/** A target that subscribes to the journal's events and to releases. */
public final class Webhook {
    private static final int LISTED_ITEMS = 100;

    private final Target target;
    private final EventFilter events;
    private final String root;

    private Webhook(Target target, EventFilter events, String root) {
        this.target = target;
        this.events = events;
        this.root = root;
    }

    /** With no webhooks this is one cached lookup, and the templates are not asked for. */
    public static List<Webhook> enabledIn(Tree draft, Supplier<Templates> source) {
        if (draft.children(WebhookIds.FOLDER).isEmpty()) {
            return List.of();
        }
        Templates templates = source.get();
        return draft.subtree(WebhookIds.FOLDER).stream()
                .map(draft::require)
                .filter(item -> templates.get(item.template()).is(WebhookIds.WEBHOOK_TEMPLATE))
                .flatMap(item -> Target.of(item, templates).filter(target -> !target.switchedOff()).stream()
                        .map(target -> new Webhook(
                                target,
                                EventFilter.parse(templates.sharedValue(item, WebhookIds.EVENTS)),
                                templates.sharedValue(item, WebhookIds.ROOT))))
                .toList();
    }

    public Target target() {
        return target;
    }

    public boolean takesAny(List<String> names) {
        return names.stream().anyMatch(events::takes);
    }

    /** The {@code total} and the first {@code items} of the changes that concern it. Empty if none does. */
    public Map<String, Object> itemsOf(List<Change> changes, Tree before, Tree after) {
        List<Change> own = root.isEmpty() ? changes : withinRoot(changes, before, after);
        if (own.isEmpty()) {
            return Map.of();
        }
        var data = new LinkedHashMap<String, Object>();
        data.put("total", own.size());
        data.put(
                "items",
                own.stream()
                        .limit(LISTED_ITEMS)
                        .map(change -> new Changed(
                                change.id(),
                                change.item().template(),
                                path(change.before(), before),
                                path(change.after(), after)))
                        .toList());
        return data;
    }

    /** An entry of {@code items}. */
    record Changed(
            ItemId id,
            ItemId templateId,
            @Nullable String pathBefore,
            @Nullable String pathAfter) {}

    /** A root that is gone, or is no id, matches nothing. */
    private List<Change> withinRoot(List<Change> changes, Tree before, Tree after) {
        ItemId top = ItemId.parse(root).orElse(ItemId.NONE);
        return changes.stream()
                .filter(change -> isWithin(change.after(), top, after) || isWithin(change.before(), top, before))
                .toList();
    }

    private static boolean isWithin(@Nullable StoredItem item, ItemId top, Tree tree) {
        return item != null && tree.isWithin(item, top);
    }

    private static @Nullable String path(@Nullable StoredItem item, Tree tree) {
        return item == null ? null : tree.path(item).toString();
    }
}
