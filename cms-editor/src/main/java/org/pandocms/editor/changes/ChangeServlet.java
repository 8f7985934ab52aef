package org.pandocms.editor.changes;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.store.Written;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.model.Update;
import org.pandocms.editor.model.Updates;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;

/** Makes one edit, and answers with what that has changed on the page, so that an edit takes one request. */
@WebServlet("/pando/api/change")
public class ChangeServlet extends JsonServlet<ChangeServlet.Request> {
    /** The digest is that of the shell's model of the page, or empty if it has none. */
    record Request(String page, String language, boolean allLanguages, String digest, Edit edit) {}

    /**
     * What happened.
     *
     * @param step the number of the change set, or 0 if nothing changed
     * @param revision what to send with a field's next save
     * @param item the id of the item that was made or changed
     * @param conflict whether a field was not saved, because someone else has changed it
     * @param field how that field stands now
     * @param update null if none was asked for, or if the page can no longer be shown
     */
    record Outcome(
            long step,
            long revision,
            String item,
            boolean conflict,
            @Nullable FieldJson field,
            @Nullable Update update) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    @Inject
    Updates updates;

    public ChangeServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        var occasion = new Edit.Occasion(
                pando, drafts, request.page(), Language.of(request.language()), request.allLanguages());
        Written<?> written;
        try {
            written = commit(request.edit(), occasion);
        } catch (RefusedException e) {
            if (!(e.refusal() instanceof EditRefusal.FieldConflict)) {
                throw e;
            }
            Draft draft = occasion.draft();
            return new Outcome(0, draft.reader().step(), "", true, fieldOf(request, () -> draft), null);
        }
        long revision = written.snapshot().step();
        return new Outcome(
                written.changes().isEmpty() ? 0 : revision,
                revision,
                written.result() instanceof ItemId id ? id.toString() : "",
                false,
                fieldOf(request, occasion::draft),
                request.digest().isEmpty() ? null : updateOf(request, occasion));
    }

    /** A closing tab's earlier save can land between the look at the field and the commit. The second look finds it. */
    private Written<?> commit(Edit edit, Edit.Occasion occasion) {
        try {
            return pando.journal().commit(author.user(), edit.action(occasion));
        } catch (RefusedException e) {
            if (e.refusal() instanceof EditRefusal.FieldConflict
                    && edit instanceof FieldEdits.Save save
                    && !save.own().isEmpty()) {
                return pando.journal().commit(author.user(), edit.action(occasion));
            }
            throw e;
        }
    }

    private static @Nullable FieldJson fieldOf(Request request, Supplier<Draft> page) {
        String marker = null;
        if (request.edit() instanceof FieldEdits.Save save) {
            marker = save.field();
        } else if (request.edit() instanceof FieldEdits.Reset reset) {
            marker = reset.field();
        }
        if (marker == null) {
            return null;
        }
        Draft draft = page.get();
        return new FieldJsons(draft).of(FieldEdits.find(draft, marker), null);
    }

    /** The edit has been made in any case. A shell that gets no update asks for one, and is then told why not. */
    private @Nullable Update updateOf(Request request, Edit.Occasion occasion) {
        try {
            Draft draft = occasion.draft();
            return draft.isServed() ? updates.since(request.digest(), draft) : null;
        } catch (RefusedException cannotBeShown) {
            return null;
        }
    }
}
