package org.pandocms.core.publishing;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Tree;
import org.pandocms.core.publishing.PublishItems.Choices;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.RightsRefusal;

/** Which items one user may publish. It takes {@code item:publish} in each language that would go live or come off. */
final class PublishRights {
    private final Access access;
    private final Tree draft;
    private final Tree live;
    private final Choices choices;

    PublishRights(ContentReader draft, Tree live, Choices choices) {
        this.access = draft.access();
        this.draft = draft.definitions().tree();
        this.live = live;
        this.choices = choices;
    }

    boolean allow(ItemId id) {
        return access.user().administrator()
                || access.allowsInAll(
                        Right.PUBLISH, id, languagesOf(id, draft.item(id).isEmpty()));
    }

    /** The first of the items that the request names and the user may not publish. */
    Optional<Refusal> objectionTo(PublishItems request, Function<String, ItemId> resolve) {
        return Stream.concat(
                        request.items().stream().map(resolve).filter(id -> !allow(id)),
                        request.unpublish().stream()
                                .map(resolve)
                                .filter(id -> !access.allowsInAll(Right.PUBLISH, id, languagesOf(id, true))))
                .findFirst()
                .map(id -> new RightsRefusal.Denied(
                        access.user().name(),
                        access.lacking(Right.PUBLISH, id, languagesOf(id, true)),
                        draft.lastPath(draft.lastKnown(id).orElseThrow())));
    }

    /** A part that lacks the chosen languages goes along for them, as a picture does. */
    private Set<Language> languagesOf(ItemId id, boolean whole) {
        if (!whole && !choices.languages().isEmpty()) {
            return choices.languages();
        }
        return Stream.of(draft, live)
                .flatMap(tree -> tree.item(id).stream())
                .flatMap(item -> item.languages().stream())
                .collect(Collectors.toSet());
    }
}
