package org.pandocms.core.search;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopDocsCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.Language;

/**
 * One pass over all that a query matches.
 *
 * @param items one entry of each item
 * @param entries those of all languages
 */
record Matching(TopDocs top, FacetsCollector items, FacetsCollector entries) {

    static Matching of(IndexSearcher searcher, Query query, Sort sort, Criteria criteria, Language language)
            throws IOException {
        int wanted = Math.max(10, criteria.offset + criteria.limit);
        TopDocsCollector<?> best = sort.equals(Sort.RELEVANCE)
                ? new TopScoreDocCollectorManager(wanted, null, Integer.MAX_VALUE, false).newCollector()
                : new TopFieldCollectorManager(sort, wanted, null, Integer.MAX_VALUE, false).newCollector();
        var items = new FacetsCollector();
        var entries = criteria.anyLanguage ? new FacetsCollector() : items;
        Collector hits =
                MultiCollector.wrap(best, criteria.facets.isEmpty() && criteria.times.isEmpty() ? null : items);
        Collector all = criteria.anyLanguage
                ? MultiCollector.wrap(
                        new OnePerItem(hits, Facet.LANGUAGE.term(language.code())),
                        criteria.facets.contains(Facet.LANGUAGE) ? entries : null)
                : hits;
        // The searcher has no threads of its own, so it asks for one collector.
        return searcher.search(query, new CollectorManager<Collector, Matching>() {
            @Override
            public Collector newCollector() {
                return all;
            }

            @Override
            public Matching reduce(Collection<Collector> collectors) {
                return new Matching(best.topDocs(), items, entries);
            }
        });
    }

    int total() {
        return (int) top.totalHits.value;
    }
}
