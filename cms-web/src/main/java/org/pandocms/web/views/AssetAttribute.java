package org.pandocms.web.views;

import java.util.Locale;
import java.util.Set;
import org.pandocms.core.fields.Markup;
import org.pandocms.web.fragments.HeadAsset;
import org.pandocms.web.themes.Theme;

/**
 * {@code cms:asset="site.css"} points its element at a file beside the view, or in the theme's {@code assets}. A
 * component's stylesheets and scripts move to the head, where each stands once.
 */
final class AssetAttribute extends CmsAttribute {
    private final Theme theme;

    AssetAttribute(Theme theme) {
        super("asset");
        this.theme = theme;
    }

    @Override
    void apply(Use use) {
        String view = use.tag().getTemplateName();
        String folder = theme.view(view)
                .map(found -> found.name().replaceAll("^[^/]*/|[^/]*$", ""))
                .orElse("");
        String url = theme.urlOf(folder + use.text())
                .or(() -> theme.urlOf("assets/" + use.text()))
                .orElse(null);
        if (url == null) {
            if (use.scope().context().surroundings().developing()) {
                throw new IllegalArgumentException("The theme has no file assets/" + use.text());
            }
            // A missing icon must not take a live page down.
            use.element().removeElement();
            return;
        }
        boolean script = use.elementName().equals("script");
        boolean once = script
                || (use.elementName().equals("link")
                        && "stylesheet".equalsIgnoreCase(use.tag().getAttributeValue("rel")));
        String target = Set.of("link", "a", "use").contains(use.elementName()) ? "href" : "src";
        if (once && use.scope().component().isPresent()) {
            use.scope().out().need(new HeadAsset(url, forHead(use, target, url, script)));
            use.element().removeElement();
        } else {
            use.set(target, url);
            if (once) {
                use.scope().out().need(new HeadAsset(url, ""));
            }
        }
    }

    private static String forHead(Use use, String target, String url, boolean script) {
        var element = new StringBuilder("<").append(use.elementName());
        use.tag().getAttributeMap().forEach((name, value) -> {
            if (!name.equalsIgnoreCase(target) && !name.toLowerCase(Locale.ROOT).matches("(data-)?cms[:-].*")) {
                element.append(' ')
                        .append(name)
                        .append(value == null ? "" : "=\"" + value.replace("\"", "&quot;") + "\"");
            }
        });
        // In the head, a script would otherwise run before its component is there.
        boolean runsEarly = script
                && !use.tag().hasAttribute("defer")
                && !"module".equals(use.tag().getAttributeValue("type"));
        return element + Markup.attribute(target, url) + (runsEarly ? " defer" : "") + (script ? "></script>" : ">");
    }
}
