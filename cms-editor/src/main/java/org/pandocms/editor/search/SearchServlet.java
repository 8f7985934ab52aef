package org.pandocms.editor.search;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pandocms.core.Pando;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.Item;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Order;
import org.pandocms.core.search.Results;
import org.pandocms.core.search.Snippet;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.form.Sort;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Searches the draft below an item, in all languages. */
@WebServlet("/pando/api/content/search")
public class SearchServlet extends JsonServlet<SearchServlet.Question> {

    private static final int PAGE_SIZE = 30;

    /** As many as one publish or one bulk edit can name. */
    private static final int MAX_CHOSEN = 1_000;

    private static final List<Facet> FACETS =
            List.of(Facet.TEMPLATE, Facet.LANGUAGE, Facet.AUTHOR, Facet.STATE, Facet.TAG);
    private static final List<Integer> DAYS = List.of(1, 7, 30, 365);

    /**
     * What to look for.
     *
     * @param chosen a value for some of the facets, by their keys
     * @param days within how many days it was changed; 0 for any time
     * @param all whether to give only the references, of as many hits as can be acted on
     */
    record Question(
            ItemQuestion below,
            String words,
            Map<String, String> chosen,
            int days,
            String order,
            int offset,
            boolean all) {}

    record Hit(
            Ref item,
            Sort sort,
            String language,
            String type,
            String state,
            String author,
            String updated,
            List<Snippet.Part> snippet) {}

    record Answer(int total, List<Hit> items, Map<String, List<Results.Count>> facets, String corrected) {}

    @Inject
    Pando pando;

    public SearchServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item root = question.below().read(author);
        Criteria criteria = Criteria.ALL
                .inAnyLanguage()
                .asTyped()
                .text(question.words())
                .order(Order.parse(question.order()))
                .where(new Filter.Within(List.of(root.id())))
                .where(new Filter.Except(root.id()));
        for (Facet facet : FACETS) {
            String value = question.chosen().getOrDefault(facet.key(), "");
            criteria = value.isEmpty() ? criteria : criteria.where(new Filter.Has(facet, value));
        }
        if (question.days() > 0) {
            criteria = criteria.where(new Filter.Between(
                    Order.UPDATED, (double) since(question.days()).toEpochMilli(), Double.POSITIVE_INFINITY));
        }
        if (question.all()) {
            return pando.search().find(root.reader(), criteria.withoutSnippets().range(0, MAX_CHOSEN)).hits().stream()
                    .map(hit -> Ref.of(hit.item()))
                    .toList();
        }
        Results found = pando.search()
                .find(
                        root.reader(),
                        criteria.counting(FACETS)
                                .countingChangesSince(
                                        DAYS.stream().map(this::since).toList())
                                .range(question.offset(), PAGE_SIZE));
        var facets = new LinkedHashMap<String, List<Results.Count>>();
        found.facets().forEach((facet, counts) -> facets.put(facet.key(), counts));
        facets.put(
                "days",
                IntStream.range(0, DAYS.size())
                        .mapToObj(at -> new Results.Count(
                                DAYS.get(at).toString(),
                                "",
                                found.changedSince().get(at)))
                        .filter(count -> count.hits() > 0)
                        .toList());
        return new Answer(
                found.total(), found.hits().stream().map(SearchServlet::hitOf).toList(), facets, found.corrected());
    }

    private Instant since(int days) {
        return pando.clock().instant().minus(Duration.ofDays(days));
    }

    private static Hit hitOf(Results.Hit hit) {
        Item item = hit.item();
        Function<ItemId, Optional<String>> name = id -> item.reader().item(id).map(Item::displayName);
        return new Hit(
                Ref.of(item),
                Sort.of(item),
                item.language().code(),
                name.apply(item.templateId()).orElse(""),
                ItemId.parse(item.text(SystemFields.WORKFLOW_STATE))
                        .flatMap(name)
                        .orElse(""),
                item.text(SystemFields.UPDATED_BY),
                RawDates.parseReal(item.text(SystemFields.UPDATED))
                        .map(Instant::toString)
                        .orElse(""),
                hit.snippet().parts());
    }
}
