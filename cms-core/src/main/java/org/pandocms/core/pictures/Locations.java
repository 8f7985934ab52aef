package org.pandocms.core.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Blanks out where a picture was taken, in EXIF and XMP. The file keeps its length and its pixels. Blocks are found by
 * how they start, which also reaches the second pictures that phones append.
 */
public final class Locations {

    private static final int WINDOW = 1 << 20;
    private static final int OVERLAP = 32;
    private static final int GPS_POINTER = 0x8825;

    /** The bytes of one value, by TIFF's numbers for types. */
    private static final List<Integer> SIZES = List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8);

    /** Before a TIFF header stands its name in a JPEG, a PNG or a WebP, or in an AVIF an offset of 0. */
    private static final Pattern START =
            Pattern.compile("(?s)(?:Exif\0\0|eXIf|EXIF.{4}|\0{4})(?=II\\*\0|MM\0\\*)|(?=<rdf:RDF)");

    private static final Pattern XMP_PLACE = Pattern.compile(
            "[\\w-]{1,30}:(?:GPS|Gps)\\w{0,30}=(?:\"[^\"]{0,200}\"|'[^']{0,200}')|<([\\w-]{1,30}:(?:GPS|Gps)\\w{0,30})>[^<]{0,200}</\\1>");

    private Locations() {}

    public static void remove(Path path, Format format) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "rw")) {
            for (long start = 0; start < file.length(); start += WINDOW - OVERLAP) {
                byte[] window = read(file, start, WINDOW);
                Matcher block = START.matcher(new String(window, ISO_8859_1));
                for (int found = 0; found < 20 && block.find(); found++) {
                    byte[] bytes = read(file, start + block.end(), WINDOW);
                    if (bytes[0] == '<' ? blankXmp(bytes) : blankExif(bytes)) {
                        file.seek(start + block.end());
                        file.write(bytes);
                    }
                }
            }
            if (format == Format.PNG) {
                mendChunks(file);
            }
        }
    }

    private static boolean blankXmp(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        int end = text.indexOf("</rdf:RDF>");
        List<MatchResult> places = XMP_PLACE
                .matcher(end < 0 ? "" : text.substring(0, end))
                .results()
                .toList();
        places.forEach(place -> Arrays.fill(bytes, place.start(), place.end(), (byte) ' '));
        return !places.isEmpty();
    }

    /** Leaves the directory of GPS values with no entries. */
    private static boolean blankExif(byte[] bytes) {
        ByteBuffer tiff =
                ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean found = false;
        for (int entry : entries(tiff, bytes.length < 8 ? 0 : tiff.getInt(4))) {
            int directory = tiff.getInt(entry + 8);
            List<Integer> values = tiff.getChar(entry) == GPS_POINTER ? entries(tiff, directory) : List.of();
            for (int value : values) {
                int type = tiff.getChar(value + 2);
                long length =
                        (type < SIZES.size() ? SIZES.get(type) : 0) * Integer.toUnsignedLong(tiff.getInt(value + 4));
                int at = tiff.getInt(value + 8);
                if (length > 4 && length < 1024 && at >= 8 && at + length <= bytes.length) {
                    Arrays.fill(bytes, at, at + (int) length, (byte) 0);
                }
            }
            if (!values.isEmpty()) {
                Arrays.fill(bytes, directory, directory + 2 + 12 * values.size(), (byte) 0);
                found = true;
            }
        }
        return found;
    }

    /** Where a directory's entries start. None, unless they all lie within the bytes. */
    private static List<Integer> entries(ByteBuffer tiff, int directory) {
        int count = directory >= 8 && directory <= tiff.limit() - 2 ? tiff.getChar(directory) : 0;
        return count > 500 || directory + 2L + 12L * count > tiff.limit()
                ? List.of()
                : IntStream.range(0, count)
                        .mapToObj(index -> directory + 2 + 12 * index)
                        .toList();
    }

    /** Renews the checksums, and empties the text chunks in which ImageMagick keeps compressed copies of EXIF and XMP. */
    private static void mendChunks(RandomAccessFile file) throws IOException {
        String type = "";
        for (long at = 8; !type.equals("IEND"); ) {
            file.seek(at);
            long length = Integer.toUnsignedLong(file.readInt());
            type = new String(read(file, at + 4, 4), ISO_8859_1);
            if (type.matches("eXIf|[itz]TXt|tEXt") && length < 16 * WINDOW) {
                byte[] chunk = read(file, at + 4, 4 + (int) length);
                if (new String(chunk, ISO_8859_1).startsWith("Raw profile type", 4)) {
                    chunk = Arrays.copyOf("voId".getBytes(ISO_8859_1), chunk.length);
                }
                var sum = new CRC32();
                sum.update(chunk);
                file.seek(at + 4);
                file.write(chunk);
                file.writeInt((int) sum.getValue());
            }
            at += length + 12;
        }
    }

    private static byte[] read(RandomAccessFile file, long from, int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(most, file.length() - from)];
        file.seek(from);
        file.readFully(bytes);
        return bytes;
    }
}
