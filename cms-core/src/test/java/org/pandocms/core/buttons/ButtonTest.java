package org.pandocms.core.buttons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.World;

class ButtonTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void aButtonAsksItsQuestionsAndInsertsTheAnswersAsText() {
        ItemId dialog = world.template("Ask", "Word");
        ItemId id = world.create(
                "/system/Mark",
                SystemIds.BUTTON_TEMPLATE.toString(),
                "Fields",
                "Title, Body|",
                "Dialog",
                dialog.braced(),
                "Markup",
                "<b>{Word}</b>{Other}");
        List<Button> listed = Button.listed(
                world.draft(), ItemId.derivedFrom("gone").braced() + "|" + dialog.braced() + "|" + id.braced());

        assertThat(listed).extracting(Button::fields).containsExactly(List.of("Title", "Body"));
        assertThat(listed.get(0).questions(world.draft()))
                .extracting(FieldValue::name)
                .containsExactly("Word");
        assertThat(listed.get(0).markupWith(Map.of("word", "<$1"))).isEqualTo("<b>&lt;$1</b>{Other}");
    }

    @Test
    void theFieldsProfileComesBeforeTheSitesAndThatBeforeTheDefault() {
        ItemId page = world.page("/content/Home");
        ItemId site =
                world.create("/system/Sites/Site", SystemIds.SITE_TEMPLATE.toString(), "Start Item", page.braced());
        assertThat(tools()).hasSizeGreaterThan(2);

        world.set(site, "Rich Text Profile", profile("Small", "Bold, Italic").braced());
        assertThat(tools()).containsExactly("bold", "italic");

        world.set(
                world.id("/templates/Page/Data/Body"),
                "Source",
                profile("Tiny", "link").braced());
        assertThat(tools()).containsExactly("link");
    }

    private ItemId profile(String name, String tools) {
        return world.create(
                "/system/" + name, SystemIds.PROFILE_TEMPLATE.toString(), SystemFields.PROFILE_TOOLS.toString(), tools);
    }

    private List<String> tools() {
        Item page = world.item("/content/Home");
        return RichTextProfile.of(
                        page.reader(),
                        page.field("Body").orElseThrow().definition(),
                        Sites.of(page.reader()).owning(page).orElseThrow())
                .tools();
    }
}
