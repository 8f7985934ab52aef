package org.pandocms.core.modelling;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Templates;

/**
 * When a field's type or scope changes, moves its values on all items to match. If any would be lost, that is refused unless
 * {@link ChangeField} has accepted it. The right to change the field covers its values.
 */
public final class FieldRule implements CommitRule {
    private static final int NAMED_LOSSES = 100;

    /** The fields of which the present action may lose values. */
    record Consent(Set<ItemId> fields) {
        static Consent of(ChangeSet changes) {
            return changes.keep(Consent.class, () -> new Consent(new HashSet<>()));
        }
    }

    @Override
    public void expand(ChangeSet changes) {
        if (!changes.cause().isByHand() || changes.undoesLatest()) {
            return;
        }
        for (Change change : changes.changed()) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (before != null
                    && after != null
                    && before.template().equals(SystemIds.FIELD_TEMPLATE)
                    && after.template().equals(SystemIds.FIELD_TEMPLATE)) {
                FieldDefinition from = FieldDefinition.of(before);
                FieldDefinition to = FieldDefinition.of(after);
                if (from.scope() != to.scope() || !from.type().equals(to.type())) {
                    migrate(changes, after, new FieldMigration(from, to));
                }
            }
        }
        Consent.of(changes).fields().clear();
    }

    private static void migrate(ChangeSet changes, StoredItem field, FieldMigration migration) {
        Overlay tree = changes.tree();
        if (field.isPackaged()) {
            throw new ModellingRefusal.PackagedField(tree.path(field)).exception();
        }
        ContentReader reader = ContentReader.within(changes);
        reader.requireInAll(Right.WRITE, reader.require(field.id()));
        var named = new ArrayList<Loss>();
        var total = new AtomicInteger();
        tree.forEach(
                Tree.Part.ITEMS_WITH_VALUES,
                reader.definitions().templates().itemsWith(tree, Set.of(field.id())),
                id -> {
                    // An undo has itself put back the values of the items that nobody has changed since.
                    if (changes.undone()
                            .filter(then -> changes.before().revision(id) <= then.step())
                            .isPresent()) {
                        return;
                    }
                    StoredItem item = tree.require(id);
                    FieldMigration.Outcome outcome = migration.of(item, Templates.isPattern(tree, item));
                    changes.putExcused(outcome.item());
                    total.addAndGet(outcome.lost().size());
                    outcome.lost().forEach((slot, value) -> {
                        if (named.size() < NAMED_LOSSES
                                && reader.mayRead(id)
                                && !reader.require(id)
                                        .in(requireNonNullElse(slot.language(), Language.ENGLISH))
                                        .hides(FieldDefinition.of(field))) {
                            named.add(new Loss(id, tree.path(item), slot, value));
                        }
                    });
                });
        if (total.get() > 0 && !Consent.of(changes).fields().contains(field.id())) {
            throw new ModellingRefusal.WouldLoseValues(tree.path(field), total.get(), List.copyOf(named)).exception();
        }
    }
}
