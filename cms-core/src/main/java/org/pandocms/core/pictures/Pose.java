package org.pandocms.core.pictures;

import java.awt.geom.AffineTransform;
import java.util.List;

/** One of the eight ways to lay a picture: mirrored or not, and then turned clockwise by quarters. */
record Pose(boolean mirrored, int quarters) {

    /** What sets a picture upright, by EXIF's orientations from 1 to 8. */
    private static final List<Pose> BY_ORIENTATION = List.of(
            new Pose(false, 0),
            new Pose(true, 0),
            new Pose(false, 2),
            new Pose(true, 2),
            new Pose(true, 3),
            new Pose(false, 1),
            new Pose(true, 1),
            new Pose(false, 3));

    static Pose upright(int orientation) {
        return BY_ORIENTATION.get(orientation >= 1 && orientation <= 8 ? orientation - 1 : 0);
    }

    Pose then(Recipe recipe) {
        return new Pose(
                mirrored != recipe.flip(),
                Math.floorMod((recipe.flip() ? -quarters : quarters) + recipe.rotate() / 90, 4));
    }

    Pose inverse() {
        return mirrored ? this : new Pose(false, (4 - quarters) % 4);
    }

    Dimensions of(Dimensions size) {
        return quarters % 2 == 0 ? size : size.turned();
    }

    /** Takes the points of a picture of this size to where they are afterwards. */
    AffineTransform transform(Dimensions size) {
        Dimensions after = of(size);
        var transform = AffineTransform.getTranslateInstance(after.width() / 2.0, after.height() / 2.0);
        transform.quadrantRotate(quarters);
        transform.scale(mirrored ? -1 : 1, 1);
        transform.translate(-size.width() / 2.0, -size.height() / 2.0);
        return transform;
    }
}
