package org.pandocms.core.backup;

import java.util.List;
import java.util.Map;

/**
 * The last entry of an archive, which says what the others must be.
 *
 * @param schema the number of the latest migration that the tables had
 * @param made as in {@code 2030-03-31T06:00:00Z}
 * @param mediaHash of the names of all media files, in order. Each of those is the hash of its own bytes
 * @param damagedMedia files that were left out, since their bytes no longer fit their names
 */
public record Manifest(
        int format,
        int schema,
        String made,
        boolean accounts,
        Map<String, Table> tables,
        int media,
        String mediaHash,
        List<String> damagedMedia) {
    static final int FORMAT = 1;
    static final String NAME = "manifest.json";
    static final String MEDIA = "blobs/";

    /** The hash is the SHA-256 of its entry. */
    public record Table(long rows, String hash) {}

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }
}
