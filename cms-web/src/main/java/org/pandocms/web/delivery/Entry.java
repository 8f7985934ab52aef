package org.pandocms.web.delivery;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.Pando;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.members.MembersArea;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.web.http.Reply;
import org.pandocms.web.preview.Audience;

/** Who a request to a site is answered for, and what its members' area does about that. */
public final class Entry {
    private Entry() {}

    /** A member counts only on the sites of their own domain. */
    public static Audience within(Site site, Audience audience, Pando pando) {
        User user = audience.reader().user();
        boolean stranger = audience.isMember()
                && MembersArea.of(audience.reader(), site)
                        .filter(area -> area.has(user))
                        .isEmpty();
        return stranger ? Audience.visitor(pando.readers().live(User.VISITOR, Language.ENGLISH)) : audience;
    }

    /** Of a site that is closed to the reader, only the sign-in page is left. */
    static boolean admits(Site site, ContentReader reader, Answer answer) {
        return site.admits(reader)
                || (answer instanceof Answer.Page page
                        && MembersArea.of(reader, site)
                                .filter(area ->
                                        area.signInPage().equals(page.item().id()))
                                .isPresent());
    }

    /** Sends a visitor who is not signed in to the sign-in page, if the address has a page that is closed to them. */
    static Optional<Reply> toSignIn(
            Site site, Audience audience, ServerAddress address, List<String> segments, HttpServletRequest request) {
        if (audience.mode() != Audience.Mode.LIVE || audience.isMember()) {
            return Optional.empty();
        }
        ContentReader reader = audience.reader().in(site.languageAt(segments));
        String query = request.getQueryString();
        return MembersArea.of(reader, site)
                .flatMap(area -> area.signInPath(reader))
                .filter(path -> new Router(ContentReader.system(reader.definitions()), site, address)
                        .answer(segments, name -> null)
                        .filter(Answer.Page.class::isInstance)
                        .isPresent())
                .map(path -> seeOther(
                        HttpServletResponse.SC_FOUND,
                        path + "?next="
                                + NameValues.encode(request.getRequestURI() + (query == null ? "" : "?" + query))));
    }

    static Reply seeOther(int status, String location) {
        return new Reply(status, Map.of("Location", location, "Cache-Control", "no-store"), new byte[0]);
    }
}
