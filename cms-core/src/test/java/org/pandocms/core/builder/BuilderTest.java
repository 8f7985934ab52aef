package org.pandocms.core.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.modelling.InsertOptions;
import org.pandocms.core.modelling.ModellingRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.testing.World;

class BuilderTest {

    @RegisterExtension
    final World world = new World();

    private static Design.Field field(String id, String name, String type) {
        return new Design.Field(id, name, "", type, "", Scope.VERSIONED, "", false, "", "");
    }

    private static Design design(Design.Section... sections) {
        return new Design(List.of(), List.of(), List.of(sections), false);
    }

    private static Design.Section section(String id, String name, Design.Field... fields) {
        return new Design.Section(id, name, List.of(fields));
    }

    private String id(String path) {
        return world.id("/templates/Product/" + path).toString();
    }

    @Test
    void aDesignBecomesItemsInOneChangeSetAndReadsBackTheSame() {
        world.create("/templates/Product", SystemIds.TEMPLATE.toString());
        var price = new Design.Field(
                "", "Price", "Price in euros", "Number", "", Scope.SHARED, "With tax", true, "Sale", "0");
        long before = world.commits();
        world.commit(new DesignTemplate(
                "/templates/Product",
                new Design(
                        List.of(world.id("/templates/Page").toString()),
                        List.of(),
                        List.of(
                                section("", "Shop", field("", "Sale", "Checkbox"), price),
                                section("", "About", field("", "Maker", ""))),
                        false),
                List.of(),
                false));

        Design read = Design.of(world.item("/templates/Product"));
        assertThat(world.outline("/templates/Product")).isEqualTo("Product(Shop(Sale Price) About(Maker))");
        assertThat(read.sections().get(0).fields().get(1))
                .usingRecursiveComparison()
                .ignoringFields("id")
                .isEqualTo(price);
        assertThat(Lineage.of(world.item("/templates/Page"), world.pando.links())
                        .heirs())
                .extracting(Item::name)
                .containsExactly("Product");
        world.commit(new DesignTemplate("/templates/Product", read, List.of(), false));
        assertThat(world.commits()).isEqualTo(before + 1);
    }

    @Test
    void aTypeFallsBackIfItsDesignOrANewBaseSaysSo() {
        String base = world.template("Product", "Name").toString();
        world.template("Chair");
        world.create("/content/Oak", "/templates/Chair");
        BiPredicate<String, Design> oakIsInDanishAfter = (template, design) -> {
            world.commit(new DesignTemplate(template, design, List.of(), false));
            return world.item("/content/Oak").in(World.DA).exists();
        };

        assertThat(oakIsInDanishAfter.test(base, new Design(List.of(), List.of(), List.of(), true)))
                .isFalse();
        assertThat(oakIsInDanishAfter.test("/templates/Chair", new Design(List.of(base), List.of(), List.of(), false)))
                .isTrue();
        assertThat(Design.of(world.item("/templates/Chair")).fallsBack()).isTrue();
        assertThat(oakIsInDanishAfter.test("/templates/Chair", new Design(List.of(base), List.of(), List.of(), false)))
                .isFalse();
    }

    @Test
    void translatingOneFieldOfATypeThatFallsBackLeavesTheOthersFollowing() {
        world.create("/templates/Product", SystemIds.TEMPLATE.toString());
        var fields = section("", "Shop", field("", "Name", ""), field("", "Summary", ""));
        world.commit(new DesignTemplate(
                "/templates/Product", new Design(List.of(), List.of(), List.of(fields), true), List.of(), false));
        ItemId oak = world.create("/content/Oak", "/templates/Product", "Name", "Oak", "Summary", "Hard");

        world.set(oak, World.DA, "Name", "Eg");
        world.set(oak, "Summary", "Very hard");

        assertThat(world.value(oak, World.DA, "Summary")).isEqualTo("fallback: Very hard");
    }

    @Test
    void aFieldThatTheDesignDoesNotNameFallsBackWithItsType() {
        world.template("Product", "Name", "Unmentioned");
        var named = section(id("Data"), "Data", field(id("Data/Name"), "Name", ""));
        world.commit(new DesignTemplate(
                "/templates/Product", new Design(List.of(), List.of(), List.of(named), true), List.of(), false));
        ItemId oak = world.create("/content/Oak", "/templates/Product", "Name", "Oak", "Unmentioned", "Hard");

        world.set(oak, World.DA, "Name", "Eg");
        world.set(oak, "Unmentioned", "Very hard");

        assertThat(world.value(oak, World.DA, "Unmentioned")).isEqualTo("fallback: Very hard");
    }

    @Test
    void fieldsKeepTheirValuesWhenTheyAreRenamedOrLeaveASectionThatIsRemoved() {
        world.template("Product", "Name", "Old", "Unmentioned");
        ItemId chair = world.create("/content/Chair", "/templates/Product", "Name", "Oak chair");
        String data = id("Data");
        world.commit(new DesignTemplate(
                "/templates/Product",
                design(section(data, "Data", field(id("Data/Name"), "Title", ""), field("", "Old", "Integer"))),
                List.of(id("Data/Old")),
                false));
        assertThat(world.item("/templates/Product/Data").children())
                .extracting(Item::name)
                .containsExactlyInAnyOrder("Title", "Old", "Unmentioned");

        world.commit(new DesignTemplate(
                "/templates/Product",
                design(section("", "Shop", field(id("Data/Title"), "Title", ""))),
                List.of(data),
                false));
        assertThat(world.outline("/templates/Product")).isEqualTo("Product(Shop(Title))");
        assertThat(world.value(chair, EN, "Title")).isEqualTo("own: Oak chair");
    }

    @Test
    void whatWouldLoseValuesOrMakesNoSenseIsRefusedWhole() {
        world.template("Product", "Price");
        world.create("/content/Chair", "/templates/Product", "Price", "ask us");
        Design asNumber =
                design(section(id("Data"), "Data", field("", "Extra", ""), field(id("Data/Price"), "Price", "Number")));

        assertThat(world.refusal(new DesignTemplate("/templates/Product", asNumber, List.of(), false)))
                .isInstanceOf(ModellingRefusal.WouldLoseValues.class);
        assertThat(world.refusal(new DesignTemplate(
                                "/templates/Product",
                                design(
                                        section("", "A", field("", "Size", "")),
                                        section("", "B", field("", "size", ""))),
                                List.of(),
                                false))
                        .message())
                .contains("Two fields");
        assertThat(world.refusal(new DesignTemplate(
                                "/templates/Product",
                                design(),
                                List.of(world.id("/templates/Page/Data/Title").toString()),
                                false))
                        .message())
                .contains("no longer a part");
        assertThat(world.refusal(World.author(), new DesignTemplate("/templates/Product", asNumber, List.of(), true)))
                .isInstanceOf(RightsRefusal.Denied.class);
        world.commit(new DesignTemplate("/templates/Product", asNumber, List.of(), true));
        assertThat(world.item("/content/Chair").text("Price")).isEmpty();
    }

    @Test
    void aComponentComesWithItsTemplatesAndACopyGetsItsOwn() {
        ItemId starter = world.commit(new MakeStarter("/templates/Page"));
        ItemId shelf = world.commit(new CreateComponent(
                "Shelf",
                "Shop",
                List.of(field("", "Heading", "")),
                List.of(field("", "Columns", "Integer")),
                starter.toString(),
                ""));
        world.commit(new CreateComponent("Rack", "Shop", List.of(), List.of(), "", shelf.toString()));

        assertThat(world.outline("/templates/Shop"))
                .contains("Shelf(", "Shelf Parameters(Style(Columns))", "Rack(", "Rack Parameters(Style(Columns))");
        assertThat(Stream.of("Datasource Template", "Parameters Template")
                        .map(world.item("/layout/Renderings/Shop/Rack")::text))
                .containsExactly(
                        "/templates/Shop/Rack",
                        world.id("/templates/Shop/Rack Parameters").braced());
        world.create("/content/Rack", "/templates/Shop/Rack");
        assertThat(InsertOptions.of(world.item("/content/Rack")))
                .extracting(Item::id)
                .containsExactly(starter);
        world.create("/content/Rack/Chair", starter.toString());
        assertThat(world.outline("/content/Rack")).isEqualTo("Rack(Chair)");
    }
}
