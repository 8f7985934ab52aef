package org.pandocms.web.preview;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.preview.DraftMedia;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.ReviewLinks;
import org.pandocms.core.preview.Tickets.Ticket;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.members.MemberCookie;
import org.pandocms.web.rest.Inputs;

/**
 * Who a page or a picture is for, and so which timeline it comes from. Of cookies, only a member's counts, and only for the live site.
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

    /** A member, or else an anonymous visitor. */
    public static Audience live(HttpServletRequest request, HttpServletResponse response, Pando pando) {
        return visitor(pando.readers()
                .live(
                        MemberCookie.session(request, response, pando)
                                .map(Sessions.Open::user)
                                .orElse(User.VISITOR),
                        Language.ENGLISH));
    }

    public boolean isMember() {
        return mode == Mode.LIVE && !reader.user().equals(User.VISITOR);
    }

    /** Refuses a request for the draft that has neither a valid ticket nor a valid token. */
    public static Audience of(HttpServletRequest request, HttpServletResponse response, Pando pando) {
        String wanted = request.getParameter(Preview.MODE);
        String secret = request.getParameter(Preview.REVIEW);
        if (secret != null) {
            return reviewer(request, pando, secret);
        } else if (wanted == null) {
            return live(request, response, pando);
        }
        Mode mode = switch (wanted) {
            case "preview" -> Mode.PREVIEW;
            case "edit" -> Mode.EDIT;
            default -> throw new RequestRefusal.Malformed(Preview.MODE + " must be preview or edit.").exception();
        };
        String signed = request.getParameter(Preview.TICKET);
        Ticket ticket = signed == null
                ? null
                : pando.identities()
                        .tickets()
                        .check(signed)
                        .orElseThrow(() -> new RequestRefusal.NoAccessToDraft().exception());
        User user = ticket == null ? bearer(request, pando) : ticket.user();
        String query = "?" + Preview.MODE + "=preview" + (signed == null ? "" : "&" + Preview.TICKET + "=" + signed);
        String release = request.getParameter(Preview.RELEASE);
        String at = request.getParameter(Preview.AT);
        if (release != null) {
            long number = Inputs.bigNumber(Preview.RELEASE, release);
            return new Audience(
                    pando.publishing().releases().reader(user, number, Language.ENGLISH),
                    Mode.PREVIEW,
                    ticket,
                    query + "&" + Preview.RELEASE + "=" + number);
        } else if (at != null) {
            Instant time = Inputs.time(Preview.AT, at);
            return new Audience(
                    pando.publishing().timetable().forecast(user, time, Language.ENGLISH),
                    Mode.PREVIEW,
                    ticket,
                    query + "&" + Preview.AT + "=" + NameValues.encode(time.toString()));
        }
        return new Audience(pando.readers().draft(user, Language.ENGLISH), mode, ticket, query);
    }

    /** Its ticket only names the site, so that the link works before the site's DNS points here. */
    private static Audience reviewer(HttpServletRequest request, Pando pando, String secret) {
        ReviewLinks.Opened opened = pando.publishing()
                .reviewLinks()
                .open(secret)
                .orElseThrow(() -> new RequestRefusal.ReviewLinkEnded().exception());
        var ticket = new Ticket(
                User.VISITOR, opened.site(), Requests.address(request).toString(), "");
        return new Audience(opened.reader(), Mode.PREVIEW, ticket, "?" + Preview.REVIEW + "=" + secret);
    }

    private static User bearer(HttpServletRequest request, Pando pando) {
        if (request.getHeader("Authorization") == null) {
            throw new RequestRefusal.NoAccessToDraft().exception();
        }
        return Requests.bearer(request, pando);
    }

    /** In the editor links lead nowhere, so only a preview's carry the ticket. */
    public Links linksOn(Item page, Site site, ServerAddress address, Pando pando) {
        if (mode == Mode.EDIT) {
            return new Links(
                    page.reader(),
                    site,
                    address,
                    new DraftMedia(pando.readers().live(User.VISITOR, Language.ENGLISH), draftQuery),
                    "",
                    "");
        }
        // A CDN fetches as a visitor, so it has neither drafts nor what is for members.
        String cdn =
                mode == Mode.LIVE && !isMember() ? pando.settings().mediaCdn().orElse("") : "";
        return new Links(page.reader(), site, address, media -> draftQuery, draftQuery, cdn);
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
