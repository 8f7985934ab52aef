package org.pandocms.web.layoutediting;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.reading.ContentReader;

/** What one placeholder of a page allows. */
public record PlaceholderJson(
        String key,
        boolean editable,

        @Schema(description = "The renderings that may be put here. Null if any may.") @Nullable
        List<AllowedRendering> allowed,

        @Schema(description = "The ids of the placeholder settings that apply.")
        List<String> settings) {

    public record AllowedRendering(String id, String name, String path) {}

    static PlaceholderJson of(ContentReader reader, PlaceholderSettings settings) {
        return new PlaceholderJson(
                settings.key(),
                settings.editable(),
                settings.editable() && settings.allowed().isEmpty()
                        ? null
                        : settings.allowed().stream()
                                .flatMap(id -> reader.item(id).stream())
                                .map(item -> new AllowedRendering(
                                        item.id().toString(),
                                        item.name(),
                                        item.path().toString()))
                                .toList(),
                settings.items().stream().map(ItemId::toString).toList());
    }
}
