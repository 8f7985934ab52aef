package org.pandocms.editor.overlay;

/**
 * A picture with a smaller one on it. It is stored as in {@code PICTURE|OVERLAY|0.7|0.1|0.25}.
 *
 * @param overlay empty until one is chosen
 * @param x where the overlay's corner is, as a share of the picture's width. So are {@code y} and {@code width} shares
 */
public record Overlaid(String picture, String overlay, double x, double y, double width) {}
