package org.pandocms.core.blueprints;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.languages.LanguageRefusal;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.testing.World;

class FoundSiteTest {

    @RegisterExtension
    final World world = new World();

    private FoundSite inDanish(@Nullable ClonePolicy policy, String languages) {
        world.folder("/content/Global");
        ItemId home = world.page("/content/Global/Home", "Title", "Home");
        world.page("/content/Global/Home/About", "Title", "About");
        world.set(home, World.DA, "Title", "Hjem");
        world.create(
                "/system/Sites/Global",
                SystemIds.SITE_TEMPLATE.toString(),
                "Start Item",
                home.braced(),
                "Languages",
                "en");
        return new FoundSite(new CreateSite(
                "/system/Sites/Global",
                "Denmark",
                policy,
                World.fields("Host", "dk.example.org", "Languages", languages)));
    }

    @ParameterizedTest
    @NullSource
    @EnumSource(names = "FOLLOW")
    void everyPageIsThereInTheNewLanguageAndTranslationsStay(@Nullable ClonePolicy policy) {
        world.commit(inDanish(policy, "da"));
        world.publishSubtree(SystemIds.ROOT);

        ContentReader danish = world.visitor().in(World.DA);
        assertThat(danish.require("/content/Denmark/Home").text("Title")).isEqualTo("Hjem");
        assertThat(danish.require("/content/Denmark/Home/About").text("Title")).isEqualTo("About");
        assertThat(danish.require("/content/Global/Home/About").exists()).isFalse();
    }

    @Test
    void aFooterThatPagesInheritIsThereTooWhereverItLies() {
        world.template("Footer", "Text");
        ItemId footer = world.create("/content/Footer", "/templates/Footer", "Text", "Goodbye");
        world.set(
                world.id("/templates/Page/__Standard Values"),
                "__Renderings",
                World.layout("<r uid='" + ItemId.random() + "' id='" + ItemId.random() + "' ds='" + footer + "'/>"));

        world.commit(inDanish(null, "da"));

        assertThat(world.draft().in(World.DA).require(footer).version()).isEqualTo(1);
    }

    @Test
    void aLinkedCopyGoesOnFollowingAPhraseThatIsTranslated() {
        FoundSite founding = inDanish(ClonePolicy.FOLLOW, "da");
        ItemId phrase = world.create("/content/Global/Price", SystemIds.PHRASE_TEMPLATE.toString(), "Phrase", "Price");
        world.set(phrase, World.DA, "Phrase", "Pris");

        world.commit(founding);

        assertThat(world.value(world.id("/content/Denmark/Price"), World.DA, "Phrase"))
                .isEqualTo("clone: Pris");
    }

    @Test
    void anUnknownLanguageMakesNoSite() {
        assertThat(world.refusal(inDanish(null, "da|sv")))
                .isEqualTo(new LanguageRefusal.UnknownLanguage(Language.of("sv")));
        assertThat(world.draft().find("/content/Denmark")).isEmpty();
    }

    @Test
    void aPageStartsWithTheComponentsThatItsDefaultsGiveOnlyTheOriginalLanguage() {
        ItemId uid = ItemId.random();
        world.set(
                world.id("/templates/Page/__Standard Values"),
                "__Final Renderings",
                World.layout(
                        "<r uid='" + uid.braced() + "' id='" + ItemId.random().braced() + "' ph='main'/>"));

        world.commit(inDanish(null, "da"));

        assertThat(Layout.of(world.item("/content/Denmark/Home/About").in(World.DA))
                        .components())
                .extracting(Component::uid)
                .containsExactly(uid);
    }
}
