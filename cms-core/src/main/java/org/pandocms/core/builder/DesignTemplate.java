package org.pandocms.core.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.forms.Dependence;
import org.pandocms.core.forms.Form;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.modelling.ModellingRefusal;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.templates.Scope;

/**
 * Makes a template like a design. What the design doesn't mention stays, since someone else may just have added it.
 *
 * @param removed the ids of the sections and fields to delete. Their values stay on the items, for a restore
 * @param acceptLoss whether a change of a field's type or scope may take values from items
 */
public record DesignTemplate(String template, Design design, List<String> removed, boolean acceptLoss)
        implements Action<ItemId> {

    private static final int MAX_FIELDS = 1_000;
    private static final int ORDER_STEP = 100;

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item type = read(changes, template);
        if (!type.is(SystemIds.TEMPLATE)) {
            throw new ModellingRefusal.NotATemplate(template).exception();
        }
        requireSound();
        Design before = Design.of(type);
        Map<String, @Nullable String> own = new HashMap<>();
        if (!before.bases().equals(design.bases())) {
            own.put(SystemFields.BASE_TEMPLATE.toString(), joined(design.bases()));
        }
        if (!before.hidden().equals(design.hidden())) {
            own.put(Form.HIDDEN_FIELDS.toString(), joined(design.hidden()));
        }
        var steps = new Steps(changes, type.id());
        steps.save(type.id(), own);
        // Removed fields go first, since a new one may take a name. Their sections go last, when what stays has left
        // them.
        steps.delete(removed, SystemIds.FIELD_TEMPLATE);
        var sections = new ArrayList<ItemId>();
        for (Design.Section section : design.sections()) {
            ItemId id = steps.place(section.id(), type.id(), section.name(), SystemIds.SECTION_TEMPLATE, Map.of());
            sections.add(id);
            List<ItemId> placed = section.fields().stream()
                    .map(field -> field(steps, id, field))
                    .toList();
            steps.order(id, placed, SystemIds.FIELD_TEMPLATE);
        }
        steps.delete(removed, SystemIds.SECTION_TEMPLATE);
        steps.order(type.id(), sections, SystemIds.SECTION_TEMPLATE);
        fallBack(steps, before);
        return type.id();
    }

    /**
     * Unless the design changes it, a new base decides. The fields fall back with their type, or the first one that is translated would cut the
     * others off from the original.
     */
    private void fallBack(Steps steps, Design before) {
        boolean changed = before.fallsBack() != design.fallsBack();
        Design after = Design.of(read(steps.changes(), template));
        boolean now = after.fallsBack();
        String wanted = (changed ? design.fallsBack() : now) ? "1" : "";
        if (changed && now != design.fallsBack()) {
            steps.save(
                    steps.changes().runPart(new Defaults(template)),
                    Map.of(SystemFields.ITEM_FALLBACK.toString(), wanted));
        }
        Set<String> settled = changed ? Set.of() : fieldsOf(before).collect(Collectors.toSet());
        fieldsOf(after)
                .filter(field -> !settled.contains(field))
                .map(ItemId::of)
                .forEach(field -> steps.save(field, Map.of(SystemFields.FIELD_FALLBACK.toString(), wanted)));
    }

    private static Stream<String> fieldsOf(Design design) {
        return design.sections().stream()
                .flatMap(section -> section.fields().stream())
                .map(Design.Field::id);
    }

    private void requireSound() {
        List<String> names = design.sections().stream()
                .flatMap(section -> section.fields().stream())
                .map(field -> Names.key(field.name().strip()))
                .toList();
        if (names.size() + design.sections().size() + removed.size() > MAX_FIELDS) {
            throw new BuilderRefusal("A content type can have up to " + MAX_FIELDS + " fields and sections.")
                    .exception();
        }
        var seen = new HashSet<String>();
        design.sections().stream()
                .flatMap(section -> section.fields().stream())
                .filter(field ->
                        !seen.add(Names.key(field.name().strip())) && field.id().isEmpty())
                .findFirst()
                .ifPresent(twice -> {
                    throw new BuilderRefusal(
                                    "Two fields are called " + Refusal.quote(twice.name()) + ". Give one another name.")
                            .exception();
                });
    }

    private ItemId field(Steps steps, ItemId section, Design.Field field) {
        ItemId id = steps.place(
                field.id(),
                section,
                field.name(),
                SystemIds.FIELD_TEMPLATE,
                Map.of(
                        SystemFields.FIELD_TYPE.toString(), field.type(),
                        SystemFields.FIELD_SHARED.toString(), field.scope() == Scope.SHARED ? "1" : "",
                        SystemFields.FIELD_UNVERSIONED.toString(), field.scope() == Scope.UNVERSIONED ? "1" : ""));
        Item item = read(steps.changes(), id.toString());
        Design.Field now = Design.fieldOf(item);
        if (!now.type().equals(field.type()) || now.scope() != field.scope()) {
            steps.changes()
                    .runPart(new ChangeField(
                            id.toString(),
                            now.type().equals(field.type()) ? null : field.type(),
                            field.scope(),
                            acceptLoss));
        }
        Map<String, @Nullable String> values = new HashMap<>(Map.of(
                SystemFields.FIELD_TITLE.toString(), field.title().strip(),
                SystemFields.FIELD_SOURCE.toString(), field.source(),
                SystemFields.SHORT_DESCRIPTION.toString(), field.help().strip(),
                Dependence.SHOWN_WHEN.toString(), field.shownWhen(),
                Dependence.SHOWN_FOR.toString(), field.shownWhen().isEmpty() ? "" : field.shownFor()));
        if (now.required() != field.required()) {
            var rules = new ArrayList<>(ItemId.parseList(item.text(Design.RULES)));
            rules.removeIf(Design.REQUIRED::equals);
            rules.addAll(field.required() ? List.of(Design.REQUIRED) : List.of());
            values.put(Design.RULES.toString(), ItemId.join(rules));
        }
        steps.save(id, values);
        return id;
    }

    private static String joined(List<String> ids) {
        return ItemId.join(ids.stream().map(ItemId::of).toList());
    }

    private static Item read(ChangeSet changes, String reference) {
        return ContentReader.within(changes).require(reference);
    }

    /** Each is judged as if it came alone, and is left out if it would change nothing. */
    private record Steps(ChangeSet changes, ItemId template) {

        ItemId place(String id, ItemId parent, String name, ItemId kind, Map<String, String> first) {
            if (id.isEmpty()) {
                return changes.runPart(new CreateItem(
                        parent.toString(), name.strip(), kind.toString(), Language.ENGLISH, new HashMap<>(first)));
            }
            Item item = part(id);
            if (!parent.equals(item.parentId())) {
                changes.runPart(new MoveItem(id, Destination.under(parent.toString()), name.strip()));
            } else if (!item.name().equals(name)) {
                changes.runPart(new RenameItem(id, name.strip()));
            }
            return item.id();
        }

        void save(ItemId id, Map<String, @Nullable String> values) {
            changes.runPart(new SaveFields(id, Language.ENGLISH, 0, values, null));
        }

        void delete(List<String> ids, ItemId kind) {
            ids.stream()
                    .filter(id -> ContentReader.within(changes).find(id).isPresent()
                            && part(id).templateId().equals(kind))
                    .forEach(id -> changes.runPart(new DeleteItem(id, OnLinks.LEAVE)));
        }

        void order(ItemId parent, List<ItemId> wanted, ItemId kind) {
            List<ItemId> now = Design.childrenOf(read(changes, parent.toString()), kind).stream()
                    .map(Item::id)
                    .filter(wanted::contains)
                    .toList();
            for (int at = 0; at < wanted.size() && !now.equals(wanted); at++) {
                save(
                        wanted.get(at),
                        Map.of(SystemFields.SORT_ORDER.toString(), Integer.toString(ORDER_STEP * (at + 1))));
            }
        }

        private Item part(String id) {
            Item item = read(changes, id);
            if (!item.ancestry().contains(template) || item.id().equals(template)) {
                throw new BuilderRefusal(item.path() + " is no longer a part of this content type. Open it again.")
                        .exception();
            }
            return item;
        }
    }

    @Override
    public String event() {
        return "template:design";
    }
}
