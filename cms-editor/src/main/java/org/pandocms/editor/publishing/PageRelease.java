package org.pandocms.editor.publishing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;

/**
 * What one click on Publish takes along: a page with its parts, and the items that the author edited on it. These may
 * be other pages, as in a menu, and those go without their own parts unless they have never been live.
 */
public final class PageRelease {
    private final Pando pando;
    private final Item page;
    private final List<Item> edited;
    private final User user;

    PageRelease(Pando pando, Item page, List<Item> edited) {
        this.pando = pando;
        this.page = page;
        this.edited = edited;
        this.user = page.reader().user();
    }

    /** How a page stands with its parts, in its language. */
    public static LiveStatus statusOf(Pando pando, Item page) {
        return new PageRelease(pando, page, List.of()).status();
    }

    /** The same without its parts, which is far less work. Only a page that is live here can stand otherwise with them. */
    public static LiveStatus ownStatusOf(Pando pando, Item page) {
        return new PageRelease(pando, page, List.of()).ownStatus();
    }

    Item page() {
        return page;
    }

    LiveStatus status() {
        LiveStatus own = ownStatus();
        if (own != LiveStatus.LIVE) {
            return own;
        } else if (!waiting().isEmpty()) {
            return LiveStatus.CHANGED;
        }
        Publication rehearsal = pando.publisher().rehearse(user, PublishItems.withParts(List.of(page.id())));
        boolean heldBack = rehearsal.heldBack().stream()
                .flatMap(held -> page.reader().item(held.id()).stream())
                .anyMatch(this::differs);
        return rehearsal.changesAnything() || heldBack ? LiveStatus.CHANGED : LiveStatus.LIVE;
    }

    private LiveStatus ownStatus() {
        return page.exists() && live().isEmpty()
                ? LiveStatus.NOT_LIVE
                : pando.publisher().status(page);
    }

    /** The edited items that visitors don't yet see as they are. */
    List<Item> waiting() {
        return edited.stream().filter(this::differs).toList();
    }

    Publication publish() {
        var whole = new LinkedHashSet<>(List.of(page.id()));
        var alone = new LinkedHashSet<ItemId>();
        for (Item item : waiting()) {
            boolean livePage =
                    Layout.isPageInAnyLanguage(item) && pando.publisher().status(item) != LiveStatus.NOT_LIVE;
            (livePage && !item.id().equals(page.id()) ? alone : whole).add(item.id());
        }
        PublishItems withParts = PublishItems.withParts(whole);
        return pando.publisher().publish(user, alone.isEmpty() ? withParts : spelledOut(withParts, alone));
    }

    /** A request takes the parts of all its items or of none. So the parts are named, to get by with one release. */
    private PublishItems spelledOut(PublishItems withParts, Set<ItemId> alone) {
        Publication rehearsal = pando.publisher().rehearse(user, withParts);
        List<String> items = Stream.of(
                        alone.stream(),
                        rehearsal.published().stream(),
                        rehearsal.heldBack().stream().map(Publication.HeldBack::id))
                .flatMap(ids -> ids)
                .filter(id -> page.reader().item(id).isPresent())
                .map(ItemId::toString)
                .toList();
        return new PublishItems(items, List.of(), false, false);
    }

    /** Where visitors find the page now. */
    Optional<String> liveUrl(ServerAddress from) {
        return live().flatMap(item -> Sites.of(item.reader()).urlOf(item, from));
    }

    /** Names the other pages that went live, since an author may not expect that. */
    List<String> otherPagesIn(Publication publication) {
        return publication.published().stream()
                .filter(id -> !id.equals(page.id()))
                .flatMap(id -> page.reader().item(id).stream())
                .filter(item -> item.ancestry().contains(SystemIds.CONTENT) && Layout.isPageInAnyLanguage(item))
                .map(Item::displayName)
                .toList();
    }

    private Optional<Item> live() {
        return pando.readers().live(user, page.language()).item(page.id()).filter(Item::exists);
    }

    private boolean differs(Item item) {
        return pando.publisher().status(item) != LiveStatus.LIVE;
    }
}
