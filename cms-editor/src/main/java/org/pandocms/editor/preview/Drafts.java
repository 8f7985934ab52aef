package org.pandocms.editor.preview;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.pandocms.core.Pando;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.signin.PreviewHost;

/** Makes the addresses of drafts for this request's author. Each carries a fresh ticket. */
@RequestScoped
public class Drafts {
    @Inject
    Pando pando;

    @Inject
    Author author;

    /** The page with markers and the canvas script. */
    public String forEditing(Site site, Item page) {
        return address(site, page, "edit");
    }

    /** The page as visitors will see it. */
    public String forPreview(Site site, Item page) {
        return address(site, page, "preview");
    }

    /** Resolves links as the page in the frame does. */
    public Links links(Site site, ContentReader draft) {
        return new Links(draft, site, author.address(), "?" + Preview.MODE + "=preview&" + ticket(site), "");
    }

    /** Whether drafts load from another origin than the editor's. */
    public boolean areSetApart() {
        return pando.settings().previewHost().isPresent();
    }

    private String address(Site site, Item page, String mode) {
        ServerAddress editor = author.address();
        return PreviewHost.seenFrom(editor, pando.settings()).orElse(editor) + site.pathOf(page) + "?" + Preview.MODE
                + "=" + mode + "&" + ticket(site) + "&" + Preview.ITEM + "=" + page.id();
    }

    private String ticket(Site site) {
        var ticket =
                new Tickets.Ticket(author.user(), site.id(), author.address().toString(), author.session());
        return Preview.TICKET + "=" + pando.tickets().issue(ticket);
    }
}
