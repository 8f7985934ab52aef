package org.pandocms.web.delivery;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.Pando;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.Tickets.Ticket;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.preview.Audience;
import org.pandocms.web.views.PageContext;
import org.unbescape.html.HtmlEscape;

/** Answers every address that is not the editor's or the system's with a page of a site. */
@WebServlet("/*")
public class SiteServlet extends ReadingServlet {
    private static final Pattern RESERVED = Pattern.compile("(?i)/(-|pando|sitecore/api)(/.*)?");
    private static final Pattern END_OF_HEAD = Pattern.compile("(?i)</head>|$");

    @Inject
    transient Pando pando;

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Audience audience = Audience.of(request, pando);
        audience.mark(response);
        response.setHeader("Pando-Cache", "miss");
        ServerAddress address = Requests.address(request);
        List<String> segments = UrlPaths.segments(request.getRequestURI())
                .orElseThrow(() -> new RequestRefusal.Malformed("The address has a percent sign that encodes nothing.")
                        .exception());
        Ticket ticket = audience.ticket();
        Sites sites = Sites.of(audience.reader());
        // A ticket names its site, so that the editor works before the site's DNS points here.
        Site site = (ticket == null ? sites.answering(address, segments) : sites.byId(ticket.site()))
                .filter(found -> ticket != null
                        || !RESERVED.matcher(request.getRequestURI()).matches())
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        Item page = pageOf(request, audience, site, segments)
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());

        boolean editing = audience.mode() == Audience.Mode.EDIT;
        String html = PageRender.html(new PageContext(page, audience.linksOn(page, site, address), editing));
        String editor = ticket == null ? address.toString() : ticket.editorOrigin();
        if (audience.mode() != Audience.Mode.LIVE) {
            response.setHeader(
                    "Content-Security-Policy",
                    "frame-ancestors " + (editor.equals(address.toString()) ? "'self'" : editor));
        }
        sendHtml(response, editing ? withCanvas(html, page, editor) : html);
    }

    private static Optional<Item> pageOf(
            HttpServletRequest request, Audience audience, Site site, List<String> segments) {
        String id = audience.mode() == Audience.Mode.LIVE ? null : request.getParameter(Preview.ITEM);
        if (id == null) {
            return site.pageAt(audience.reader(), segments);
        }
        return audience.reader()
                .in(site.languageAt(segments))
                .find(id)
                .filter(item -> item.ancestry().contains(site.startItem()) && site.serves(item));
    }

    private static String withCanvas(String html, Item page, String editor) {
        String script = "<script type=\"module\" src=\"" + Preview.CANVAS_SCRIPT + "\" data-pando-editor=\""
                + HtmlEscape.escapeHtml5Xml(editor)
                + "\" data-pando-page=\"" + page.id() + "\" data-pando-language=\"" + page.language()
                + "\" data-pando-revision=\"" + page.reader().step() + "\"></script>";
        return END_OF_HEAD.matcher(html).replaceFirst(Matcher.quoteReplacement(script) + "$0");
    }
}
