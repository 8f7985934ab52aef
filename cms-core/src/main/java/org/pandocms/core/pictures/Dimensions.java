package org.pandocms.core.pictures;

/** A picture's size in pixels. */
public record Dimensions(int width, int height) {

    Dimensions turned() {
        return new Dimensions(/* width= */ height, /* height= */ width);
    }

    long pixels() {
        return (long) width * height;
    }
}
