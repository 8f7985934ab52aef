package org.pandocms.web.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.media.Media;
import org.pandocms.core.media.Signatures;
import org.pandocms.core.pictures.Dimensions;
import org.pandocms.core.pictures.Format;
import org.pandocms.core.pictures.Recipe;

/** The attributes of a picture on a page: its cut, its other sizes in WebP, and its shape, so that nothing jumps. */
record PictureMarkup(Media media, PageContext page) {

    private static final List<Integer> WIDTHS = List.of(320, 640, 960, 1280, 1920, 2560);
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})?(?:x([1-9]\\d{0,3}))?");
    private static final Pattern PIXELS = Pattern.compile("[1-9][0-9]{0,4}");

    /** {@code size}: what the view asks for, as in {@code 400}, {@code x300} or {@code 400x300}. It may be empty. */
    Map<String, String> of(ElementValue use, String size) {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new IllegalArgumentException("cms:size must be like 400, x300 or 400x300, but is " + size);
        }
        Recipe recipe = media.editsIn(use).sized(side(sides.group(1)), side(sides.group(2)));
        var attributes = new LinkedHashMap<String, String>();
        attributes.put("alt", media.altIn(use));
        // Both sides come from one source, or the picture would be stretched.
        attributes.putAll(size.isEmpty() ? shown(recipe, use.get("width"), use.get("height")) : shown(recipe, "", ""));
        return attributes;
    }

    /** For a picture in rich text, which may say its own size. */
    Map<String, String> inText(String width, String height) {
        Map<String, String> attributes = shown(Recipe.NONE, width, height);
        attributes.remove("src");
        return attributes;
    }

    private Map<String, String> shown(Recipe wanted, String givenWidth, String givenHeight) {
        Format format = media.format().filter(Format::isResizable).orElse(null);
        Recipe recipe = format == null ? Recipe.NONE : wanted;
        String address = page.links().to(media);
        Signatures signatures = page.surroundings().signatures();
        var attributes = new LinkedHashMap<>(Map.of("src", address + signatures.suffix(media, recipe)));
        Dimensions whole = media.dimensions().orElse(null);
        Dimensions size = whole == null || wanted.query().isEmpty() ? whole : wanted.sizeOf(whole);
        boolean given = !givenWidth.isEmpty() || !givenHeight.isEmpty();
        Map.of(
                        "width",
                        given || size == null ? givenWidth : "" + size.width(),
                        "height",
                        given || size == null ? givenHeight : "" + size.height())
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, String>comparingByKey().reversed())
                .filter(side -> PIXELS.matcher(side.getValue()).matches())
                .forEach(side -> attributes.put(side.getKey(), side.getValue()));
        // A GIF may move, which its other sizes would too, but at more bytes than it has itself.
        if (whole != null && size != null && format != null && format != Format.GIF) {
            int width = PIXELS.matcher(givenWidth).matches() ? Integer.parseInt(givenWidth) : size.width();
            attributes.put(
                    "srcset",
                    sizes(recipe, whole, width).stream()
                            .map(each -> address + signatures.suffix(media, each) + " " + each.width() + "w")
                            .collect(Collectors.joining(", ")));
            attributes.put("sizes", "(max-width: " + width + "px) 100vw, " + width + "px");
        }
        attributes.put("loading", "lazy");
        return attributes;
    }

    /** Up to twice the width at which it shows, for sharp screens, as far as the picture has the pixels. */
    private static List<Recipe> sizes(Recipe recipe, Dimensions whole, int shownWidth) {
        IntFunction<Recipe> at = width -> recipe.as(Format.WEBP)
                .sized(
                        width,
                        recipe.width() > 0 && recipe.height() > 0
                                ? (int) Math.min(
                                        Recipe.MAX_SIDE,
                                        Math.max(1, Math.round((double) width * recipe.height() / recipe.width())))
                                : 0);
        int largest = at.apply(Math.min(WIDTHS.get(WIDTHS.size() - 1), 2 * shownWidth))
                .sizeOf(whole)
                .width();
        return Stream.concat(WIDTHS.stream().filter(width -> width < 0.9 * largest), Stream.of(largest))
                .map(at::apply)
                .toList();
    }

    private static int side(@Nullable String pixels) {
        return pixels == null ? 0 : Math.min(Recipe.MAX_SIDE, Integer.parseInt(pixels));
    }
}
