package org.pandocms.editor.editing;

import java.util.Locale;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.editor.texts.Texts;

/**
 * An item in a picker, or as the target of a field.
 *
 * @param picture the address of its file, if that is a picture
 * @param detail a picture's size, or a file's kind
 */
public record ItemJson(String id, String name, String label, String path, String picture, String detail, String alt) {
    public static ItemJson of(Item item, Links links) {
        Optional<Media> media = Media.of(item);
        return new ItemJson(
                item.id().toString(),
                item.name(),
                item.displayName(),
                item.path().toString(),
                media.filter(ItemJson::isPicture).map(links::to).orElse(""),
                media.map(ItemJson::detailOf).orElse(""),
                media.map(Media::alt).orElse(""));
    }

    static ItemJson closed(ItemId id) {
        return new ItemJson(id.toString(), "", Texts.of("field.closedItem"), "", "", "", "");
    }

    public static boolean isPicture(Media media) {
        return media.mimeType().startsWith("image/");
    }

    private static String detailOf(Media media) {
        Item item = media.item();
        return item.text("Width").isBlank()
                ? item.text("Extension").toUpperCase(Locale.ROOT)
                : item.text("Width") + " × " + item.text("Height");
    }
}
