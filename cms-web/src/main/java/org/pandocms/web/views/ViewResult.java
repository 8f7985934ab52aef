package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.SearchResult;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.InternalLink;
import org.pandocms.core.search.Results;
import org.pandocms.core.sources.Choice;

/** What a view's search found. Every public member is promised to themes, so it has no more than its interfaces. */
public final class ViewResult implements SearchResult {

    /** Those that visitors get. */
    public static final List<Facet> FACETS = List.of(Facet.TEMPLATE, Facet.TAG, Facet.YEAR);

    private static final String PAGE = "page";

    private final PageContext context;
    private final Results found;
    private final int page;
    private final int pageCount;

    ViewResult(PageContext context, Results found, int page, int pageCount) {
        this.context = context;
        this.found = found;
        this.page = page;
        this.pageCount = pageCount;
    }

    @Override
    public int getTotal() {
        return found.total();
    }

    @Override
    public List<Hit> getHits() {
        return found.hits().stream().<Hit>map(ViewHit::new).toList();
    }

    @Override
    public @Nullable String getDidYouMean() {
        return found.corrected().isEmpty() ? null : found.corrected();
    }

    @Override
    public List<Choice> facet(String name) {
        return FACETS.stream()
                .filter(facet -> facet.key().equals(name))
                .flatMap(facet -> countsOf(facet).stream().<Choice>map(count -> new ViewChoice(facet, count)))
                .toList();
    }

    /** A chosen value that leaves no hits is listed too, so that it can be dropped. */
    private List<Results.Count> countsOf(Facet facet) {
        List<Results.Count> counts = found.facets().get(facet);
        if (counts == null) {
            return List.of();
        }
        String chosen = requireNonNullElse(context.parameter(facet.key()), "").strip();
        if (chosen.isEmpty() && counts.stream().allMatch(count -> count.hits() == found.total())) {
            return List.of();
        } else if (!counts.isEmpty()) {
            return counts;
        }
        return List.of(new Results.Count(
                chosen,
                ItemId.parse(chosen)
                        .flatMap(context.links().reader()::item)
                        .map(Item::displayName)
                        .orElse(chosen),
                0));
    }

    @Override
    public int getPage() {
        return page;
    }

    @Override
    public int getPageCount() {
        return pageCount;
    }

    @Override
    public @Nullable String urlOfPage(int number) {
        return number < 1 || number > pageCount ? null : urlWith(PAGE, number == 1 ? "" : Integer.toString(number));
    }

    @Override
    public String urlOfText(String words) {
        return urlWith("q", words);
    }

    private String urlWith(String changed, String value) {
        String query = Stream.concat(
                        Stream.concat(Stream.of("q"), FACETS.stream().map(Facet::key)), Stream.of(PAGE))
                .map(name -> name + "="
                        + NameValues.encode(
                                name.equals(changed)
                                        ? value
                                        : name.equals(PAGE) ? "" : requireNonNullElse(context.parameter(name), "")))
                .filter(pair -> !pair.endsWith("="))
                .collect(Collectors.joining("&"));
        String address = context.links().to(context.asked().item()).orElse("?");
        return query.isEmpty() ? address : InternalLink.join(address.equals("?") ? "" : address, "?" + query);
    }

    /** A hit. */
    public final class ViewHit implements Hit {

        private final Results.Hit hit;

        private ViewHit(Results.Hit hit) {
            this.hit = hit;
        }

        @Override
        public SiteItem getItem() {
            return context.view(hit.item());
        }

        @Override
        public String getTitle() {
            return hit.title();
        }

        @Override
        public String getSnippet() {
            return hit.snippet().text();
        }

        @Override
        public String getHighlighted() {
            return hit.snippet().html();
        }
    }

    /** A value of a facet. */
    public final class ViewChoice implements Choice {

        private final Facet facet;
        private final Results.Count count;

        private ViewChoice(Facet facet, Results.Count count) {
            this.facet = facet;
            this.count = count;
        }

        @Override
        public String getLabel() {
            return count.label();
        }

        @Override
        public int getCount() {
            return count.hits();
        }

        @Override
        public boolean isChosen() {
            return count.value().equalsIgnoreCase(context.parameter(facet.key()));
        }

        @Override
        public String getUrl() {
            return urlWith(facet.key(), isChosen() ? "" : count.value());
        }
    }
}
