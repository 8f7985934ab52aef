package org.pandocms.core.members;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.Site;

/**
 * How one site lets its members in, by the fields of its item.
 *
 * @param registers whether visitors can make their own accounts
 * @param roles those that they then get
 */
public record MembersArea(Site site, ItemId signInPage, String domain, boolean registers, Set<String> roles) {
    private static final ItemId SIGN_IN_PAGE = ItemId.of("7a4d0000-0000-4000-8000-000000000700");
    private static final ItemId DOMAIN = ItemId.of("7a4d0000-0000-4000-8000-000000000701");
    private static final ItemId REGISTRATION = ItemId.of("7a4d0000-0000-4000-8000-000000000702");
    private static final ItemId ROLES = ItemId.of("7a4d0000-0000-4000-8000-000000000703");

    /** Empty unless the site names a sign-in page. The authors' domain and Pando's own can't be a site's, or visitors could join them. */
    public static Optional<MembersArea> of(ContentReader reader, Site site) {
        Tree tree = reader.definitions().tree();
        StoredItem item = tree.require(site.id());
        String domain = item.ownText(DOMAIN).isEmpty() ? User.VISITOR.domain() : item.ownText(DOMAIN);
        boolean open = domain.matches("[A-Za-z0-9_.-]{1,50}")
                && !domain.equalsIgnoreCase(User.AUTHORS_DOMAIN)
                && !domain.equalsIgnoreCase(User.SYSTEM.domain());
        Set<String> roles = Stream.of(item.ownText(ROLES).split("[|,;]", -1))
                .map(String::strip)
                .filter(role -> !role.isEmpty())
                .collect(Collectors.toSet());
        return ItemId.parse(item.ownText(SIGN_IN_PAGE))
                .flatMap(tree::item)
                .filter(page -> open)
                .map(page -> new MembersArea(
                        site, page.id(), domain, item.ownText(REGISTRATION).equals("1"), roles));
    }

    public boolean has(User user) {
        return user.domain().equalsIgnoreCase(domain) && !user.isAuthor() && !user.equals(User.VISITOR);
    }

    /** The path of the sign-in page in the reader's language, or else in the site's default. Empty if the reader can't see it. */
    public Optional<String> signInPath(ContentReader reader) {
        return reader.item(signInPage).stream()
                .flatMap(page -> Stream.of(page, page.in(site.defaultLanguage())))
                .filter(page -> site.serves(page) && page.ancestry().contains(site.startItem()))
                .findFirst()
                .map(site::pathOf);
    }
}
