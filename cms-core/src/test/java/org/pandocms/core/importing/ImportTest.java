package org.pandocms.core.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.Yaml.idOf;
import static org.pandocms.core.testing.Yaml.item;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.blobs.Blob;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Template;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class ImportTest {
    @RegisterExtension
    final World world = new World(TestDatabase.H2.create());

    @Test
    void aBrokenFileIsNamedWithItsLineAndNothingIsImported() {
        long commits = world.commits();

        Refusal refusal = refusalOf(() -> world.importing(
                item("/media library/Good").shared(SystemFields.BLOB, "AAAA"), item("/content/Bad") + "Oops\n"));

        assertThat(refusal.message()).contains("1.yml, line 6: Expected 'Key: value', but found 'Oops'.");
        assertThat(world.commits()).isEqualTo(commits);
        assertThat(world.folder.resolve("blobs")).doesNotExist();
    }

    @Test
    void parentsThatLeadInACircleAreRefused() {
        Refusal refusal = refusalOf(() -> world.importing(
                item("/content/A").parent(idOf("/content/B")),
                item("/content/B").parent(idOf("/content/A")),
                item("/content/C")));

        assertThat(refusal).isInstanceOf(ImportRefusal.BrokenFiles.class);
        assertThat(world.draft().find("/content/C")).isEmpty();
    }

    @Test
    void onlyAnAdministratorImportsAndOnlyAZipOfItems() throws IOException {
        Path text = Files.writeString(world.folder.resolve("text.zip"), "no zip");

        assertThat(refusalOf(() -> world.pando
                        .transfers()
                        .importer()
                        .run(World.author(), text, Importer.Mode.DRAFT, Progress.UNWATCHED)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(refusalOf(() -> world.pando
                        .transfers()
                        .importer()
                        .run(World.ADMIN, text, Importer.Mode.DRAFT, Progress.UNWATCHED)))
                .isInstanceOf(ImportRefusal.NotAnArchive.class);
        assertThat(refusalOf(() -> world.importing("services:\n  web: {}\n")))
                .isInstanceOf(ImportRefusal.NoItems.class);
    }

    @Test
    void allItemsComeInOneCommitAndTheSameFilesAgainMakeNone() {
        Object[] files = {
            item("/content/Site/Home/About").page(), item("/content/Site/Home").page()
        };
        long commits = world.commits();

        ImportReport first = world.importing(files);
        ImportReport second = world.importing(files);

        assertThat(world.commits()).isEqualTo(commits + 1);
        assertThat(List.of(first.created(), first.madeUp(), second.created(), second.unchanged()))
                .containsExactly(2, 1, 0, 2);
        assertThat(second.sites()).isEqualTo(first.sites()).hasSize(1);
    }

    @Test
    void aDryRunReportsTheSameAndStoresNothing() {
        Object[] files = {
            item("/content/Site/Home").page(), item("/media library/Logo").shared(SystemFields.BLOB, "AAAA")
        };
        long commits = world.commits();

        ImportReport rehearsed = world.importing(Importer.Mode.DRY_RUN, files);

        assertThat(world.commits()).isEqualTo(commits);
        assertThat(world.folder.resolve("blobs")).doesNotExist();
        assertThat(rehearsed)
                .usingRecursiveComparison()
                .ignoringFields("dryRun")
                .isEqualTo(world.importing(files));
    }

    @Test
    void contentMayComeBeforeItsTemplateWhichSaysWhatIsAList() {
        String ids = idOf("a").braced() + "\n" + idOf("b").braced();

        ImportReport report = world.importing(
                item("/content/Folder")
                        .template(idOf("/templates/Box"))
                        .value("/templates/Box/Data/List", ids)
                        .value("/templates/Box/Data/Notes", ids),
                item("/templates/Box").template(SystemIds.TEMPLATE),
                item("/templates/Box/Data").template(SystemIds.SECTION_TEMPLATE),
                item("/templates/Box/Data/List")
                        .template(SystemIds.FIELD_TEMPLATE)
                        .shared(SystemFields.FIELD_TYPE, "tree list"),
                item("/templates/Box/Data/Notes")
                        .template(SystemIds.FIELD_TEMPLATE)
                        .shared(SystemFields.FIELD_TYPE, "Multi-Line Text"));

        assertThat(report.warnings())
                .extracting(ImportReport.Note::reason)
                .containsExactly("Values with broken links; they were kept");
        assertThat(world.value(idOf("/content/Folder"), EN, "List")).isEqualTo("own: " + ids.replace('\n', '|'));
        assertThat(world.value(idOf("/content/Folder"), EN, "Notes")).isEqualTo("own: " + ids);
    }

    @Test
    void unknownTemplatesAndFieldsAreKeptAndReported() {
        ImportReport report = world.importing(item("/content/A")
                .template(idOf("missing"))
                .value("Offer", "- half price")
                .value("Intro", "<p>Hi</p>"));

        Item item = world.draft().require("/content/A");
        assertThat(item.templateId()).isEqualTo(idOf("missing"));
        assertThat(item.text(idOf("Offer"))).isEqualTo("- half price");
        assertThat(item.field("intro").map(FieldValue::kind)).contains(FieldKind.RICH_TEXT);
        assertThat(report.warnings()).extracting(ImportReport.Note::count).containsExactly(1, 2);
    }

    @Test
    void otherFilesAndCoreItemsAreSkippedWithTheirReason() {
        String module =
                "{\"items\": {\"includes\": [{\"name\": \"buttons\", \"database\": \"core\", \"path\": \"/sitecore/content/Apps\"},]}}";

        ImportReport report = world.importNamed(
                Importer.Mode.DRAFT,
                Map.of(
                        "a/items/buttons/Button.yml",
                                item("/content/Apps/Button").toString().getBytes(UTF_8),
                        "a/z.module.json", module.getBytes(UTF_8),
                        "core.yml",
                                item("/content/A")
                                        .value("Title", "core")
                                        .toString()
                                        .replace("Languages:", "DB: core\nLanguages:")
                                        .getBytes(UTF_8),
                        "master.YML",
                                item("/content/A")
                                        .value("Title", "master")
                                        .toString()
                                        .getBytes(UTF_8),
                        "role.yml", "---\nRole: |\n  sitecore\\Author\n".getBytes(UTF_8),
                        "zz.yml", new byte[] {-1, 0, 7, -128}));

        assertThat(report.taken()).isEqualTo(1);
        assertThat(report.skipped()).extracting(ImportReport.Note::count).containsExactly(2, 1, 1);
        assertThat(world.draft().require("/content/A").text("Title")).isEqualTo("master");
    }

    @Test
    void ofTwoFilesWithOneIdTheFirstIsTakenAndBothAreNamed() {
        ImportReport report = world.importing(
                item("/content/A").value("Title", "one"), item("/content/A").value("Title", "two"));

        assertThat(report.skipped()).flatExtracting(ImportReport.Note::examples).containsExactly("1.yml (see 0.yml)");
        assertThat(world.draft().require("/content/A").text("Title")).isEqualTo("one");
    }

    @Test
    void aMadeUpParentKeepsItsIdAndGivesWayToTheRealItem() {
        world.importing(item("/content/Site/Home/About"));
        assertThat(world.draft().require("/content/Site/Home").id()).isEqualTo(idOf("/content/Site/Home"));

        world.importing(
                item("/content/Site").value("Title", "Site"),
                item("/content/Site/Home").value("Title", "Home"));

        assertThat(world.draft().require(SystemIds.CONTENT).children()).hasSize(1);
        assertThat(world.draft().require(idOf("/content/Site")).text("Title")).isEqualTo("Site");
        assertThat(world.draft().require("/content/Site/Home").text("Title")).isEqualTo("Home");
        assertThat(world.draft().require("/content/Site/Home").templateId()).isEqualTo(SystemIds.FOLDER_TEMPLATE);
    }

    @Test
    void languagesAreAddedAndMergeByPath() {
        assertThat(world.importing(item("/content/A").value("da", 1, idOf("Title"), "Title", "Hej"))
                        .languages())
                .containsExactly(World.DA);

        world.importing(
                Importer.Mode.PUBLISH,
                item("/system/Languages/da")
                        .template(SystemIds.LANGUAGE_TEMPLATE)
                        .shared(SystemFields.FALLBACK_LANGUAGE, "en"));

        assertThat(world.draft().require(SystemIds.LANGUAGES).children())
                .extracting(Item::name)
                .containsExactly("da", "en");
        assertThat(world.visitor().require(idOf("/system/Languages/da")).text("Fallback Language"))
                .isEqualTo("en");
    }

    @Test
    void aSystemTemplateKeepsItsPlaceFieldsAndBases() {
        ItemId image = world.draft().require("/templates/System/Media/Image").id();

        world.importing(item("/templates/Elsewhere/Image")
                .id(image)
                .template(SystemIds.TEMPLATE)
                .shared(SystemFields.BASE_TEMPLATE, idOf("extra").braced()));

        Template template = world.draft().definitions().templates().get(image);
        assertThat(template.is(idOf("extra"))).isTrue();
        assertThat(template.fields()).extracting(FieldDefinition::name).contains("Blob", "Alt");
        assertThat(world.draft().find("/templates/Elsewhere")).isEmpty();
    }

    @Test
    void parentWinsOverPathAndTwoItemsOnOnePathAreKept() {
        ImportReport report = world.importing(
                item("/content/A"),
                item("/content/A").id(idOf("twin")),
                item("/content/Stale/B").parent(idOf("/content/A")));

        assertThat(world.draft().require(idOf("/content/Stale/B")).path()).hasToString("/content/A/B");
        assertThat(world.draft().require(SystemIds.CONTENT).children())
                .extracting(Item::name)
                .containsExactly("A", "A");
        assertThat(report.warnings())
                .extracting(ImportReport.Note::reason)
                .anyMatch(reason -> reason.contains("disagree"))
                .anyMatch(reason -> reason.contains("share their path"));
    }

    @Test
    void aSecondImportMovesByIdAndKeepsWhatItsFilesDoNotName() {
        world.importing(item("/content/A").value("Title", "old").value("Body", "old"), item("/content/A/B"));
        world.set(idOf("/content/A"), "Body", "authored");

        ImportReport report = world.importing(
                item("/content/B").id(idOf("/content/A/B")),
                item("/content/B/A")
                        .id(idOf("/content/A"))
                        .parent(idOf("/content/A/B"))
                        .value("Title", "new"));

        assertThat(Stream.of("Title", "Body").map(world.draft().require("/content/B/A")::text))
                .containsExactly("new", "authored");
        assertThat(report.warnings())
                .filteredOn(note -> note.reason().contains("replace"))
                .flatExtracting(ImportReport.Note::examples)
                .containsExactly("/content/B/A");
    }

    @Test
    void mediaOfAnyTemplateIsStoredAndFoundByPathAndById() throws IOException {
        world.importing(
                Importer.Mode.PUBLISH,
                item("/media library/My Logo v1.2")
                        .shared(SystemFields.BLOB, "aGVsbG8=")
                        .shared("Extension", "PNG"));

        Media media = Media.find(
                        world.visitor(),
                        "/" + idOf("/media library/My Logo v1.2").toString().replace("-", "") + ".ashx")
                .orElseThrow();

        assertThat(media.mimeType()).isEqualTo("image/png");
        assertThat(media.url()).isEqualTo("/-/media/my-logo-v1.2.png");
        assertThat(Media.find(world.visitor(), "/My%20Logo%20v1.2")).isPresent();
        assertThat(Files.readString(world.pando
                        .blobs()
                        .find(media.hash())
                        .flatMap(Blob::file)
                        .orElseThrow()))
                .isEqualTo("hello");
    }

    @Test
    void eachTopmostPageAndSxaStartItemGetsASiteWithAHostOfItsOwn() {
        ImportReport report = world.importing(
                Importer.Mode.PUBLISH,
                item("/content/Café Nord/Home").page(),
                item("/content/Café Nord/Home/About").page(),
                item("/content/Café Nord/Shop").page(),
                item("/content/Tenant/Brand/Home").page(),
                item("/content/Tenant/Brand/Data/Snippet").page(),
                item("/content/Tenant/Brand/Settings/Site")
                        .shared("StartItem", idOf("/content/Tenant/Brand/Home").braced())
                        .shared("SiteName", "Big Brand"),
                item("/templates/Branches/Page").page());

        assertThat(report.sites())
                .flatExtracting(Site::hosts)
                .containsExactly("big-brand.localhost", "cafe-nord.localhost", "cafe-nord-2.localhost");
        assertThat(Sites.of(world.visitor()).all()).isEqualTo(report.sites());
    }

    @Test
    void filesThatHaveASiteGetNoOtherAndNeitherDoesARoutesPageThatComesLater() {
        Yaml routesPage = item("/content/Velo/Presentation/Bike page").page();
        ImportReport first = world.importing(
                item("/content/Velo/Home").page(),
                item("/content/Velo/Presentation/Banner").page(),
                item("/system/Sites/Velo")
                        .parent(SystemIds.SITES)
                        .template(SystemIds.SITE_TEMPLATE)
                        .shared(
                                SystemFields.SITE_START_ITEM,
                                idOf("/content/Velo/Home").braced()));

        assertThat(first.sites()).extracting(Site::name).containsExactly("Velo");

        world.create(
                "/system/Sites/Velo/Bikes",
                SystemIds.ROUTE_TEMPLATE.toString(),
                "Pattern",
                "bikes/{name}",
                "Root",
                "/content/Velo",
                "Template",
                SystemIds.FOLDER_TEMPLATE.braced(),
                "Page",
                idOf("/content/Velo/Presentation/Bike page").braced());
        world.importing(routesPage);

        assertThat(world.outline("/system/Sites")).isEqualTo("Sites(Velo(Bikes))");
    }

    @Test
    void anImportedPageThatDeniesAnonymousIsLiveButNotServed() {
        world.importing(
                Importer.Mode.PUBLISH,
                item("/content/Site/Home").page(),
                item("/content/Site/Home/Secret")
                        .page()
                        .shared(SystemFields.SECURITY, "au|extranet\\Anonymous|pe|-item:read|"));
        Site site = Sites.of(world.visitor()).all().get(0);

        assertThat(site.itemAt(world.pando.readers().live(World.ADMIN, EN), List.of("secret"))
                        .filter(site::serves))
                .isPresent();
        assertThat(site.itemAt(world.visitor(), List.of("secret")).filter(site::serves))
                .isEmpty();
    }
}
