package org.pandocms.core.pictures;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sksamuel.scrimage.webp.CWebpHandler;
import com.sksamuel.scrimage.webp.DWebpHandler;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes and encodes still pictures: with ImageIO, TwelveMonkeys for CMYK and odd JPEGs, and libwebp's programs. */
final class Codecs {

    private static final System.Logger LOG = System.getLogger(Codecs.class.getName());
    private static final float JPEG_QUALITY = 0.86f;
    private static final int WEBP_QUALITY = 80;
    private static final int WEBP_EFFORT = 3;

    static {
        // ImageIO looks for plug-ins with the thread's class loader, and only when it is told to.
        Thread thread = Thread.currentThread();
        ClassLoader former = thread.getContextClassLoader();
        thread.setContextClassLoader(JPEGImageReaderSpi.class.getClassLoader());
        try {
            ImageIO.scanForPlugins();
        } finally {
            thread.setContextClassLoader(former);
        }
    }

    private Codecs() {}

    /** Keeps one pixel in {@code step} each way, so that the whole of a large photo is never in memory. */
    static BufferedImage read(Path file, Format format, Rectangle area, int step) throws IOException {
        boolean webp = format == Format.WEBP;
        ImageReader reader = ImageIO.getImageReadersByFormatName(webp ? "png" : format.extension())
                .next();
        try (ImageInputStream in = webp
                ? new MemoryCacheImageInputStream(new ByteArrayInputStream(asPng(file)))
                : new FileImageInputStream(file.toFile())) {
            reader.setInput(in, true, true);
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceRegion(area);
            part.setSourceSubsampling(Math.min(step, area.width), Math.min(step, area.height), 0, 0);
            return reader.read(0, part);
        } finally {
            reader.dispose();
        }
    }

    /** The file gets none of the original's metadata. */
    static void write(BufferedImage picture, Format format, Path file) throws IOException {
        if (format == Format.WEBP) {
            writeWebp(picture, file);
            return;
        }
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(format.extension()).next();
        try (var out = new FileImageOutputStream(file.toFile())) {
            ImageWriteParam how = writer.getDefaultWriteParam();
            if (format == Format.JPEG) {
                how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                how.setCompressionQuality(JPEG_QUALITY);
            }
            writer.setOutput(out);
            writer.write(
                    null, new IIOImage(format == Format.JPEG ? Pixels.onWhite(picture) : picture, null, null), how);
        } finally {
            writer.dispose();
        }
    }

    /** libwebp's programs come for the usual platforms. Elsewhere a page must still get its pictures. */
    private static void writeWebp(BufferedImage picture, Path file) throws IOException {
        byte[] webp;
        try {
            webp = new CWebpHandler().convert(pam(picture), WEBP_EFFORT, WEBP_QUALITY, -1, false, false, false);
        } catch (IOException | LinkageError e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A picture goes without WebP, since cwebp did not run: {0}",
                    e.toString());
            write(picture, picture.getColorModel().hasAlpha() ? Format.PNG : Format.JPEG, file);
            return;
        }
        Files.write(file, webp);
    }

    private static byte[] asPng(Path webp) {
        try {
            return new DWebpHandler().convert(webp);
        } catch (IOException | LinkageError e) {
            throw (RuntimeException)
                    new PictureRefusal.NotResizable("this WebP").exception().initCause(e);
        }
    }

    /** The simplest format that cwebp reads: a header, and four bytes for each pixel. */
    private static byte[] pam(BufferedImage picture) {
        int width = picture.getWidth();
        byte[] header = ("P7\nWIDTH " + width + "\nHEIGHT " + picture.getHeight()
                        + "\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n")
                .getBytes(US_ASCII);
        byte[] all = new byte[header.length + 4 * width * picture.getHeight()];
        ByteBuffer bytes = ByteBuffer.wrap(all).put(header);
        int[] row = new int[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int argb : picture.getRGB(0, y, width, 1, row, 0, width)) {
                bytes.putInt(Integer.rotateLeft(argb, 8));
            }
        }
        return all;
    }
}
