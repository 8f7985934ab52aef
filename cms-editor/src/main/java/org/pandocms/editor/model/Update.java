package org.pandocms.editor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has changed in a page's model since the shell last heard of it.
 *
 * @param digest what the shell calls this state when it next asks
 * @param whole whether this is all there is, since the earlier state wasn't known
 * @param layout changes when the markup around the components does
 * @param gone the uids and markers that are no longer there
 */
public record Update(
        long revision,
        String digest,
        boolean whole,
        String editAddress,
        String previewAddress,
        String layout,
        @Nullable Hashed page,
        Map<String, Hashed> components,
        Map<String, Hashed> markup,
        Map<String, Hashed> fields,
        List<String> gone) {

    /** A part of the model. Markup that the frame has just loaded comes without its value. */
    public record Hashed(String hash, @Nullable Object value) {}
}
