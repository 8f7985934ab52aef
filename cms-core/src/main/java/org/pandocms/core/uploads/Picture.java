package org.pandocms.core.uploads;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a file turned out to be. No pixel is decoded to find out.
 *
 * @param dimensions as a browser shows it. An SVG may have none
 */
record Picture(Format format, Optional<Dimensions> dimensions) {
    /** A small file can claim a size that would exhaust whoever decodes it. */
    private static final long MAX_PIXELS = 120_000_000;

    /** A parser holds a whole attribute in memory, and one may be nearly all of the file. */
    private static final long MAX_SVG_BYTES = 10L << 20;

    static Picture of(ReceivedFile file) throws IOException {
        Path path = file.path();
        Format format = Format.of(path).orElseThrow(() -> new UploadRefusal.NotAPicture(file.name()).exception());
        if (format == Format.SVG && Files.size(path) > MAX_SVG_BYTES) {
            throw new UploadRefusal.FileTooLarge(MAX_SVG_BYTES).exception();
        }
        try {
            return new Picture(
                    format,
                    switch (format) {
                        case JPEG -> bounded(Headers.jpeg(Framing.wholeJpeg(path)));
                        case PNG -> bounded(Headers.png(Framing.wholePng(path)));
                        case GIF -> bounded(Headers.gif(Framing.wholeGif(path)));
                        case WEBP -> bounded(Headers.webp(Framing.wholeWebp(path)));
                        case AVIF -> bounded(Avif.dimensions(path));
                        case SVG -> Svg.dimensions(path);
                    });
        } catch (DamagedException | EOFException e) {
            RuntimeException refused = new UploadRefusal.DamagedPicture(file.name()).exception();
            refused.initCause(e);
            throw refused;
        }
    }

    private static Optional<Dimensions> bounded(Dimensions size) throws DamagedException {
        if (size.width() <= 0 || size.height() <= 0) {
            throw new DamagedException("It has no area");
        }
        if ((long) size.width() * size.height() > MAX_PIXELS) {
            throw new UploadRefusal.TooManyPixels(size.width(), size.height(), MAX_PIXELS).exception();
        }
        return Optional.of(size);
    }
}
