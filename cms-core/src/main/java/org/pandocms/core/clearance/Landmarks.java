package org.pandocms.core.clearance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.SecurityRules;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.templates.Templates;

/**
 * The few items of one commit whose rights don't follow from where an index has them: those with rules about reading, and strays. Any
 * other item can be read if the nearest of these above it says so, which takes no look at the database.
 */
final class Landmarks {

    /** Going through more changes would take longer than finding the landmarks again. */
    private static final int MAX_CHANGES = 2_000;

    private static final int MAX_USERS = 500;

    private final Set<ItemId> strays;
    private final Set<ItemId> items = new HashSet<>(List.of(SystemIds.ROOT));
    private final Set<ItemId> fields = new HashSet<>();
    private final Cache<User, Clearance> byUser =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_USERS).build();

    Landmarks(Snapshot draft, Definitions definitions, Access rules, Set<ItemId> strays) {
        this.strays = strays;
        var ruled = new ArrayDeque<>(draft.past().securedItems());
        boolean standardRules =
                ruled.stream().anyMatch(item -> Templates.isStandardValues(item) && speaks(rules, item));
        for (ItemId template : standardRules ? draft.instancesOf(SystemIds.TEMPLATE) : List.<ItemId>of()) {
            if (speaks(SecurityRules.parse(definitions.templates().standardValue(template, SystemFields.SECURITY)))) {
                draft.forEach(Tree.Part.ITEMS, draft.instancesOf(template), id -> ruled.add(draft.require(id)));
            }
        }
        draft.forEach(Tree.Part.ITEMS, strays, id -> draft.lastKnown(id).ifPresent(ruled::add));
        boolean fieldRules = false;
        while (!ruled.isEmpty()) {
            List<ItemId> sources = new ArrayList<>();
            for (StoredItem item = ruled.poll(); item != null; item = ruled.poll()) {
                if (speaks(rules, item) && items.add(item.id())) {
                    sources.add(item.id());
                }
                fieldRules |= rules.rulesOn(item).speakOf(Right.READ_FIELD);
            }
            draft.forEach(Tree.Part.CLONES, sources, source -> ruled.addAll(draft.clonesOf(source)));
        }
        items.addAll(strays);
        if (fieldRules) {
            fields.addAll(draft.instancesOf(SystemIds.FIELD_TEMPLATE));
            fields.addAll(items);
        }
    }

    private static boolean speaks(Access rules, StoredItem item) {
        return speaks(rules.rulesOn(item));
    }

    private static boolean speaks(SecurityRules rules) {
        return rules.speakOf(Right.READ) || rules.speakOf(Right.READ_FIELD);
    }

    /** Whether these hold for a later commit too, as they do after most saves. */
    boolean holdAt(Snapshot later, long since, Access rules, Set<ItemId> laterStrays) {
        List<ItemId> written = later.past().writtenSince(since, MAX_CHANGES).orElse(null);
        return written != null
                && strays.equals(laterStrays)
                && later.past().changesOf(written, since).stream().noneMatch(change -> matters(change, rules));
    }

    private static boolean matters(Change change, Access rules) {
        StoredItem before = change.before();
        StoredItem after = change.after();
        ItemId template = change.item().template();
        if (Stream.of(SystemIds.TEMPLATE, SystemIds.FIELD_TEMPLATE, SystemIds.LANGUAGE_TEMPLATE)
                        .anyMatch(template::equals)
                || Templates.isStandardValues(change.item())) {
            return true;
        } else if (before == null || after == null) {
            return after == null || after.marks().secured() || speaks(rules, after);
        }
        return !Objects.equals(before.parent(), after.parent())
                || !before.template().equals(after.template())
                || !Objects.equals(before.source(), after.source())
                || !Objects.equals(before.ownValue(SystemFields.SECURITY), after.ownValue(SystemFields.SECURITY));
    }

    Clearance clearanceOf(Access access, Snapshot draft, Set<Language> languages) {
        return byUser.get(access.user(), user -> {
            var answers = new HashMap<ItemId, Clearance.Answer>();
            draft.forEach(
                    Tree.Part.ITEMS,
                    items,
                    id -> answers.put(
                            id, new Clearance.Answer(access.allows(Right.READ, id), access.mayReadBelow(id))));
            var closed = new HashMap<ItemId, String>();
            draft.forEach(
                    Tree.Part.ITEMS,
                    fields,
                    id -> draft.lastKnown(id)
                            .filter(field ->
                                    field.template().equals(SystemIds.FIELD_TEMPLATE) && !access.mayReadField(id))
                            .ifPresent(field -> closed.put(id, Names.key(field.name()))));
            return Clearance.of(
                    answers,
                    closed,
                    languages.stream()
                            .filter(language -> !access.mayReadLanguage(language))
                            .collect(Collectors.toSet()));
        });
    }
}
