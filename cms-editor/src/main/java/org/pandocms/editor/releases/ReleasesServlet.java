package org.pandocms.editor.releases;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.requests.JsonServlet;

/** Lists the releases, the bundles that wait, and the next dates of items. */
@WebServlet("/pando/api/releases")
public class ReleasesServlet extends JsonServlet<ReleasesServlet.Question> {
    private static final int MOST = 1_000;
    private static final int NEXT_DATES = 50;

    record Question(int limit) {}

    record DateJson(String page, String name, String time, boolean arrives, boolean isPage) {}

    record SiteJson(String name, String page, String language) {}

    record Answer(
            int total,
            List<ReleaseJson> releases,
            List<BundleJson> bundles,
            List<DateJson> dates,
            List<SiteJson> sites) {}

    @Inject
    Pando pando;

    public ReleasesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        User user = author.user();
        ContentReader draft = author.draft(Language.ENGLISH);
        Listing<ReleaseJson> releases = pando.publishing()
                .releases()
                .list(user, 0, Math.max(0, Math.min(question.limit(), MOST)))
                .map(entry -> ReleaseJson.of(pando, user, entry));
        return new Answer(
                releases.total(),
                releases.items(),
                pando.publishing().bundles().waiting(user).stream()
                        .map(bundle -> BundleJson.of(bundle, draft))
                        .toList(),
                pando.publishing().timetable().nextDates(user, NEXT_DATES).stream()
                        .flatMap(date -> draft.item(date.item()).stream()
                                .map(item -> new DateJson(
                                        item.id().toString(),
                                        ChangeJson.nameOf(item),
                                        date.time().toString(),
                                        date.arrives(),
                                        ChangeJson.isPage(item))))
                        .toList(),
                Sites.of(draft).all().stream()
                        .filter(site -> draft.mayRead(site.startItem()))
                        .map(site -> new SiteJson(
                                site.name(),
                                site.startItem().toString(),
                                site.defaultLanguage().code()))
                        .toList());
    }
}
