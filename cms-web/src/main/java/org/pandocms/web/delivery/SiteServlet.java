package org.pandocms.web.delivery;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.preview.Audience;

/** Answers every address that is not the editor's or the system's from a site. */
@WebServlet("/*")
public class SiteServlet extends ReadingServlet {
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
        Tickets.Ticket ticket = audience.ticket();
        Sites sites = Sites.of(audience.reader());
        // A ticket names its site, so that the editor works before the site's DNS points here.
        Site site = (ticket == null ? sites.answering(address, segments) : sites.byId(ticket.site()))
                .filter(found -> ticket != null
                        || !Site.RESERVED.matcher(request.getRequestURI()).matches())
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        new Visit(request, response, audience, site, address).answer(segments);
    }
}
