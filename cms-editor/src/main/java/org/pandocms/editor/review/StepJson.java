package org.pandocms.editor.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.media.Media;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.workflow.ActionKind;
import org.pandocms.core.workflow.Checks;
import org.pandocms.core.workflow.Parts;
import org.pandocms.core.workflow.Transition;
import org.pandocms.core.workflow.Workflows;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.texts.Texts;

/**
 * What a command would do.
 *
 * @param revision what to run it with, for it to be just this
 * @param moving the item and the parts that move with it
 * @param along the parts that need no approval, and aren't live as they are
 * @param staying the parts that wait, and that this command can't move
 * @param obstacles why it would be refused
 */
public record StepJson(
        long revision,
        String to,
        boolean approves,
        boolean publishes,
        List<ChangeJson> moving,
        List<ChangeJson> along,
        List<ChangeJson> staying,
        List<String> obstacles) {
    private static final int ROWS = 100;
    private static final int WITH_REACH = 8;

    public static StepJson of(Pando pando, Item item, String command, @Nullable Links links) {
        Transition transition = Workflows.rehearse(item, command);
        var obstacles = new ArrayList<String>();
        transition
                .ownWorkOf(item.reader().user())
                .ifPresent(own -> obstacles.add(Texts.of("step.ownWork", ChangeJson.nameOf(own))));
        Checks.failedBy(transition)
                .forEach(failed -> obstacles.add(failed.item().name() + ": " + failed.finding()));
        return new StepJson(
                item.reader().step(),
                transition.main().to().name(),
                transition.main().to().isFinal(),
                transition.actions().stream().anyMatch(step -> step.kind() == ActionKind.PUBLISH),
                rows(pando, item, transition.moves().stream().map(Transition.Move::item), links),
                rows(pando, item, transition.others().stream().filter(part -> isUnpublished(pando, part)), links),
                rows(pando, item, transition.staying().stream(), links),
                obstacles.stream().limit(ROWS).toList());
    }

    /** The item, and its parts that aren't live as they are. */
    public static List<ChangeJson> unpublished(Pando pando, Item item, @Nullable Links links) {
        return rows(
                pando,
                item,
                Stream.concat(Stream.of(item), Parts.of(item).stream().filter(part -> isUnpublished(pando, part))),
                links);
    }

    private static boolean isUnpublished(Pando pando, Item part) {
        return !part.is(SystemIds.FOLDER_TEMPLATE) && pando.publisher().status(part) != LiveStatus.LIVE;
    }

    private static List<ChangeJson> rows(Pando pando, Item page, Stream<Item> items, @Nullable Links links) {
        var rows = new ArrayList<ChangeJson>();
        int asked = 0;
        for (Item item : items.limit(ROWS).toList()) {
            ChangeJson row = ChangeJson.of(pando.publisher().difference(item), links);
            boolean shared = !row.page()
                    && !PageContent.isOwn(page, item)
                    && Media.of(item).isEmpty();
            rows.add(shared && asked++ < WITH_REACH ? row.withReach(pando, item, page) : row);
        }
        return rows;
    }
}
