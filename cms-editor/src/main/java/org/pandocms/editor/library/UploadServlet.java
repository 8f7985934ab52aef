package org.pandocms.editor.library;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Written;
import org.pandocms.core.uploads.ReceivedFile;
import org.pandocms.core.uploads.Uploads;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.EditorServlet;
import org.pandocms.editor.requests.RequestRefusal;

/**
 * Takes a file as the body of the request. With {@code parent} it is added, or unpacked if {@code unpack} is there.
 * With {@code replace} it takes the place of that item's, as far as {@code reach} says.
 */
@WebServlet("/pando/api/upload")
public class UploadServlet extends EditorServlet {

    /**
     * @param item the first, if a zip had several
     * @param twins other items with the same bytes
     */
    record Answer(ItemJson item, int files, long step, List<Ref> twins) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    @Override
    protected Object answer(HttpServletRequest request) throws IOException {
        UnaryOperator<String> given = name -> requireNonNullElse(request.getParameter(name), "");
        Draft before = drafts.open(given.apply("page"), given.apply("language"));
        Uploads uploads = pando.media().uploads();
        var target = new Uploads.Target(
                author.user(),
                given.apply("parent"),
                given.apply("folder"),
                before.page().language());
        Item replaced =
                given.apply("replace").isEmpty() ? null : before.reader().require(given.apply("replace"));
        if (replaced == null) {
            uploads.requirePlace(target);
        } else {
            Uploads.requireReplaceable(replaced);
        }
        uploads.limits().requireSize(request.getContentLengthLong());
        try (ReceivedFile file = uploads.receive(given.apply("name"), request.getInputStream())) {
            if (replaced == null && !given.apply("unpack").isEmpty()) {
                Written<List<ItemId>> written = pando.journal().commit(author.user(), uploads.unpack(target, file));
                return answer(written, written.result(), before);
            }
            Written<ItemId> written = pando.journal()
                    .commit(
                            author.user(),
                            replaced == null
                                    ? uploads.keep(target, file, "")
                                    : uploads.replace(replaced, reachOf(given.apply("reach")), file));
            return answer(written, List.of(written.result()), before);
        }
    }

    private static Uploads.Reach reachOf(String name) {
        return Stream.of(Uploads.Reach.values())
                .filter(reach -> reach.name().equals(name))
                .findFirst()
                .orElseThrow(RequestRefusal::unreadable);
    }

    private Answer answer(Written<?> written, List<ItemId> items, Draft before) {
        Draft draft = drafts.open(
                before.page().id().toString(), before.page().language().code());
        Item first = draft.reader().require(items.get(0));
        return new Answer(
                ItemJson.of(first, draft),
                items.size(),
                written.changes().isEmpty() ? 0 : written.snapshot().step(),
                Media.of(first).stream()
                        .flatMap(media -> pando.duplicates().of(media).stream())
                        .map(Ref::of)
                        .toList());
    }
}
