package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;

class ComponentKindsIT extends ProbeJourney {
    @Test
    void aModelASnippetAndAnExtensionsKindStandSideBySide() {
        String shout = UUID.randomUUID().toString();
        String data = create(folder + "/Data", TEMPLATE, "Title", "a<b", "Town", "Skagen");
        show(
                use("Weather", data),
                use("Rule", ""),
                use(shout, "Shout", "main", data, ""),
                use(UUID.randomUUID().toString(), "Note", "echo", "", ""));

        Api.Answer page = live("/").ok();
        assertThat(page.html().select("#weather").text()).isEqualTo("Rain in Skagen");
        assertThat(page.text()).contains("<hr th:text=\"${1 + 1}\"><q>A&lt;B<aside>");
    }

    @Test
    void visitorsGetTheRestEditorsTheReasonAndTheLogGetsItOnce() throws IOException {
        show(
                use("Faulty", ""),
                use("Misspelt", ""),
                use("Endless", ""),
                use("Weather", create(folder + "/Data", TEMPLATE, "Town", "Atlantis")),
                use("Note", ""));

        for (int i = 0; i < 3; i++) {
            assertThat(live("/").ok().html().select("main > *"))
                    .singleElement()
                    .extracting(Element::text)
                    .isEqualTo("Home");
        }
        assertThat(edited("/").ok().html().select(".pando-problem").eachText())
                .satisfiesExactly(
                        reason -> assertThat(reason)
                                .contains(
                                        "Faulty",
                                        "probe/components/faulty/faulty.html, line 2",
                                        "an item has no member nothing"),
                        reason ->
                                assertThat(reason).contains("misspelt.html, line 1", "There is no attribute cms:feild"),
                        reason -> assertThat(reason).contains("endless.html", "recursive"),
                        reason -> assertThat(reason).contains("No station in Atlantis"));
        assertThat(logLinesWith("faulty.html")).hasSize(1);
        assertThat(logLinesWith("Atlantis")).hasSize(1);
    }

    @Test
    void aMissingOrWrongDatasourceIsExplainedToEditorsOnly() {
        show(use("Note", folder + "/Gone"), use("Note", folder), use("Note", "query:./*["));

        assertThat(live("/").ok().html().select("main").text()).isEmpty();
        assertThat(admin().page(host + "/?pando_mode=preview").text()).doesNotContain("pando-problem");
        assertThat(edited("/").ok().html().select(".pando-problem").eachText())
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("no content", "Gone"),
                        reason -> assertThat(reason).contains("wrong kind", "Probe"),
                        reason -> assertThat(reason).contains("no content", "query"));
    }

    @Test
    void aPlaceholderThatNoViewOpensIsExplainedToEditorsOnly() {
        String box = UUID.randomUUID().toString();
        show(
                use(UUID.randomUUID().toString(), "Note", "mian", "", ""),
                use(box, "Box", "main", "", ""),
                use(UUID.randomUUID().toString(), "Note", "/main/sell-{" + box + "}-0", "", ""));

        assertThat(live("/").ok().text()).doesNotContain("pando-problem");
        assertThat(edited("/").ok().html().select("body > .pando-problem").text())
                .contains("'mian' is not shown, since the layout has no such", "'sell' is not shown, since Box has");
    }

    @Test
    void componentsWithinEachOtherAreShownOnceAndReported() throws IOException {
        String one = UUID.randomUUID().toString();
        String other = UUID.randomUUID().toString();
        show(
                use(one, "Box", "/main/cell-{" + other + "}-0", "", ""),
                use(other, "Box", "/main/cell-{" + one + "}-0", "", ""));

        assertThat(live("/").ok().html().select("section")).hasSize(2);
        assertThat(edited("/").ok().html().select("body > .pando-problem").text())
                .contains(home);
        assertThat(logLinesWith(home)).hasSize(1);
    }

    @Test
    void aLayoutThatFailsGivesTheSitesErrorPageAndAThemeThatIsMissingTheGenericView() throws IOException {
        create(
                home + "/Broken",
                TEMPLATE,
                "__Renderings",
                layout().replace(definition("Plain Page"), definition("Broken Page")));
        set(site, "Error Page", create(folder + "/Sorry", TEMPLATE, "Title", "Sorry", "__Renderings", layout()));
        show();

        assertThat(List.of(live("/broken"), live("/broken"))).allSatisfy(answer -> {
            assertThat(answer.status()).isEqualTo(500);
            assertThat(answer.html().text()).isEqualTo("Sorry Sorry");
        });
        assertThat(edited("/broken").text()).contains("broken-page.html, line 2");
        assertThat(logLinesWith(name)).hasSize(1);

        set(site, "Theme", "gone");
        assertThat(edited("/").ok().html().select(".pando-problem").text()).contains("no theme called 'gone'", "probe");
    }

    @Test
    void aComponentThatLeavesTheStandardValuesLeavesThePagesThatChangedIt() {
        String[] uids =
                Stream.generate(() -> "{" + UUID.randomUUID() + "}").limit(3).toArray(String[]::new);
        List<String> data = Stream.of("A", "B", "C")
                .map(title -> create(folder + "/" + title, TEMPLATE, "Title", title))
                .toList();
        String template = "/templates/" + name;
        create(template, SYSTEM + "Templates/Template", "__Base template", idOf(TEMPLATE));
        String b = use(uids[1], "Note", "main", data.get(1), "");
        create(
                template + "/__Standard Values",
                template,
                "__Renderings",
                layout(use(uids[0], "Note", "main", "", ""), b));
        create(
                home + "/Page",
                template,
                "__Final Renderings",
                "<r xmlns:p='p' xmlns:s='s' p:p='1'><d id='" + SystemIds.DEFAULT_DEVICE.braced() + "'><r uid='"
                        + uids[0] + "' s:ds='" + data.get(0) + "'/><r uid='" + uids[2] + "' p:after=\"r[@uid='"
                        + uids[0] + "']\" s:id='" + definition("Note") + "' s:ph='main' s:ds='" + data.get(2)
                        + "'/></d></r>");
        show();
        assertThat(live("/page").html().select("main").text()).isEqualTo("A C B");

        set(template + "/__Standard Values", "__Renderings", layout(b));
        publish(template);
        assertThat(List.of(live("/page"), edited("/page")))
                .allSatisfy(page ->
                        assertThat(page.ok().html().select("main").text()).isEqualTo("B C"));
    }
}
