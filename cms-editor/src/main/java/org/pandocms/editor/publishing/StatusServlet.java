package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.pages.PageLanguage;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.requests.JsonServlet;

/** Tells how a page stands to the live site, and in each language. */
@WebServlet("/pando/api/status")
public class StatusServlet extends JsonServlet<EditedPage> {
    /**
     * The answer.
     *
     * @param waiting those of the edited items that the next publish must still take along
     * @param languages those of its site
     */
    record Standing(LiveStatus status, List<String> waiting, List<LanguageJson> languages) {}

    @Inject
    Pando pando;

    public StatusServlet() {
        super(EditedPage.class);
    }

    @Override
    protected Object answer(EditedPage page) {
        PageRelease release = page.release(pando, author);
        return new Standing(
                statusOf(release),
                release.waiting().stream().map(item -> item.id().toString()).toList(),
                Sites.of(release.page().reader()).owning(release.page()).stream()
                        .flatMap(site -> PageLanguage.of(release.page(), site).stream())
                        .map(language -> LanguageJson.of(language, release.page()))
                        .toList());
    }

    /** A content type's sections, fields and defaults are items of their own, but to an author they are part of it. */
    private LiveStatus statusOf(PageRelease release) {
        Item item = release.page();
        boolean partChanged = release.status() == LiveStatus.LIVE
                && item.is(SystemIds.TEMPLATE)
                && item.children().stream()
                        .flatMap(child -> Stream.concat(Stream.of(child), child.children().stream()))
                        .anyMatch(part -> pando.publishing().timetable().status(part) != LiveStatus.LIVE);
        return partChanged ? LiveStatus.CHANGED : release.status();
    }
}
