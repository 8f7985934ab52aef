package org.pandocms.core.query;

import java.util.Locale;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.reading.Item;

/** What {@code @} or {@code @@} reads from an item. */
sealed interface Property {
    String of(Item item);

    record Field(String nameOrId) implements Property {
        @Override
        public String of(Item item) {
            return item.text(nameOrId);
        }
    }

    enum Attribute implements Property {
        NAME,
        KEY,
        ID,
        PARENTID,
        TEMPLATEID,
        TEMPLATENAME,
        TEMPLATEKEY;

        static Optional<Attribute> named(String name) {
            return Optional.ofNullable(
                    switch (name.toLowerCase(Locale.ROOT)) {
                        case "name" -> NAME;
                        case "key" -> KEY;
                        case "id" -> ID;
                        case "parentid" -> PARENTID;
                        case "templateid", "tid" -> TEMPLATEID;
                        case "templatename", "template" -> TEMPLATENAME;
                        case "templatekey" -> TEMPLATEKEY;
                        default -> null;
                    });
        }

        @Override
        public String of(Item item) {
            return switch (this) {
                case NAME -> item.name();
                case KEY -> Names.key(item.name());
                case ID -> item.id().braced();
                case PARENTID ->
                    Optional.ofNullable(item.parentId()).orElse(ItemId.NONE).braced();
                case TEMPLATEID -> item.templateId().braced();
                case TEMPLATENAME -> templateName(item);
                case TEMPLATEKEY -> Names.key(templateName(item));
            };
        }

        /** A template is a definition, so it is read whoever asks. An import may have left it missing. */
        private static String templateName(Item item) {
            return item.reader()
                    .definitions()
                    .tree()
                    .item(item.templateId())
                    .map(StoredItem::name)
                    .orElse("");
        }
    }
}
