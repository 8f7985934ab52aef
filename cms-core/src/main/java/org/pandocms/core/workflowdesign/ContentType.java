package org.pandocms.core.workflowdesign;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;

/**
 * A template that can be put under a workflow.
 *
 * @param workflow the id of its default workflow, which may be a base template's, or empty
 */
public record ContentType(String id, String name, String folder, String workflow) {
    /** By name. Pando's own and those of components' parameters are left out, unless they have a workflow. */
    public static List<ContentType> all(ContentReader draft) {
        Access.requireAdministrator(draft.user(), "design workflows");
        return draft.definitions().tree().instancesOf(SystemIds.TEMPLATE).stream()
                .flatMap(id -> draft.item(id).stream())
                .filter(template -> workflowOf(template).isPresent() || isForContent(template))
                .map(template -> new ContentType(
                        template.id().toString(),
                        template.displayName(),
                        folderOf(template),
                        workflowOf(template).map(ItemId::toString).orElse("")))
                .sorted(Comparator.comparing(ContentType::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(ContentType::folder))
                .toList();
    }

    private static boolean isForContent(Item template) {
        return !template.path().toString().startsWith("/templates/System/")
                && !template.reader()
                        .definitions()
                        .templates()
                        .get(template.id())
                        .is(SystemIds.RENDERING_PARAMETERS_TEMPLATE);
    }

    static Optional<ItemId> workflowOf(Item template) {
        ContentReader reader = template.reader();
        return ItemId.parse(
                        reader.definitions().templates().standardValue(template.id(), SystemFields.DEFAULT_WORKFLOW))
                .flatMap(reader::item)
                .map(Item::id);
    }

    private static String folderOf(Item template) {
        String path = template.path().toString();
        return path.substring(0, path.lastIndexOf('/'));
    }
}
