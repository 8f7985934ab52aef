package org.pandocms.core.phrases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.World;

class PhrasesTest {
    private static final String ENTRY = SystemIds.PHRASE_TEMPLATE.toString();

    @RegisterExtension
    final World world = new World();

    @Test
    void aSitesOwnPhraseComesFirstButNotBeforeOneInTheRightLanguage() {
        for (String name : List.of("Oak", "Elm")) {
            world.folder("/content/" + name);
            world.page("/content/" + name + "/Home");
            Visitor.site(world, name, "/content/" + name + "/Home");
        }
        ItemId common = world.create("/system/Dictionary/Close", ENTRY, "Phrase", "Close");
        world.create("/content/Oak/Shut", ENTRY, "Key", "close", "Phrase", "Shut");

        assertThat(List.of(phrase("Oak", World.EN), phrase("Elm", World.EN), phrase("Oak", World.DA)))
                .containsExactly("Shut", "Close", "Shut");

        world.set(common, World.DA, "Phrase", "Luk");
        assertThat(List.of(phrase("Oak", World.EN), phrase("Oak", World.DA))).containsExactly("Shut", "Luk");
    }

    private String phrase(String site, Language language) {
        ContentReader reader = world.draft().in(language);
        return Phrases.find(
                        reader,
                        Sites.of(reader).byId(world.id("/system/Sites/" + site)).orElseThrow(),
                        "CLOSE")
                .orElseThrow()
                .text("Phrase");
    }
}
