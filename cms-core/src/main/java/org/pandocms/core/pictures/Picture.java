package org.pandocms.core.pictures;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What a file turned out to be. No pixel is decoded to find out.
 *
 * @param dimensions as a browser shows it. An SVG may have none
 * @param orientation EXIF's, from 1 to 8
 * @param camera what else EXIF says, by the names of fields. A value may be empty
 */
public record Picture(Format format, Optional<Dimensions> dimensions, int orientation, Map<String, String> camera) {

    /** A small file can claim a size that would exhaust whoever decodes it. */
    private static final long MAX_PIXELS = 120_000_000;

    private static final long MAX_BYTES = 200L << 20;

    /** A parser holds a whole attribute in memory, and one may be nearly all of the file. */
    private static final long MAX_SVG_BYTES = 10L << 20;

    /** The name is for refusals. */
    public static Picture of(Path path, String name) throws IOException {
        Format format = Format.of(path).orElseThrow(() -> new PictureRefusal.NotAPicture(name).exception());
        long limit = format == Format.SVG ? MAX_SVG_BYTES : MAX_BYTES;
        if (Files.size(path) > limit) {
            throw new PictureRefusal.PictureTooLarge(name, limit).exception();
        }
        try {
            return switch (format) {
                case JPEG -> bounded(format, Headers.jpeg(Framing.wholeJpeg(path)));
                case PNG -> bounded(format, Headers.png(Framing.wholePng(path)));
                case GIF -> bounded(format, new Headers.Stored(Headers.gif(Framing.wholeGif(path)), 1));
                case WEBP -> bounded(format, Headers.webp(Framing.wholeWebp(path)));
                case AVIF -> bounded(format, new Headers.Stored(Avif.dimensions(path), 1));
                case SVG -> new Picture(format, Svg.dimensions(path), 1, Map.of());
            };
        } catch (DamagedException | EOFException e) {
            RuntimeException refused = new PictureRefusal.DamagedPicture(name).exception();
            refused.initCause(e);
            throw refused;
        }
    }

    private static Picture bounded(Format format, Headers.Stored stored) throws DamagedException {
        Dimensions size = Pose.upright(stored.orientation()).of(stored.size());
        if (size.width() <= 0 || size.height() <= 0) {
            throw new DamagedException("It has no area");
        }
        if (size.pixels() > MAX_PIXELS) {
            throw new PictureRefusal.TooManyPixels(size.width(), size.height(), MAX_PIXELS).exception();
        }
        return new Picture(format, Optional.of(size), stored.orientation(), stored.camera());
    }
}
