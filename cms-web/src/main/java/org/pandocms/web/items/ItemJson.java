package org.pandocms.web.items;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;

/**
 * An item as the API gives it.
 *
 * @param version 0 if it has none of its own in this language
 * @param url null unless it is a page of a site, or media
 * @param fields by name; by id where no template defines the field, or a nearer one hides its name
 */
public record ItemJson(
        String id,
        String name,

        @Schema(description = "`__Display name` in this language, or else the name.")
        String displayName,

        String path,
        @Nullable String parentId,
        String templateId,

        @Schema(description = "The item that it is a clone of.") @Nullable
        String sourceId,

        @Schema(description = "The branch template that it was made from.") @Nullable
        String branchId,

        String language,
        int version,
        String revision,
        @Nullable String url,
        Map<String, Field> fields) {

    public record Field(String id, String value, String origin) {}

    /** A live item's revision counts releases, so it is marked, and can't be taken for one of the draft. */
    static ItemJson of(Item item, boolean live, ServerAddress address) {
        var fields = new LinkedHashMap<String, Field>();
        for (FieldValue field : item.fields()) {
            String id = field.id().toString();
            fields.put(
                    item.knowsByName(field) ? field.name() : id,
                    new Field(id, field.value(), field.origin().name().toLowerCase(Locale.ROOT)));
        }
        return new ItemJson(
                item.id().toString(),
                item.name(),
                item.displayName(),
                item.path().toString(),
                Objects.toString(item.parentId(), null),
                item.templateId().toString(),
                item.source().map(ItemId::toString).orElse(null),
                item.branch().map(ItemId::toString).orElse(null),
                item.language().code(),
                item.version(),
                (live ? "live-" : "") + item.revision(),
                Sites.of(item.reader()).urlOf(item, address).orElse(null),
                fields);
    }
}
