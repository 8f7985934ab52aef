package org.pandocms.core.outbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.publishing.ReleaseObserver;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.webhooks.Target;
import org.pandocms.core.webhooks.Webhook;

/** Tells the webhooks that have subscribed of each commit and release, in its transaction. */
final class Announcer implements CommitRule, ReleaseObserver {
    /** Where the calls go. */
    @FunctionalInterface
    interface Calls {
        void add(Ledger ledger, Target target, String event, Map<String, Object> data);
    }

    private final Store store;
    private final Calls calls;

    Announcer(Store store, Calls calls) {
        this.store = store;
        this.calls = calls;
    }

    @Override
    public void record(ChangeSet changes, List<Change> changed, Ledger ledger) {
        List<Webhook> webhooks =
                Webhook.enabledIn(changes.tree(), () -> Definitions.of(changes).templates());
        if (!webhooks.isEmpty()) {
            List<String> actions = changes.label().actions();
            var header = new LinkedHashMap<String, Object>();
            header.put("changeSet", changes.before().step() + 1);
            header.put("user", changes.author().name());
            header.put("actions", actions);
            announce(ledger, webhooks, actions, header, changed, changes.tree());
        }
    }

    @Override
    public void record(Release release, Ledger ledger) {
        Snapshot draft = store.head(Timeline.DRAFT);
        List<Webhook> webhooks = Webhook.enabledIn(draft, () -> new Templates(draft));
        var header = new LinkedHashMap<String, Object>();
        header.put("release", release.number());
        header.put("user", release.author());
        header.put("note", release.note());
        String event = "release:" + release.cause().split(" ", 2)[0];
        announce(ledger, webhooks, List.of(event), header, release.changes(), release.live());
    }

    /** The first name is the event's own. The others are those of a batch's actions. */
    private void announce(
            Ledger ledger,
            List<Webhook> webhooks,
            List<String> names,
            Map<String, Object> header,
            List<Change> changed,
            Overlay tree) {
        for (Webhook webhook : webhooks) {
            Map<String, Object> items =
                    webhook.takesAny(names) ? webhook.itemsOf(changed, tree.base(), tree) : Map.of();
            if (!items.isEmpty()) {
                var data = new LinkedHashMap<>(header);
                data.putAll(items);
                calls.add(ledger, webhook.target(), names.get(0), data);
            }
        }
    }
}
