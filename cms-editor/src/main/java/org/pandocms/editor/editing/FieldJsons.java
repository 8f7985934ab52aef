package org.pandocms.editor.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.buttons.RichTextProfile;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.sites.Links;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.validation.Finding;
import org.pandocms.core.validation.Level;
import org.pandocms.core.validation.Validator;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.texts.Texts;

/** Describes the fields of one draft. It validates each item once, and describes each target once. */
public final class FieldJsons {
    /** How a finding names the target of a broken link, which tells an author nothing. */
    private static final Pattern QUOTED_ID =
            Pattern.compile("(?<=link to |links to |, )'\\{?" + ItemId.PATTERN + "}?'");

    private static final int MAX_TARGETS = 1_000;

    /** Where the choices of standard fields lie, which have no source of their own. */
    private static final Map<ItemId, String> STANDARD_SOURCES = Map.of(
            SystemFields.INSERT_OPTIONS,
            "/templates",
            SystemFields.BASE_TEMPLATE,
            "/templates",
            SystemFields.WORKFLOW,
            "/system/Workflows",
            SystemFields.DEFAULT_WORKFLOW,
            "/system/Workflows",
            SystemFields.WORKFLOW_STATE,
            "/system/Workflows",
            SystemFields.CHILD_SORTING,
            "/system/Settings/Subitems Sorting");

    private final Draft draft;
    private final Validator validator = new Validator();
    private final Map<ItemId, List<Finding>> findings = new HashMap<>();
    private final Map<ItemId, String> help = new HashMap<>();
    private final Map<ItemId, ItemJson> targets = new HashMap<>();

    public FieldJsons(Draft draft) {
        this.draft = draft;
    }

    /** The HTML is what the page shows in the field's element, or null if it doesn't show the field. */
    public FieldJson of(MarkedField marked, @Nullable String html) {
        Item item = marked.item();
        FieldValue field = marked.field();
        var found = new ArrayList<FieldJson.Finding>();
        findings.computeIfAbsent(item.id(), id -> validator.check(item)).stream()
                .filter(finding -> finding.field().equals(field.id()))
                .forEach(finding -> found.add(new FieldJson.Finding(
                        QUOTED_ID.matcher(finding.message()).replaceAll(Texts.of("field.deletedTarget")),
                        finding.level() == Level.BLOCKING)));
        if (closedTargets(field).findAny().isPresent()) {
            found.add(new FieldJson.Finding(
                    Texts.of("field.closedTarget", field.definition().title()), false));
        }
        if ((html != null || draft.inForm()) && lacksAlt(field)) {
            found.add(new FieldJson.Finding(
                    Texts.of("field.noAlt", field.definition().title()), false));
        }
        return json(
                item,
                field,
                marked.lock(draft).or(() -> draft.heldByAnother(item)).orElse(""),
                OriginJson.of(item, field),
                found,
                html,
                null);
    }

    /** A value that no item holds: a component's parameter, or a question in a dialog. */
    public FieldJson loose(FieldValue field, String lock, @Nullable List<FieldJson.Option> options) {
        return json(draft.page(), field, lock, OriginJson.NONE, List.of(), null, options);
    }

    private FieldJson json(
            Item item,
            FieldValue field,
            String lock,
            OriginJson origin,
            List<FieldJson.Finding> found,
            @Nullable String html,
            @Nullable List<FieldJson.Option> options) {
        FieldDefinition definition = field.definition();
        Control control = Control.of(definition);
        Links links = draft.links();
        boolean rich = control == Control.RICH;
        boolean element = control == Control.PICTURE || control == Control.FILE || control == Control.LINK;
        boolean targeting = element
                || control == Control.CUSTOM
                || field.kind() == FieldKind.LIST
                || field.kind() == FieldKind.REFERENCE;
        return new FieldJson(
                field.name(),
                titleOf(definition),
                help.computeIfAbsent(field.id(), this::helpFor),
                item.id().toString(),
                item.displayName(),
                control,
                definition.typeName(),
                definition.source().isEmpty() ? STANDARD_SOURCES.getOrDefault(field.id(), "") : definition.source(),
                lock,
                origin,
                valueOf(field),
                html != null,
                found,
                targeting && !field.value().isBlank()
                        ? Stream.concat(
                                        links.targetsOf(field)
                                                .limit(MAX_TARGETS)
                                                .map(target -> targets.computeIfAbsent(
                                                                target.id(), id -> ItemJson.of(target, draft))
                                                        .asIn(target, field, draft)),
                                        closedTargets(field).map(ItemJson::closed))
                                .toList()
                        : List.of(),
                rich ? html : null,
                rich ? RichText.mediaAddresses(field.value(), links::to) : null,
                rich ? profileOf(definition) : null,
                element ? ElementValue.parse(field.value()).attributes() : null,
                options);
    }

    /** Of such an item the author gets only the id, which the value has anyway. With that, a picker keeps the link. */
    private Stream<ItemId> closedTargets(FieldValue field) {
        ContentReader reader = draft.reader();
        return reader.user().administrator()
                ? Stream.empty()
                : FieldTypes.links(field.definition().type(), field.value()).stream()
                        .limit(MAX_TARGETS)
                        .flatMap(link -> ItemId.parse(link).stream())
                        .filter(reader::isClosed);
    }

    /** A browser knows only line feeds. */
    private static String valueOf(FieldValue field) {
        return field.kind() == FieldKind.RICH_TEXT
                ? field.value()
                : field.value().replace("\r\n", "\n");
    }

    public static String titleOf(FieldDefinition field) {
        if (field.kind() == FieldKind.LAYOUT && field.isStandard()) {
            return Texts.of(field.id().equals(SystemFields.SHARED_LAYOUT) ? "field.sharedLayout" : "field.finalLayout");
        } else if (field.id().equals(SystemFields.INSERT_OPTIONS)) {
            return Texts.of("field.insertOptions");
        }
        if (field.id().equals(SystemFields.NO_INDEX)) {
            return Texts.of("field.noIndex");
        }
        return field.id().equals(SystemFields.DISPLAY_NAME)
                ? Texts.of("field.displayName")
                : field.title().replaceFirst("^__", "");
    }

    private String helpFor(ItemId field) {
        return draft.reader()
                .item(field)
                .map(item -> item.inAnyLanguage().text(SystemFields.SHORT_DESCRIPTION))
                .orElse("");
    }

    private FieldJson.Profile profileOf(FieldDefinition field) {
        RichTextProfile profile = RichTextProfile.of(draft.reader(), field, draft.site());
        return new FieldJson.Profile(
                profile.tools(),
                profile.buttons().stream().map(FieldJson.Named::of).toList());
    }

    private boolean lacksAlt(FieldValue field) {
        if (field.kind() != FieldKind.IMAGE) {
            return false;
        }
        ElementValue use = ElementValue.parse(field.value());
        return !use.isDecoration()
                && draft.links()
                        .targetOf(use)
                        .flatMap(Media::of)
                        .filter(media -> media.altIn(use).isBlank())
                        .isPresent();
    }
}
