package org.pandocms.core.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

/** Examples of every construct, run from {@code /content/Shop}. No test changes the tree. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class QueryTest {
    private static final String DENIED = "ar|Everyone|pe|-item:read|";

    private final World world = new World();
    private final ItemId product = world.template("Product", "Price", "Stock level", "Tags", "Since", "Sale", "Unit");
    private final ItemId shop = world.page("/content/Shop", "Title", "Tools");
    private final ItemId news = world.page("/content/Shop/News and events", "__Sortorder", "4");
    private final ItemId saw =
            product("Saw", "__Sortorder", "1", "Price", "9.5", "Sale", "1", "Since", "20200301T000000Z");
    private final ItemId axe =
            product("Axe", "__Sortorder", "2", "Price", "30", "Sale", "0", "Stock level", "it's low");

    QueryTest() {
        world.standardValues("Product", "Unit", "piece");
        product("Drill", "__Sortorder", "3", "Price", "100", "Unit", "box", "Tags", saw + "|" + axe.braced());
        product("Saw/Blade", "Price", "2");
        product("Axe/Blade", "Price", "4", "Since", "20240301T000000Z");
        world.page("/content/Shop/News and events/2024 - Q1");
        world.set(shop, DA, "Title", "Værktøj");
        world.set(product, "__Security", DENIED);
        world.folder("/content/Vault");
        world.page("/content/Vault/Open");
        world.page("/content/Vault/Secret", "__Security", DENIED, "Title", "Plans");
        world.page("/content/Vault/Secret/Inner");
    }

    @AfterAll
    void close() {
        world.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            /sitecore/content/Shop/Saw;                   Saw
            /CONTENT/shop/SAW;                            Saw
            query:/content/Shop/Saw;                      Saw
            Query: fast:/content/Shop/Saw;                Saw
            fast://sitecore/content/Shop;                 Shop
            /;                                            sitecore
            /*;                                           sitecore
            /sitecore;                                    sitecore
            /*/content/Shop;                              Shop
            /..;                                          ``
            .;                                            Shop
            ..;                                           content
            ./Saw/../Axe;                                 Axe
            Nothing/*;                                    ``
            *;                                            Saw,Axe,Drill,News and events
            child::Axe;                                   Axe
            .//Blade/..;                                  Saw,Axe
            //Blade/parent::Axe;                          Axe
            .//*;                                         Saw,Blade,Axe,Blade,Drill,News and events,2024 - Q1
            Saw/descendant::*;                            Blade
            Saw/descendant-or-self::*;                    Saw,Blade
            */self::Drill;                                Drill
            Saw/ancestor::*;                              sitecore,content,Shop
            */Blade/ancestor-or-self::*[@Price];          Saw,Blade,Axe,Blade
            Axe/following::*;                             Drill,News and events
            Axe/following-sibling::*;                     Drill,News and events
            Drill/preceding::*;                           Saw,Axe
            Drill/Preceding-Sibling::Saw;                 Saw
            News and events/2024 - Q1;                    2024 - Q1
            ./#news and events#//*;                       2024 - Q1
            Drill | query:Saw | *[@Price > 20];           Drill,Saw,Axe
            """)
    void paths(String query, String expected) {
        assertSelects(query, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            *[@price='30'];                               Axe
            *[@Price="30"];                               Axe
            *[@Price = '30.0'];                           ``
            *[@Price = 30.0];                             Axe
            *[@Price != 30];                              Saw,Drill,News and events
            *[@Price < 30];                               Saw
            *[@Price <= 30];                              Saw,Axe
            *[@Price > '30'];                             Drill
            *[@Price >= 30];                              Axe,Drill
            .//*[@Since > '20230101'];                    Blade
            .//*[@Since < '20230101'];                    Saw
            *[@#Stock level# = "it's low"];               Axe
            *[@Stock level != '' and @Price];             Axe
            *[@Sale];                                     Saw
            *[@Sale = true];                              Saw
            *[@Unit = 'piece'];                           Saw,Axe
            *[@Missing = ''][@Price > 50];                Drill
            *[@@name = 'Saw'];                            Saw
            *[@@name = 'saw'];                            ``
            *[@@key = 'saw'];                             Saw
            *[@@templatename = 'Page'];                   News and events
            *[@@TemplateKey = 'page'];                    News and events
            *[@@template = 'Page'];                       News and events
            *[@Sale or @Price = 30 and @Unit = 'box'];    Saw
            *[(@Sale OR @Price = 100) AND @Unit = 'box']; Drill
            *[@Price = 10 + 4 * 5];                       Axe
            *[@Price = 50 - 15 - 5];                      Axe
            *[@Price div 2 = 50];                         Drill
            *[@Price mod 7 = 2];                          Axe,Drill
            *[-@Price < -50];                             Drill
            *[@Price div 0 = 1];                          ``
            Saw[true];                                    Saw
            Saw[false or false()];                        ``
            *[contains(@@name, 'ril')];                   Drill
            *[startswith(@@name, 'A')];                   Axe
            *[endswith(@Price, 0)];                       Axe,Drill
            *[not(@Price)];                               News and events
            *[2];                                         Axe
            *[0];                                         ``
            *[1.5];                                       ``
            *[last()];                                    News and events
            *[last() - 1];                                Drill
            *[position() > 2];                            Drill,News and events
            *[@Price > 10][1];                            Axe
            *[1][@Price > 10];                            ``
            .//*[1];                                      Saw,Blade,Blade,2024 - Q1
            descendant::*[3];                             Axe
            Saw/Blade/ancestor::*[1];                     Saw
            Drill/preceding::*[1];                        Axe
            *[Blade];                                     Saw,Axe
            *[Blade and @Sale];                           Saw
            *[Blade = false];                             Drill,News and events
            *[Blade | #2024 - Q1#];                       Saw,Axe,News and events
            *[*[@Price > 3]];                             Axe
            *[Blade/@Price = 2];                          Saw
            *[@Price > ../*/@Price];                      Axe,Drill
            Saw[../@Title = 'Tools'];                     Saw
            *[contains(../Drill/@Tags, .)];               Saw,Axe
            """)
    void predicates(String query, String expected) {
        assertSelects(query, expected);
    }

    @Test
    void idsAreStepsAndCompareInAnySpelling() {
        String bare = saw.toString().replace("-", "");

        assertSelects(saw.braced() + "/*", "Blade");
        assertSelects("/" + news.braced(), "News and events");
        assertSelects("./{" + saw + "}", "Saw");
        assertSelects("../" + saw.braced(), "");
        assertSelects("..//" + saw.braced(), "Saw");
        assertSelects("*[@@id = '" + bare + "']", "Saw");
        assertSelects("*[@@id != '" + bare + "' and @@templateid = '" + product + "']", "Axe,Drill");
        assertSelects("*[@@tid = '" + product.braced() + "']", "Saw,Axe,Drill");
        assertSelects(".//*[@@parentid = '" + axe + "']", "Blade");
        assertSelects("*[contains(@Tags, '" + saw.braced() + "')]", "Drill");
        assertSelects("*[contains(@Tags, '" + news.braced() + "')]", "");
        assertSelects(
                "*[@"
                        + world.draft()
                                .require("/templates/Product/Data/Price")
                                .id()
                                .braced() + " = 30]",
                "Axe");
    }

    @Test
    void aVariableStartsAPath() {
        ContentReader draft = world.draft();
        Map<String, Item> variables = Map.of("tool", draft.require(axe));
        Query query = Query.parse("$tool/* | $unknown/* | /$tool[@Price = 30]");

        assertThat(names(query.select(draft.require(shop), name -> Optional.ofNullable(variables.get(name)))))
                .isEqualTo("Blade,Axe");
        assertThat(query.select(draft.require(shop))).isEmpty();
    }

    @Test
    void valuesAreThoseOfTheContextsLanguage() {
        Query query = Query.parse("/content/*[@Title = 'Værktøj']");

        assertThat(names(query.select(world.draft().in(DA).require(shop)))).isEqualTo("Shop");
        assertThat(query.select(world.draft().require(shop))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            *;                                            Open
            Secret;                                       ``
            Secret/Inner;                                 ``
            .//*;                                         Open
            *[last()];                                    Open
            Open/following::*;                            ``
            .[Secret/@Title = 'Plans'];                   ``
            /templates/Product;                           ``
            ../Shop/*[@@templatename = 'Product'];        Saw,Axe,Drill
            """)
    void whatTheUserMayNotReadIsNotThere(String query, String expected) {
        assertThat(names(Query.parse(query).select(author().require("/content/Vault"))))
                .isEqualTo(expected);
    }

    @Test
    void noIdVariableOrAncestorLeadsToAHiddenItem() {
        Item secret = world.draft().require("/content/Vault/Secret");
        Item inner = author().require("/content/Vault/Secret/Inner");
        Query query = Query.parse(
                "$it | .. | " + secret.id().braced() + " | ../../" + secret.id().braced());

        assertThat(query.select(inner, name -> Optional.of(secret))).isEmpty();
        assertThat(names(Query.parse("ancestor-or-self::*").select(inner))).isEqualTo("sitecore,content,Vault,Inner");
        assertThat(Query.parse("ancestor::*[1]").first(inner).map(Item::name)).contains("Vault");
        assertThat(Query.parse("/").first(inner).map(Item::id)).contains(SystemIds.ROOT);
    }

    private void assertSelects(String text, String expected) {
        Query query = Query.parse(text);
        Item context = world.draft().require(shop);
        List<Item> found = query.select(context);

        assertThat(names(found)).as(text).isEqualTo(expected);
        assertThat(query.first(context).map(Item::id))
                .isEqualTo(found.stream().findFirst().map(Item::id));
    }

    private ContentReader author() {
        return world.pando.readers().draft(World.author("sitecore\\Author"), EN);
    }

    private ItemId product(String path, String... fields) {
        return world.create("/content/Shop/" + path, "/templates/Product", fields);
    }

    private static String names(List<Item> items) {
        return items.stream().map(Item::name).collect(joining(","));
    }
}
