package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;

class DifferencesTest extends WithASite {
    @Test
    void fieldsAreComparedAsTheirWordsAndTheNamesOfTheirTargets() {
        world.set(
                intro,
                "Body",
                "<p>A <b>small</b> house</p>",
                "More",
                "<link linktype='internal' id='" + home.braced() + "'/>");
        world.set(banner, "Body", "<p>Same</p>");
        Item from = item(about);
        world.set(
                about,
                "Picture",
                "<image mediaid='" + world.folder("/media library/Lake").braced() + "'/>",
                "__Display name",
                "Us");
        world.set(
                intro,
                "Body",
                "<p>A <i>big</i> house</p>",
                "More",
                "<link linktype='external' url='https://example.org'/>",
                "Tags",
                home.braced() + "|" + banner.braced());
        world.set(banner, "Body", "<p><b>Same</b></p>");

        assertThat(between(from, item(about)))
                .containsExactlyInAnyOrder(
                        "Us/Picture: [+Lake]",
                        "Intro/Body: A [-small][+big] house",
                        "Intro/More: [-Home][+https://example.org]",
                        "Intro/Tags: [+Home, Banner]");
    }

    @Test
    void aLinkThatDiffersInItsTextAloneIsGivenInFull() {
        world.set(intro, "More", "<link linktype='external' url='https://example.org' text='Go'/>");
        Item from = item(about);
        world.set(intro, "More", "<link linktype='external' url='https://example.org' text='Stay'/>");

        assertThat(between(from, item(about))).containsExactly("Intro/More: https://example.org (text: [-Go][+Stay])");
    }

    @Test
    void componentsComeAndGoAndANewDatasourceShowsItsText() {
        Item from = item(about);
        hide(about, "banner");
        show(about, "quote", text(ABOUT + "/Data/Quote", "Said").braced());

        assertThat(between(from, item(about)))
                .containsExactly("Quote/Heading: [+Said]", "Text/: [-Text]", "Text/: [+Text]");
    }

    @Test
    void onlyTheComponentThatMovedOrChangedIsNamed() {
        show(about, "third", "");
        Item from = item(about);
        hide(about, "intro");
        show(about, "intro", "local:/Data/Intro");
        Item moved = item(about);
        hide(about, "intro");
        show(about, "intro", banner.braced());

        assertThat(between(from, moved)).containsExactly("Text/__Renderings: ");
        assertThat(between(moved, item(about))).containsExactly("Text/__Renderings: ");
    }

    @Test
    void aLiveCloneEqualsItsDraftAndWhatTheUserMayNotReadIsLeftOut() {
        ItemId twin = cloneOfAbout();
        publish(twin);
        world.set(banner, "Heading", "Secret");
        world.deny(SHARED, "read");

        assertThat(between(world.pando.readers().live(ANN, EN).require(twin), annSees(twin)))
                .isEmpty();
    }

    private static List<String> between(Item from, Item to) {
        return PageHistory.differences(from, to).stream()
                .map(each -> each.item() + "/" + each.field() + ": "
                        + each.parts().stream()
                                .map(part -> switch (part.fate()) {
                                    case SAME -> part.text();
                                    case ADDED -> "[+" + part.text() + "]";
                                    case REMOVED -> "[-" + part.text() + "]";
                                })
                                .collect(Collectors.joining()))
                .toList();
    }
}
