package org.pandocms.editor.preview;

import java.util.Optional;
import org.pandocms.core.locks.Coverage;
import org.pandocms.core.media.Signatures;
import org.pandocms.core.pageediting.EditedLayout;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.editor.texts.Texts;

/**
 * The page that a request is about.
 *
 * @param links resolves links as the page in the frame does
 * @param ticket as it stands in the addresses that are made for this request
 * @param locks what others have checked out
 * @param inForm whether the content editor asks, for which any item will do as the page
 */
public record Draft(
        Item page,
        Links links,
        String ticket,
        DraftRenderer renderer,
        Coverage locks,
        Signatures signatures,
        boolean inForm) {
    public Site site() {
        return links.site();
    }

    public ContentReader reader() {
        return page.reader();
    }

    /** Whether there is anything to show in its language. */
    public boolean isServed() {
        return inForm || (site().languages().contains(page.language()) && site().serves(page));
    }

    /** Says who else has locked the item. */
    public Optional<String> heldByAnother(Item item) {
        return locks.of(item.id())
                .map(lock -> Texts.of(
                        "field.lock.held", lock.owner().substring(lock.owner().indexOf('\\') + 1)));
    }

    public RenderedDraft render() {
        return renderer.render(page, links);
    }

    /** One who may edit only some of the page's languages changes the layout of this one alone. */
    public EditedLayout layout(boolean allLanguages) {
        return new EditedLayout(
                page.id(),
                page.language(),
                allLanguages && page.reader().mayInAll(Right.WRITE, page),
                item -> renderer.arrange(item, new Links(item.reader(), site(), links.address(), "", "")));
    }

    /** The page with markers and the canvas script. */
    public String forEditing() {
        return address("edit");
    }

    /** The page as visitors will see it. */
    public String forPreview() {
        return address("preview");
    }

    /** The page as it is live or was in a version, with what has gone since marked. */
    public String before(String version) {
        return forPreview() + "&" + Preview.VERSION + "=" + version + "&" + Preview.MARKED + "=before#pando-change";
    }

    /** The draft, with what is new since then marked. */
    public String after(String version) {
        return forPreview() + "&" + Preview.VERSION + "=" + version + "&" + Preview.MARKED + "=after#pando-change";
    }

    private String address(String mode) {
        return links.address() + site().pathOf(page) + "?" + Preview.MODE + "=" + mode + "&" + Preview.TICKET + "="
                + ticket + "&" + Preview.ITEM + "=" + page.id();
    }
}
