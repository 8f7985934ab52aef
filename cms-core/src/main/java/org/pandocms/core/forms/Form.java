package org.pandocms.core.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** An item's fields as an author meets them. Hiding one is a matter of tidiness; rights are checked elsewhere. */
public final class Form {

    /** On a template: the fields, its own or inherited, that its form leaves out. */
    public static final ItemId HIDDEN_FIELDS = ItemId.of("7a4d0000-0000-4000-8000-000000000843");

    /** The title is empty for values that no template defines. */
    public record Section(String title, List<FieldValue> fields) {}

    private Form() {}

    /** Sections of one name are one, and those with nothing to show are left out. So are the standard fields. */
    public static List<Section> sectionsOf(Item item) {
        Tree tree = item.reader().definitions().tree();
        var sections = new LinkedHashMap<String, List<FieldValue>>();
        for (FieldValue field : fieldsOf(item)) {
            String title = tree.item(field.id())
                    .filter(found -> item.reader()
                            .definitions()
                            .templates()
                            .get(item.templateId())
                            .field(found.id())
                            .isPresent())
                    .map(StoredItem::parent)
                    .flatMap(tree::item)
                    .map(Form::titleOf)
                    .orElse("");
            sections.computeIfAbsent(title, key -> new ArrayList<>()).add(field);
        }
        return sections.entrySet().stream()
                .map(section -> new Section(section.getKey(), section.getValue()))
                .toList();
    }

    /** Standard values show every field, since a default may be set for one that others never see. */
    public static List<FieldValue> fieldsOf(Item item) {
        boolean all = Templates.isStandardValues(item.stored());
        Set<ItemId> hidden = hiddenBy(item.reader().definitions(), item.templateId());
        return item.fields().stream()
                .filter(field -> !field.definition().isStandard() && field.kind() != FieldKind.LAYOUT)
                .filter(field -> all || !(hidden.contains(field.id()) || Dependence.hides(item, field.id())))
                .toList();
    }

    /** By the template itself, or by any of its bases. */
    private static Set<ItemId> hiddenBy(Definitions definitions, ItemId template) {
        return definitions.templates().get(template).parts().stream()
                .flatMap(part -> definitions.tree().item(part).stream())
                .filter(part -> part.template().equals(SystemIds.TEMPLATE))
                .flatMap(part -> ItemId.parseList(part.ownText(HIDDEN_FIELDS)).stream())
                .collect(Collectors.toSet());
    }

    private static String titleOf(StoredItem section) {
        String shown = section.value(Slot.unversioned(Language.ENGLISH), SystemFields.DISPLAY_NAME);
        return shown == null || shown.isBlank() ? section.name() : shown;
    }
}
