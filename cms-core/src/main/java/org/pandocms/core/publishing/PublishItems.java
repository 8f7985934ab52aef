package org.pandocms.core.publishing;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/**
 * What to publish. The id of a deleted item publishes its removal.
 *
 * @param items ids or paths
 * @param unpublish ids or paths of items to take off the live site, in all languages and with their descendants
 * @param subtree whether the descendants of the items go along
 * @param related whether their datasources and media go along
 */
public record PublishItems(
        List<String> items, List<String> unpublish, boolean subtree, boolean related, Choices choices) {
    /**
     * What most requests leave as it is.
     *
     * @param everything whether all that differs from the live site goes along
     * @param languages empty for all. Shared values go live in any case
     * @param clones whether the live clones of the items go along
     * @param alone items that go without their descendants and parts
     * @param leftOut items that stay as they are, however they came to be chosen
     */
    public record Choices(
            boolean everything, Set<Language> languages, boolean clones, Set<ItemId> alone, Set<ItemId> leftOut) {
        public static final Choices NONE = new Choices(false, Set.of(), false, Set.of(), Set.of());

        public Choices in(Set<Language> chosen) {
            return new Choices(everything, chosen, clones, alone, leftOut);
        }

        public Choices withClones() {
            return new Choices(everything, languages, true, alone, leftOut);
        }

        boolean takes(Language language) {
            return languages.isEmpty() || languages.contains(language);
        }
    }

    public PublishItems(List<String> items, List<String> unpublish, boolean subtree, boolean related) {
        this(items, unpublish, subtree, related, Choices.NONE);
    }

    /** A page with its parts, as an author publishes it. */
    public static PublishItems withParts(Collection<ItemId> items) {
        return new PublishItems(items.stream().map(ItemId::toString).toList(), List.of(), false, true);
    }

    /** All of a site's content, and its own item if the user may publish that. */
    public static PublishItems site(ContentReader draft, Site site) {
        Stream<ItemId> own =
                draft.item(site.id()).filter(item -> draft.mayInAny(Right.PUBLISH, item)).map(Item::id).stream();
        return new PublishItems(
                Stream.concat(Stream.of(Sites.of(draft).topOf(site, draft)), own)
                        .map(ItemId::toString)
                        .toList(),
                List.of(),
                true,
                true);
    }

    /** For a request that names no languages: in those in which the user may publish the page, if that is only some. */
    public PublishItems withinRightsTo(Item page) {
        Set<Language> allowed = page.reader().languages().stream()
                .filter(language -> page.reader().may(Right.PUBLISH, page.in(language)))
                .collect(Collectors.toSet());
        return choices.languages().isEmpty()
                        && !allowed.containsAll(page.reader().languages())
                ? with(choices.in(allowed))
                : this;
    }

    public PublishItems with(Choices other) {
        return new PublishItems(items, unpublish, subtree, related, other);
    }
}
