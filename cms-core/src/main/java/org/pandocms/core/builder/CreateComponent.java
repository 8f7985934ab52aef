package org.pandocms.core.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Makes a rendering together with the templates of its content and of its parameters. Gives the rendering.
 *
 * @param folder the name of the folders for them, below the renderings and below the templates. They are made as needed
 * @param entries a content type or starter of which its content holds a list, or empty
 * @param like a rendering to copy with its templates and variants, or empty. The fields are then not looked at
 */
public record CreateComponent(
        String name,
        String folder,
        List<Design.Field> fields,
        List<Design.Field> parameters,
        String entries,
        String like)
        implements Action<ItemId> {

    private static final ItemId VIEW_RENDERING = ItemId.of("99f8905d-4a87-4eb8-9f8b-a9bebfb3add6");
    private static final ItemId RENDERING_FOLDER = ItemId.of("7ee0975b-0698-493e-b3a2-0b2ef33d0522");
    private static final ItemId TEMPLATE_FOLDER = ItemId.of("0437fee2-44c9-46a6-abe9-28858d9fee8c");
    private static final String PARAMETERS = "Parameters Template";

    @Override
    public ItemId applyTo(ChangeSet changes) {
        ItemId renderings = folderIn(changes, SystemIds.RENDERINGS, RENDERING_FOLDER);
        ItemId templates = folderIn(changes, SystemIds.TEMPLATES, TEMPLATE_FOLDER);
        Map<String, @Nullable String> settings = new HashMap<>();
        BiConsumer<String, ItemId> use = (field, template) -> settings.put(
                field,
                field.equals(PARAMETERS)
                        ? template.braced()
                        : changes.tree().path(changes.tree().require(template)).toString());
        String datasource = SystemFields.DATASOURCE_TEMPLATE.toString();
        ItemId rendering;
        if (like.isEmpty()) {
            rendering = changes.runPart(
                    new CreateItem(renderings.toString(), name, VIEW_RENDERING.toString(), Language.ENGLISH, Map.of()));
            if (!fields.isEmpty() || !entries.isEmpty()) {
                use.accept(datasource, contentType(changes, templates));
            }
            if (!parameters.isEmpty()) {
                use.accept(
                        PARAMETERS,
                        template(changes, templates, name + " Parameters", design("Style", parameters, false)));
            }
        } else {
            Item original = ContentReader.within(changes).require(like).inAnyLanguage();
            rendering = changes.runPart(new CopyItem(like, Destination.under(renderings.toString()), name));
            copied(changes, original, datasource, templates, name).ifPresent(copy -> use.accept(datasource, copy));
            copied(changes, original, PARAMETERS, templates, name + " Parameters")
                    .ifPresent(copy -> use.accept(PARAMETERS, copy));
            settings.put(SystemFields.DISPLAY_NAME.toString(), null);
        }
        return changes.runPart(new SaveFields(rendering, Language.ENGLISH, 0, settings, null));
    }

    private ItemId contentType(ChangeSet changes, ItemId templates) {
        ItemId type = template(changes, templates, name, design("Content", fields, true));
        if (!entries.isEmpty()) {
            Map<String, @Nullable String> defaults = Map.of(
                    SystemFields.INSERT_OPTIONS.toString(),
                    ContentReader.within(changes).require(entries).id().braced());
            changes.runPart(new SaveFields(
                    changes.runPart(new Defaults(type.toString())), Language.ENGLISH, 0, defaults, null));
        }
        return type;
    }

    private static Design design(String section, List<Design.Field> fields, boolean fallsBack) {
        return new Design(List.of(), List.of(), List.of(new Design.Section("", section, fields)), fallsBack);
    }

    private static ItemId template(ChangeSet changes, ItemId in, String name, Design design) {
        ItemId template = changes.runPart(
                new CreateItem(in.toString(), name, SystemIds.TEMPLATE.toString(), Language.ENGLISH, Map.of()));
        return new DesignTemplate(template.toString(), design, List.of(), false).applyTo(changes);
    }

    private static Optional<ItemId> copied(ChangeSet changes, Item rendering, String field, ItemId to, String name) {
        return Optional.of(rendering.text(field))
                .filter(value -> !value.isBlank())
                .flatMap(ContentReader.within(changes)::find)
                .map(template -> changes.runPart(
                        new CopyItem(template.id().toString(), Destination.under(to.toString()), name)));
    }

    private ItemId folderIn(ChangeSet changes, ItemId top, ItemId kind) {
        return changes.tree().childrenNamed(top, folder).stream()
                .map(StoredItem::id)
                .findFirst()
                .orElseGet(() -> changes.runPart(
                        new CreateItem(top.toString(), folder, kind.toString(), Language.ENGLISH, Map.of())));
    }

    @Override
    public String event() {
        return "component:create";
    }
}
