package org.pandocms.editor.editing;

import java.util.Locale;
import java.util.Optional;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.media.Media;
import org.pandocms.core.pictures.Format;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.texts.Texts;

/**
 * An item in a picker, or as the target of a field.
 *
 * @param picture the address of its file, if that is a picture
 * @param thumb the address of a small copy of that
 * @param focus its focal point in the library, or empty
 * @param detail a picture's size, or a file's kind
 */
public record ItemJson(
        String id,
        String name,
        String label,
        String path,
        String picture,
        String thumb,
        String focus,
        boolean resizable,
        String detail,
        String alt) {

    private static final int THUMB_WIDTH = 320;

    public static ItemJson of(Item item, Draft draft) {
        Optional<Media> media = Media.of(item);
        return new ItemJson(
                item.id().toString(),
                item.name(),
                Texts.labelOf(item),
                item.path().toString(),
                media.filter(ItemJson::isPicture).map(draft.links()::to).orElse(""),
                media.filter(ItemJson::isPicture)
                        .map(found -> thumbOf(found, Recipe.NONE, draft))
                        .orElse(""),
                media.map(found -> found.item().text(Media.FOCAL_POINT)).orElse(""),
                media.flatMap(Media::format).filter(Format::isResizable).isPresent(),
                media.map(ItemJson::detailOf).orElse(""),
                media.map(Media::alt).orElse(""));
    }

    static ItemJson closed(ItemId id) {
        return new ItemJson(id.toString(), "", Texts.of("field.closedItem"), "", "", "", "", false, "", "");
    }

    /** The same with the thumbnail cut as a picture field has it. */
    ItemJson asIn(Item target, FieldValue field, Draft draft) {
        return Media.of(target)
                .filter(media -> resizable && field.kind() == FieldKind.IMAGE)
                .map(media -> new ItemJson(
                        id,
                        name,
                        label,
                        path,
                        picture,
                        thumbOf(media, media.editsIn(ElementValue.parse(field.value())), draft),
                        focus,
                        true,
                        detail,
                        alt))
                .orElse(this);
    }

    private static String thumbOf(Media media, Recipe edits, Draft draft) {
        return draft.links().to(media)
                + (media.format().filter(Format::isResizable).isEmpty()
                        ? ""
                        : draft.signatures()
                                .suffix(media, edits.sized(THUMB_WIDTH, 0).as(Format.WEBP)));
    }

    public static boolean isPicture(Media media) {
        // Browsers don't show a TIFF.
        return media.mimeType().startsWith("image/") && !media.mimeType().equals("image/tiff");
    }

    private static String detailOf(Media media) {
        Item item = media.item();
        return item.text("Width").isBlank()
                ? item.text("Extension").toUpperCase(Locale.ROOT)
                : item.text("Width") + " × " + item.text("Height");
    }
}
