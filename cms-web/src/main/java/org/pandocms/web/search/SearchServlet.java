package org.pandocms.web.search;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Results;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.web.delivery.Entry;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.http.Statuses;
import org.pandocms.web.preview.Audience;
import org.pandocms.web.views.ViewResult;
import tools.jackson.databind.json.JsonMapper;

/** Answers {@code /-/search}, for the site at the request's host. */
@WebServlet("/-/search")
public class SearchServlet extends ReadingServlet {

    private static final int PAGE_SIZE = 10;
    private static final JsonMapper JSON = JsonMapper.shared();

    record Hit(String id, String url, String title, String snippet, String highlighted) {}

    record Count(String value, String label, int count) {}

    record Found(int total, List<Hit> hits, @Nullable String didYouMean, Map<String, List<Count>> facets) {}

    @Inject
    transient Pando pando;

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            send(HttpServletResponse.SC_OK, "application/json", found(request, response), response);
        } catch (RefusedException e) {
            int status = e.refusal().kind().status();
            Statuses.headers(e.refusal()).forEach(response::setHeader);
            send(
                    status,
                    "application/problem+json",
                    Map.of("status", status, "detail", e.refusal().message()),
                    response);
        }
    }

    private static void send(int status, String type, Object body, HttpServletResponse response) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLength(bytes.length);
        response.setHeader("Cache-Control", "no-store");
        response.getOutputStream().write(bytes);
    }

    private Found found(HttpServletRequest request, HttpServletResponse response) {
        ServerAddress address = Requests.address(request);
        Audience asking = Audience.live(request, response, pando);
        Site site = Sites.of(asking.reader())
                .answering(address, ItemPath.parse(given(request, "folder")).names())
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        Audience audience = Entry.within(site, asking, pando);
        audience.mark(response);
        ContentReader reader = audience.reader().in(languageOf(given(request, "language"), site));
        Criteria criteria = criteriaOf(request, site);
        if (given(request, "q").isEmpty()) {
            return new Found(0, List.of(), null, Map.of());
        }
        Results results = pando.search().find(reader, criteria);
        var links = new Links(reader, site, address, "", "");
        var facets = new LinkedHashMap<String, List<Count>>();
        results.facets()
                .forEach((facet, counts) -> facets.put(
                        facet.key(),
                        counts.stream()
                                .map(count -> new Count(count.value(), count.label(), count.hits()))
                                .toList()));
        return new Found(
                results.total(),
                results.hits().stream()
                        .flatMap(hit -> links
                                .inItsLanguage(hit.item())
                                .map(path -> new Hit(
                                        hit.item().id().toString(),
                                        address + path,
                                        hit.title(),
                                        hit.snippet().text(),
                                        hit.snippet().html()))
                                .stream())
                        .toList(),
                results.corrected().isEmpty() ? null : results.corrected(),
                facets);
    }

    private static Criteria criteriaOf(HttpServletRequest request, Site site) {
        String page = given(request, "page");
        if (!page.matches("|0*[1-9][0-9]{0,8}")) {
            throw new RequestRefusal.Malformed("The parameter page must be a whole number from 1.").exception();
        }
        Criteria criteria = Criteria.ALL
                .on(site)
                .where(new Filter.PagesOf(site))
                .text(given(request, "q"))
                .range(page.isEmpty() ? 0 : (Long.parseLong(page) - 1) * PAGE_SIZE, PAGE_SIZE)
                .counting(given(request, "facets").equals("true") ? ViewResult.FACETS : List.of());
        for (Facet facet : ViewResult.FACETS) {
            String value = given(request, facet.key());
            criteria = value.isEmpty() ? criteria : criteria.where(new Filter.Has(facet, value));
        }
        return given(request, "suggest").equals("true") ? criteria.asTyped() : criteria.byVisitor();
    }

    private static Language languageOf(String code, Site site) {
        return code.isEmpty()
                ? site.defaultLanguage()
                : Language.parse(code)
                        .filter(site.languages()::contains)
                        .orElseThrow(() -> new RequestRefusal.Malformed(
                                        "The site has no language " + Refusal.quote(code) + ".")
                                .exception());
    }

    private static String given(HttpServletRequest request, String name) {
        return requireNonNullElse(request.getParameter(name), "").strip();
    }
}
