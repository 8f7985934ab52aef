package org.pandocms.core.pictures;

import java.awt.Rectangle;

/**
 * A recipe worked out in pixels. A picture is never enlarged.
 *
 * @param whole the size of the mirrored and turned picture
 * @param area what is kept of that
 */
record Cut(Dimensions whole, Rectangle area, Dimensions result) {

    static Cut of(Recipe recipe, Dimensions upright) {
        Dimensions whole = recipe.rotate() % 180 == 0 ? upright : upright.turned();
        Recipe.Area crop = recipe.crop();
        int left = Math.min(whole.width() - 1, (int) Math.round(crop.x() * whole.width()));
        int top = Math.min(whole.height() - 1, (int) Math.round(crop.y() * whole.height()));
        var area = new Rectangle(
                left,
                top,
                Math.min(whole.width() - left, pixels(crop.width() * whole.width())),
                Math.min(whole.height() - top, pixels(crop.height() * whole.height())));
        if (recipe.width() > 0 && recipe.height() > 0) {
            area = covering(area, (double) recipe.width() / recipe.height(), recipe.focusInCrop());
        }
        double scale = Math.min(1, (double) Recipe.MAX_SIDE / Math.max(area.width, area.height));
        if (recipe.width() > 0
                && recipe.height() > 0
                && recipe.width() <= area.width
                && recipe.height() <= area.height) {
            return new Cut(whole, area, new Dimensions(recipe.width(), recipe.height()));
        } else if (recipe.width() > 0) {
            scale = Math.min(scale, (double) recipe.width() / area.width);
        } else if (recipe.height() > 0) {
            scale = Math.min(scale, (double) recipe.height() / area.height);
        }
        return new Cut(whole, area, new Dimensions(pixels(area.width * scale), pixels(area.height * scale)));
    }

    /** The largest part of this shape, with the focus as near its middle as can be. */
    private static Rectangle covering(Rectangle area, double shape, Recipe.Point focus) {
        int width = Math.min(area.width, pixels(area.height * shape));
        int height = Math.min(area.height, pixels(area.width / shape));
        return new Rectangle(
                area.x + start(area.width, width, focus.x()),
                area.y + start(area.height, height, focus.y()),
                width,
                height);
    }

    private static int start(int whole, int part, double focus) {
        return (int) Math.max(0, Math.min(whole - part, Math.round(whole * focus - part / 2.0)));
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.round(length));
    }
}
