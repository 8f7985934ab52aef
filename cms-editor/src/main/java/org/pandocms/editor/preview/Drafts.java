package org.pandocms.editor.preview;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.preview.DraftMedia;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.PreviewHost;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.texts.Texts;

/** Opens drafts for this request's author. Each gets a fresh ticket. */
@RequestScoped
public class Drafts {

    @Inject
    HttpServletRequest request;

    @Inject
    Pando pando;

    @Inject
    Author author;

    @Inject
    DraftRenderer renderer;

    /** Refuses an item that the author can't read, or that is in no site. */
    public Draft open(String page, String language) {
        return open(author.draft(Language.of(language)).require(page));
    }

    public Draft open(Item page) {
        if (isForForm()) {
            return open(
                    page,
                    Sites.of(page.reader()).owning(page).or(() -> near(page)).orElse(Site.NONE));
        }
        return open(
                page,
                Sites.of(page.reader())
                        .owning(page)
                        .orElseThrow(() -> new RequestRefusal(
                                        Refusal.Kind.NOT_FOUND, Texts.of("page.notAPage", page.displayName()))
                                .exception()));
    }

    public Draft open(Item page, Site site) {
        if (!site.admits(page.reader())) {
            throw new RequestRefusal(Refusal.Kind.DENIED, Texts.of("page.closedSite", site.name())).exception();
        }
        ServerAddress editor = author.address();
        String ticket = pando.identities()
                .tickets()
                .issue(new Tickets.Ticket(
                        author.user(),
                        site.id(),
                        editor.toString(),
                        author.session().id()));
        var media = new DraftMedia(
                pando.readers().live(User.VISITOR, Language.ENGLISH),
                "?" + Preview.MODE + "=preview&" + Preview.TICKET + "=" + ticket);
        ServerAddress address = PreviewHost.seenFrom(editor, pando.settings()).orElse(editor);
        return new Draft(
                page,
                new Links(page.reader(), site, address, media, "", ""),
                ticket,
                renderer,
                pando.locks().against(page.reader()),
                pando.media().signatures(),
                isForForm());
    }

    /** The content editor says so in the address of each request. */
    private boolean isForForm() {
        return "form".equals(request.getParameter("for"));
    }

    /** The site in whose folder an item lies, such as its shared content. */
    private static Optional<Site> near(Item item) {
        ContentReader reader = item.reader();
        Sites sites = Sites.of(reader);
        List<ItemId> ancestry = item.ancestry();
        return sites.all().stream()
                .filter(site -> site.admits(reader)
                        && reader.item(site.startItem()).isPresent()
                        && ancestry.contains(sites.topOf(site, reader)))
                .findFirst();
    }

    /** Whether drafts load from another origin than the editor's. */
    public boolean areSetApart() {
        return pando.settings().previewHost().isPresent();
    }
}
