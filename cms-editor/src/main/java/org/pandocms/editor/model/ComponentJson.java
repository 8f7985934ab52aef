package org.pandocms.editor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.buttons.Button;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.pageediting.Datasources;
import org.pandocms.core.pageediting.Gallery;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.MarkedField;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.texts.Texts;

/**
 * One component, as its chrome and the outline show it.
 *
 * @param label the first words of its content
 * @param problem why its content can't be shown, or empty
 * @param differs whether this language has something of its own to say about it
 * @param takesContent whether its rendering names a datasource template that exists
 * @param settings its parameters, so that a change to one is a change of this
 * @param fields the markers of the fields in its panel
 */
record ComponentJson(
        String rendering,
        String title,
        String label,
        String icon,
        String lock,
        @Nullable Content content,
        String problem,
        boolean generic,
        boolean hidden,
        boolean differs,
        boolean takesContent,
        Map<String, String> settings,
        List<String> fields,
        List<FieldJson.Named> buttons) {

    private static final int LONGEST_LABEL = 60;
    private static final Pattern ICON = Pattern.compile("pi-[a-z-]+");

    /**
     * Its datasource.
     *
     * @param shared whether it lies elsewhere than below this page
     * @param translated whether it exists in the page's language
     */
    record Content(String id, String name, String path, boolean shared, boolean page, boolean translated) {}

    /** What is the same for all components of a page. */
    record Surroundings(Draft draft, String pageLock, Set<ItemId> differing) {}

    static ComponentJson of(
            Surroundings around, RenderedDraft.Part part, Optional<Item> datasource, List<MarkedField> fields) {
        Item page = around.draft().page();
        ContentReader reader = page.reader();
        Component component = part.component();
        Optional<Item> rendering = reader.item(component.rendering()).map(Item::inAnyLanguage);
        String icon = Gallery.setting(reader, component.rendering(), SystemFields.ICON);
        Optional<String> missing = datasource.filter(Item::exists).isEmpty()
                        && Datasource.of(component, page, page, around.draft().site()) instanceof Datasource.Missing it
                ? Optional.of(it.reason())
                : Optional.empty();
        return new ComponentJson(
                component.rendering().toString(),
                rendering.map(Item::displayName).orElseGet(() -> Texts.of("component.unknown")),
                datasource.map(item -> labelOf(item, fields)).orElse(""),
                ICON.matcher(icon).matches() ? icon : "pi-box",
                Optional.ofNullable(component.design())
                        .flatMap(reader::item)
                        .map(design -> Texts.of("component.lock.design", design.displayName()))
                        .orElse(around.pageLock()),
                datasource
                        .map(item -> new Content(
                                item.id().toString(),
                                item.displayName(),
                                item.path().toString(),
                                !item.id().equals(page.id()) && !PageContent.isOwn(page, item),
                                Layout.isPageInAnyLanguage(item),
                                missing.isEmpty()))
                        .orElse(null),
                missing.orElse(""),
                part.generic(),
                component.hidden(),
                around.differing().contains(component.uid()),
                !Datasources.templatesOf(page, component.rendering()).isEmpty(),
                component.parameters(),
                fields.stream().map(MarkedField::marker).toList(),
                Button.listed(reader, Gallery.setting(reader, component.rendering(), SystemFields.EDITOR_BUTTONS))
                        .stream()
                        .map(FieldJson.Named::of)
                        .toList());
    }

    private static String labelOf(Item datasource, List<MarkedField> fields) {
        return fields.stream()
                .filter(each ->
                        each.item().id().equals(datasource.id()) && each.field().kind() == FieldKind.TEXT)
                .map(each -> each.field().value().strip())
                .filter(text -> !text.isEmpty() && text.length() <= LONGEST_LABEL)
                .findFirst()
                .orElse("");
    }
}
