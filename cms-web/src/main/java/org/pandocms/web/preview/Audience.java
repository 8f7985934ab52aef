package org.pandocms.web.preview;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.preview.DraftMedia;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.Tickets.Ticket;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;

/**
 * Who a page or a picture is for, and so which timeline it comes from. Cookies count for nothing here.
 *
 * @param ticket null for a visitor and for a bearer token
 * @param draftQuery what an address needs in order to be served from the draft; empty for a visitor
 */
public record Audience(
        ContentReader reader, Mode mode, @Nullable Ticket ticket, String draftQuery) {
    public enum Mode {
        LIVE,
        PREVIEW,
        EDIT
    }

    public static Audience visitor(ContentReader live) {
        return new Audience(live, Mode.LIVE, null, "");
    }

    /** Refuses a request for the draft that has neither a valid ticket nor a valid token. */
    public static Audience of(HttpServletRequest request, Pando pando) {
        String wanted = request.getParameter(Preview.MODE);
        if (wanted == null) {
            return visitor(pando.readers().live(User.VISITOR, Language.ENGLISH));
        }
        Mode mode = switch (wanted) {
            case "preview" -> Mode.PREVIEW;
            case "edit" -> Mode.EDIT;
            default -> throw new RequestRefusal.Malformed(Preview.MODE + " must be preview or edit.").exception();
        };
        String query = "?" + Preview.MODE + "=preview";
        String signed = request.getParameter(Preview.TICKET);
        if (signed == null) {
            return new Audience(pando.readers().draft(bearer(request, pando), Language.ENGLISH), mode, null, query);
        }
        Ticket ticket =
                pando.tickets().check(signed).orElseThrow(() -> new RequestRefusal.NoAccessToDraft().exception());
        return new Audience(
                pando.readers().draft(ticket.user(), Language.ENGLISH),
                mode,
                ticket,
                query + "&" + Preview.TICKET + "=" + signed);
    }

    private static User bearer(HttpServletRequest request, Pando pando) {
        if (request.getHeader("Authorization") == null) {
            throw new RequestRefusal.NoAccessToDraft().exception();
        }
        return Requests.bearer(request, pando);
    }

    /** In the editor links lead nowhere, so only a preview's carry the ticket. */
    public Links linksOn(Item page, Site site, ServerAddress address, Pando pando) {
        return mode == Mode.EDIT
                ? new Links(
                        page.reader(),
                        site,
                        address,
                        new DraftMedia(pando.readers().live(User.VISITOR, Language.ENGLISH), draftQuery),
                        "")
                : new Links(page.reader(), site, address, draftQuery, draftQuery);
    }

    /** Says which release this is, or keeps a draft out of caches and indexes, and its ticket out of referrers. */
    public void mark(HttpServletResponse response) {
        if (mode == Mode.LIVE) {
            response.setHeader("Pando-Release", Long.toString(reader.step()));
        } else {
            response.setHeader("Cache-Control", "no-store");
            response.setHeader("X-Robots-Tag", "noindex");
            response.setHeader("Referrer-Policy", "strict-origin");
        }
    }
}
