package org.pandocms.core.uploads;

import java.util.Map;
import org.pandocms.core.item.ItemId;

/**
 * A file that has passed every check.
 *
 * @param facts the values that follow from its bytes, by the names of their fields
 * @param suggestions what its metadata says, for fields that an author may have filled in better
 */
record Admitted(String hash, ItemId template, Map<String, String> facts, Map<String, String> suggestions) {

    boolean isPicture() {
        return template.equals(MediaTemplates.IMAGE) || template.equals(MediaTemplates.JPEG);
    }
}
