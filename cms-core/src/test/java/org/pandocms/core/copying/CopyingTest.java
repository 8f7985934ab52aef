package org.pandocms.core.copying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;
import org.pandocms.core.versions.AddVersion;

class CopyingTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void linksWithinTheSubtreeLeadToTheCopiesInEveryLanguageAndVersion() {
        world.template("Teaser", "Targets:Multilist", "Text:Rich Text");
        ItemId outside = world.page("/content/Outside");
        ItemId top = world.create("/content/Top", "/templates/Teaser");
        ItemId data = world.page("/content/Top/Data");
        world.set(top, "Targets", ItemId.join(List.of(data, outside)), "__Lock", "<r owner='ann'/>");
        world.commit(new AddVersion("/content/Top", EN, null));
        world.set(
                top,
                DA,
                "Text",
                "<a href=\"~/link.aspx?_id=" + data.toString().replace("-", "") + "\">Se</a>",
                "__Final Renderings",
                World.layout(
                        "<r uid='" + ItemId.random() + "' id='" + outside + "' ph='main' ds='/content/Top/Data'/>"));

        ItemId copy = world.commit(new CopyItem("/content/Top", under("/content"), "Copy"));

        ItemId copied = world.id("/content/Copy/Data");
        Item english = world.draft().require(copy);
        assertThat(List.of(english, english.atVersion(1))).allSatisfy(version -> {
            assertThat(version.text("Targets")).isEqualTo(ItemId.join(List.of(copied, outside)));
            assertThat(version.text("__Lock")).isEmpty();
        });
        assertThat(english.in(DA).text("Text"))
                .containsIgnoringCase(copied.toString().replace("-", ""));
        assertThat(Layout.of(english.in(DA)).components().get(0).datasource()).isEqualTo(copied.braced());
        assertThat(world.value(top, EN, "Targets")).contains(data.braced());
    }

    @Test
    void aDuplicateGetsAFreeNameAndACopyCanGoIntoItsOriginal() {
        world.pages("/content/s", "/content/s/a", "/content/s/a/x");

        world.commit(new DuplicateItem("/content/s/a", null));
        world.commit(new CopyItem("/content/s/a", under("/content/s/a/x"), null));

        assertThat(world.outline("/content/s")).isEqualTo("s(a(x(a(x))) a 2(x))");
        assertThat(world.refusal(new CopyItem("/content/s/a", under("/content/s"), null)))
                .isInstanceOf(StructureRefusal.NameTaken.class);
    }

    @Test
    void aCopyOfATemplateHasStandardValuesForItsOwnFields() {
        world.set(world.id("/templates/Page/__Standard Values"), "Title", "Standard");

        world.commit(new DuplicateItem("/templates/Page", "Other"));
        world.set(world.id("/templates/Page/__Standard Values"), "Title", "Changed");

        assertThat(world.value(world.create("/content/New", "/templates/Other"), EN, "Title"))
                .isEqualTo("standard: Standard");
    }

    @Test
    void anAuthorCopiesWhatTheyCanReadWithItsRightsAndImportedNames() {
        world.importing(
                Yaml.item("/content/s"),
                Yaml.item("/content/s/what?"),
                Yaml.item("/content/s/what?").id(ItemId.random()));
        world.pages("/content/s/secret", "/content/s/secret/below", "/content/s/fixed");
        world.openToAuthors("/content");
        world.deny("/content/s/secret", "read");
        world.deny("/content/s/fixed", "write");

        world.pando.journal().commit(author(), new CopyItem("/content/s", under("/content"), "t"));

        assertThat(world.outline("/content/t")).isEqualTo("t(fixed what? what?)");
        assertThat(world.value("/content/t/fixed", "__Security")).contains("-item:write");
    }
}
