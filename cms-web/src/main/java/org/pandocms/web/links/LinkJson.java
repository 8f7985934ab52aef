package org.pandocms.web.links;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Slot;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.reading.Item;

/** A link in one of an item's values, as the API gives it. */
public record LinkJson(
        @Schema(description = "The item that holds the link.")
        String itemId,

        String path,
        String field,

        @Schema(description = "Null for a shared field.") @Nullable
        String language,

        @Schema(description = "0 for a shared or unversioned field.")
        int version,

        @Schema(description = "The id or path in the value.")
        String link,

        @Schema(description = "Null if the link is broken, or you may not read its target.") @Nullable
        String targetId,

        @Nullable String targetPath,
        boolean broken) {
    static LinkJson of(LinkReports.Row row) {
        Item target = row.target();
        Slot slot = row.link().slot();
        return new LinkJson(
                row.holder().id().toString(),
                row.holder().path().toString(),
                row.fieldName(),
                Objects.toString(slot.language(), null),
                slot.version(),
                row.link().written(),
                target == null ? null : target.id().toString(),
                target == null ? null : target.path().toString(),
                row.broken());
    }
}
