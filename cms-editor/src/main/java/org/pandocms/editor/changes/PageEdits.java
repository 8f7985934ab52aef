package org.pandocms.editor.changes;

import java.util.List;
import org.pandocms.core.history.UndoSteps;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.pages.ConfirmTranslation;
import org.pandocms.core.pages.TranslatePage;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.editor.requests.RequestRefusal;

/** Changes to the page with its own content. */
final class PageEdits {
    private PageEdits() {}

    record Translate(String to, String from, boolean copy) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new TranslatePage(RequestRefusal.id(on.page()), Language.of(to), Language.of(from), copy);
        }
    }

    record Confirm() implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new ConfirmTranslation(RequestRefusal.id(on.page()), on.language());
        }
    }

    record Discard() implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return on.pando().pages().discarding(on.draft().page());
        }
    }

    record NewVersion() implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new AddVersion(on.page(), on.language(), null);
        }
    }

    record Restore(int version) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return on.pando().pages().restoring(on.draft().page(), version);
        }
    }

    record Undo(List<Long> steps) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new UndoSteps(steps);
        }
    }
}
