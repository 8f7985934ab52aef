package org.pandocms.editor.overlay;

import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pandocms.core.api.FieldRenderer;
import org.pandocms.core.api.SiteItem;

/** Shows an Image With Overlay as an SVG, which needs no styles and so suits any content security policy. */
@Dependent
public class OverlayRenderer implements FieldRenderer {

    @Override
    public void render(FieldRenderer.Field field) {
        if (field.type().equalsIgnoreCase(OverlayType.NAME)) {
            List<SiteItem> media = field.item().items(field.name());
            field.html(OverlayType.parse(field.item().text(field.name()))
                    .flatMap(value -> find(media, value.picture())
                            .map(picture -> svg(value, picture, find(media, value.overlay()))))
                    .orElse(""));
        }
    }

    /** A picture that the visitor can't read is not among them. */
    private static Optional<SiteItem> find(List<SiteItem> media, String id) {
        return media.stream()
                .filter(item -> item.getId().replace("-", "").equalsIgnoreCase(id.replaceAll("[{}-]", "")))
                .findFirst();
    }

    private static String svg(Overlaid value, SiteItem picture, Optional<SiteItem> overlay) {
        double width = side(picture, "Width");
        double height = side(picture, "Height");
        return String.format(
                Locale.ROOT,
                "<svg role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %.0f %.0f\">%s%s</svg>",
                escape(picture.text("Alt").isEmpty() ? picture.getDisplayName() : picture.text("Alt")),
                width,
                height,
                image(picture, 0, 0, width),
                overlay.map(top -> image(top, value.x() * width, value.y() * height, value.width() * width))
                        .orElse(""));
    }

    private static String image(SiteItem media, double x, double y, double width) {
        return String.format(
                Locale.ROOT,
                "<image href=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
                escape(String.valueOf(media.getUrl())),
                x,
                y,
                width,
                width * side(media, "Height") / side(media, "Width"));
    }

    /** An SVG may not say its size, and is then taken for a square. */
    private static double side(SiteItem media, String name) {
        return media.value(name) instanceof Long pixels && pixels > 0 ? pixels.doubleValue() : 1000;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
    }
}
