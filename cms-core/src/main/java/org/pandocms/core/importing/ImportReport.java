package org.pandocms.core.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.sites.Site;

/**
 * What an import did, or in a dry run would do.
 *
 * @param madeUp the parents that no file had
 * @param media the items that came with a file
 * @param languages those that were added
 * @param sites the sites of the imported pages, whether this import made them or an earlier one
 * @param publication null unless it was published
 */
public record ImportReport(
        boolean dryRun,
        int created,
        int updated,
        int unchanged,
        int madeUp,
        int media,
        List<Language> languages,
        List<Note> skipped,
        List<Note> warnings,
        List<Site> sites,
        @Nullable Publication publication) {

    public record Note(String reason, int count, List<String> examples) {}

    public int taken() {
        return created + updated + unchanged;
    }
}
