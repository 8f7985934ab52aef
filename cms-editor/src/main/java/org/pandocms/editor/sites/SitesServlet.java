package org.pandocms.editor.sites;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Comparator;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.JsonServlet;

/** Lists the sites and the languages. */
@WebServlet("/pando/api/admin/sites")
public class SitesServlet extends JsonServlet<SitesServlet.Question> {

    record Question() {}

    /**
     * One site.
     *
     * @param rival the name of another site with the same address, or empty
     */
    record Listed(
            String id,
            String name,
            String title,
            String host,
            String port,
            String folder,
            List<String> languages,
            String theme,
            Ref start,
            String url,
            LiveStatus status,
            String rival) {}

    record Spoken(String id, String code, String name, String fallback, boolean fixed, LiveStatus status) {}

    record Answer(List<Listed> sites, List<Spoken> languages, List<String> themes) {}

    @Inject
    Pando pando;

    @Inject
    DraftRenderer renderer;

    public SitesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Access.requireAdministrator(author.user(), "use Admin");
        ContentReader draft = author.draft(Language.ENGLISH);
        Sites sites = Sites.of(draft);
        return new Answer(
                sites.all().stream().map(site -> json(site, sites, draft)).toList(),
                draft.require(SystemIds.LANGUAGES).children().stream()
                        .flatMap(item -> Language.parse(item.name()).map(language -> json(item, language)).stream())
                        .sorted(Comparator.comparing(Spoken::name))
                        .toList(),
                List.copyOf(renderer.themes().keySet()));
    }

    private Listed json(Site site, Sites sites, ContentReader draft) {
        Item item = draft.require(site.id());
        return new Listed(
                site.id().toString(),
                site.name(),
                item.text(SystemFields.SITE_TITLE),
                item.text(SystemFields.SITE_HOST),
                item.text(SystemFields.SITE_PORT),
                item.text(SystemFields.SITE_FOLDER),
                site.languages().stream().map(Language::code).toList(),
                site.theme(),
                Ref.of(draft.require(site.startItem())),
                sites.addressOf(site, author.address()) + site.pathOf(site.defaultLanguage(), List.of()),
                pando.publisher().status(item),
                sites.rivalOf(site).map(Site::name).orElse(""));
    }

    private Spoken json(Item item, Language language) {
        String fallback = item.text(SystemFields.FALLBACK_LANGUAGE);
        return new Spoken(
                item.id().toString(),
                language.code(),
                language.englishName(),
                Language.parse(item.reader().find(fallback).map(Item::name).orElse(fallback))
                        .map(Language::code)
                        .orElse(""),
                language.equals(Language.ENGLISH),
                pando.publisher().status(item));
    }
}
