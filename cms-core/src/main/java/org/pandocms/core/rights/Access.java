package org.pandocms.core.rights;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Marks;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.rights.SecurityRules.Verdict;
import org.pandocms.core.templates.Templates;

/**
 * Answers what one user may do. It always asks today's draft, even for a reader of an old release, so a denial needs
 * no publish and a rollback reopens nothing. A deleted item keeps its last rights. For one thread.
 */
public final class Access {

    private final Tree today;
    private final Templates templates;
    private final User user;
    private final Map<Right, Map<ItemId, Boolean>> passedDown = new EnumMap<>(Right.class);

    public Access(Tree today, Templates templates, User user) {
        this.today = today;
        this.templates = templates;
        this.user = user;
    }

    public static void requireAuthor(User user) {
        if (!user.isAuthor()) {
            throw new RightsRefusal.DraftIsForAuthors().exception();
        }
    }

    /** The task completes the sentence "Only an administrator can". */
    public static void requireAdministrator(User user, String task) {
        if (!user.administrator()) {
            throw new RightsRefusal.AdministratorsOnly(task).exception();
        }
    }

    public User user() {
        return user;
    }

    /** Every other right also takes the right to read. */
    public boolean allows(Right right, ItemId id) {
        return user.administrator()
                || today.lastKnown(id).filter(item -> allowsToday(right, item)).isPresent();
    }

    /** The same for an item in hand, which need not be looked up again if it was read from today's draft. */
    public boolean allows(Right right, StoredItem item, Tree from) {
        return user.administrator() || (from.equals(today) ? allowsToday(right, item) : allows(right, item.id()));
    }

    /** The same for one of many siblings, most of which say nothing about rights and so need not be loaded. */
    public boolean mayRead(ItemId parent, Child child, Tree from) {
        if (user.administrator()) {
            return true;
        }
        boolean silent = from.equals(today)
                && isSilent(child.marks())
                && templates
                        .standardValue(child.template(), SystemFields.SECURITY)
                        .isEmpty();
        return silent ? isPassedDown(Right.READ, parent) : allows(Right.READ, child.id());
    }

    /** For a right that everyone has unless it is denied: whether the item or an ancestor does so. */
    public boolean denies(Right right, StoredItem item) {
        return !user.administrator()
                && today.ancestry(item).stream()
                        .map(step -> judge(step, right, !step.id().equals(item.id())))
                        .filter(verdict -> verdict != Verdict.INHERIT)
                        .findFirst()
                        .equals(Optional.of(Verdict.DENY));
    }

    /** Whether a child that says nothing about rights could be read. */
    public boolean mayReadBelow(ItemId parent) {
        return user.administrator() || isPassedDown(Right.READ, parent);
    }

    private static boolean isSilent(Marks marks) {
        return !marks.secured() && marks.source() == null;
    }

    private boolean allowsToday(Right right, StoredItem item) {
        return isGranted(right, item) && (right == Right.READ || isGranted(Right.READ, item));
    }

    private boolean isGranted(Right right, StoredItem item) {
        Verdict own = judge(item, right, false);
        return own == Verdict.INHERIT ? isPassedDown(right, item.parent()) : own == Verdict.ALLOW;
    }

    private boolean isPassedDown(Right right, @Nullable ItemId parent) {
        Map<ItemId, Boolean> known = passedDown.computeIfAbsent(right, key -> new HashMap<>());
        Boolean answer = known.get(parent);
        return answer != null ? answer : askAncestors(right, parent, known);
    }

    /** Walks up until an ancestor decides for its descendants. What nobody granted is denied. */
    private boolean askAncestors(Right right, @Nullable ItemId parent, Map<ItemId, Boolean> known) {
        Boolean answer = null;
        var asked = new HashSet<ItemId>();
        ItemId next = parent;
        while (answer == null && next != null && asked.add(next)) {
            answer = known.get(next);
            StoredItem ancestor = answer == null ? today.lastKnown(next).orElse(null) : null;
            Verdict verdict = ancestor == null ? Verdict.INHERIT : judge(ancestor, right, true);
            if (verdict != Verdict.INHERIT) {
                answer = verdict == Verdict.ALLOW;
            }
            next = ancestor == null ? null : ancestor.parent();
        }
        boolean granted = answer != null && answer;
        asked.forEach(id -> known.put(id, granted));
        return granted;
    }

    private Verdict judge(StoredItem item, Right right, boolean forDescendants) {
        String rules = isSilent(item.marks())
                ? templates.standardValue(item.template(), SystemFields.SECURITY)
                : templates.sharedValue(item, SystemFields.SECURITY);
        return rules.isEmpty() ? Verdict.INHERIT : SecurityRules.parse(rules).judge(user, right, forDescendants);
    }
}
