package org.pandocms.core.pictures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;

/** Scales and turns decoded pictures. */
final class Pixels {

    private Pixels() {}

    /** Halves it step by step, since one bilinear step would skip most pixels. */
    static BufferedImage scaled(BufferedImage picture, Dimensions size) {
        BufferedImage current = withoutLinearGrey(picture);
        do {
            BufferedImage next = blank(
                    new Dimensions(
                            Math.max(size.width(), (current.getWidth() + 1) / 2),
                            Math.max(size.height(), (current.getHeight() + 1) / 2)),
                    current);
            Graphics2D pen = next.createGraphics();
            pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            pen.drawImage(current, 0, 0, next.getWidth(), next.getHeight(), null);
            pen.dispose();
            current = next;
        } while (current.getWidth() != size.width() || current.getHeight() != size.height());
        return current;
    }

    static BufferedImage posed(BufferedImage picture, Pose pose) {
        if (!pose.mirrored() && pose.quarters() == 0) {
            return picture;
        }
        var size = new Dimensions(picture.getWidth(), picture.getHeight());
        BufferedImage posed = blank(pose.of(size), picture);
        Graphics2D pen = posed.createGraphics();
        pen.drawImage(picture, pose.transform(size), null);
        pen.dispose();
        return posed;
    }

    /** For a format without transparency. */
    static BufferedImage onWhite(BufferedImage picture) {
        if (!picture.getColorModel().hasAlpha()) {
            return picture;
        }
        var flat = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = flat.createGraphics();
        pen.drawImage(picture, 0, 0, Color.WHITE, null);
        pen.dispose();
        return flat;
    }

    /** Premultiplied, so that the colour of transparent pixels doesn't bleed into edges. */
    private static BufferedImage blank(Dimensions size, BufferedImage like) {
        return new BufferedImage(
                size.width(),
                size.height(),
                like.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
    }

    /** Java takes grey with transparency for linear light, and would make it paler. */
    private static BufferedImage withoutLinearGrey(BufferedImage picture) {
        Raster raster = picture.getRaster();
        if (picture.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY || raster.getNumBands() != 2) {
            return picture;
        }
        int shift = Math.max(0, picture.getColorModel().getComponentSize(0) - 8);
        var coloured = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                int grey = raster.getSample(x, y, 0) >> shift;
                coloured.setRGB(x, y, ((raster.getSample(x, y, 1) >> shift) << 24) | (grey * 0x010101));
            }
        }
        return coloured;
    }
}
