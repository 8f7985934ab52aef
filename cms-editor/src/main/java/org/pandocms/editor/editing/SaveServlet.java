package org.pandocms.editor.editing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Saves one text field against the revision that the author saw. */
@WebServlet("/pando/api/save")
public class SaveServlet extends JsonServlet<SaveServlet.Edit> {
    record Edit(String page, String language, String field, String value, long revision) {}

    /**
     * How the field stands now.
     *
     * @param revision what to send with its next save
     * @param theirs null if the edit was saved. Else someone else's value, as the page would show it
     */
    record Outcome(
            long revision, FieldChrome chrome, @Nullable String theirs) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public SaveServlet() {
        super(Edit.class);
    }

    @Override
    protected Object answer(Edit edit) {
        MarkedField target = latest(edit);
        target.lock().ifPresent(reason -> {
            throw new RequestRefusal(Refusal.Kind.DENIED, reason).exception();
        });
        var save = new SaveFields(
                target.item().id(),
                target.item().language(),
                0,
                Map.of(target.field().id().toString(), withLineEndsOf(target.field(), edit.value())),
                edit.revision());
        try {
            long revision =
                    pando.journal().commit(author.user(), save).snapshot().step();
            return new Outcome(revision, FieldChrome.of(latest(edit)), null);
        } catch (RefusedException e) {
            if (!(e.refusal() instanceof EditRefusal.FieldConflict)) {
                throw e;
            }
            MarkedField theirs = latest(edit);
            return new Outcome(theirs.item().reader().step(), FieldChrome.of(theirs), asShown(theirs, edit.page()));
        }
    }

    private MarkedField latest(Edit edit) {
        return MarkedField.find(author.draft(Language.of(edit.language())), edit.field())
                .orElseThrow(() -> new RequestRefusal(Refusal.Kind.NOT_FOUND, Texts.of("field.gone")).exception());
    }

    /** A browser knows only line feeds, and lines that the author didn't touch must keep their ends. */
    private static String withLineEndsOf(FieldValue field, String typed) {
        return field.kind() != FieldKind.RICH_TEXT && field.value().contains("\r\n")
                ? typed.replaceAll("\r?\n", "\r\n")
                : typed;
    }

    private String asShown(MarkedField marked, String page) {
        String value = marked.field().value();
        if (marked.field().kind() != FieldKind.RICH_TEXT) {
            return value.replace("\r\n", "\n");
        }
        ContentReader draft = marked.item().reader();
        Optional<Links> links =
                draft.find(page).flatMap(Sites.of(draft)::owning).map(site -> drafts.links(site, draft));
        return RichText.forPage(value, link -> links.flatMap(found -> found.to(link)), true);
    }
}
