package org.pandocms.core.pictures;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.imageio.IIOException;
import org.pandocms.core.item.RefusedException;

/** Makes pictures by recipes, a few at a time and within a fixed share of the heap. */
public final class Darkroom {

    private static final System.Logger LOG = System.getLogger(Darkroom.class.getName());
    private static final long MAX_DECODED = 25_000_000;

    /** These formats are decoded whole. */
    private static final long MAX_WHOLE = 16_000_000;

    /** Each holds a thread of the server, and pages need some too. */
    private static final int MAX_WAITING = 24;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final int megabytes = (int) Math.min(1024, (Runtime.getRuntime().maxMemory() >> 20) / 3);
    private final Semaphore memory = new Semaphore(megabytes, true);
    private final Semaphore places = new Semaphore(MAX_WAITING);

    /** The format that a recipe gives. A GIF stays one, since it may move. */
    public static Format formatOf(Format original, Recipe recipe) {
        return recipe.format() == null || original == Format.GIF ? original : recipe.format();
    }

    /** Writes into an empty file. Refuses a picture that is damaged or can't be resized. */
    public void develop(Path original, String name, Recipe recipe, Path result) throws IOException {
        if (!places.tryAcquire()) {
            throw new PictureRefusal.TooBusy().exception();
        }
        try {
            Picture picture = Picture.of(original, name);
            requireResizable(picture, original);
            develop(original, name, picture, recipe, result);
        } finally {
            places.release();
        }
    }

    private static void requireResizable(Picture picture, Path file) throws IOException {
        Format format = picture.format();
        String what = null;
        if (!format.isResizable()) {
            what = "an " + format;
        } else if (format != Format.GIF && Framing.moves(file, format)) {
            what = "an animated " + format;
        } else if ((format == Format.GIF || format == Format.WEBP)
                && picture.dimensions().orElseThrow().pixels() > MAX_WHOLE) {
            what = "a " + format + " of more than " + MAX_WHOLE / 1_000_000 + " megapixels";
        }
        if (what != null) {
            throw new PictureRefusal.NotResizable(what).exception();
        }
    }

    private void develop(Path original, String name, Picture picture, Recipe recipe, Path result) throws IOException {
        Dimensions upright = picture.dimensions().orElseThrow();
        Cut cut = Cut.of(recipe, upright);
        Pose pose = Pose.upright(picture.orientation()).then(recipe);
        Rectangle area = pose.inverse()
                .transform(cut.whole())
                .createTransformedShape(cut.area())
                .getBounds();
        Dimensions size = pose.of(cut.result());
        int step = step(area, size);
        UnaryOperator<BufferedImage> finish = part -> Pixels.posed(Pixels.scaled(part, size), pose);
        boolean whole = picture.format() == Format.GIF || picture.format() == Format.WEBP;
        long decoded = whole ? 2 * upright.pixels() : (long) area.width * area.height / step / step;
        // Never less than a core's share, so that no more run at once than there are cores.
        int share = (int) Math.min(
                megabytes,
                Math.max(
                        megabytes / Math.min(4, Runtime.getRuntime().availableProcessors()),
                        (6 * decoded + 12 * size.pixels()) >> 20));
        reserve(share);
        try {
            if (picture.format() == Format.GIF) {
                Animation.redraw(
                        original,
                        upright,
                        frame -> finish.apply(frame.getSubimage(area.x, area.y, area.width, area.height)),
                        result);
            } else {
                Codecs.write(
                        finish.apply(Codecs.read(original, picture.format(), area, step)),
                        formatOf(picture.format(), recipe),
                        result);
            }
        } catch (RefusedException refused) {
            throw refused;
        } catch (IIOException | DamagedException | RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, "Could not decode " + name, e);
            throw (RuntimeException)
                    new PictureRefusal.DamagedPicture(name).exception().initCause(e);
        } finally {
            memory.release(share);
        }
    }

    /** Leaves about twice the pixels that are wanted each way, so that scaling has some to average. */
    private static int step(Rectangle area, Dimensions size) {
        int step = Math.max(1, Math.min(area.width / size.width(), area.height / size.height()) / 2);
        while ((long) area.width * area.height / step / step > MAX_DECODED) {
            step++;
        }
        return step;
    }

    private void reserve(int share) throws InterruptedIOException {
        try {
            if (!memory.tryAcquire(share, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new PictureRefusal.TooBusy().exception();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The server is stopping");
        }
    }
}
