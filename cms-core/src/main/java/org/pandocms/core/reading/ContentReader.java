package org.pandocms.core.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;

/**
 * Reads items as one user, in one language, at one step. An item that the user may not read is not there. A reader is
 * cheap, and serves one request on one thread.
 */
public final class ContentReader {
    private final Definitions definitions;
    private final Access access;
    private final Language language;
    private final long step;

    ContentReader(Definitions definitions, Access access, Language language, long step) {
        this.definitions = definitions;
        this.access = access;
        this.language = language;
        this.step = step;
    }

    /** For an action: reads the draft with the changes so far. Open a new one after changing templates or rights. */
    public static ContentReader within(ChangeSet changes, Language language) {
        var definitions = new Definitions(changes.tree());
        var access = new Access(changes.tree(), definitions.templates(), changes.author());
        return new ContentReader(definitions, access, language, changes.before().step());
    }

    public User user() {
        return access.user();
    }

    public Language language() {
        return language;
    }

    /** The number of the commit or release that this reader is pinned to. */
    public long step() {
        return step;
    }

    /** For the core's own features. What is read from it bypasses rights. */
    public Definitions definitions() {
        return definitions;
    }

    /** The same user and step in another language. */
    public ContentReader in(Language other) {
        return other.equals(language) ? this : new ContentReader(definitions, access, other, step);
    }

    public boolean may(Right right, Item item) {
        return access.allows(right, item.id());
    }

    /** The latest version. The item is given even if it has no version in this language. */
    public Optional<Item> item(ItemId id) {
        return definitions.tree().item(id).flatMap(this::readable);
    }

    /** Finds an item by its id or its path. */
    public Optional<Item> find(String reference) {
        return definitions.tree().find(reference).flatMap(this::readable);
    }

    public Item require(ItemId id) {
        return require(id.toString());
    }

    public Item require(String reference) {
        return find(reference).orElseThrow(() -> new ItemRefusal.NotFound(reference).exception());
    }

    /** One page of the children, by sort order and then by name. */
    public Listing<Item> children(ItemId parent, int offset, int limit) {
        record Sorted(int order, String name, ItemId id) {}
        List<ItemId> ids = definitions.tree().children(parent).stream()
                .filter(child -> access.allows(Right.READ, child.id()))
                .map(child -> new Sorted(sortOrder(child), Names.key(child.name()), child.id()))
                .sorted(Comparator.comparingInt(Sorted::order)
                        .thenComparing(Sorted::name)
                        .thenComparing(Sorted::id))
                .map(Sorted::id)
                .toList();
        return new Listing<>(
                ids.size(),
                ids.stream()
                        .skip(offset)
                        .limit(limit)
                        .map(id -> latest(definitions.tree().require(id)))
                        .toList());
    }

    private int sortOrder(Child child) {
        Integer own = child.sortOrder();
        return own != null
                ? own
                : StoredItem.parseSortOrder(
                        definitions.templates().standardValue(child.template(), SystemFields.SORT_ORDER));
    }

    private Optional<Item> readable(StoredItem stored) {
        return access.allows(Right.READ, stored.id()) ? Optional.of(latest(stored)) : Optional.empty();
    }

    private Item latest(StoredItem stored) {
        return new Item(this, stored, stored.latestVersion(language));
    }
}
