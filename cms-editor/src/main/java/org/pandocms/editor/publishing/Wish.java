package org.pandocms.editor.publishing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.requests.RequestRefusal;

/**
 * What an author has chosen in the dialog that publishes.
 *
 * @param languages empty for all
 * @param at a time in UTC, or empty for now
 */
record Wish(EditedPage from, Extent extent, List<String> languages, boolean clones, List<String> leftOut, String at) {
    private static final int MAX_LISTED = 1_000;

    enum Extent {
        PAGE,
        BRANCH,
        SITE,
        EVERYTHING,
        UNPUBLISH,

        /** The edited items, each with its parts. */
        CHOSEN
    }

    PublishItems request(PageRelease release, Site site) {
        RequestRefusal.limit(languages, MAX_LISTED);
        RequestRefusal.limit(leftOut, MAX_LISTED);
        List<String> page = List.of(release.page().id().toString());
        PublishItems request = switch (extent) {
            case PAGE -> release.request();
            case BRANCH -> new PublishItems(page, List.of(), true, true);
            case SITE ->
                PublishItems.site(
                        release.page().reader(),
                        Sites.of(release.page().reader()).byId(site.id()).orElseThrow(RequestRefusal::unreadable));
            case CHOSEN -> new PublishItems(from.edited(), List.of(), false, true);
            case EVERYTHING -> new PublishItems(List.of(), List.of(), false, false);
            case UNPUBLISH -> new PublishItems(List.of(), page, false, false);
        };
        return request.with(new PublishItems.Choices(
                        extent == Extent.EVERYTHING,
                        languages.stream().map(Language::of).collect(Collectors.toSet()),
                        clones,
                        request.choices().alone(),
                        leftOut.stream().map(RequestRefusal::id).collect(Collectors.toSet())))
                .withinRightsTo(release.page());
    }

    Optional<Instant> time() {
        return RequestRefusal.time(at);
    }

    /** Such work is done in the request, so that it never queues behind large jobs. */
    boolean isSmall() {
        return extent == Extent.PAGE && !clones;
    }
}
