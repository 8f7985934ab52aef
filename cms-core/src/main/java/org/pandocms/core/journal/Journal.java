package org.pandocms.core.journal;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.pandocms.core.identity.User;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.store.Written;

/** Commits actions to the draft. A snapshot's header and changes read the journal back. */
public final class Journal {
    private final Store store;
    private final Clock clock;
    private final List<CommitRule> rules;

    public Journal(Store store, Clock clock, List<CommitRule> rules) {
        this.store = store;
        this.clock = clock;
        this.rules = List.copyOf(rules);
    }

    /** All or nothing. An action that changes nothing makes no commit. */
    public <T> Written<T> commit(User author, Cause cause, Action<T> action) {
        return store.write(
                Timeline.DRAFT,
                author.name(),
                cause.name().toLowerCase(Locale.ROOT),
                tree -> run(tree, author, cause, action));
    }

    /** Commits what an author does by hand. */
    public <T> Written<T> commit(User author, Action<T> action) {
        return commit(author, Cause.EDIT, action);
    }

    /** Runs the action and all rules against the latest draft, and writes nothing. */
    public <T> T rehearse(User author, Cause cause, Action<T> action) {
        return run(new Overlay(store.head(Timeline.DRAFT)), author, cause, action);
    }

    private <T> T run(Overlay tree, User author, Cause cause, Action<T> action) {
        var changes = new ChangeSet(tree, author, cause, clock.instant());
        T result = action.applyTo(changes);
        rules.forEach(rule -> rule.expand(changes));
        List<Change> changed = tree.changes();
        rules.forEach(rule -> rule.check(changes, changed));
        return result;
    }
}
