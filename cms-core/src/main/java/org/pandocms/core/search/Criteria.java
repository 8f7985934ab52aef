package org.pandocms.core.search;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.analysis.Analysers;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.sites.Site;

/** What to search for. Each method gives new criteria, and refuses what is past a limit. */
public final class Criteria {

    public static final int MAX_TEXT = 500;
    public static final int MAX_DEPTH = 10_000;
    public static final int MAX_FILTERS = 30;

    /** The first ten of all that is in the reader's language. */
    public static final Criteria ALL = new Criteria();

    String index = "";
    String text = "";
    boolean typing;
    boolean anyLanguage;
    boolean reported;
    boolean quoted = true;

    @Nullable
    Site site;

    List<Filter> filters = List.of();
    List<Facet> facets = List.of();
    List<Instant> times = List.of();
    Order order = Order.RELEVANCE;
    int offset;
    int limit = 10;

    private Criteria() {}

    private Criteria with(Consumer<Criteria> change) {
        var copy = new Criteria();
        copy.index = index;
        copy.text = text;
        copy.typing = typing;
        copy.anyLanguage = anyLanguage;
        copy.reported = reported;
        copy.quoted = quoted;
        copy.site = site;
        copy.filters = filters;
        copy.facets = facets;
        copy.times = times;
        copy.order = order;
        copy.offset = offset;
        copy.limit = limit;
        change.accept(copy);
        return copy;
    }

    /** Empty for the default index. */
    public Criteria index(String name) {
        return with(copy -> copy.index = name.strip());
    }

    public Criteria text(String typed) {
        if (typed.length() > MAX_TEXT) {
            throw new SearchRefusal.TooLong().exception();
        }
        return with(copy -> copy.text = Analysers.normalised(typed.strip()));
    }

    /** The words may be unfinished. */
    public Criteria asTyped() {
        return with(copy -> copy.typing = true);
    }

    /** Each item is one hit: in the reader's language if that matches, and else in the one that matches best. */
    public Criteria inAnyLanguage() {
        return with(copy -> copy.anyLanguage = true);
    }

    /** With the synonyms and pinned results of a site too. */
    public Criteria on(Site tuned) {
        return with(copy -> copy.site = tuned);
    }

    /** If it finds nothing on the live site, that goes into the report. */
    public Criteria byVisitor() {
        return with(copy -> copy.reported = true);
    }

    public Criteria withoutSnippets() {
        return with(copy -> copy.quoted = false);
    }

    public Criteria where(Filter filter) {
        if (filters.size() >= MAX_FILTERS) {
            throw new SearchRefusal.TooManyFilters().exception();
        }
        return with(copy -> copy.filters =
                Stream.concat(filters.stream(), Stream.of(filter)).toList());
    }

    public Criteria counting(List<Facet> counted) {
        return with(copy -> copy.facets = counted.stream().distinct().toList());
    }

    /** See {@link Results#changedSince}. */
    public Criteria countingChangesSince(List<Instant> since) {
        return with(copy -> copy.times = List.copyOf(since));
    }

    public Criteria order(Order wanted) {
        return with(copy -> copy.order = wanted);
    }

    public Criteria range(long skipped, int count) {
        if (skipped + count > MAX_DEPTH) {
            throw new SearchRefusal.TooDeep().exception();
        }
        return with(copy -> {
            copy.offset = (int) Math.max(0, skipped);
            copy.limit = Math.max(0, count);
        });
    }
}
