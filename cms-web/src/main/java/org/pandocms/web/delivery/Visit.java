package org.pandocms.web.delivery;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.InternalLink;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.preview.Audience;
import org.pandocms.web.views.PageContext;
import org.unbescape.html.HtmlEscape;

/** One request to one site, and its answer. */
final class Visit {
    private static final System.Logger LOG = System.getLogger(Visit.class.getName());
    private static final Pattern END_OF_HEAD = Pattern.compile("(?i)</head>|$");

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Audience audience;
    private final Site site;
    private final ServerAddress address;
    private final Router router;

    Visit(
            HttpServletRequest request,
            HttpServletResponse response,
            Audience audience,
            Site site,
            ServerAddress address) {
        this.request = request;
        this.response = response;
        this.audience = audience;
        this.site = site;
        this.address = address;
        this.router = new Router(audience.reader(), site, address);
    }

    void answer(List<String> segments) throws IOException {
        Language language = site.languageAt(segments);
        boolean sent;
        try {
            sent = send(find(segments, language).orElse(null));
        } catch (RuntimeException failure) {
            Answer.Page errorPage =
                    router.specialPage(SystemFields.SITE_ERROR_PAGE, language).orElseThrow(() -> failure);
            LOG.log(System.Logger.Level.ERROR, "Failed to answer " + request.getRequestURI(), failure);
            sendSpecial(errorPage, HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
            return;
        }
        if (!sent) {
            sendSpecial(
                    router.specialPage(SystemFields.SITE_NOT_FOUND_PAGE, language)
                            .orElseThrow(() -> new RequestRefusal.NothingHere().exception()),
                    HttpServletResponse.SC_NOT_FOUND);
        }
    }

    private Optional<? extends Answer> find(List<String> segments, Language language) {
        String id = audience.mode() == Audience.Mode.LIVE ? null : request.getParameter(Preview.ITEM);
        return id == null
                ? router.answer(segments, request::getParameter)
                : audience.reader().in(language).find(id).flatMap(router::pageOf);
    }

    /** False if there is nothing to send. */
    private boolean send(@Nullable Answer answer) throws IOException {
        if (answer instanceof Answer.Page page) {
            String html = render(page);
            response.setHeader("Link", "<" + page.canonical() + ">; rel=\"canonical\"");
            if (page.item().isOn(SystemFields.NO_INDEX)) {
                response.setHeader("X-Robots-Tag", "noindex");
            }
            ReadingServlet.sendText(response, "text/html", html);
        } else if (answer instanceof Answer.Redirect redirect) {
            redirect(redirect);
        } else if (answer instanceof Answer.Text text) {
            String body = text.body().get().orElse(null);
            if (body == null) {
                return false;
            }
            ReadingServlet.sendText(response, text.mediaType(), body);
        }
        return answer != null;
    }

    private void redirect(Answer.Redirect redirect) {
        String[] parts = redirect.location().split("#", 2);
        String query = requireNonNullElse(request.getQueryString(), "");
        // A draft's parameters hold its ticket, which must not leave this host.
        boolean passed = !query.isEmpty()
                && (audience.mode() == Audience.Mode.LIVE
                        ? redirect.passesQuery()
                        : parts[0].matches("(?s)/(?![/\\\\]).*"));
        response.setStatus(
                redirect.permanent() ? HttpServletResponse.SC_MOVED_PERMANENTLY : HttpServletResponse.SC_FOUND);
        response.setHeader(
                "Location",
                UrlPaths.asAscii(InternalLink.join(parts[0], passed ? "?" + query : "")
                        + (parts.length > 1 ? "#" + parts[1] : "")));
        if (!response.containsHeader("Cache-Control")) {
            // Browsers keep a bare 301 for ever, and a page that is renamed back would then be a loop for them.
            response.setHeader("Cache-Control", "no-cache");
        }
        response.setContentLength(0);
    }

    private void sendSpecial(Answer.Page page, int status) throws IOException {
        String html = render(page);
        response.setStatus(status);
        response.setHeader("Cache-Control", "no-store");
        ReadingServlet.sendText(response, "text/html", html);
    }

    private String render(Answer.Page page) {
        boolean editing = audience.mode() == Audience.Mode.EDIT;
        String html = PageRender.html(new PageContext(page, audience.linksOn(page.item(), site, address), editing));
        Tickets.Ticket ticket = audience.ticket();
        String editor = ticket == null ? address.toString() : ticket.editorOrigin();
        if (audience.mode() != Audience.Mode.LIVE) {
            response.setHeader(
                    "Content-Security-Policy",
                    "frame-ancestors " + (editor.equals(address.toString()) ? "'self'" : editor));
        }
        return editing ? withCanvas(html, page.item(), editor) : html;
    }

    private static String withCanvas(String html, Item page, String editor) {
        String script = "<script type=\"module\" src=\"" + Preview.CANVAS_SCRIPT + "\" data-pando-editor=\""
                + HtmlEscape.escapeHtml5Xml(editor)
                + "\" data-pando-page=\"" + page.id() + "\" data-pando-language=\"" + page.language()
                + "\" data-pando-revision=\"" + page.reader().step() + "\"></script>";
        return END_OF_HEAD.matcher(html).replaceFirst(Matcher.quoteReplacement(script) + "$0");
    }
}
