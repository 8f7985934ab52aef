package org.pandocms.core.audit;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.history.ItemDifference;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reading.ReadingRefusal;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;
import org.pandocms.core.store.StepLog;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.trail.SecurityEvent;
import org.pandocms.core.trail.SecurityEvents;

/** The audit trail, for administrators. */
public final class Audit {

    /** Of the content that a page shows, this much counts as the page's. */
    private static final int MAX_PARTS = 200;

    /** What can be asked for. */
    public enum Topic {
        ALL(Source.RELEASE, Source.COMMIT, Source.ACCOUNT, Source.SIGN_IN, Source.FAILED_SIGN_IN),
        CONTENT(Source.COMMIT),
        PUBLISHING(Source.RELEASE),
        RIGHTS(Source.RULES, Source.ACCOUNT),
        SIGN_INS(Source.SIGN_IN, Source.FAILED_SIGN_IN);

        @SuppressWarnings("ImmutableEnumChecker") // It can't be changed.
        private final List<Source> sources;

        Topic(Source... sources) {
            this.sources = List.of(sources);
        }
    }

    /** Where entries come from. Within one millisecond, they are listed in this order. */
    public enum Source {
        RELEASE,
        COMMIT,
        RULES,
        ACCOUNT,
        SIGN_IN,
        FAILED_SIGN_IN
    }

    /**
     * Which entries to list.
     *
     * @param person a user's name, or empty for all
     * @param item an id or a path, or empty. A page brings the content that it shows, and an id may be a deleted item's
     */
    public record Filter(Topic topic, String person, String item, Instant since) {}

    /** Where an entry stands in the trail. */
    public record Position(long millis, Source source, long number) {

        private static final Comparator<Position> LATEST_FIRST = Comparator.comparing(
                        Position::millis, Comparator.reverseOrder())
                .thenComparing(Position::source)
                .thenComparing(Position::number, Comparator.reverseOrder());

        /** Just ahead of all that happened up to a time. */
        public static Position at(Instant time) {
            return new Position(time.toEpochMilli(), Source.RELEASE, Long.MAX_VALUE);
        }

        private StepLog.Before in(Source other) {
            return new StepLog.Before(
                    millis, other == source ? number : other.compareTo(source) > 0 ? Long.MAX_VALUE : 0);
        }
    }

    /**
     * One commit, release or event.
     *
     * @param step null for an event, which has words instead
     * @param paths the first few items of a step; with a filter by item, those of the filter
     */
    public record Entry(
            Position position, String actor, @Nullable Step step, String words, List<String> paths) {}

    /** An item that a commit changed, as it was afterwards or, if it was deleted, before. */
    public record Changed(
            ItemDifference difference, @Nullable Item before, Item item, boolean imported) {}

    private final Store store;
    private final Readers readers;
    private final Accounts accounts;
    private final SecurityEvents events;
    private final StepLog steps;

    public Audit(Store store, Readers readers, Accounts accounts, SecurityEvents events) {
        this.store = store;
        this.readers = readers;
        this.accounts = accounts;
        this.events = events;
        this.steps = new StepLog(store);
    }

    /** The entries that follow a position, the latest first. */
    public List<Entry> list(User user, Filter filter, Position after, int limit) {
        requireRight(user);
        String typed = filter.person().strip();
        String person = typed.isEmpty()
                ? ""
                : accounts.exists(typed) ? accounts.account(user, typed).name() : User.qualified(typed);
        List<ItemId> items = itemsOf(user, filter.item());
        return filter.topic().sources.stream()
                .flatMap(source -> from(source, person, items, filter.since(), after.in(source), limit))
                .sorted(Comparator.comparing(Entry::position, Position.LATEST_FIRST))
                .limit(limit)
                .map(entry -> entry.step() == null
                        ? entry
                        : new Entry(
                                entry.position(),
                                entry.actor(),
                                entry.step(),
                                "",
                                pathsOf(timelineOf(entry.position().source()), entry.step(), items)))
                .toList();
    }

    private Stream<Entry> from(
            Source source, String person, List<ItemId> items, Instant since, StepLog.Before before, int limit) {
        if (source == Source.RELEASE || source == Source.COMMIT) {
            return steps.find(timelineOf(source), person, items, since, before, limit).stream()
                    .map(step -> new Entry(
                            new Position(step.time().toEpochMilli(), source, step.number()),
                            step.author(),
                            step,
                            "",
                            List.of()));
        } else if (source != Source.RULES && !items.isEmpty()) {
            return Stream.empty();
        }
        Snapshot draft = store.head(Timeline.DRAFT);
        Set<Long> touching = items.stream()
                .flatMap(id -> draft.past().stepsOf(id, 0, Integer.MAX_VALUE).items().stream())
                .collect(Collectors.toSet());
        return events
                .find(
                        SecurityEvent.Kind.valueOf(source.name()),
                        person,
                        since,
                        before,
                        items.isEmpty() ? limit : Integer.MAX_VALUE)
                .stream()
                .filter(event -> event.commit() <= draft.step()
                        && (event.commit() == 0 || event.commit() > draft.horizon())
                        && (items.isEmpty()
                                || (touching.contains(event.commit())
                                        && changesRules(draft.at(event.commit()), items))))
                .limit(limit)
                .map(event -> new Entry(
                        new Position(event.time().toEpochMilli(), source, event.id()),
                        event.actor(),
                        draft.at(event.commit()).header().orElse(null),
                        event.words(),
                        List.of()));
    }

    private static boolean changesRules(Snapshot commit, List<ItemId> items) {
        return commit.past().changesOf(items, commit.step() - 1).stream()
                .flatMap(change -> change.values().stream())
                .anyMatch(value -> value.field().equals(SystemFields.SECURITY));
    }

    private static Timeline timelineOf(Source source) {
        return source == Source.RELEASE ? Timeline.LIVE : Timeline.DRAFT;
    }

    private List<ItemId> itemsOf(User user, String reference) {
        if (reference.isBlank()) {
            return List.of();
        }
        ContentReader draft = readers.draft(user, Language.ENGLISH);
        Optional<ItemId> deleted =
                ItemId.parse(reference.strip()).filter(id -> draft.item(id).isEmpty());
        if (deleted.isPresent()) {
            return List.of(deleted.get());
        }
        Item item = draft.require(reference);
        return Stream.concat(
                        Stream.of(item),
                        item.languages().stream()
                                .flatMap(language -> PageContent.datasources(item.in(language)).stream()))
                .map(Item::id)
                .distinct()
                .limit(MAX_PARTS)
                .toList();
    }

    private List<String> pathsOf(Timeline timeline, Step step, List<ItemId> items) {
        Snapshot head = store.head(timeline);
        Snapshot then = head.at(Math.min(step.number(), head.step()));
        ItemId subject = step.label().subject();
        Stream<ItemId> shown = !items.isEmpty()
                ? writtenAmong(then, items).stream()
                : subject != null ? Stream.of(subject) : steps.written(timeline, step.number(), 0, 3).stream();
        return shown.limit(3)
                .flatMap(id -> then.lastKnown(id).stream())
                .map(item -> then.lastPath(item).toString())
                .toList();
    }

    private static List<ItemId> writtenAmong(Snapshot step, List<ItemId> items) {
        step.preload(Tree.Part.ITEMS, items);
        return items.stream().filter(id -> step.revision(id) == step.step()).toList();
    }

    /** Some of what a commit changed. With an item, only what {@link Filter} takes that to mean. */
    public List<Changed> changes(User user, long commit, String item, int offset, int limit) {
        requireRight(user);
        ContentReader after = readers.draftAt(user, Language.ENGLISH, commit);
        Snapshot then = ReadingRefusal.Pruned.unless(store.head(Timeline.DRAFT), commit);
        ContentReader before = readers.at(then.at(commit - 1), user, Language.ENGLISH);
        List<ItemId> ids = item.isBlank()
                ? steps.written(Timeline.DRAFT, commit, offset, limit)
                : Listing.page(writtenAmong(then, itemsOf(user, item)), offset, limit)
                        .items();
        boolean imported = then.header().orElseThrow().cause().equals(Cause.IMPORT.word());
        return then.past().changesOf(ids, commit - 1).stream()
                .map(change -> new Changed(
                        new ItemDifference(change, then.at(commit - 1), then),
                        change.before() == null ? null : before.require(change.id()),
                        (change.after() == null ? before : after).require(change.id()),
                        imported))
                .toList();
    }

    /** How many commits, releases or sign-ins there were in a span of time, whose end is not part of it. */
    public long count(User user, Source source, Instant from, Instant to) {
        requireRight(user);
        return source == Source.RELEASE || source == Source.COMMIT
                ? steps.count(timelineOf(source), from, to)
                : events.count(SecurityEvent.Kind.valueOf(source.name()), from, to);
    }

    private static void requireRight(User user) {
        Access.requireAdministrator(user, "read the audit trail");
    }
}
