package org.pandocms.editor.gallery;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.Marks;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.media.Media;
import org.pandocms.core.pageediting.Datasources;
import org.pandocms.core.pageediting.Gallery;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists what a page's site offers. The shell narrows that down to what an area allows. */
@WebServlet("/pando/api/gallery")
public class GalleryServlet extends JsonServlet<GalleryServlet.Question> {
    record Question(String page, String language) {}

    /**
     * A rendering or a section.
     *
     * @param renderings what it puts into the area itself
     * @param generic whether it has no view yet
     * @param order within its group, lowest first
     */
    record Entry(
            String id,
            String title,
            String description,
            String group,
            String picture,
            String icon,
            List<String> renderings,
            boolean section,
            boolean takesContent,
            boolean generic,
            int order) {}

    @Inject
    Drafts drafts;

    public GalleryServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Draft draft = drafts.open(question.page(), question.language());
        return Stream.concat(
                        Gallery.renderingsFor(draft.page(), item -> hasView(draft, item)).stream()
                                .map(item -> ofRendering(draft, item)),
                        Gallery.sectionsFor(draft.page()).stream().flatMap(item -> ofSection(draft, item).stream()))
                .toList();
    }

    private static boolean hasView(Draft draft, Item rendering) {
        return rendering.is(SystemIds.SNIPPET_TEMPLATE) || draft.renderer().hasView(draft.site(), rendering.name());
    }

    private static Entry ofRendering(Draft draft, Item rendering) {
        String group = rendering.text(SystemFields.GALLERY_GROUP).strip();
        String icon = rendering.text(SystemFields.ICON).strip();
        return new Entry(
                rendering.id().toString(),
                rendering.displayName(),
                rendering.text(SystemFields.SHORT_DESCRIPTION),
                group.isEmpty() ? rendering.path().parent().name() : group,
                pictureOf(draft, rendering),
                icon.matches("pi-[a-z-]+") ? icon : "pi-box",
                List.of(rendering.id().toString()),
                false,
                !Datasources.templatesOf(draft.page(), rendering.id()).isEmpty(),
                !hasView(draft, rendering),
                Marks.parseSortOrder(rendering.text(SystemFields.SORT_ORDER)));
    }

    /** Empty for a section that is broken, which must not close the gallery. */
    private static Optional<Entry> ofSection(Draft draft, Item section) {
        ComponentGroup group;
        try {
            group = Gallery.componentsOf(section);
        } catch (RefusedException unreadable) {
            return Optional.empty();
        }
        List<Item> parts = group.components().stream()
                .flatMap(each -> draft.reader().item(each.rendering()).stream())
                .toList();
        String own = pictureOf(draft, section);
        String description = section.text(SystemFields.SHORT_DESCRIPTION);
        return parts.stream()
                .findFirst()
                .map(first -> new Entry(
                        section.id().toString(),
                        section.displayName(),
                        description.isBlank()
                                ? parts.stream()
                                        .map(Item::displayName)
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                : description,
                        Texts.of("gallery.sections"),
                        own.isEmpty() ? pictureOf(draft, first) : own,
                        "pi-th-large",
                        group.tops().stream()
                                .map(each -> each.rendering().toString())
                                .toList(),
                        true,
                        false,
                        false,
                        0));
    }

    private static String pictureOf(Draft draft, Item item) {
        return draft.links()
                .targetOf(ElementValue.parse(item.text(SystemFields.THUMBNAIL)))
                .flatMap(Media::of)
                .map(draft.links()::to)
                .or(() -> draft.renderer().thumbnail(draft.site(), item.name(), ""))
                .orElse("");
    }
}
