package org.pandocms.core.sources;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.query.QueryRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

/** In what is expected, a name in parentheses is shown but can't be selected. No test changes the tree. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FieldSourceTest {
    private final World world = new World();
    private final ItemId tag = world.template("Colour tag");
    private final ItemId site = world.folder("/content/Acme");
    private final ItemId home = world.page("/content/Acme/Home");
    private final ItemId about = world.page("/content/Acme/Home/About");
    private final ItemId tags = world.folder("/content/Acme/Tags");
    private final ItemId blue = world.create("/content/Acme/Tags/Blue", tag.toString());
    private final ItemId more = world.folder("/content/Acme/Tags/More & less");
    private final ItemId red = world.create("/content/Acme/Tags/Red", tag.toString());
    private final ItemId elsewhere = world.folder("/content/Elsewhere");

    FieldSourceTest() {
        world.create("/content/Acme/Tags/More & less/Teal", tag.toString());
        world.create("/system/Sites/Acme", SystemIds.SITE_TEMPLATE.toString(), "Start Item", home.braced());
        world.set(red, "__Security", "ar|Everyone|pe|-item:read|");
        world.set(tag, "__Security", "ar|Everyone|pe|-item:read|");
    }

    @AfterAll
    void close() {
        world.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;                                                                    ``
            /sitecore/content/acme/tags/;                                          Blue,More & less,Red
            /content/Acme/Tags/More & less;                                        Teal
            /content/Nowhere;                                                      ``
            /content/Acme/Home | /content/Acme/Tags/More & less;                   About,Teal
            ../../Tags;                                                            Blue,More & less,Red
            $site/Tags;                                                            Blue,More & less,Red
            query:../../Tags//*[@@templatename='Colour tag'];                      Blue,Teal,Red
            FAST:/content/Acme/*;                                                  Home,Tags
            query:$home;                                                           Home
            query:$site/*|query:$sharedSites/*;                                    Home,Tags
            query:$siteMedia;                                                      ``
            query:$home[@Title != 'a]&b=c'];                                       Home
            datasource=/content/Acme/Tags/More & less&DatabaseName=master&;        Teal
            DataSource=./..;                                                       About
            DatabaseName=master & DATASOURCE = query:$site/*[@@name='Tags'];       Tags
            DataSource=$site/Tags&IncludeTemplatesForSelection=Page, colour TAG;   Blue,(More & less),Red
            DataSource=$site/Tags&ExcludeTemplatesForSelection=Colour tag;         (Blue),More & less,(Red)
            DataSource=$site/Tags&IncludeTemplatesForDisplay=Colour tag;           Blue,Red
            DataSource=$site/Tags&ExcludeTemplatesForDisplay=Colour tag;           More & less
            $site/Tags&IncludeItemsForDisplay=red,blue&ExcludeItemsForDisplay=Red; Blue
            query:$site/*&ExcludeItemsForDisplay=Home;                             Tags
            """)
    void aFlatListOffersChildrenOrResults(String source, String expected) {
        assertThat(shown(flat(source, holder(about)))).isEqualTo(expected);
    }

    @Test
    void sourcesTemplatesAndItemsGoByIdToo() {
        String source = "DataSource=" + tags + "&IncludeTemplatesForSelection=" + tag.braced()
                + "&ExcludeItemsForDisplay=" + blue.braced().toLowerCase(Locale.ROOT);

        assertThat(shown(flat(more.braced(), holder(about)))).isEqualTo("Teal");
        assertThat(shown(flat(source, holder(about)))).isEqualTo("(More & less),Red");
    }

    @Test
    void anItemBesideTheStartItemBelongsToTheSite() {
        assertThat(shown(flat("query:$home | $site", holder(blue)))).isEqualTo("Home,Acme");
        assertThat(shown(flat("query:$home", holder(site)))).isEqualTo("Home");
        assertThat(flat("query:$home | $site", holder(elsewhere)).items()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;                                                     sitecore
            IncludeTemplatesForSelection=Page;                      (sitecore)
            /content/Acme/Tags;                                     Tags
            /content/Nowhere;                                       ``
            query:$site/*;                                          Home,Tags
            DataSource=$site&IncludeTemplatesForDisplay=Colour tag; Acme
            """)
    void aTreeStartsWithItsRoots(String source, String expected) {
        assertThat(shown(FieldSource.parse(source).choices(holder(about), true, null, 0, 10)))
                .isEqualTo(expected);
    }

    @Test
    void aTreeOpensOnlyWithinItsRoots() {
        FieldSource source = FieldSource.parse(
                "DataSource=query:$site/*&IncludeTemplatesForSelection=Colour tag&ExcludeItemsForDisplay=Blue");

        assertThat(shown(source.choices(holder(about), true, tags, 0, 10))).isEqualTo("(More & less),Red");
        assertThat(shown(source.choices(holder(about), true, more, 0, 10))).isEqualTo("Teal");
        for (ItemId outside : new ItemId[] {site, elsewhere, ItemId.random()}) {
            assertThat(refusalOf(() -> source.choices(holder(about), true, outside, 0, 10)))
                    .isEqualTo(new ItemRefusal.NotFound(outside.toString()));
        }
    }

    @ParameterizedTest
    @CsvSource({"$site/Tags", "query:$site/Tags/*", "$site/Tags&ExcludeItemsForDisplay=Green"})
    void aPageKnowsTheTotal(String source) {
        Listing<Choice> page = FieldSource.parse(source).choices(holder(about), false, null, 1, 1);

        assertThat(page.total()).isEqualTo(3);
        assertThat(shown(page)).isEqualTo("More & less");
    }

    @Test
    void rightsHideItemsButNotTheNamesOfTemplates() {
        Item holder = world.pando
                .readers()
                .draft(World.author("sitecore\\Author"), EN)
                .require(about);
        FieldSource source = FieldSource.parse("DataSource=../../Tags&IncludeTemplatesForSelection=Colour tag");

        assertThat(shown(source.choices(holder, false, null, 0, 10))).isEqualTo("Blue,(More & less)");
        assertThat(refusalOf(() -> source.choices(holder, true, red, 0, 10))).isInstanceOf(ItemRefusal.NotFound.class);
        assertThat(FieldSource.parse("../../Tags/Red")
                        .choices(holder, true, null, 0, 10)
                        .items())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/content, false", "AllowMultipleSelection=no, false", "/content&allowmultipleselection=Yes, true"})
    void repeatsMustBeAllowed(String source, boolean expected) {
        assertThat(FieldSource.parse(source).allowsRepeats()).isEqualTo(expected);
    }

    @Test
    void aBrokenQueryIsRefused() {
        assertThat(refusalOf(() -> FieldSource.parse("DataSource=query:*[@a=")))
                .isInstanceOf(QueryRefusal.Syntax.class);
    }

    private Item holder(ItemId id) {
        return world.draft().require(id);
    }

    private static Listing<Choice> flat(String source, Item holder) {
        return FieldSource.parse(source).choices(holder, false, null, 0, 10);
    }

    private static String shown(Listing<Choice> choices) {
        return choices.items().stream()
                .map(choice -> choice.selectable()
                        ? choice.item().name()
                        : "(" + choice.item().name() + ")")
                .collect(joining(","));
    }
}
