package org.pandocms.core.access;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.rights.SecurityRules;
import org.pandocms.core.templates.Templates;

/**
 * Changes some rules of an item, and keeps the others. It takes the right to administer the item.
 *
 * @param rules each takes the place of what its account has for that right and reach
 */
public record SetRules(String item, List<Rule> rules) implements Action<ItemId> {
    private static final int MAX_RULES = 1_000;

    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes);
        Item found = reader.require(item);
        reader.requireInAll(Right.ADMINISTER, found);
        if (rules.size() > MAX_RULES) {
            throw new AccessRefusal("At most " + MAX_RULES + " rules can be set at once.").exception();
        }
        rules.stream()
                .filter(rule -> rule.right().isEmpty() || rule.right().contains("|"))
                .findFirst()
                .map(rule -> "has " + Refusal.quote(rule.right()) + ", which is no right")
                .or(() -> rules.stream()
                        .map(Rule::account)
                        .filter(account -> account.contains("|"))
                        .findFirst()
                        .map(account -> "names " + Refusal.quote(account) + ", which is no account"))
                .or(() -> SecurityRules.objection(new SecurityRules(rules).written()))
                .ifPresent(fault -> {
                    throw new AccessRefusal("A rule " + fault + ".").exception();
                });
        edit(changes, found.id(), present -> with(present, rules));
        return found.id();
    }

    static SecurityRules with(SecurityRules present, List<Rule> rules) {
        SecurityRules result = present;
        for (Rule rule : rules) {
            result = result.with(rule);
        }
        return result;
    }

    /**
     * Rights are no content, so neither a lock nor protection stands in the way, and no draft starts. The caller has checked the
     * right to administer. Where the rules come out as the item would inherit them, it keeps no value of its own.
     */
    static void edit(ChangeSet changes, ItemId id, UnaryOperator<SecurityRules> change) {
        changes.author().require(TokenScope.ADMIN);
        Templates templates = Definitions.of(changes).templates();
        StoredItem stored = changes.tree().require(id);
        String present = templates.sharedValue(stored, SystemFields.SECURITY);
        String written = change.apply(SecurityRules.parse(present)).written();
        if (written.length() > FieldValues.MAX_VALUE_LENGTH) {
            throw new AccessRefusal("The item would have too many rules. Give the rights to a role instead.")
                    .exception();
        } else if (!written.equals(SecurityRules.parse(present).written())) {
            StoredItem bare = stored.withoutFields(Set.of(SystemFields.SECURITY));
            boolean inherited = !Templates.isStandardValues(stored)
                    && written.equals(templates.sharedValue(bare, SystemFields.SECURITY));
            changes.putExcused(inherited ? bare : bare.with(Slot.SHARED, SystemFields.SECURITY, written));
        }
    }

    @Override
    public Optional<String> reference() {
        return Optional.of(item);
    }

    @Override
    public String event() {
        return "item:save";
    }
}
