package org.pandocms.core.pictures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.RefusedException;

/**
 * What to make of a picture. It is set upright by its EXIF orientation, mirrored, turned, cut and then made smaller.
 *
 * @param rotate clockwise: 0, 90, 180 or 270
 * @param crop in shares of the mirrored and turned picture
 * @param focus what to keep in view when a width and a height together cut more off. In shares, as the crop is
 * @param width in pixels, or 0
 * @param format null to keep the picture's own
 */
public record Recipe(
        boolean flip,
        int rotate,
        Area crop,
        Point focus,
        int width,
        int height,
        @Nullable Format format) {

    public static final int MAX_SIDE = 4096;
    public static final Recipe NONE = new Recipe(false, 0, Area.WHOLE, Point.CENTRE, 0, 0, null);

    /** The parameters of an address, which are also the attributes of a picture field's value. */
    public static final List<String> EDITS = List.of("flip", "rotate", "crop", "focus");

    private static final String SHARE = "(?:0(?:\\.\\d{1,6})?|1(?:\\.0{1,6})?)";

    public record Area(double x, double y, double width, double height) {
        public static final Area WHOLE = new Area(0, 0, 1, 1);
    }

    public record Point(double x, double y) {
        public static final Point CENTRE = new Point(0.5, 0.5);

        public static Optional<Point> parse(String text) {
            return text.matches(SHARE + "," + SHARE)
                    ? Optional.of(numbers(text)).map(at -> new Point(at[0], at[1]))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return shares(x, y);
        }
    }

    /** Reads parameters, of which one that is absent is empty. Refuses any that is wrong. */
    public static Recipe parse(UnaryOperator<String> given) {
        String crop =
                matching(given, "crop", SHARE + "(?:," + SHARE + "){3}", "four shares from 0 to 1: x,y,width,height");
        double[] cut = numbers(crop.isEmpty() ? "0,0,1,1" : crop);
        if (cut[2] == 0 || cut[3] == 0 || cut[0] + cut[2] > 1.001 || cut[1] + cut[3] > 1.001) {
            throw new PictureRefusal.WrongRecipe("crop", crop, "an area within the picture").exception();
        }
        String rotate = matching(given, "rotate", "0|90|180|270", "0, 90, 180 or 270");
        String format = matching(given, "format", "jpg|png|webp", "jpg, png or webp");
        return new Recipe(
                matching(given, "flip", "[01]", "0 or 1").equals("1"),
                rotate.isEmpty() ? 0 : Integer.parseInt(rotate),
                new Area(cut[0], cut[1], cut[2], cut[3]),
                Point.parse(matching(given, "focus", SHARE + "," + SHARE, "two shares from 0 to 1: x,y"))
                        .orElse(Point.CENTRE),
                side(given, "w"),
                side(given, "h"),
                Format.named(format).orElse(null));
    }

    /** For stored values, which an import may have filled with anything. */
    public static Optional<Recipe> tryParse(UnaryOperator<String> given) {
        try {
            return Optional.of(parse(given));
        } catch (RefusedException wrong) {
            return Optional.empty();
        }
    }

    private static int side(UnaryOperator<String> given, String name) {
        String expected = "from 1 to " + MAX_SIDE + " pixels";
        String text = matching(given, name, "[1-9]\\d{0,3}", expected);
        int pixels = text.isEmpty() ? 0 : Integer.parseInt(text);
        if (pixels > MAX_SIDE) {
            throw new PictureRefusal.WrongRecipe(name, text, expected).exception();
        }
        return pixels;
    }

    private static String matching(UnaryOperator<String> given, String name, String pattern, String expected) {
        String text = given.apply(name);
        if (!text.isEmpty() && !text.matches(pattern)) {
            throw new PictureRefusal.WrongRecipe(name, text, expected).exception();
        }
        return text;
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static String shares(double... shares) {
        return Arrays.stream(shares)
                .mapToObj(share -> BigDecimal.valueOf(share)
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(","));
    }

    public Recipe sized(int newWidth, int newHeight) {
        return new Recipe(flip, rotate, crop, focus, newWidth, newHeight, format);
    }

    public Recipe as(@Nullable Format other) {
        return new Recipe(flip, rotate, crop, focus, width, height, other);
    }

    public Recipe focusedOn(Point point) {
        return new Recipe(flip, rotate, crop, point, width, height, format);
    }

    /** Where a point of the upright picture is once that is mirrored and turned. */
    public Point place(Point upright) {
        var at = new Point(flip ? 1 - upright.x() : upright.x(), upright.y());
        for (int turned = 0; turned < rotate; turned += 90) {
            at = new Point(1 - at.y(), at.x());
        }
        return at;
    }

    /** Where the focus is within the crop. */
    public Point focusInCrop() {
        return new Point(
                Math.max(0, Math.min(1, (focus.x() - crop.x()) / crop.width())),
                Math.max(0, Math.min(1, (focus.y() - crop.y()) / crop.height())));
    }

    /** The size that it gives a picture of this upright size. */
    public Dimensions sizeOf(Dimensions upright) {
        return Cut.of(this, upright).result();
    }

    /** Its one spelling as parameters, with no sign before them. Commas are escaped, as they part a {@code srcset}. */
    public String query() {

        var parts = new ArrayList<String>();
        if (flip) {
            parts.add("flip=1");
        }
        if (rotate != 0) {
            parts.add("rotate=" + rotate);
        }
        if (!crop.equals(Area.WHOLE)) {
            parts.add("crop=" + shares(crop.x(), crop.y(), crop.width(), crop.height()));
        }
        if (width > 0 && height > 0 && !focus.equals(Point.CENTRE)) {
            parts.add("focus=" + focus);
        }
        if (width > 0) {
            parts.add("w=" + width);
        }
        if (height > 0) {
            parts.add("h=" + height);
        }
        if (format != null) {
            parts.add("format=" + format.extension());
        }
        return String.join("&", parts).replace(",", "%2C");
    }
}
