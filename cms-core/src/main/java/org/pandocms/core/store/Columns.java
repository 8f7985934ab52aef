package org.pandocms.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.pandocms.core.item.Document;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.item.Slot;

/** How ids, names and pointers to documents are written into columns. */
final class Columns {
    private Columns() {}

    static byte[] bytes(ItemId id) {
        return ByteBuffer.allocate(16)
                .putLong(id.uuid().getMostSignificantBits())
                .putLong(id.uuid().getLeastSignificantBits())
                .array();
    }

    static ItemId id(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return new ItemId(new UUID(buffer.getLong(), buffer.getLong()));
    }

    /** A number, so that no collation applies to it. Readers compare the names themselves afterwards. */
    static long nameKey(String name) {
        return ByteBuffer.wrap(Sha256.digest().digest(Names.dashedKey(name).getBytes(UTF_8)))
                .getLong();
    }

    /** As in {@code shared=12 en.0=13 en.1=14}. */
    static String pointers(SortedMap<Slot, Document> documents) {
        return documents.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().id())
                .collect(Collectors.joining(" "));
    }

    static SortedMap<Slot, Document> documents(String pointers, Documents source) {
        var documents = new TreeMap<Slot, Document>();
        for (String pointer : pointers.split(" ", -1)) {
            int equals = pointer.indexOf('=');
            if (equals > 0) {
                documents.put(
                        Slot.parse(pointer.substring(0, equals)),
                        source.stored(Long.parseLong(pointer.substring(equals + 1))));
            }
        }
        return documents;
    }
}
