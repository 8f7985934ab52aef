package org.pandocms.it.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openqa.selenium.By;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;

/** A live page of the sample site with 50 teasers, each with content of its own in four fields. */
public final class LongPage {
    public static final int TEASERS = 50;

    private final Page page;
    private final List<Page> teasers;

    public LongPage(Api admin) {
        page = Page.create(admin, "Title", "Fifty teasers");
        String picture = "<image mediaid=\"%s\" />".formatted(idAt("/media library/Aspen/Log pile"));
        String link = "<link linktype=\"internal\" id=\"%s\" text=\"Our timber\" />"
                .formatted(idAt("/content/Aspen/Home/Timber"));
        teasers = IntStream.range(0, TEASERS)
                .mapToObj(number -> page.content(
                        "Teaser",
                        "Picture",
                        picture,
                        "Heading",
                        "Teaser " + number,
                        "Text",
                        "A grove of aspens can be one single tree, whose stems all rise from the same roots.",
                        "Link",
                        link))
                .toList();
        page.set("__Renderings", layout());
        admin.post("/releases", Map.of("items", List.of(page.id()), "subtree", true))
                .ok();
    }

    public String url() {
        return page.url();
    }

    public String editorPath() {
        return page.editorPath();
    }

    /** Teasers count from 0, in the order in which they were made. */
    public By heading(int teaser) {
        return teasers.get(teaser).field("Heading");
    }

    public String storedHeading(int teaser) {
        return teasers.get(teaser).value("Heading");
    }

    /** The uids of the components in the main area, as the server has them. */
    public List<String> storedOrder() {
        return page.layout()
                .path("components")
                .valueStream()
                .filter(each -> each.path("placeholder").asString().matches("/?main"))
                .map(each -> each.path("uid").asString())
                .toList();
    }

    private String layout() {
        String rendering = idAt("/layout/Renderings/Starter/Teaser");
        String components = teasers.stream()
                .map(teaser -> "<r uid=\"%s\" id=\"%s\" ph=\"main\" ds=\"%s\"/>"
                        .formatted(UUID.randomUUID(), rendering, teaser.id()))
                .collect(Collectors.joining());
        return "<r><d id=\"%s\" l=\"%s\">%s</d></r>"
                .formatted(
                        SystemIds.DEFAULT_DEVICE.braced(), idAt("/layout/Layouts/Starter/Standard Page"), components);
    }

    private String idAt(String path) {
        return "{" + page.admin().item(path).path("id").asString().toUpperCase(Locale.ROOT) + "}";
    }
}
