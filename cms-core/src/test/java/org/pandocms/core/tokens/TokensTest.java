package org.pandocms.core.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class TokensTest {
    private static final String STANDARD = "/templates/Page/__Standard Values";

    @RegisterExtension
    final World world = new World();

    @Test
    void theBuiltInTokensBecomeTheNewItemsOwnValue() {
        standard("Title", "$name|$id|$parentid|$parentname|$dateT$time|$now|$path|$names|$5");

        ItemId item = world.page("/content/Price $id");

        assertThat(world.value(item, EN, "Title"))
                .isEqualTo(String.join(
                        "|",
                        "own: Price $id",
                        item.braced(),
                        SystemIds.CONTENT.braced(),
                        "content",
                        "20250301T120000",
                        "20250301T120000Z",
                        "/content/Price $id",
                        "$names",
                        "$5"));
        assertThat(world.value(STANDARD, "Title")).startsWith("own: $name|");
    }

    @Test
    void whatAnAuthorTypesAndWhatACopyHasStayAsTheyAre() {
        world.page("/content/Early");
        standard("Title", "$name");

        world.page("/content/Typed", "Title", "Use $name here");
        world.commit(new DuplicateItem("/content/Early", "Copy"));
        world.commit(new CloneItem("/content/Early", Destination.under("/content"), "Clone", ClonePolicy.FOLLOW));

        assertThat(world.value("/content/Typed", "Title")).isEqualTo("own: Use $name here");
        assertThat(world.value("/content/Copy", "Title")).isEqualTo("standard: $name");
        assertThat(world.value("/content/Clone", "Title")).isEqualTo("standard: $name");
    }

    @Test
    void aNewLanguageExpandsThemAgainUnlessTheFieldFallsBack() {
        standard("Title", "$name");
        standard("Body", "<p>$name</p>");
        world.set(world.id("/templates/Page/Data/Body"), "Enable Shared Language Fallback", "1");
        ItemId item = world.page("/content/Q&A");
        world.commit(new RenameItem("/content/Q&A", "Later"));

        world.commit(new AddVersion("/content/Later", DA, null));
        world.commit(new AddVersion("/content/Later", EN, null));

        assertThat(world.value(item, DA, "Title")).isEqualTo("own: Later");
        assertThat(world.value(item, DA, "Body")).isEqualTo("fallback: <p>Q&amp;A</p>");
        assertThat(world.value(item, EN, "Title")).isEqualTo("own: Q&A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            User name;;; ann
            User e-mail;;; ann@example.org
            user domain;;; sitecore
            Language;;; da
            Culture;;; da-DK
            Site;;; Shop
            Date; Offset; +1 month -2 days; 20250330T120000Z
            Date; Format; d. MMMM yyyy; 1. marts 2025
            Ancestor field; Field; __Display name; Butik
            Query; Query; ancestor::*[@@name='content']; {0DE95AE4-41AB-4D01-9EB0-67441B7C2450}
            """)
    void authorsDefineMoreAsItems(String kind, String setting, String value, String expected) {
        Language danish = Language.of("da-DK");
        world.create("/system/Languages/da-DK", SystemIds.LANGUAGE_TEMPLATE.toString());
        world.set(world.page("/content/Home"), danish, "__Display name", "Butik");
        world.folder("/content/Home/Folder");
        world.create("/system/Sites/Shop", SystemIds.SITE_TEMPLATE.toString(), "Start Item", "/content/Home");
        world.openToAuthors("/content");
        ItemId token = world.create("/system/Tokens/$namely", SystemIds.TOKEN_TEMPLATE.toString(), "Kind", kind);
        if (setting != null) {
            world.set(token, setting, value);
        }
        standard("Title", "$namely");

        ItemId item = world.pando
                .journal()
                .commit(
                        new User("sitecore\\ann", Set.of(), false, "ann@example.org"),
                        new CreateItem("/content/Home/Folder", "New", "/templates/Page", danish, Map.of()))
                .result();

        assertThat(world.value(item, danish, "Title")).isEqualTo("own: " + expected);
    }

    @Test
    void aQueryTokenReadsWithTheAuthorsRights() {
        world.page("/content/A secret", "Title", "Hidden");
        world.page("/content/B", "Title", "Open");
        world.openToAuthors("/content");
        world.deny("/content/A secret", "read");
        world.create(
                "/system/Tokens/first",
                SystemIds.TOKEN_TEMPLATE.toString(),
                "Kind",
                "Query",
                "Query",
                "../*",
                "Field",
                "Title");
        standard("Title", "$first");

        world.pando.journal().commit(author(), new CreateItem("/content", "New", "/templates/Page", EN, Map.of()));

        assertThat(world.value("/content/New", "Title")).isEqualTo("own: Open");
    }

    @ParameterizedTest
    @CsvSource({
        "Weather, Field, x, Kind",
        "Date, Offset, soon, Offset",
        "Date, Format, b, Format",
        "Query, Query, //*[, position"
    })
    void aBrokenTokenIsNamed(String kind, String setting, String value, String cause) {
        world.create("/system/Tokens/odd", SystemIds.TOKEN_TEMPLATE.toString(), "Kind", kind, setting, value);
        standard("Title", "$odd");

        assertThat(refusalOf(() -> world.page("/content/New")).message()).contains("/system/Tokens/odd", cause);
    }

    @Test
    void aSubtreeIsExpandedOnDemandButNeverAPattern() {
        world.pages("/content/Top", "/content/Top/Child");
        world.set(world.id("/content/Top/Child"), DA, "Body", "<p>$parentname</p>");
        world.create("/templates/Branches/B", SystemIds.BRANCH_TEMPLATE.toString());
        standard("Title", "$name");
        world.page("/templates/Branches/B/$name");

        world.commit(new ExpandTokens("/", true));

        assertThat(world.value("/content/Top/Child", "Title")).isEqualTo("own: Child");
        assertThat(world.value(world.id("/content/Top/Child"), DA, "Body")).isEqualTo("own: <p>Top</p>");
        assertThat(world.value("/templates/Branches/B/$name", "Title")).isEqualTo("standard: $name");
        assertThat(world.value(STANDARD, "Title")).isEqualTo("own: $name");
    }

    @Test
    void aPatternMayHoldATokenInAFieldOfAnyType() {
        world.template("Event", "Start:Datetime:Shared", "Host:Droplink");
        world.standardValues("Event", "Start", "$now");
        world.set(world.id("/templates/Event/Data/Host"), "Default value", "$parentid");

        world.create("/content/Party", "/templates/Event");

        assertThat(world.item("/content/Party").get("Start", FieldTypes.DATE)).contains(world.clock.instant());
        assertThat(world.item("/content/Party").get("Host", FieldTypes.REFERENCE))
                .contains(SystemIds.CONTENT);
        assertThat(refusalOf(() -> world.set(world.id("/content/Party"), "Start", "$now")))
                .isInstanceOf(EditRefusal.InvalidValue.class);
    }

    private void standard(String field, String value) {
        world.set(world.id(STANDARD), field, value);
    }
}
