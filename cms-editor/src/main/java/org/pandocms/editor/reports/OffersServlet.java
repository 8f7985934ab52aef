package org.pandocms.editor.reports;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reports.Offer;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.JsonServlet;

/** Lists the reports that are offered on an item. */
@WebServlet("/pando/api/reports/offers")
public class OffersServlet extends JsonServlet<OffersServlet.Question> {

    private static final Set<String> FOR_DEVELOPERS =
            Set.of("unused-components", "usage", "migration", "local-changes");

    /** Empty for everything. */
    record Question(String context) {}

    /** The fields are given for a query report that the author may change in its dialog. */
    record Offered(
            String key,
            String title,
            String description,
            String type,
            List<Ref> templates,
            Map<String, String> fields) {}

    /** A site with the top of its content. */
    record Place(String id, String name, String top) {}

    record Answer(Ref context, List<Offered> reports, List<Place> sites) {}

    @Inject
    Pando pando;

    @Inject
    DraftRenderer renderer;

    public OffersServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item context = pando.reports().contextOf(author.user(), question.context());
        ContentReader draft = context.reader();
        Sites sites = Sites.of(draft);
        boolean develops = Stream.of(SystemIds.TEMPLATES, SystemIds.LAYOUT)
                .anyMatch(top -> pando.readers().worksIn(author.user(), top));
        return new Answer(
                Ref.of(context),
                Offer.on(context, renderer.reports()).stream()
                        .filter(offer -> develops || !FOR_DEVELOPERS.contains(offer.type()))
                        .map(offer -> json(offer, draft))
                        .toList(),
                sites.all().stream()
                        .filter(site -> site.admits(draft)
                                && draft.item(site.startItem()).isPresent())
                        .map(site -> new Place(
                                site.id().toString(),
                                site.name(),
                                sites.topOf(site, draft).toString()))
                        .toList());
    }

    private Offered json(Offer offer, ContentReader draft) {
        return new Offered(
                offer.key(),
                offer.title(),
                offer.description(),
                offer.type(),
                offer.templates().stream()
                        .flatMap(template -> draft.find(template).stream())
                        .map(Ref::of)
                        .toList(),
                draft.find(offer.key())
                        .filter(item -> author.isAdministrator() && offer.type().equals("query"))
                        .map(item -> Map.of("Query", item.text("Query"), "Columns", item.text("Columns")))
                        .orElse(Map.of()));
    }
}
