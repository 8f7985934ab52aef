package org.pandocms.core.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.languages.LanguageRefusal;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

class VersionsTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void aVersionStartsFromTheLatestOrFromAnotherLanguageAndCanBeRemoved() {
        ItemId item = world.page("/content/It", "Title", "One", "__Display name", "Shown");
        for (int i = 2; i <= 10; i++) {
            world.commit(new AddVersion("/content/It", EN, null));
        }
        world.set(item, "Title", "Ten");
        world.commit(new AddVersion("/content/It", DA, null));
        assertThat(world.value(item, DA, "Title")).isEqualTo("none: ");

        world.commit(new AddVersion("/content/It", DA, EN));
        world.commit(new RemoveVersion("/content/It", EN, 10));

        assertThat(world.value(item, EN, "Title")).isEqualTo("own: One");
        assertThat(world.item("/content/It").in(DA))
                .returns(2, Item::version)
                .returns("Shown", Item::displayName)
                .returns("Ten", da -> da.text("Title"));
        assertThat(world.refusal(new RemoveVersion("/content/It", EN, 10)))
                .isInstanceOf(ItemRefusal.NoSuchVersion.class);
        assertThat(world.refusal(new AddVersion("/content/It", Language.of("sv"), null)))
                .isInstanceOf(LanguageRefusal.UnknownLanguage.class);
    }

    @Test
    void fallbackFollowsAChainWhichCannotBeClosed() {
        world.create("/system/Languages/nb", SystemIds.LANGUAGE_TEMPLATE.toString(), "Fallback Language", "da");
        world.set(world.id("/templates/Page/Data/Title"), "Enable Shared Language Fallback", "1");
        ItemId item = world.page("/content/It", "Title", "English");
        assertThat(world.value(item, Language.of("nb"), "Title")).isEqualTo("fallback: English");
        world.set(item, DA, "Title", "Dansk");
        assertThat(world.value(item, Language.of("nb"), "Title")).isEqualTo("fallback: Dansk");

        assertThat(world.refusal(new SaveFields("/system/Languages/en", EN, 0, fields("Fallback Language", "nb"), null))
                        .message())
                .contains("en → nb → da → en");
        assertThat(world.refusal(new SaveFields("/system/Languages/da", EN, 0, fields("Fallback Language", "da"), null))
                        .message())
                .contains("da → da");
    }

    @Test
    void twoVersionsAreComparedWordByWordWithoutTheirStamps() {
        ItemId item = world.page("/content/It", "Title", "Same", "Body", "<p>Open on Monday and Friday</p>");
        world.clock.advance(Duration.ofHours(1));
        world.commit(new AddVersion("/content/It", EN, null));
        world.set(item, "Body", "<p>Open on Tuesday and Friday</p>");
        Item latest = world.item("/content/It");

        assertThat(FieldDifference.between(latest.atVersion(1), latest))
                .singleElement()
                .satisfies(field -> assertThat(field.parts())
                        .extracting(part -> part.fate() + " " + part.text())
                        .containsExactly(
                                "SAME <p>Open on ", "REMOVED Monday", "ADDED Tuesday", "SAME  and Friday</p>"));
        assertThat(FieldDifference.between(latest, latest.in(DA)))
                .extracting(field -> field.to().name())
                .containsExactlyInAnyOrder("Title", "Body");
    }

    @Test
    void aLanguageIsNamedByItsCode() {
        assertThat(world.refusal(new RenameItem("/system/Languages/da", "Danish")))
                .isInstanceOf(ItemRefusal.NotALanguage.class);
    }
}
