package org.pandocms.core.rights;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.templates.Templates;

/**
 * Answers what one user may do. It always asks today's draft, even for a reader of an old release, so a denial needs
 * no publish and a rollback reopens nothing. A deleted item keeps its last rights. Threads may share it if they may share its tree.
 */
public final class Access {
    /** Of each kind of answer. Work on a large tree moves on, so forgetting costs it little. */
    private static final int MAX_REMEMBERED = 2_000;

    private record Question(Right right, @Nullable Language language) {}

    private final Tree today;
    private final ReadRules shared;
    private final User user;
    private final Map<Question, Map<ItemId, Boolean>> passedDown = new ConcurrentHashMap<>();
    private volatile @Nullable Set<String> accountKeys;

    public Access(Tree today, Templates templates, User user) {
        this(new ReadRules(today, templates), user);
    }

    public Access(ReadRules shared, User user) {
        this.today = shared.tree;
        this.shared = shared;
        this.user = user;
    }

    public static void requireAuthor(User user) {
        if (!user.isAuthor()) {
            throw new RightsRefusal.DraftIsForAuthors().exception();
        }
    }

    /** For what an author changes beside the content, such as comments and locks. */
    public static void requireWriter(User user) {
        requireAuthor(user);
        user.require(TokenScope.WRITE);
    }

    /** The task completes the sentence "Only an administrator can". */
    public static void requireAdministrator(User user, String task) {
        if (!user.administrator()) {
            throw new RightsRefusal.AdministratorsOnly(task).exception();
        }
        user.require(TokenScope.ADMIN);
    }

    public User user() {
        return user;
    }

    /** Loads ahead what it takes to answer for these items. */
    public void preload(Collection<ItemId> ids) {
        if (!user.administrator()) {
            today.preload(Tree.Part.ITEMS, ids);
        }
    }

    /** By the rules that name no language. Every other right also takes the right to read. */
    public boolean allows(Right right, ItemId id) {
        return allows(right, id, null);
    }

    /** By those, and the rules for one language. Writing and creating also take the right to write that language. */
    public boolean allows(Right right, ItemId id, @Nullable Language language) {
        return user.administrator()
                || today.lastKnown(id)
                        .filter(item -> allowsToday(right, item, language))
                        .isPresent();
    }

    /** The same for an item in hand, which need not be looked up again if it was read from today's draft. */
    public boolean allows(Right right, StoredItem item, @Nullable Language language, Tree from) {
        return user.administrator()
                || (from.equals(today) ? allowsToday(right, item, language) : allows(right, item.id(), language));
    }

    /** For a change that shows in several languages, as a rename does. Without any, it takes a rule that names none. */
    public boolean allowsInAll(Right right, ItemId id, Collection<Language> reached) {
        return user.administrator()
                || today.lastKnown(id)
                        .filter(item -> isGranted(Right.READ, item, null)
                                && (reached.isEmpty()
                                        ? isGranted(right, item, null)
                                        : reached.stream().allMatch(language -> isGranted(right, item, language))))
                        .isPresent();
    }

    public boolean allowsInAny(Right right, ItemId id) {
        return user.administrator()
                || shared.languages().all().stream().anyMatch(language -> allows(right, id, language));
    }

    /** How a refusal names the right: with a language, if the user has it in others. */
    public String lacking(Right right, ItemId id, Collection<Language> reached) {
        return reached.stream()
                .filter(language -> !allowsInAll(right, id, List.of(language)) && allowsInAny(right, id))
                .findFirst()
                .map(right::codeIn)
                .orElse(right.toString());
    }

    /** For one of many siblings, most of which say nothing about rights and so need not be loaded. */
    public boolean mayRead(ItemId parent, Child child, Tree from) {
        if (user.administrator()) {
            return true;
        }
        boolean silent =
                from.equals(today) && ReadRules.isSilent(child.marks()) && !shared.givesRulesTo(child.template());
        return silent ? isPassedDown(Right.READ, parent, null) : allows(Right.READ, child.id());
    }

    /** Whether a child that says nothing about rights could be read. */
    public boolean mayReadBelow(ItemId parent) {
        return user.administrator() || isPassedDown(Right.READ, parent, null);
    }

    /** Standard fields can't be hidden, since workflow, protection and layout must mean the same to every user. */
    public boolean mayReadField(ItemId field) {
        return user.administrator() || shared.ofField(field).allows(this, true);
    }

    /** For a stored value, as in history. */
    public boolean mayReadValue(ItemId field, Slot slot) {
        Language language = slot.language();
        return mayReadField(field) && (language == null || mayReadLanguage(language));
    }

    public boolean mayWriteField(ItemId field) {
        return mayReadField(field) && !denies(Right.WRITE_FIELD, field);
    }

    public boolean mayReadLanguage(Language language) {
        return user.administrator() || shared.ofLanguage(language).allows(this, true);
    }

    public boolean mayWriteLanguage(Language language) {
        return user.administrator() || (mayReadLanguage(language) && !denies(Right.WRITE_LANGUAGE, language));
    }

    /** For a right that everyone has unless it is denied. To stop its inheritance denies it too. */
    public boolean denies(Right right, ItemId id) {
        return !user.administrator()
                && today.lastKnown(id)
                        .filter(item -> !isGranted(right, item, null))
                        .isPresent();
    }

    /** The rules on an item: its own, its clone source's, or its standard values'. */
    public SecurityRules rulesOn(StoredItem item) {
        return shared.on(item);
    }

    private boolean denies(Right right, Language language) {
        return shared.languages().item(language).filter(id -> denies(right, id)).isPresent();
    }

    Set<String> accountKeys() {
        Set<String> known = accountKeys;
        if (known == null) {
            known = ReadRules.keysOf(user);
            accountKeys = known;
        }
        return known;
    }

    private boolean allowsToday(Right right, StoredItem item, @Nullable Language language) {
        if (right == Right.READ) {
            return isGranted(right, item, null);
        }
        boolean writes = right == Right.WRITE || right == Right.CREATE;
        return isGranted(right, item, language)
                && isGranted(Right.READ, item, null)
                && (!writes || language == null || mayWriteLanguage(language));
    }

    private boolean isGranted(Right right, StoredItem item, @Nullable Language language) {
        Rule.Effect own = rulesOn(item).judge(user, right, language, false);
        return own == Rule.Effect.INHERIT ? isPassedDown(right, item.parent(), language) : own == Rule.Effect.ALLOW;
    }

    private boolean isPassedDown(Right right, @Nullable ItemId parent, @Nullable Language language) {
        if (parent == null) {
            return right.isOpen();
        } else if (right == Right.READ) {
            return shared.below(parent).allows(this, false);
        }
        Map<ItemId, Boolean> known =
                passedDown.computeIfAbsent(new Question(right, language), key -> new ConcurrentHashMap<>());
        Boolean answer = known.get(parent);
        return answer != null ? answer : askAncestors(right, parent, language, known);
    }

    /** Walks up until an ancestor decides for its descendants. */
    private boolean askAncestors(Right right, ItemId parent, @Nullable Language language, Map<ItemId, Boolean> known) {
        Boolean answer = null;
        var asked = new HashSet<ItemId>();
        ItemId next = parent;
        while (answer == null && next != null && asked.add(next)) {
            answer = known.get(next);
            StoredItem ancestor = answer == null ? today.lastKnown(next).orElse(null) : null;
            Rule.Effect effect =
                    ancestor == null ? Rule.Effect.INHERIT : rulesOn(ancestor).judge(user, right, language, true);
            if (effect != Rule.Effect.INHERIT) {
                answer = effect == Rule.Effect.ALLOW;
            }
            next = ancestor == null ? null : ancestor.parent();
        }
        boolean granted = answer == null ? right.isOpen() : answer;
        if (known.size() >= MAX_REMEMBERED) {
            known.clear();
        }
        asked.forEach(id -> known.put(id, granted));
        return granted;
    }
}
