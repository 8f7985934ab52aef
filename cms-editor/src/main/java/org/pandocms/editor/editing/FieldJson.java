package org.pandocms.editor.editing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.buttons.Button;

/**
 * All that a field's chrome and its control need.
 *
 * @param holder the id of the item from which its source is read
 * @param lock why it can't be changed, or empty if it can
 * @param html how the page shows rich text, or null if it doesn't
 * @param addresses of the media that rich text names
 * @param attributes of a picture, file or link
 * @param options what may be chosen, where no source says so
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FieldJson(
        String name,
        String title,
        String help,
        String holder,
        String item,
        Control control,
        String type,
        String source,
        String lock,
        OriginJson origin,
        String value,
        boolean shown,
        List<Finding> findings,
        List<ItemJson> targets,
        @Nullable String html,
        @Nullable Map<String, String> addresses,
        @Nullable Profile profile,
        @Nullable Map<String, String> attributes,
        @Nullable List<Option> options) {

    /** Something that is wrong with the value. A blocking one holds back publishing. */
    public record Finding(String message, boolean blocking) {}

    /** The toolbar of rich text. */
    public record Profile(List<String> tools, List<Named> buttons) {}

    /** A button, or a command. */
    public record Named(String id, String title) {
        public static Named of(Button button) {
            return new Named(button.id().toString(), button.title());
        }
    }

    /** One entry of a list to choose from. */
    public record Option(String value, String label) {}
}
