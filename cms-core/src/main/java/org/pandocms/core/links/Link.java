package org.pandocms.core.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.InternalLink;
import org.pandocms.core.store.LinkEntry;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.urls.UrlPaths;

/**
 * A link in one of an item's own values.
 *
 * @param slot the language and version that hold it
 * @param written an id; a path; {@code local:} and a path below the holder; or an address of media
 */
public record Link(ItemId holder, Slot slot, ItemId field, String written) {
    private static final String LOCAL = "local:";

    /** Longer paths can't lead anywhere, and are cut to what the table holds. */
    private static final int MAX_PATH = 10_000;

    /** The links in one document of an item. */
    public static List<Link> in(Tree tree, StoredItem item, Slot slot) {
        var links = new ArrayList<Link>();
        item.values(slot).values().forEach((field, raw) -> {
            if (mayLink(raw)) {
                FieldTypes.links(FieldTypes.of(tree, field), raw)
                        .forEach(written -> links.add(new Link(item.id(), slot, field, written)));
            }
        });
        return links;
    }

    /** Spares most short values the search for their type. */
    private static boolean mayLink(String raw) {
        return raw.length() >= 32 || raw.contains("/");
    }

    static Link of(LinkEntry row) {
        return new Link(
                row.item(),
                row.slot(),
                row.field(),
                row.path().isEmpty() ? row.key().braced() : row.path());
    }

    /** A link by path is filed under its last name, so that no move or rename can outdate its row. */
    LinkEntry entry() {
        return ItemId.parse(written)
                .map(id -> new LinkEntry(holder, slot, field, id, ""))
                .orElseGet(() -> new LinkEntry(
                        holder,
                        slot,
                        field,
                        keyOfName(lastName()),
                        written.substring(0, Math.min(written.length(), MAX_PATH))));
    }

    private String lastName() {
        String path = written.strip();
        List<String> names = path.startsWith(InternalLink.MEDIA_ADDRESS)
                ? UrlPaths.segments(path).orElse(List.of())
                : ItemPath.parse(path.replaceFirst("(?i)^" + LOCAL, "")).names();
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** Leaves out what may be an extension, which the address of media adds to its name. */
    static ItemId keyOfName(String name) {
        return ItemId.derivedFrom("name " + Names.dashedKey(name.replaceFirst("(?s)\\..*", "")));
    }

    /** The item that it leads to, if the reader can see one. */
    public Optional<Item> target(ContentReader reader) {
        return targetOf(reader, holder, written);
    }

    /** The same for a link that an item may have inherited. */
    public static Optional<Item> targetOf(ContentReader reader, ItemId holder, String written) {
        if (written.startsWith(InternalLink.MEDIA_ADDRESS)) {
            return Media.itemAt(reader, written.substring(InternalLink.MEDIA_ADDRESS.length()));
        } else if (isLocal(written)) {
            return reader.definitions()
                    .tree()
                    .find(
                            holder,
                            ItemPath.parse(written.substring(LOCAL.length())).names())
                    .flatMap(found -> reader.item(found.id()));
        }
        return reader.find(written);
    }

    /**
     * Whether it leads to no item, whatever anyone's rights. A local path in standard values is meant for the items that
     * inherit it, and the record of an item's origin may well outlive that origin.
     */
    public boolean isBroken(Definitions definitions) {
        if (field.equals(SystemFields.ORIGINATOR)
                || (isLocal(written)
                        && definitions
                                .tree()
                                .item(holder)
                                .filter(Templates::isStandardValues)
                                .isPresent())) {
            return false;
        }
        return target(ContentReader.system(definitions)).isEmpty();
    }

    private static boolean isLocal(String written) {
        return written.regionMatches(true, 0, LOCAL, 0, LOCAL.length());
    }
}
