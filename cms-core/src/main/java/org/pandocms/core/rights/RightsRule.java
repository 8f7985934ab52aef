package org.pandocms.core.rights;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;

/** Refuses a change that its author has no right to make. Rights count as they were before the change set. */
public final class RightsRule implements CommitRule {
    /** They are shared, and follow from a change in any one language. */
    private static final Set<ItemId> BY_THE_WAY =
            Set.of(SystemFields.REVIEW, SystemFields.WORKFLOW, SystemFields.CLONE_NOTICES);

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        User author = changes.author();
        if (author.administrator() && author.scopes().contains(TokenScope.ADMIN)) {
            return;
        }
        Access.requireAuthor(author);
        Judge judge = changes.keep(Judge.class, () -> new Judge(changes));
        changed.stream().filter(change -> !changes.isExcused(change.id())).forEach(judge::check);
    }

    private static final class Judge {
        private final ChangeSet changes;
        private final Templates templates;
        private final Access access;

        Judge(ChangeSet changes) {
            this.changes = changes;
            this.templates = new Templates(changes.before());
            this.access = new Access(changes.before(), templates, changes.author());
        }

        void check(Change change) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (after == null) {
                require(Right.DELETE, change.item(), languagesOf(change.item()));
            } else if (before == null) {
                requireAbove(Right.CREATE, after, languagesOf(after));
                after.languages().forEach(this::requireLanguage);
                if (setsRights(after)) {
                    requireAbove(Right.ADMINISTER, after, List.of());
                }
            } else {
                checkPlace(before, after);
                checkValues(change, before, after);
            }
        }

        /** Those in which a change of the whole item shows. */
        private List<Language> languagesOf(StoredItem item) {
            return item.languages().isEmpty() ? List.of(changes.language()) : item.languages();
        }

        /** Rights that a copy has from its model, or a restored item from before, are nobody's new decision. */
        private boolean setsRights(StoredItem added) {
            String rights = added.ownValue(SystemFields.SECURITY);
            Optional<StoredItem> deleted =
                    isNew(added.id()) ? Optional.empty() : changes.before().lastKnown(added.id());
            String given = deleted.or(() -> changes.model(added.id()).filter(model -> rights != null))
                    .map(model -> model.ownValue(SystemFields.SECURITY))
                    .orElse(null);
            return !Objects.equals(given, rights);
        }

        private boolean isNew(ItemId id) {
            return changes.tree().isFresh(id) || changes.before().lastKnown(id).isEmpty();
        }

        private void checkPlace(StoredItem before, StoredItem after) {
            if (!Objects.equals(before.parent(), after.parent())) {
                require(Right.DELETE, before, languagesOf(before));
                requireAbove(Right.CREATE, after, languagesOf(after));
            }
            if (!before.name().equals(after.name())) {
                require(Right.RENAME, before, languagesOf(before));
            }
        }

        private void checkValues(Change change, StoredItem before, StoredItem after) {
            // The second are today's templates, since the same change set may have made the item's new one.
            if (!Objects.equals(before.ownValue(SystemFields.SECURITY), after.ownValue(SystemFields.SECURITY))
                    || !templates
                            .sharedValue(before, SystemFields.SECURITY)
                            .equals(changes.tree()
                                    .derive(Templates.class, Templates::new)
                                    .sharedValue(after, SystemFields.SECURITY))) {
                require(Right.ADMINISTER, before, List.of());
            }
            StoredItem rest = after.placedAt(before.parent(), before.name());
            if (before.withoutFields(Set.of(SystemFields.SECURITY))
                    .equals(rest.withoutFields(Set.of(SystemFields.SECURITY)))) {
                return;
            }
            List<Change.Value> values = change.values();
            var reached = new TreeSet<Language>();
            change.slots().stream().map(Slot::language).filter(Objects::nonNull).forEach(reached::add);
            Set<Language> written = Set.copyOf(reached);
            if (reached.isEmpty()
                    || !before.template().equals(after.template())
                    || values.stream().anyMatch(Judge::isSharedContent)) {
                reached.addAll(languagesOf(after));
            }
            require(Right.WRITE, before, reached);
            written.forEach(this::requireLanguage);
            if (written.isEmpty() && reached.stream().noneMatch(access::mayWriteLanguage)) {
                requireLanguage(reached.first());
            }
            values.stream().filter(value -> isEdit(value, before, after)).forEach(value -> requireField(value.field()));
        }

        private static boolean isSharedContent(Change.Value value) {
            return value.slot().language() == null && !BY_THE_WAY.contains(value.field());
        }

        /** A version that comes or goes takes its values along. What is typed into a first version is checked as it is typed. */
        private static boolean isEdit(Change.Value value, StoredItem before, StoredItem after) {
            Slot slot = value.slot();
            if (!slot.isVersion()
                    || (before.documents().containsKey(slot)
                            && after.documents().containsKey(slot))) {
                return !BY_THE_WAY.contains(value.field()) && !SystemFields.STAMPS.contains(value.field());
            }
            Language language = requireNonNull(slot.language());
            return after.documents().containsKey(slot)
                    && before.latestVersion(language) > 0
                    && !SystemFields.STAMPS.contains(value.field())
                    && !Objects.equals(value.after(), before.value(before.latestSlot(language), value.field()));
        }

        private void requireField(ItemId field) {
            if (!access.mayWriteField(field)) {
                throw denied(Right.WRITE_FIELD.toString(), field);
            }
        }

        private void requireLanguage(Language language) {
            if (!access.mayWriteLanguage(language)) {
                throw new RightsRefusal.ClosedLanguage(changes.author().name(), Right.WRITE_LANGUAGE, language)
                        .exception();
            }
        }

        /** An item that an earlier action of a batch has made is judged by the place where it was made. */
        private void require(Right right, StoredItem item, Collection<Language> languages) {
            if (isNew(item.id())) {
                requireAbove(right == Right.ADMINISTER ? right : Right.CREATE, item, languages);
            } else {
                require(right, item.id(), languages);
            }
        }

        /** Asks the nearest ancestor that is not new in this change set. */
        private void requireAbove(Right right, StoredItem item, Collection<Language> languages) {
            var seen = new HashSet<ItemId>();
            ItemId above = item.parent();
            while (above != null && isNew(above) && seen.add(above)) {
                above = changes.tree().lastKnown(above).map(StoredItem::parent).orElse(null);
            }
            require(right, above == null || isNew(above) ? SystemIds.ROOT : above, languages);
        }

        private void require(Right right, ItemId id, Collection<Language> languages) {
            if (!access.allows(Right.READ, id)) {
                throw new ItemRefusal.NotFound(id.toString()).exception();
            }
            if (!access.allowsInAll(right, id, languages)) {
                throw denied(access.lacking(right, id, languages), id);
            }
            if (right == Right.ADMINISTER) {
                changes.author().require(TokenScope.ADMIN);
            }
        }

        private RefusedException denied(String right, ItemId id) {
            Tree before = changes.before();
            return new RightsRefusal.Denied(
                            changes.author().name(),
                            right,
                            before.lastPath(before.lastKnown(id).orElseThrow()))
                    .exception();
        }
    }
}
