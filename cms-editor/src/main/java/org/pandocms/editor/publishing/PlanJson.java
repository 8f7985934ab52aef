package org.pandocms.editor.publishing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.media.Media;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.pages.Reach;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.Rehearsal;
import org.pandocms.core.publishing.ReleasedItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.templates.Templates;
import org.pandocms.editor.texts.Texts;

/**
 * What a publish would do. The lists have their first rows, and the counts are whole.
 *
 * @param commit what to publish from, for it to be just this
 * @param dated how many items would be booked for their own dates
 * @param clones how many live clones would keep their old values
 */
public record PlanJson(
        long commit,
        int publishedCount,
        List<ChangeJson> published,
        int removedCount,
        List<ChangeJson> removed,
        int heldCount,
        List<HeldJson> held,
        int dated,
        int clones,
        List<String> deadLinks) {
    private static final int ROWS = 50;
    private static final int WITH_REACH = 8;

    /** Past this many changes, nobody reads what is said of single ones, and the clones are in the publish or far too many to offer. */
    private static final int FEW = 2_000;

    static int clonesLeftBy(Rehearsal rehearsal) {
        return rehearsal.changes().size() > FEW
                ? 0
                : rehearsal.clonesLeftBehind().size();
    }

    /** The page at hand is the one that the author is on, if any. */
    public static PlanJson of(
            Pando pando, Rehearsal rehearsal, @Nullable Item atHand, @Nullable Links links, int clones) {
        Publication publication = rehearsal.publication();
        var published = new ArrayList<ChangeJson>();
        int asked = 0;
        // What reaches far comes first, even in a long list.
        for (ReleasedItem released : rehearsal.items(false, FEW).stream()
                .sorted(Comparator.comparing(each -> rank(each.item(), atHand)))
                .limit(ROWS)
                .toList()) {
            Item item = released.item();
            ChangeJson row = ChangeJson.of(released, links);
            boolean shared = !row.page()
                    && (atHand == null || !PageContent.isOwn(atHand, item))
                    && Media.of(item).isEmpty();
            boolean mayReach = shared && released.how() == ReleasedItem.How.CHANGED && asked++ < WITH_REACH;
            published.add(mayReach ? row.withReach(pando, item, requireNonNullElse(atHand, item)) : row);
        }
        return new PlanJson(
                rehearsal.plan().commit(),
                publication.published().size(),
                published,
                publication.removed().size(),
                rehearsal.items(true, ROWS).stream()
                        .map(released -> ChangeJson.of(released, null))
                        .toList(),
                publication.heldBack().size(),
                publication.heldBack().stream()
                        .limit(ROWS)
                        .map(held -> HeldJson.of(held, rehearsal.draft()))
                        .toList(),
                (int) rehearsal.plan().dates().stream().filter(DueDate::arrives).count(),
                clones,
                Stream.concat(
                                worded("publish.deadLink", rehearsal.deadLinks(ROWS)),
                                worded("publish.lostLink", rehearsal.lostLinks(pando.links(), ROWS)))
                        .toList());
    }

    private static Stream<String> worded(String key, List<Rehearsal.DeadLink> links) {
        var holders = new LinkedHashMap<String, Set<String>>();
        links.forEach(link -> holders.computeIfAbsent(ChangeJson.nameOf(link.target()), target -> new LinkedHashSet<>())
                .add(ChangeJson.nameOf(link.holder())));
        return holders.entrySet().stream()
                .map(entry -> Texts.of(
                        key,
                        String.join(", ", entry.getValue()),
                        entry.getKey(),
                        entry.getValue().size()));
    }

    private static int rank(Item item, @Nullable Item atHand) {
        if (atHand != null && item.id().equals(atHand.id())) {
            return 0;
        }
        return item.name().equalsIgnoreCase(Templates.STANDARD_VALUES_NAME) || Reach.isDesign(item) ? 1 : 2;
    }
}
