package org.pandocms.core.rights;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Marks;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.languages.Languages;
import org.pandocms.core.templates.Templates;

/**
 * The rules about reading in one tree, gathered once for all users. Every read asks for them, so a user's answer costs only a look
 * at each rule above the item, however seldom that user comes.
 */
public final class ReadRules {
    private static final int MAX_REMEMBERED = 20_000;

    private record Entry(String key, Rule.Effect effect) {}

    /** The rules of one item, the strongest first, and then those of the nearest ancestor that has any. */
    static final class Level {
        private static final Level TOP = new Level(List.of(), null);

        private final Entry[] entries;
        private final @Nullable Level above;
        private final boolean onlyAllows;

        private Level(List<Rule> rules, @Nullable Level above) {
            this.entries = rules.stream()
                    .map(rule -> new Entry(keyOf(rule.role(), rule.account()), rule.effect()))
                    .toArray(Entry[]::new);
            this.above = above;
            this.onlyAllows = rules.stream().allMatch(rule -> rule.effect() == Rule.Effect.ALLOW);
        }

        boolean allows(Access asker, boolean otherwise) {
            if (above == null) {
                return otherwise;
            } else if (onlyAllows) {
                // Most rules only allow, and those matter only to one who doesn't inherit the right.
                return above.allows(asker, otherwise) || effectFor(asker.accountKeys()) == Rule.Effect.ALLOW;
            }
            Rule.Effect effect = effectFor(asker.accountKeys());
            return effect == Rule.Effect.INHERIT ? above.allows(asker, otherwise) : effect == Rule.Effect.ALLOW;
        }

        private Rule.Effect effectFor(Set<String> keys) {
            for (Entry entry : entries) {
                if (keys.contains(entry.key())) {
                    return entry.effect();
                }
            }
            return Rule.Effect.INHERIT;
        }

        private Level below(List<Rule> rules) {
            return rules.isEmpty() ? this : new Level(rules, this);
        }
    }

    final Tree tree;
    private final Templates templates;
    private final Map<ItemId, Level> belowItems = new ConcurrentHashMap<>();
    private final Map<ItemId, Level> fields = new ConcurrentHashMap<>();
    private final Map<Language, Level> byLanguage = new ConcurrentHashMap<>();
    private volatile @Nullable Languages languages;

    public ReadRules(Tree tree, Templates templates) {
        this.tree = tree;
        this.templates = templates;
    }

    /** All that rules can name a user by. */
    static Set<String> keysOf(User user) {
        var keys = new HashSet<>(List.of(
                keyOf(false, user.name()),
                keyOf(true, User.EVERYONE),
                keyOf(true, user.domain() + "\\" + User.EVERYONE)));
        user.roles().forEach(role -> keys.add(keyOf(true, role)));
        return keys;
    }

    /** Alike for names that {@code equalsIgnoreCase} takes for the same. */
    private static String keyOf(boolean role, String account) {
        var key = new StringBuilder(account.length() + 1).append(role ? 'r' : 'u');
        for (int at = 0; at < account.length(); at = account.offsetByCodePoints(at, 1)) {
            key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(account.codePointAt(at))));
        }
        return key.toString();
    }

    static boolean isSilent(Marks marks) {
        return !marks.secured() && marks.source() == null;
    }

    boolean givesRulesTo(ItemId template) {
        return !templates.standardValue(template, SystemFields.SECURITY).isEmpty();
    }

    SecurityRules on(StoredItem item) {
        return SecurityRules.parse(
                isSilent(item.marks())
                        ? templates.standardValue(item.template(), SystemFields.SECURITY)
                        : templates.sharedValue(item, SystemFields.SECURITY));
    }

    Languages languages() {
        Languages known = languages;
        if (known == null) {
            known = new Languages(tree);
            languages = known;
        }
        return known;
    }

    Level below(ItemId parent) {
        Level known = belowItems.get(parent);
        return known != null ? known : gather(Right.READ, parent, belowItems);
    }

    Level ofField(ItemId field) {
        Level known = fields.get(field);
        return known != null
                ? known
                : remember(
                        fields,
                        field,
                        of(
                                Right.READ_FIELD,
                                tree.lastKnown(field)
                                        .filter(item -> !item.name().startsWith("__"))));
    }

    Level ofLanguage(Language language) {
        Level known = byLanguage.get(language);
        return known != null
                ? known
                : remember(
                        byLanguage,
                        language,
                        of(Right.READ_LANGUAGE, languages().item(language).flatMap(tree::lastKnown)));
    }

    private Level of(Right right, Optional<StoredItem> definition) {
        return definition
                .map(item -> gather(right, item.parent(), new HashMap<>()).below(on(item).about(right, false)))
                .orElse(Level.TOP);
    }

    /** Walks up to an ancestor that is known, and notes each on the way back. */
    private Level gather(Right right, @Nullable ItemId parent, Map<ItemId, Level> known) {
        var unknown = new ArrayDeque<StoredItem>();
        var seen = new HashSet<ItemId>();
        Level level = null;
        for (ItemId next = parent; level == null; ) {
            level = next == null || !seen.add(next) ? Level.TOP : known.get(next);
            StoredItem ancestor =
                    level == null ? tree.lastKnown(requireNonNull(next)).orElse(null) : null;
            if (ancestor != null) {
                unknown.push(ancestor);
            }
            next = ancestor == null ? null : ancestor.parent();
        }
        for (StoredItem ancestor : unknown) {
            level = remember(known, ancestor.id(), level.below(on(ancestor).about(right, true)));
        }
        return level;
    }

    private static <K> Level remember(Map<K, Level> known, K key, Level level) {
        if (known.size() >= MAX_REMEMBERED) {
            known.clear();
        }
        known.put(key, level);
        return level;
    }
}
