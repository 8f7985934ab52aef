package org.pandocms.editor.form;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.clones.Notice;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.forms.Form;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.media.Media;
import org.pandocms.core.packages.KeptInFiles;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.Scope;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.editing.MarkedField;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.texts.Texts;

/**
 * An item in the content editor.
 *
 * @param lock why nothing of it can be changed, or empty
 * @param type its content type's name
 * @param version 0 if it has none in this language
 * @param trail its ancestors from the top down, as far as they can be read
 * @param url where visitors find it, or empty
 * @param original what it is a linked copy of
 * @param starter the branch template that it was made from
 * @param standard the markers of the standard fields
 */
public record FormJson(
        Ref item,
        String name,
        String type,
        String lock,
        Sort sort,
        int version,
        @Nullable Ref template,
        List<Ref> trail,
        boolean onPage,
        String url,
        May may,
        List<LanguageJson> languages,
        List<Section> sections,
        List<String> standard,
        @Nullable Ref original,
        String policy,
        List<NoticeJson> notices,
        @Nullable Ref starter,
        boolean followsStarter,
        boolean bucket,
        @Nullable FileJson file,
        @Nullable KeptInFiles kept) {

    private static final int MAX_NOTICES = 20;

    /** These say what a file is, and follow from its bytes. */
    private static final Set<String> OF_THE_FILE = Set.of(
            "Blob",
            "Extension",
            "Mime Type",
            "Size",
            "Width",
            "Height",
            "Dimensions",
            "Extracted Text",
            Media.FOCAL_POINT);

    private static final Set<String> OF_THE_CAMERA =
            Set.of("Artist", "DateTime", "ImageDescription", "Latitude", "Longitude", "Make", "Model", "Software");

    /** To build is to make starters and components. */
    public record May(boolean create, boolean rename, boolean delete, boolean publish, boolean build) {}

    /**
     * How the item stands in one language.
     *
     * @param shows the name of the language that it falls back to, or empty
     * @param used false if the item lies in a site that lacks the language
     */
    public record LanguageJson(
            String code, String name, boolean has, String shows, boolean used, boolean writable, boolean publishable) {}

    public record Section(String title, List<String> fields) {}

    public record NoticeJson(String key, String message) {}

    /**
     * The file of a media item.
     *
     * @param versioned whether each language and version has a file of its own
     * @param twins other items with the same bytes
     */
    public record FileJson(
            ItemJson item,
            String address,
            String mimeType,
            String size,
            String focus,
            boolean versioned,
            List<Ref> twins) {}

    /** Adds the description of each field to the map, by its marker. */
    public static FormJson of(Pando pando, Draft draft, Map<String, FieldJson> fields) {
        Item item = draft.page();
        ContentReader reader = item.reader();
        var describer = new FieldJsons(draft);
        Function<FieldValue, String> add = field -> {
            var marked = new MarkedField(item, field);
            fields.put(marked.marker(), describer.of(marked, null));
            return marked.marker();
        };
        Optional<Media> media = Media.of(item);
        Predicate<FieldValue> tucked = field -> field.definition().isStandard()
                || field.kind() == FieldKind.LAYOUT
                || (media.isPresent()
                        && (OF_THE_FILE.contains(field.name())
                                || (field.value().isEmpty() && OF_THE_CAMERA.contains(field.name()))));
        Optional<Item> template = reader.item(item.templateId());
        Sort sort = Sort.of(item);
        boolean onPage = sort == Sort.PAGE && Sites.of(reader).owning(item).isPresent();
        return new FormJson(
                Ref.of(item),
                item.name(),
                template.map(Item::displayName).orElse(""),
                MarkedField.lockInForm(item).or(() -> draft.heldByAnother(item)).orElse(""),
                sort,
                item.version(),
                template.map(Ref::of).orElse(null),
                trailOf(item),
                onPage,
                onPage || media.isPresent()
                        ? Sites.of(reader).urlOf(item, draft.links().address()).orElse("")
                        : "",
                new May(
                        reader.may(Right.CREATE, item) && !item.isMirror(),
                        reader.may(Right.RENAME, item),
                        reader.may(Right.DELETE, item),
                        reader.mayInAny(Right.PUBLISH, item),
                        reader.item(SystemIds.TEMPLATES)
                                .filter(templates -> reader.mayInAny(Right.CREATE, templates))
                                .isPresent()),
                languagesOf(item, draft.site()),
                Form.sectionsOf(item).stream()
                        .map(section -> new Section(
                                section.title(),
                                section.fields().stream()
                                        .filter(tucked.negate())
                                        .map(add)
                                        .toList()))
                        .filter(section -> !section.fields().isEmpty())
                        .toList(),
                item.fields().stream()
                        .filter(tucked)
                        .sorted(Comparator.comparing(FieldValue::name))
                        .map(add)
                        .toList(),
                Ref.find(item, item.source()),
                item.clonePolicy().map(Enum::name).orElse(""),
                Notices.within(item, false).stream()
                        .limit(MAX_NOTICES)
                        .map(open -> new NoticeJson(open.notice().key(), wordsFor(open)))
                        .toList(),
                Ref.find(item, item.branch()),
                !item.text(SystemFields.BRANCH_LINK).isEmpty(),
                item.isOn(SystemFields.IS_BUCKET),
                media.map(found -> fileOf(pando, found, draft)).orElse(null),
                KeptInFiles.of(item));
    }

    private static String wordsFor(Notices.Open open) {
        Notice notice = open.notice();
        Item item = open.item();
        String subject = notice.what() == Notice.What.FIELD
                ? item.field(notice.subject())
                        .map(field -> FieldJsons.titleOf(field.definition()))
                        .orElse("")
                : item.reader()
                        .item(notice.subject())
                        .map(Item::displayName)
                        .orElseGet(() -> Texts.of("notice.children"));
        Language language = notice.language();
        return Texts.of(
                "notice." + notice.what(),
                subject,
                language == null ? Texts.of("notice.allLanguages") : Texts.nameOf(language));
    }

    private static List<Ref> trailOf(Item item) {
        var trail = new ArrayDeque<Ref>();
        for (Item at = above(item); at != null && at.parentId() != null; at = above(at)) {
            trail.addFirst(Ref.of(at));
        }
        return List.copyOf(trail);
    }

    private static @Nullable Item above(Item item) {
        return item.shownParent().flatMap(item.reader()::item).orElse(null);
    }

    private static List<LanguageJson> languagesOf(Item item, Site site) {
        ContentReader reader = item.reader();
        return reader.languages().stream()
                .filter(reader.access()::mayReadLanguage)
                .sorted(Comparator.comparing((Language language) -> !language.equals(Language.ENGLISH))
                        .thenComparing(Texts::nameOf))
                .map(item::in)
                .map(each -> new LanguageJson(
                        each.language().code(),
                        Texts.nameOf(each.language()),
                        each.version() > 0,
                        each.version() == 0 && each.exists()
                                ? each.nearestFallback().map(Texts::nameOf).orElse("")
                                : "",
                        site.equals(Site.NONE) || site.languages().contains(each.language()),
                        reader.may(Right.WRITE, each),
                        reader.may(Right.PUBLISH, each)))
                .toList();
    }

    private static FileJson fileOf(Pando pando, Media media, Draft draft) {
        Item item = media.item();
        return new FileJson(
                ItemJson.of(item, draft),
                draft.links().to(media),
                media.mimeType(),
                item.text("Size"),
                item.text(Media.FOCAL_POINT),
                item.field(Media.BLOB)
                        .filter(blob -> blob.definition().scope() != Scope.SHARED)
                        .isPresent(),
                pando.duplicates().of(media).stream().map(Ref::of).toList());
    }
}
