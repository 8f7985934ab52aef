package org.pandocms.web.history;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.history.ItemDifference;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;

/** What a change set did to one item, as the API gives it. */
public record ItemChangeJson(
        String id,

        @Schema(description = "Null if the item is new, or restored.") @Nullable
        String pathBefore,

        @Schema(description = "Null if the item is deleted.") @Nullable
        String pathAfter,

        String templateId,

        @Schema(description = "Null unless the template has changed.") @Nullable
        String templateIdBefore,

        List<VersionName> versionsAdded,
        List<VersionName> versionsRemoved,
        List<ValueChange> values) {
    public record VersionName(String language, int version) {
        static VersionName of(Slot slot) {
            return new VersionName(String.valueOf(slot.language()), slot.version());
        }
    }

    public record ValueChange(
            String field,

            @Schema(description = "Null for a shared field.") @Nullable
            String language,

            @Schema(description = "0 for a shared or unversioned field.")
            int version,

            @Schema(description = "Null where the item had no value of its own.") @Nullable
            String before,

            @Nullable String after) {}

    public static ItemChangeJson of(ItemDifference change) {
        return new ItemChangeJson(
                change.id().toString(),
                change.pathBefore().orElse(null),
                change.pathAfter().orElse(null),
                change.template().toString(),
                change.formerTemplate().map(ItemId::toString).orElse(null),
                change.addedVersions().stream().map(VersionName::of).toList(),
                change.removedVersions().stream().map(VersionName::of).toList(),
                change.values().stream()
                        .map(value -> new ValueChange(
                                value.field(),
                                value.language().isEmpty() ? null : value.language(),
                                value.version(),
                                value.before().orElse(null),
                                value.after().orElse(null)))
                        .toList());
    }
}
