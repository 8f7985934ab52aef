package org.pandocms.core.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.testing.World;

class FieldResolutionTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void aFieldHasOneValueForTheItemOrEachLanguageOrEachVersion() {
        world.template("Product", "Sku::Shared", "Name::Unversioned", "Text");
        ItemId item = world.create("/content/Saw", "/templates/Product", "Sku", "S1", "Name", "Saw", "Text", "First");
        world.commit(World.changing(item, stored -> stored.with(new Slot(EN, 10), FieldValues.EMPTY)));
        world.set(item, "Text", "Tenth");

        Item latest = world.draft().require(item);

        assertThat(latest.version()).isEqualTo(10);
        assertThat(Stream.of("Sku", "Name", "Text").map(latest::text)).containsExactly("S1", "Saw", "Tenth");
        assertThat(Stream.of("Sku", "Name", "Text").map(latest.atVersion(1)::text))
                .containsExactly("S1", "Saw", "First");
        assertThat(Stream.of("Sku", "Name", "Text").map(latest.in(DA)::text)).containsExactly("S1", "", "");
        assertThat(refusalOf(() -> latest.atVersion(2))).isInstanceOf(ItemRefusal.NoSuchVersion.class);
    }

    @Test
    void anOwnValueBeatsStandardValuesWhichBeatTheDefault() {
        ItemId page = world.page("/content/Home");
        assertThat(world.value(page, EN, "Title")).isEqualTo("none: ");

        world.set(world.draft().require("/templates/Page/Data/Title").id(), "Default value", "Default");
        assertThat(world.value(page, EN, "Title")).isEqualTo("standard: Default");

        world.set(world.draft().require("/templates/Page/__Standard Values").id(), "Title", "Standard");
        assertThat(world.value(page, EN, "Title")).isEqualTo("standard: Standard");

        world.set(page, "Title", "");
        assertThat(world.value(page, EN, "Title")).isEqualTo("own: ");
    }

    @Test
    void standardValuesOfBasesAreSearchedDepthFirst() {
        ItemId top = world.template("Top", "Colour", "Size");
        ItemId left = world.template("Left");
        ItemId right = world.template("Right");
        world.set(left, "__Base template", top.braced());
        world.set(right, "__Base template", top.braced());
        world.set(world.template("Both"), "__Base template", left.braced() + "|" + right.braced());
        world.standardValues("Right", "Colour", "right", "Size", "right");
        world.standardValues("Top", "Colour", "top");

        ItemId item = world.create("/content/Item", "/templates/Both");

        assertThat(world.value(item, EN, "Colour")).isEqualTo("standard: top");
        assertThat(world.value(item, EN, "Size")).isEqualTo("standard: right");
        assertThat(world.draft().require(item).fields())
                .filteredOn(field -> field.name().equals("Colour"))
                .hasSize(1);
    }

    @Test
    void theNearestTemplateWinsANameAndTheOtherFieldKeepsItsId() {
        world.set(
                world.template("Article", "Title"),
                "__Base template",
                world.draft().require("/templates/Page").id().braced());
        ItemId hidden = world.draft().require("/templates/Page/Data/Title").id();

        world.create("/content/Item", "/templates/Article", "title", "near", hidden.toString(), "far");

        Item item = world.draft().require("/content/Item");

        assertThat(item.text("Title")).isEqualTo("near");
        assertThat(item.text(hidden)).isEqualTo("far");
        assertThat(item.knowsByName(item.field(hidden).orElseThrow())).isFalse();
    }

    @Test
    void templatesThatInheritEachOtherStillResolve() {
        ItemId one = world.template("One", "A");
        ItemId two = world.template("Two", "B");
        world.set(one, "__Base template", two.braced());
        world.importValue(two, SystemFields.BASE_TEMPLATE, one.braced());

        assertThat(world.value(world.create("/content/Item", "/templates/One", "B", "b"), EN, "B"))
                .isEqualTo("own: b");
    }

    @Test
    void anItemExistsInAnotherLanguageOnlyByItemFallback() {
        ItemId page = world.page("/content/Home", "Title", "Home");
        assertThat(world.draft().in(DA).require(page).exists()).isFalse();

        world.set(page, "__Enable item fallback", "1");

        assertThat(world.draft().in(DA).require(page).exists()).isTrue();
        assertThat(world.value(page, DA, "Title")).isEqualTo("fallback: Home");
    }

    @Test
    void aFieldFallsBackOnlyIfItSaysSoAndALoopOfLanguagesEnds() {
        world.importValue(world.id("/system/Languages/en"), SystemFields.FALLBACK_LANGUAGE, "da");
        world.template("Text", "A::Enable Shared Language Fallback", "B", "C", "D::Enable Shared Language Fallback");
        ItemId item = world.create("/content/Item", "/templates/Text", "A", "a", "B", "b");

        world.set(item, DA, "C", "c");

        assertThat(Stream.of("A", "B", "C", "D").map(field -> world.value(item, DA, field)))
                .containsExactly("fallback: a", "none: ", "own: c", "none: ");
    }

    @Test
    void childrenSortByOrderThenNameAndArePaged() {
        ItemId parent = world.folder("/content/Parent");
        world.page("/content/Parent/b");
        world.page("/content/Parent/Last", "__Sortorder", "100");
        world.page("/content/Parent/Ninth", "__Sortorder", "9");
        world.page("/content/Parent/C");
        world.page("/content/Parent/z", "__Sortorder", "-1");

        assertThat(world.draft().require(parent).children())
                .extracting(Item::name)
                .containsExactly("z", "b", "C", "Ninth", "Last");
        Listing<Item> page = world.draft().children(parent, 1, 2);
        assertThat(page.total()).isEqualTo(5);
        assertThat(page.items()).extracting(Item::name).containsExactly("b", "C");
    }
}
