package org.pandocms.core.pictures;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Walks a file's blocks to the one that ends the picture, and so throws {@code EOFException} if it was cut short. What
 * follows the end is let be, since cameras put films and depth maps there. Each method gives the file back.
 */
final class Framing {
    private static final int JPEG_SCAN = 0xDA;
    private static final int JPEG_END = 0xD9;
    private static final int GIF_EXTENSION = 0x21;
    private static final int GIF_FRAME = 0x2C;
    private static final int GIF_END = 0x3B;

    /** Far more than any encoder writes, and few enough for the reader of headers to hold. */
    private static final int MAX_BLOCKS = 100_000;

    private Framing() {}

    static Path wholeJpeg(Path file) throws IOException {
        try (DataInputStream in = open(file)) {
            in.skipNBytes(2);
            boolean pixels = false;
            int blocks = 0;
            for (int marker = nextMarker(in); marker != JPEG_END; marker = nextMarker(in)) {
                pixels |= marker == JPEG_SCAN;
                in.skipNBytes(in.readUnsignedShort() - 2L);
                requireFew(++blocks);
            }
            return having(pixels, file);
        }
    }

    /** Passes over compressed data, with its escaped bytes and restart markers. */
    private static int nextMarker(DataInputStream in) throws IOException {
        int previous = 0;
        while (true) {
            int next = in.readUnsignedByte();
            if (previous == 0xFF && next > 1 && next != 0xFF && (next < 0xD0 || next > 0xD8)) {
                return next;
            }
            previous = next;
        }
    }

    static Path wholePng(Path file) throws IOException {
        try (DataInputStream in = open(file)) {
            in.skipNBytes(8);
            boolean pixels = false;
            String type = "";
            for (int blocks = 1; !type.equals("IEND"); blocks++) {
                long length = Integer.toUnsignedLong(in.readInt());
                type = fourLetters(in);
                pixels |= type.equals("IDAT");
                in.skipNBytes(length + 4);
                requireFew(blocks);
            }
            return having(pixels, file);
        }
    }

    static Path wholeGif(Path file) throws IOException {
        try (DataInputStream in = open(file)) {
            in.skipNBytes(10);
            int flags = in.readUnsignedByte();
            in.skipNBytes(2 + paletteBytes(flags));
            boolean pixels = false;
            for (int block = in.readUnsignedByte(); block != GIF_END; block = in.readUnsignedByte()) {
                if (block == GIF_FRAME) {
                    pixels = true;
                    in.skipNBytes(8);
                    in.skipNBytes(paletteBytes(in.readUnsignedByte()));
                } else if (block != GIF_EXTENSION) {
                    throw new DamagedException("Unknown block " + block);
                }
                in.skipNBytes(1);
                for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
                    in.skipNBytes(length);
                }
            }
            return having(pixels, file);
        }
    }

    private static long paletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6L << (flags & 7);
    }

    static Path wholeWebp(Path file) throws IOException {
        try (DataInputStream in = open(file)) {
            in.skipNBytes(4);
            long left = littleEndian(in) - 4;
            in.skipNBytes(4);
            boolean pixels = false;
            for (int blocks = 1; left > 0; blocks++) {
                pixels |= fourLetters(in).matches("VP8[ L]|ANMF");
                long padded = (littleEndian(in) + 1) & ~1L;
                in.skipNBytes(padded);
                left -= 8 + padded;
                requireFew(blocks);
            }
            return having(pixels, file);
        }
    }

    /** Whether a PNG or a WebP is animated. Both say so before their pixels. */
    static boolean moves(Path file, Format format) throws IOException {
        try (DataInputStream in = open(file)) {
            if (format == Format.WEBP) {
                in.skipNBytes(12);
                return fourLetters(in).equals("VP8X") && (in.readNBytes(5)[4] & 2) != 0;
            }
            in.skipNBytes(8);
            String type = "";
            while (format == Format.PNG && !type.equals("IDAT") && !type.equals("acTL")) {
                long length = Integer.toUnsignedLong(in.readInt());
                type = fourLetters(in);
                in.skipNBytes(length + 4);
            }
            return type.equals("acTL");
        }
    }

    private static long littleEndian(DataInputStream in) throws IOException {
        return Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
    }

    static String fourLetters(DataInputStream in) throws IOException {
        byte[] letters = new byte[4];
        in.readFully(letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    static void requireFew(int blocks) throws DamagedException {
        if (blocks > MAX_BLOCKS) {
            throw new DamagedException("It has too many blocks");
        }
    }

    private static Path having(boolean pixels, Path file) throws DamagedException {
        if (!pixels) {
            throw new DamagedException("It has no pixels");
        }
        return file;
    }
}
