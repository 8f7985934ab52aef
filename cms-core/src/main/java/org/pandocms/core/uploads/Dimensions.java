package org.pandocms.core.uploads;

/** A picture's size in pixels. */
record Dimensions(int width, int height) {
    Dimensions turned() {
        return new Dimensions(/* width= */ height, /* height= */ width);
    }
}
