package org.pandocms.core.pictures;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngHeader;
import com.drew.imaging.riff.RiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.StreamReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.jpeg.JpegReader;
import com.drew.metadata.webp.WebpDirectory;
import com.drew.metadata.webp.WebpRiffHandler;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads dimensions with metadata-extractor. It is given only the blocks that hold them, because it would inflate
 * compressed text and parse XML in the others.
 */
final class Headers {
    /** The size of the pixels as they lie in the file, and EXIF's word on how to set them upright. */
    record Stored(Dimensions size, int orientation, Map<String, String> camera) {
        Stored(Dimensions size, int orientation) {
            this(size, orientation, Map.of());
        }
    }

    /** EXIF's tags, by the names of the fields that a JPEG's item has for them. */
    private static final Map<String, Integer> CAMERA = Map.of(
            "Artist",
            ExifDirectoryBase.TAG_ARTIST,
            "Copyright",
            ExifDirectoryBase.TAG_COPYRIGHT,
            "DateTime",
            ExifDirectoryBase.TAG_DATETIME,
            "ImageDescription",
            ExifDirectoryBase.TAG_IMAGE_DESCRIPTION,
            "Make",
            ExifDirectoryBase.TAG_MAKE,
            "Model",
            ExifDirectoryBase.TAG_MODEL,
            "Software",
            ExifDirectoryBase.TAG_SOFTWARE);

    private Headers() {}

    static Stored jpeg(Path file) throws IOException {
        return read(file, in -> {
            Metadata metadata = JpegMetadataReader.readMetadata(in, List.of(new JpegReader(), new ExifReader()));
            return oriented(
                    dimensions(
                            metadata.getFirstDirectoryOfType(JpegDirectory.class),
                            JpegDirectory.TAG_IMAGE_WIDTH,
                            JpegDirectory.TAG_IMAGE_HEIGHT),
                    metadata);
        });
    }

    static Stored png(Path file) throws IOException {
        return read(file, in -> {
            var metadata = new Metadata();
            var stored = new Dimensions(0, 0);
            for (PngChunk chunk :
                    new PngChunkReader().extract(new StreamReader(in), Set.of(PngChunkType.IHDR, PngChunkType.eXIf))) {
                if (chunk.getType().equals(PngChunkType.IHDR)) {
                    var header = new PngHeader(chunk.getBytes());
                    stored = new Dimensions(header.getImageWidth(), header.getImageHeight());
                } else {
                    new ExifReader().extract(new ByteArrayReader(chunk.getBytes()), metadata);
                }
            }
            return oriented(stored, metadata);
        });
    }

    /** The library has no way to read a GIF's header alone. */
    static Dimensions gif(Path file) throws IOException {
        try (DataInputStream in = Framing.open(file)) {
            in.skipNBytes(6);
            return new Dimensions(Character.reverseBytes(in.readChar()), Character.reverseBytes(in.readChar()));
        }
    }

    /** Browsers ignore the orientation of a WebP. */
    static Stored webp(Path file) throws IOException {
        return read(file, in -> {
            var metadata = new Metadata();
            new RiffReader().processRiff(new StreamReader(in), new WebpRiffHandler(metadata) {
                @Override
                public boolean shouldAcceptChunk(String type) {
                    return type.startsWith("VP8") && metadata.getDirectoryCount() == 0;
                }
            });
            return new Stored(
                    dimensions(
                            metadata.getFirstDirectoryOfType(WebpDirectory.class),
                            WebpDirectory.TAG_IMAGE_WIDTH,
                            WebpDirectory.TAG_IMAGE_HEIGHT),
                    1);
        });
    }

    private static Dimensions dimensions(@Nullable Directory directory, int widthTag, int heightTag)
            throws DamagedException {
        Integer width = directory == null ? null : directory.getInteger(widthTag);
        Integer height = directory == null ? null : directory.getInteger(heightTag);
        if (width == null || height == null) {
            throw new DamagedException("It does not say its size");
        }
        return new Dimensions(width, height);
    }

    private static Stored oriented(Dimensions stored, Metadata metadata) {
        Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        Integer orientation = exif == null ? null : exif.getInteger(ExifDirectoryBase.TAG_ORIENTATION);
        var camera = new HashMap<String, String>();
        CAMERA.forEach((name, tag) -> camera.put(
                name,
                Objects.toString(exif == null ? null : exif.getString(tag), "")
                        .replaceAll("[\\p{Cc}\\p{Cs}]", " ")
                        .strip()));
        return new Stored(stored, orientation == null ? 1 : orientation, camera);
    }

    private interface Reading {
        Stored from(InputStream in) throws IOException, ImageProcessingException;
    }

    private static Stored read(Path file, Reading reading) throws IOException {
        try (InputStream in = Framing.open(file)) {
            return reading.from(in);
        } catch (ImageProcessingException | RuntimeException | StackOverflowError e) {
            // The library trusts the offsets in a header, and follows EXIF's directories by recursion.
            throw new DamagedException(e);
        }
    }
}
