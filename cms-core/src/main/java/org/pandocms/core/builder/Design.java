package org.pandocms.core.builder;

import java.util.List;
import org.pandocms.core.forms.Dependence;
import org.pandocms.core.forms.Form;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;

/**
 * What a template says by itself, as the builder shows it.
 *
 * @param hidden fields, also inherited ones, that its form leaves out
 * @param fallsBack whether its items show the fallback language where they have no version, by its own or a base's standard values
 */
public record Design(List<String> bases, List<String> hidden, List<Section> sections, boolean fallsBack) {

    static final ItemId RULES = ItemId.of("21828437-ea4b-40a1-8c61-4ce60ea41db6");
    static final ItemId REQUIRED = ItemId.of("7a4d0000-0000-4000-8000-000000000080");

    /** An empty id stands for a new one, here as in a field. */
    public record Section(String id, String name, List<Field> fields) {}

    /** Publishing waits for the value of a required one. */
    public record Field(
            String id,
            String name,
            String title,
            String type,
            String source,
            Scope scope,
            String help,
            boolean required,
            String shownWhen,
            String shownFor) {}

    public static Design of(Item template) {
        return new Design(
                ids(template.stored().ownText(SystemFields.BASE_TEMPLATE)).stream()
                        .filter(id -> !id.equals(SystemIds.STANDARD_TEMPLATE.toString()))
                        .toList(),
                ids(template.stored().ownText(Form.HIDDEN_FIELDS)),
                childrenOf(template, SystemIds.SECTION_TEMPLATE).stream()
                        .map(section -> new Section(
                                section.id().toString(),
                                section.name(),
                                childrenOf(section, SystemIds.FIELD_TEMPLATE).stream()
                                        .map(Design::fieldOf)
                                        .toList()))
                        .toList(),
                template.reader()
                        .definitions()
                        .templates()
                        .standardValue(template.id(), SystemFields.ITEM_FALLBACK)
                        .equals("1"));
    }

    static List<Item> childrenOf(Item parent, ItemId template) {
        return parent.in(Language.ENGLISH).children().stream()
                .filter(child -> child.templateId().equals(template))
                .toList();
    }

    static Field fieldOf(Item field) {
        FieldDefinition definition = FieldDefinition.of(field.stored());
        return new Field(
                field.id().toString(),
                field.name(),
                field.text(SystemFields.FIELD_TITLE),
                definition.typeName(),
                definition.source(),
                definition.scope(),
                field.text(SystemFields.SHORT_DESCRIPTION),
                ItemId.parseList(field.text(RULES)).contains(REQUIRED),
                field.text(Dependence.SHOWN_WHEN),
                field.text(Dependence.SHOWN_FOR));
    }

    private static List<String> ids(String raw) {
        return ItemId.parseList(raw).stream()
                .filter(id -> !id.equals(ItemId.NONE))
                .map(ItemId::toString)
                .toList();
    }
}
