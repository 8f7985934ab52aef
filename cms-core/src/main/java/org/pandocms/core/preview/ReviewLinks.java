package org.pandocms.core.preview;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.store.Columns;
import org.pandocms.core.store.Store;

/** Links that show the draft of one page, in one language, to someone with no account. They expire, and can be withdrawn. */
public final class ReviewLinks {
    public static final int MAX_DAYS = 30;

    private static final int MAX_PER_PAGE = 50;

    /** One link. */
    public record Grant(long id, ItemId page, Language language, String author, Instant expires) {}

    /** The path has a secret that is not kept, so it can be had only here. */
    public record Issued(Grant grant, String path) {}

    /** What a link shows. */
    public record Opened(ContentReader reader, ItemId site) {}

    private final Store store;
    private final Readers readers;
    private final Accounts accounts;
    private final Proposals proposals;
    private final Clock clock;

    public ReviewLinks(Store store, Readers readers, Proposals proposals, Accounts accounts, Clock clock) {
        this.proposals = proposals;
        this.store = store;
        this.readers = readers;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** It takes the right to change the page. */
    public Issued issue(Item page, int days) {
        requireRight(page);
        if (days < 1 || days > MAX_DAYS) {
            throw new ReviewLinkRefusal(Refusal.Kind.INVALID, "A review link lasts from 1 to " + MAX_DAYS + " days.")
                    .exception();
        } else if (of(page).size() >= MAX_PER_PAGE) {
            throw new ReviewLinkRefusal(
                            Refusal.Kind.TOO_LARGE,
                            "A page can have at most " + MAX_PER_PAGE + " review links. Withdraw some.")
                    .exception();
        }
        Site site = Sites.of(page.reader())
                .owning(page)
                .filter(found -> found.serves(page) && found.languages().contains(page.language()))
                .orElseThrow(() -> new ReviewLinkRefusal(
                                Refusal.Kind.INVALID, page.path() + " is no page of a site in " + page.language() + ".")
                        .exception());
        if (!readers.access(User.VISITOR).allows(Right.READ, page.id())) {
            throw new ReviewLinkRefusal(
                            Refusal.Kind.CONFLICT,
                            "Visitors may not read " + page.path() + ", and a review link shows no more than they may.")
                    .exception();
        }
        String secret = Secrets.token();
        return store.writeLedger(ledger -> {
            ledger.manager()
                    .createQuery("delete from ReviewLinkRow l where l.expiresMillis <= :now")
                    .setParameter("now", clock.millis())
                    .executeUpdate();
            var row = new ReviewLinkRow(
                    ledger.newId(), secret, page, clock.instant().plus(Duration.ofDays(days)));
            ledger.manager().persist(row);
            return new Issued(row.toGrant(), site.pathOf(page) + "?" + Preview.REVIEW + "=" + secret);
        });
    }

    /** Those that have not expired, in all languages. */
    public List<Grant> of(Item page) {
        Access.requireAuthor(page.reader().user());
        return valid("itemId", Columns.bytes(page.id()));
    }

    public void withdraw(Item page, long id) {
        requireRight(page);
        int gone = store.writeLedger(ledger -> ledger.manager()
                .createQuery("delete from ReviewLinkRow l where l.id = :id and l.itemId = :page")
                .setParameter("id", id)
                .setParameter("page", Columns.bytes(page.id()))
                .executeUpdate());
        if (gone == 0) {
            throw new ReviewLinkRefusal(Refusal.Kind.NOT_FOUND, "The page has no review link " + id + ".").exception();
        }
    }

    /**
     * The live site with the link's page as it is in the draft, read as a visitor. Empty if the link is unknown or has expired, or
     * if its author could not make it today.
     */
    public Optional<Opened> open(String secret) {
        return valid("secretHash", Sha256.hex(secret)).stream()
                .findFirst()
                .flatMap(grant -> accounts.user(grant.author())
                        .filter(User::isAuthor)
                        .flatMap(user -> readers.draft(user, grant.language()).item(grant.page())))
                .filter(page -> page.reader().may(Right.WRITE, page))
                .flatMap(page -> Sites.of(page.reader())
                        .owning(page)
                        .map(site -> new Opened(proposals.of(page, site, User.VISITOR), site.id())));
    }

    private List<Grant> valid(String attribute, Object value) {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select l from ReviewLinkRow l where l." + attribute
                                        + " = :value and l.expiresMillis > :now order by l.id",
                                ReviewLinkRow.class)
                        .setParameter("value", value)
                        .setParameter("now", clock.millis())
                        .getResultList())
                .stream()
                .map(ReviewLinkRow::toGrant)
                .toList();
    }

    private static void requireRight(Item page) {
        Access.requireWriter(page.reader().user());
        page.reader().require(Right.WRITE, page);
    }
}
