package org.pandocms.core.structure;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.store.Change;

/** A name that an author gives is usable in a path and unique among its siblings. Imported names are kept as they are. */
public final class NameRule implements CommitRule {
    private static final int MAX_LENGTH = 100;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:?\"<>|\\[\\]\\p{Cc}\\p{Cs}]");

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (changes.cause() != Cause.EDIT) {
            return;
        }
        Tree tree = changes.tree();
        for (Change change : changed) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (after == null || (before != null && before.placement().equals(after.placement()))) {
                continue;
            }
            if (before == null || !before.name().equals(after.name())) {
                brokenRule(after.name()).ifPresent(rule -> {
                    throw new StructureRefusal.InvalidName(after.name(), rule).exception();
                });
            }
            ItemId parent = after.parent();
            if (parent != null && tree.childrenNamed(parent, after.name()).size() > 1) {
                throw new StructureRefusal.NameTaken(tree.path(after).parent(), after.name()).exception();
            }
        }
    }

    private static Optional<String> brokenRule(String name) {
        if (name.isBlank()) {
            return Optional.of("it is empty");
        } else if (name.length() > MAX_LENGTH) {
            return Optional.of("it is longer than " + MAX_LENGTH + " characters");
        } else if (!name.equals(name.strip())) {
            return Optional.of("it starts or ends with a space");
        } else if (name.matches("\\.+")) {
            return Optional.of("it has nothing but dots");
        } else if (FORBIDDEN.matcher(name).find()) {
            return Optional.of("it has a control character or one of \\ / : ? \" < > | [ ]");
        }
        return Optional.empty();
    }
}
