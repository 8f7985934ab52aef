package org.pandocms.editor.search;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Inspection;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.JsonServlet;

/** The index viewer's questions. */
@WebServlet("/pando/api/admin/indexes")
public class IndexesServlet extends JsonServlet<IndexesServlet.Question> {

    private static final int PAGE_SIZE = 20;
    private static final int LONGEST_SHOWN = 2_000;

    enum Asked {
        OVERVIEW,
        REBUILD,
        ENTRIES,
        SKIPPED,
        TITLE_WORDS,
        TEXT_WORDS
    }

    record Question(Asked asked, String index, boolean live, String language, String words, int offset) {}

    record Overview(List<Inspection.Overview> indexes, int documentsWaiting, Map<String, String> languages) {}

    record Entry(
            Ref item,
            String language,
            String site,
            List<String> passages,
            List<String> problems,
            Map<String, List<String>> facets,
            Inspection.@Nullable Reason ranking) {}

    @Inject
    Pando pando;

    public IndexesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Inspection inspection = pando.search().inspection(author.user());
        if (question.asked() == Asked.REBUILD) {
            inspection.rebuild(question.index(), question.live());
        }
        Criteria criteria = Criteria.ALL.index(question.index()).range(question.offset(), PAGE_SIZE);
        return switch (question.asked()) {
            case OVERVIEW, REBUILD ->
                new Overview(
                        inspection.indexes(),
                        inspection.documentsWaiting(),
                        author.draft(Language.ENGLISH).languages().stream()
                                .collect(Collectors.toMap(Language::code, Language::englishName)));
            case ENTRIES ->
                inspection
                        .entries(question.live(), Language.of(question.language()), criteria.text(question.words()))
                        .map(IndexesServlet::entryOf);
            case SKIPPED ->
                inspection
                        .entries(
                                question.live(),
                                Language.ENGLISH,
                                criteria.inAnyLanguage().where(Filter.Is.SKIPPED))
                        .map(IndexesServlet::entryOf);
            case TITLE_WORDS, TEXT_WORDS ->
                inspection.words(
                        question.index(), question.live(), question.asked() == Asked.TITLE_WORDS, question.words());
        };
    }

    private static Entry entryOf(Inspection.Entry entry) {
        Item item = entry.item();
        var facets = new LinkedHashMap<String, List<String>>();
        entry.facets()
                .forEach((facet, values) -> facets.put(
                        facet.key(),
                        values.stream()
                                .map(value -> ItemId.parse(value)
                                        .flatMap(item.reader()::item)
                                        .map(Item::displayName)
                                        .orElse(value))
                                .toList()));
        return new Entry(
                Ref.of(item),
                item.language().code(),
                Sites.of(item.reader()).owning(item).map(Site::name).orElse(""),
                entry.passages().stream()
                        .map(text -> text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + " …" : text)
                        .toList(),
                entry.problems(),
                facets,
                entry.ranking());
    }
}
