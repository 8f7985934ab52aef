package org.pandocms.core.buckets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RecycleBin;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;

class BucketsTest {
    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void plant() {
        world.folder("/content/News");
    }

    @Test
    void itemsAreFiledByDateAndListedWithoutTheFolders() {
        world.set(world.id("/templates/Page/__Standard Values"), "Title", "$parentname $path");
        world.page("/content/News/Old");
        world.clock.advance(Duration.ofDays(400));

        world.commit(new OrganiseBucket("/content/News", true, null));
        ItemId made = world.page("/content/News/New");
        world.page("/content/Moved");
        world.move(world.id("/content/Moved"), world.id("/content/News"));

        assertThat(paths()).containsExactly("2025/03/01/12/00/Old", "2026/04/05/12/00/Moved", "2026/04/05/12/00/New");
        assertThat(world.value(made, EN, "Title")).isEqualTo("own: News /content/News/2026/04/05/12/00/New");
        assertThat(Query.parse("/content/News//*[@@name='New']").first(world.item("/")))
                .map(Item::id)
                .contains(made);
    }

    @Test
    void aRuleFilesByNamesAndFieldsAndANewOneFilesAllAnew() {
        world.template("Story", "Topic:Droplink", "Date:Date", "Title");
        world.folder("/content/Trees");
        world.commit(new OrganiseBucket("/content/News", true, "{Topic}/{Date:yyyy/MM}"));
        world.create(
                "/content/News/Aspen",
                "/templates/Story",
                "Topic",
                "/content/Trees",
                "Date",
                "2020-05-17",
                "Title",
                "../x");
        world.create("/content/News/Other", "/templates/Story");
        world.create("/content/News/Loose", "/templates/Story", "__Should Not Organize In Bucket", "1");
        assertThat(paths()).containsExactly("Loose", "Other/Other/Other", "Trees/2020/05/Aspen");

        world.commit(new OrganiseBucket("/content/News", true, "{name:1}/{Title}"));
        assertThat(paths()).containsExactly("A/.. x/Aspen", "Loose", "O/Other/Other");
        assertThat(world.draft().orderedChildren(world.id("/content/News"))).hasSize(3);

        world.commit(new OrganiseBucket("/content/News", false, null));
        world.page("/content/News/Plain");
        assertThat(paths()).containsExactly("Aspen", "Loose", "Other", "Plain");
    }

    @Test
    void aFolderNeverTellsTheNameOfWhatTheAuthorCannotRead() {
        world.template("Story", "Topic:Droplink");
        ItemId secret = world.folder("/content/Merger");
        world.openToAuthors("/content");
        world.deny("/content/Merger", "read");
        world.commit(new OrganiseBucket("/content/News", true, "{Topic}"));

        world.pando
                .journal()
                .commit(
                        author(),
                        new CreateItem("/content/News", "A", "/templates/Story", EN, fields("Topic", secret.braced())));

        assertThat(paths()).containsExactly("Other/A");
    }

    @Test
    void asInSitecoreABucketWithoutARuleFilesOnlyWhatIsBucketable() {
        world.set(world.id("/content/News"), "__Is Bucket", "1");
        world.set(world.id("/templates/Page/__Standard Values"), "__Bucketable", "1");

        world.page("/content/News/Story");
        world.folder("/content/News/Settings");

        assertThat(paths()).containsExactly("2025/03/01/12/00/Story", "Settings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"{name", "{}", "{created:bb}", "{name:0}", "{id:yyyy}", "a/b/c/d/e/f/g/h/i/j/k"})
    void aBrokenRuleIsRefusedByEitherDoor(String rule) {
        assertThat(world.refusal(new OrganiseBucket("/content/News", true, rule)))
                .isInstanceOf(BucketRefusal.BrokenRule.class);
        assertThat(world.refusal(new SaveFields("/content/News", EN, 0, fields("__Bucket rule", rule), null)))
                .isInstanceOf(BucketRefusal.BrokenRule.class);
    }

    @Test
    void undoRestoreAndMirrorsCopeWithTheFolders() {
        world.openToAuthors("/content");
        world.commit(new OrganiseBucket("/content/News", true, null));
        world.commit(new CloneItem("/content/News", Destination.under("/content"), "Mirror", ClonePolicy.MIRROR));
        long first = world.pando
                .journal()
                .commit(author(), new CreateItem("/content/News", "A", "/templates/Page", EN, Map.of()))
                .snapshot()
                .step();
        ItemId b = world.page("/content/News/B");
        world.page("/content/News/C");

        world.pando.journal().commit(author(), new UndoChangeSet(first));
        world.commit(new DeleteItem(b.toString(), OnLinks.LEAVE));
        world.commit(new OrganiseBucket("/content/News", true, "{name:1}"));
        world.commit(new RestoreItem(b.toString(), null, null));

        assertThat(paths()).containsExactly("B/B", "C/C");
        assertThat(world.outline("/content/Mirror")).isEqualTo("Mirror(B C)");
        world.commit(new DeleteSiblings(b.toString(), OnLinks.LEAVE));
        assertThat(paths()).containsExactly("B/B");
    }

    @Test
    @Tag("slow")
    void aBucketHoldsAHundredThousandItems() {
        world.commit(new OrganiseBucket("/content/News", true, "{id:2}"));
        for (int batch = 0; batch < 10; batch++) {
            world.commit(new Batch(IntStream.range(batch * 10_000, (batch + 1) * 10_000)
                    .mapToObj(i -> new CreateItem(
                            "/content/News", "Story " + i, "/templates/Page", EN, fields("Title", "No. " + i)))
                    .toList()));
        }

        Listing<Item> last = world.draft().children(world.id("/content/News"), 99_990, 100);

        assertThat(last.total()).isEqualTo(100_000);
        assertThat(last.items()).hasSize(10);
        assertThat(world.draft().orderedChildren(world.id("/content/News"))).hasSize(256);
        assertThat(Query.parse("/content/News//*[@Title='No. 77777']").select(world.item("/")))
                .extracting(Item::name)
                .containsExactly("Story 77777");
        assertThat(world.pando
                        .journal()
                        .commit(ADMIN, new OrganiseBucket("/content/News", true, "{id:1}"))
                        .changes())
                .filteredOn(change -> change.item().name().startsWith("Story"))
                .hasSize(OrganiseBucket.MAX_MOVES);
    }

    @Test
    void anItemIsInTheRecycleBinEvenIfItsFolderWentWithIt() {
        world.commit(new OrganiseBucket("/content/News", true, null));
        ItemId item = world.page("/content/News/Old");

        world.commit(new Batch(List.of(
                new DeleteItem(item.toString(), OnLinks.LEAVE), new OrganiseBucket("/content/News", true, null))));

        assertThat(world.pando.recycleBin().list(ADMIN, 0, 9).items())
                .extracting(RecycleBin.Entry::id)
                .containsExactly(item);
    }

    private List<String> paths() {
        return world.item("/content/News").children().stream()
                .map(item -> item.path().toString().substring("/content/News/".length()))
                .toList();
    }

    @Test
    void aBucketWithTwoItemsOfOneNameCannotBeFlattened() {
        world.commit(new OrganiseBucket("/content/News", true, "{Title}"));
        world.page("/content/News/Twin", "Title", "A");
        world.page("/content/News/Twin", "Title", "B");

        assertThat(world.refusal(new OrganiseBucket("/content/News", false, null)))
                .isInstanceOf(StructureRefusal.NamedAlike.class);
    }
}
