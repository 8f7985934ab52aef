package org.pandocms.core.journal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.LinkTable;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;

/** The changes that one author makes in one transaction. */
public final class ChangeSet {
    /** The most items that one change set can create by hand. */
    public static final int MAX_NEW_ITEMS = 150_000;

    /** Other writers are turned away meanwhile, so work whose cost authors decide can't go on for long. */
    private static final Duration MAX_TIME = Duration.ofSeconds(60);

    private final long started = System.nanoTime();
    private final Overlay tree;
    private final LinkTable links;
    private final User author;
    private final Cause cause;
    private final Instant time;
    private final List<CommitRule> rules;
    private final Set<String> actions = new LinkedHashSet<>();
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final List<Consumer<Ledger>> records = new ArrayList<>();
    private Set<ItemId> excused = new HashSet<>();
    private Map<ItemId, StoredItem> models = new HashMap<>();
    private @Nullable ItemId subject;
    private @Nullable Snapshot undone;
    private int newItems;
    private String event = "";
    private Language language = Language.ENGLISH;

    ChangeSet(Overlay tree, LinkTable links, User author, Cause cause, Instant time, List<CommitRule> rules) {
        this.tree = tree;
        this.links = links;
        this.author = author;
        this.cause = cause;
        this.time = time;
        this.rules = rules;
    }

    /** The draft with the changes so far. */
    public Overlay tree() {
        return tree;
    }

    /** The draft as it was before this change set. */
    public Snapshot before() {
        return tree.base();
    }

    /** The links as they were before this change set. */
    public LinkTable links() {
        return links;
    }

    public User author() {
        return author;
    }

    public Cause cause() {
        return cause;
    }

    public Instant time() {
        return time;
    }

    /** The name of the present action. */
    public String event() {
        return event;
    }

    /** The language in which the author is working, for a change that is in none, such as that of a shared value. */
    public Language language() {
        return language;
    }

    public void worksIn(Language working) {
        language = working;
    }

    /** What the present action, and the rules so far, have changed. */
    public List<Change> changed() {
        return tree.changesSinceMark();
    }

    /** For a rule that reads more about each changed item: loads that part for each stretch of them just ahead. */
    public void forEach(Tree.Part part, List<Change> changed, Consumer<Change> work) {
        Iterator<Change> next = changed.iterator();
        tree.forEach(part, changed.stream().map(Change::id).toList(), id -> work.accept(next.next()));
    }

    public ItemId newId() {
        return newId(ItemId.random());
    }

    /** For an id that is derived from a random one, and so is as new. */
    public ItemId newId(ItemId id) {
        if (++newItems > MAX_NEW_ITEMS && cause.isByHand()) {
            throw new JournalRefusal.TooManyNewItems(MAX_NEW_ITEMS).exception();
        }
        return tree.reserve(id);
    }

    /**
     * Writes a change that follows from the present action, such as a mirror's. Neither the author's rights to that item
     * nor its protection count, so the caller checks what it must. What the author changed there by hand is still judged.
     */
    public void putExcused(StoredItem item) {
        excuseUnlessChanged(item.id());
        tree.put(item);
    }

    /** See {@link #putExcused}. */
    public void removeExcused(ItemId id) {
        excuseUnlessChanged(id);
        tree.remove(id);
    }

    private void excuseUnlessChanged(ItemId id) {
        if (tree.atMark(id).equals(tree.item(id))) {
            excused.add(id);
        }
    }

    public boolean isExcused(ItemId id) {
        return excused.contains(id);
    }

    /**
     * Adds an item that is modelled on another, or on its own deleted self. The name and the rights that it takes from
     * there are not its author's doing, and are not judged as such.
     */
    public void putCopy(StoredItem item, StoredItem model) {
        models.put(item.id(), model);
        tree.put(item);
    }

    /** What the present action has modelled an item on. */
    public Optional<StoredItem> model(ItemId id) {
        return Optional.ofNullable(models.get(id));
    }

    /** Whether the present action has brought the item back as it once was, such as from the recycle bin. */
    public boolean restores(ItemId id) {
        return model(id).filter(model -> model.id().equals(id)).isPresent();
    }

    /** Tells the rules which change set this one takes back. */
    public void undoes(Snapshot justAfterIt) {
        undone = justAfterIt;
    }

    /** For an undo, the draft as the change set that it takes back left it. */
    public Optional<Snapshot> undone() {
        return Optional.ofNullable(undone);
    }

    /** Whether it takes back the latest change set, and so only has to bring back the draft as that found it. */
    public boolean undoesLatest() {
        return before().equals(undone) && cause == Cause.UNDO;
    }

    /** See {@link CommitRule#obstacleTo}. */
    public Optional<String> obstacleTo(ItemId item) {
        return rules.stream()
                .flatMap(rule -> rule.obstacleTo(this, item).stream())
                .findFirst();
    }

    /** Refuses if the change set has taken too long. */
    public void requireTimeLeft() {
        if (System.nanoTime() - started > MAX_TIME.toNanos()) {
            throw new JournalRefusal.TooMuchWork(MAX_TIME.toSeconds()).exception();
        }
    }

    /** Names the item that the change set is about, where the action's result is not that item's id. */
    public void concerns(ItemId id) {
        subject = id;
    }

    /** Keeps one value of each type for as long as the change set lasts. */
    public <T> T keep(Class<T> type, Supplier<T> first) {
        return type.cast(kept.computeIfAbsent(type, key -> first.get()));
    }

    /** Keeps a record beside the content, such as a mail to send, if and when the change set is committed. */
    public void record(Consumer<Ledger> record) {
        records.add(record);
    }

    List<Consumer<Ledger>> records() {
        return records;
    }

    public Step.Label label() {
        return new Step.Label(List.copyOf(actions), actions.contains(Batch.EVENT) ? null : subject);
    }

    /** For an action that consists of others: runs one of them, which the rules judge as if it came alone. */
    public <T> T runPart(Action<T> part) {
        requireTimeLeft();
        T result = run(part);
        next();
        return result;
    }

    /** Runs an action and then the rules, which see only what it did. */
    <T> T run(Action<T> action) {
        event = action.event();
        actions.add(event);
        T result = action.applyTo(this);
        if (result instanceof ItemId id) {
            subject = id;
        }
        rules.forEach(rule -> rule.expand(this));
        List<Change> changed = changed();
        rules.forEach(rule -> rule.check(this, changed));
        return result;
    }

    /** Ends one action of a batch, so that nothing that it was excused from carries over to the next. */
    void next() {
        tree.mark();
        models = new HashMap<>();
        excused = new HashSet<>();
        undone = null;
    }
}
