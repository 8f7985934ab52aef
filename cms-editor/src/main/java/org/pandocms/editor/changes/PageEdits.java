package org.pandocms.editor.changes;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.history.UndoSteps;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.pages.ConfirmTranslation;
import org.pandocms.core.pages.TranslatePage;
import org.pandocms.core.reading.Item;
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

    /** Times are in UTC, and empty for none. The last three are of the latest version. */
    record SetDates(boolean never, String from, String until, boolean hidden, String versionFrom, String versionUntil)
            implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            Item page = on.draft().page();
            var fields = new HashMap<String, @Nullable String>();
            // What is unchanged stays as it is written, and stays inherited.
            BiConsumer<ItemId, String> time = (field, text) -> {
                Optional<Instant> wanted = RequestRefusal.time(text);
                if (!wanted.equals(RawDates.parseReal(page.text(field)))) {
                    fields.put(field.toString(), wanted.map(RawDates::format).orElse(""));
                }
            };
            fields.put(SystemFields.NEVER_PUBLISH.toString(), never ? "1" : "");
            time.accept(SystemFields.PUBLISH_FROM, from);
            time.accept(SystemFields.PUBLISH_TO, until);
            if (page.version() > 0) {
                fields.put(SystemFields.HIDE_VERSION.toString(), hidden ? "1" : "");
                time.accept(SystemFields.VALID_FROM, versionFrom);
                time.accept(SystemFields.VALID_TO, versionUntil);
            }
            return new SaveFields(page.id(), on.language(), 0, fields, null);
        }
    }
}
