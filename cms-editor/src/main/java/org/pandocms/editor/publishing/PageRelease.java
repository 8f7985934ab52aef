package org.pandocms.editor.publishing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;

/**
 * What publishing a page takes along: its parts, and the items that the author edited on it. These may be other pages, as in a
 * menu, and those go without their own parts unless they have never been live.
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
        }
        Publication rehearsal = pando.publisher().rehearse(user, PublishItems.withParts(List.of(page.id())));
        List<ItemId> differing = Stream.of(
                        waiting().stream().map(Item::id),
                        // A publish also carries rules along, but those hold without it.
                        rehearsal.published().stream()
                                .filter(id -> page.reader()
                                        .item(id)
                                        .map(this::differs)
                                        .orElse(true)),
                        rehearsal.heldBack().stream()
                                .flatMap(held -> page.reader().item(held.id()).stream())
                                .filter(this::differs)
                                .map(Item::id))
                .flatMap(ids -> ids)
                .toList();
        if (differing.isEmpty()) {
            return rehearsal.removed().isEmpty() ? LiveStatus.LIVE : LiveStatus.CHANGED;
        }
        boolean booked = differing.stream()
                .allMatch(id -> page.reader()
                        .item(id)
                        .map(pando.publishing().timetable()::status)
                        .equals(Optional.of(LiveStatus.SCHEDULED)));
        return booked ? LiveStatus.SCHEDULED : LiveStatus.CHANGED;
    }

    private LiveStatus ownStatus() {
        LiveStatus status = pando.publishing().timetable().status(page);
        boolean lacksLanguage = (status == LiveStatus.LIVE || status == LiveStatus.CHANGED)
                && page.exists()
                && live(page).isEmpty();
        return lacksLanguage ? LiveStatus.NOT_LIVE : status;
    }

    /** The edited items that visitors don't yet see as they are. */
    List<Item> waiting() {
        return edited.stream().filter(this::differs).toList();
    }

    PublishItems request() {
        var whole = new LinkedHashSet<>(List.of(page.id()));
        var alone = new LinkedHashSet<ItemId>();
        for (Item item : waiting()) {
            boolean livePage = Layout.isPageInAnyLanguage(item) && live(item).isPresent();
            (livePage && !item.id().equals(page.id()) ? alone : whole).add(item.id());
        }
        return PublishItems.withParts(whole).with(new PublishItems.Choices(false, Set.of(), false, alone, Set.of()));
    }

    /** Where visitors find the page now. */
    Optional<String> liveUrl(ServerAddress from) {
        return live(page).flatMap(item -> Sites.of(item.reader()).urlOf(item, from));
    }

    private Optional<Item> live(Item item) {
        return pando.readers().live(user, page.language()).item(item.id()).filter(Item::exists);
    }

    private boolean differs(Item item) {
        return pando.publisher().status(item) != LiveStatus.LIVE;
    }
}
