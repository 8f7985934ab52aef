package org.pandocms.editor.preview;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.editor.requests.JsonServlet;

/** Finds the page that a link in a draft leads to, so that the editor can follow it. */
@WebServlet("/pando/api/locate")
public class LocateServlet extends JsonServlet<LocateServlet.Link> {
    record Link(String page, String language, String address) {}

    /** Both are empty if it leads to no page that the editor could open. */
    record Found(String page, String language) {}

    @Inject
    Drafts drafts;

    public LocateServlet() {
        super(Link.class);
    }

    @Override
    protected Object answer(Link link) {
        Draft draft = drafts.open(link.page(), link.language());
        URI address;
        try {
            address = new URI(UrlPaths.asAscii(link.address()));
        } catch (URISyntaxException notAnAddress) {
            return new Found("", "");
        }
        List<String> segments = UrlPaths.typed(link.address());
        return siteAt(draft, address, segments)
                .flatMap(site ->
                        new Router(draft.reader(), site, draft.links().address()).answer(segments, name -> null))
                .flatMap(answer -> answer instanceof Answer.Page page ? Optional.of(page.frame()) : Optional.empty())
                .map(page -> new Found(page.id().toString(), page.language().code()))
                .orElseGet(() -> new Found("", ""));
    }

    /** A site that answers any host must not be taken for every other site on the web. */
    private static Optional<Site> siteAt(Draft draft, URI address, List<String> segments) {
        ServerAddress own = draft.links().address();
        if (address.getHost() == null || address.getScheme() == null) {
            return Optional.empty();
        } else if (address.getHost().equalsIgnoreCase(own.host())) {
            return Optional.of(draft.site());
        }
        int port = address.getPort() < 0 ? own.port() : address.getPort();
        return Sites.of(draft.reader())
                .answering(new ServerAddress(address.getScheme(), address.getHost(), port), segments)
                .filter(site -> !site.hosts().contains("*"));
    }
}
