package org.pandocms.core.pictures;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the boxes of an AVIF. A file may hold tiles and thumbnails with sizes of their own, so the size is looked up
 * among the properties of its primary item.
 */
final class Avif {
    /** Descriptions are smaller than this, and pixels are not kept. */
    private static final int MAX_KEPT = 1 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Boxes are never compared.
    private record Box(String type, byte[] content) {
        DataInputStream open() {
            return new DataInputStream(new ByteArrayInputStream(content));
        }

        List<Box> children(int after) throws IOException {
            DataInputStream in = open();
            in.skipNBytes(after);
            return boxes(in, content.length - after, ".*");
        }
    }

    private Avif() {}

    static Dimensions dimensions(Path file) throws IOException {
        List<Box> top;
        try (DataInputStream in = Framing.open(file)) {
            top = boxes(in, Files.size(file), "meta");
        }
        List<Box> meta = first(top, "meta").children(4);
        if (top.stream().noneMatch(box -> box.type().equals("mdat"))) {
            // A small picture may lie within its description.
            first(meta, "idat");
        }
        List<Box> described = first(meta, "iprp").children(0);
        List<Box> all = first(described, "ipco").children(0);
        List<Box> own = propertiesOf(primaryItem(first(meta, "pitm")), first(described, "ipma"), all);

        DataInputStream extent = first(own, "ispe").open();
        extent.skipNBytes(4);
        var stored = new Dimensions(extent.readInt(), extent.readInt());
        for (Box property : own) {
            if (property.type().equals("irot") && property.open().readUnsignedByte() % 2 == 1) {
                return stored.turned();
            }
        }
        return stored;
    }

    private static int primaryItem(Box pitm) throws IOException {
        DataInputStream in = pitm.open();
        return itemId(in, in.readInt());
    }

    private static List<Box> propertiesOf(int item, Box associations, List<Box> all) throws IOException {
        DataInputStream in = associations.open();
        int versionAndFlags = in.readInt();
        var own = new ArrayList<Box>();
        for (int entries = in.readInt(); entries > 0; entries--) {
            boolean wanted = itemId(in, versionAndFlags) == item;
            for (int count = in.readUnsignedByte(); count > 0; count--) {
                int place = (versionAndFlags & 1) == 0 ? in.readUnsignedByte() & 0x7F : in.readUnsignedShort() & 0x7FFF;
                if (wanted && place > 0 && place <= all.size()) {
                    own.add(all.get(place - 1));
                }
            }
        }
        return own;
    }

    private static int itemId(DataInputStream in, int versionAndFlags) throws IOException {
        return versionAndFlags >>> 24 == 0 ? in.readUnsignedShort() : in.readInt();
    }

    /** The boxes in so many bytes, with the content of those whose type matches. */
    private static List<Box> boxes(DataInputStream in, long bytes, String kept) throws IOException {
        var boxes = new ArrayList<Box>();
        for (long left = bytes; left > 0; ) {
            long stated = Integer.toUnsignedLong(in.readInt());
            String type = Framing.fourLetters(in);
            // 1 means that a longer number follows, and 0 that the box takes the rest.
            int header = stated == 1 ? 16 : 8;
            long size = stated == 1 ? in.readLong() : stated == 0 ? left : stated;
            if (size < header || size > left) {
                throw new EOFException(type);
            }
            int keep = type.matches(kept) ? (int) Math.min(size - header, MAX_KEPT) : 0;
            boxes.add(new Box(type, in.readNBytes(keep)));
            in.skipNBytes(size - header - keep);
            left -= size;
            Framing.requireFew(boxes.size());
        }
        return boxes;
    }

    private static Box first(List<Box> boxes, String type) throws DamagedException {
        return boxes.stream()
                .filter(box -> box.type().equals(type))
                .findFirst()
                .orElseThrow(() -> new DamagedException("It has no " + type));
    }
}
