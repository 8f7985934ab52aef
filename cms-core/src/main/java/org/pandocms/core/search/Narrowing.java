package org.pandocms.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.clearance.Clearance;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.IndexDefinition;
import org.pandocms.core.indexing.Schema;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.sites.Route;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;

/** Turns filters and orders into Lucene's. One on a field that is closed to the user finds nothing, or leaves the order alone. */
record Narrowing(Definitions definitions, IndexDefinition index, Clearance clearance) {

    private record Scopes(Memo<Site, Query> bySite) {}

    Query of(List<Filter> filters, @Nullable Language language) {
        var all = new BooleanQuery.Builder()
                .add(
                        new TermQuery(language == null ? Schema.ENTRY : Facet.LANGUAGE.term(language.code())),
                        Occur.FILTER);
        for (Filter filter : filters) {
            if (filter instanceof Filter.Except except) {
                all.add(new TermQuery(Schema.term(Schema.ID, except.item())), Occur.MUST_NOT);
            } else {
                all.add(of(filter), Occur.FILTER);
            }
        }
        return all.build();
    }

    private Query of(Filter filter) {
        if (filter instanceof Filter.Within within) {
            return any(
                    Schema.WITHIN,
                    within.tops().stream()
                            .map(top -> Schema.term(Schema.WITHIN, top))
                            .toList());
        } else if (filter instanceof Filter.BasedOn based) {
            return any(
                    Schema.TRAIT,
                    based.templates().stream().map(Schema::basedOn).toList());
        } else if (filter instanceof Filter.Has has) {
            return isClosed(has.facet())
                    ? new MatchNoDocsQuery()
                    : new TermQuery(has.facet().term(has.value()));
        } else if (filter instanceof Filter.Between range) {
            return numberField(range.field())
                    .map(field -> NumericDocValuesField.newSlowRangeQuery(
                            field, Schema.sortable(range.from()), Schema.sortable(range.to())))
                    .orElseGet(MatchNoDocsQuery::new);
        } else if (filter instanceof Filter.PagesOf pages) {
            return definitions
                    .derive(Scopes.class, tree -> new Scopes(tree.memo()))
                    .bySite()
                    .get(pages.site(), this::pagesOf);
        }
        return new TermQuery(
                switch ((Filter.Is) filter) {
                    case PAGE -> Schema.PAGE;
                    case FILE -> Schema.FILE;

                    case SKIPPED -> Schema.SKIPPED;
                });
    }

    /** Worked out here and not in the index, so that a change to a site needs nothing indexed again. */
    private Query pagesOf(Site site) {
        ContentReader reader = ContentReader.system(definitions);
        Tree tree = definitions.tree();
        ItemId start = site.startItem();
        List<Term> otherSites = Sites.of(reader).all().stream()
                .map(Site::startItem)
                .filter(other -> !other.equals(start)
                        && tree.item(other)
                                .filter(item -> tree.isWithin(item, start))
                                .isPresent())
                .map(other -> Schema.term(Schema.WITHIN, other))
                .toList();
        var pages = new BooleanQuery.Builder()
                .add(new TermQuery(Schema.term(Schema.WITHIN, start)), Occur.FILTER)
                .add(new TermQuery(Schema.PAGE), Occur.FILTER)
                .add(any(Schema.WITHIN, otherSites), Occur.MUST_NOT);
        var all = new BooleanQuery.Builder()
                .add(pages.build(), Occur.SHOULD)
                .add(new TermQuery(Schema.term(Schema.ID, start)), Occur.SHOULD)
                .add(new TermQuery(Schema.UNLISTED), Occur.MUST_NOT);
        var frames = new ArrayList<ItemId>();
        for (Route route : SiteParts.of(reader, site).routes()) {
            frames.add(route.page());
            all.add(
                    new BooleanQuery.Builder()
                            .add(new TermQuery(Schema.term(Schema.WITHIN, route.root())), Occur.FILTER)
                            .add(new TermQuery(Schema.basedOn(route.template())), Occur.FILTER)
                            .build(),
                    Occur.SHOULD);
        }
        Stream.of(SystemFields.SITE_NOT_FOUND_PAGE, SystemFields.SITE_ERROR_PAGE)
                .forEach(field -> tree.item(site.id())
                        .flatMap(item -> ItemId.parse(item.ownText(field)))
                        .ifPresent(frames::add));
        return all.add(
                        any(
                                Schema.ID,
                                frames.stream()
                                        .map(id -> Schema.term(Schema.ID, id))
                                        .toList()),
                        Occur.MUST_NOT)
                .build();
    }

    private static Query any(String field, List<Term> terms) {
        return switch (terms.size()) {
            case 0 -> new MatchNoDocsQuery();
            case 1 -> new TermQuery(terms.get(0));
            default -> new TermInSetQuery(field, terms.stream().map(Term::bytes).toList());
        };
    }

    boolean isClosed(Facet facet) {
        return (facet == Facet.TAG && clearance.closesAnyOf(index.tagFields()))
                || (facet == Facet.YEAR && clearance.closesAnyOf(index.dateFields()));
    }

    private Optional<String> numberField(String name) {
        String key = Names.key(name.strip());
        return switch (key) {
            case Order.UPDATED -> Optional.of(Schema.UPDATED);
            case Order.DATE -> isClosed(Facet.YEAR) ? Optional.empty() : Optional.of(Schema.DATE);
            default -> clearance.closesAnyOf(List.of(key)) ? Optional.empty() : Optional.of(Schema.valueOf(key));
        };
    }

    /** Without words no hit is better than another, so the latest come first. Items without the value come last. */
    Sort sortOf(Order wanted, boolean worded) {
        Order order = wanted.by().isEmpty() && !worded ? new Order(Order.DATE, true) : wanted;
        if (order.by().equals(Order.NAME)) {
            return new Sort(new SortField(Schema.NAME, SortField.Type.STRING, order.descending()));
        }
        return Optional.of(order.by())
                .filter(by -> !by.isEmpty())
                .flatMap(this::numberField)
                .map(field -> {
                    var by = new SortField(field, SortField.Type.LONG, order.descending());
                    by.setMissingValue(order.descending() ? Long.MIN_VALUE : Long.MAX_VALUE);
                    return new Sort(by);
                })
                .orElse(Sort.RELEVANCE);
    }
}
