package org.pandocms.core.indexing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandocms.core.cache.RandomEdits;
import org.pandocms.core.documents.DocumentTexts;
import org.pandocms.core.documents.TextExtractor;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.Documents;
import org.pandocms.core.testing.LayoutXml;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;

/** Whatever is edited and published, an index that has followed equals one that is built anew. */
class IndexModelTest {

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("pando.test.seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterRandomEditsAndPublishesTheIndexEqualsARebuiltOne(int seed) throws IOException {
        try (var world = new World()) {
            var random = new Random(seed);
            var edits = new RandomEdits(world, random);
            world.template("Part", "Heading", "More:Treelist");
            ItemId standard = world.standardValues("Part");
            world.folder("/content/Parts");
            List<ItemId> parts = Stream.of("p", "q", "r", "p/s")
                    .map(path -> world.create("/content/Parts/" + path, "/templates/Part", "Heading", path))
                    .toList();
            world.set(IndexDefinition.DEFAULT, "Root", SystemIds.CONTENT.braced());
            world.create(
                    "/system/Search/Indexes/Narrow",
                    IndexDefinition.TEMPLATE.toString(),
                    "Root",
                    world.id("/content/Home/a").braced(),
                    "Templates",
                    world.id("/templates/Page").braced(),
                    "Boosts",
                    "Body=2");
            world.publishSubtree(SystemIds.ROOT);
            var texts = new DocumentTexts(
                    world.folder.resolve("texts"), world.pando.blobs(), new TextExtractor(), world.clock, () -> {});
            var followers = new ArrayList<Generation>();
            for (Timeline timeline : Timeline.values()) {
                for (Item definition : IndexDefinition.itemsIn(world.draft().definitions())) {
                    followers.add(build(
                            world, texts, world.pando.store().head(timeline), new IndexDefinition(definition::text)));
                }
            }

            for (int round = 1; round <= 120; round++) {
                if (random.nextBoolean()) {
                    edits.next();
                } else {
                    Throwable thrown = catchThrowable(() -> changeParts(world, random, parts, standard));
                    assertThat(thrown == null || thrown instanceof RefusedException)
                            .as("%s", thrown)
                            .isTrue();
                }
                for (Generation follower : followers) {
                    Snapshot head =
                            world.pando.store().head(follower.view().step().timeline());
                    // Some are passed over, so that several steps are also taken at once.
                    if (round % 15 == 0 || random.nextInt(3) > 0) {
                        follower.follow(head, Progress.UNWATCHED);
                    }
                    if (round % 15 == 0) {
                        try (Generation rebuilt =
                                build(world, texts, head, follower.view().definition())) {
                            assertThat(Contents.of(follower.view().reader()))
                                    .as("%s after round %d", head.timeline(), round)
                                    .isEqualTo(Contents.of(rebuilt.view().reader()));
                            assertThat(follower.view().strays(world.pando.store()))
                                    .isEqualTo(rebuilt.view().strays(world.pando.store()));
                        }
                    }
                }
            }
            assertThat(Contents.of(followers.get(0).view().reader())).hasSizeGreaterThan(5);
            IOUtils.close(followers);
        }
    }

    private static Generation build(World world, DocumentTexts texts, Snapshot step, IndexDefinition definition)
            throws IOException {
        return Generation.build(
                Files.createTempDirectory(world.folder, "index"),
                world.pando.store(),
                texts,
                step,
                definition,
                Progress.UNWATCHED);
    }

    private static void changeParts(World world, Random random, List<ItemId> parts, ItemId standard) {
        List<ItemId> pages = world.draft().subtree(world.id("/content/Home"));
        ItemId page = pages.get(random.nextInt(pages.size()));
        ItemId part = parts.get(random.nextInt(parts.size()));
        ItemId other = parts.get(random.nextInt(parts.size()));
        Language language = random.nextBoolean() ? World.EN : World.DA;
        switch (random.nextInt(13)) {
            case 0, 1, 2 -> {
                String datasource = List.of(
                                part.braced(),
                                part.braced(),
                                "/content/Parts/q",
                                "query:/sitecore/content/Parts/*[@Heading=&apos;w1&apos;]")
                        .get(random.nextInt(4));
                world.set(
                        page,
                        "__Renderings",
                        World.layout("<r id='" + LayoutXml.VIEW.braced() + "' ph='main' ds='" + datasource + "'/>"));
            }
            case 3, 4 -> world.set(part, language, "Heading", random.nextInt(3) == 0 ? null : "w" + random.nextInt(3));
            case 5 -> world.set(standard, language, "Heading", "s" + random.nextInt(3));
            case 6 -> world.set(part, "More", other.braced());
            case 7 -> world.set(page, "__Semantics", part.braced());
            case 8 -> world.move(part, random.nextBoolean() ? other : world.id("/content/Parts"));
            case 9 ->
                world.commit(
                        random.nextInt(3) == 0 ? World.deleting(part) : new RestoreItem(part.toString(), null, null));
            case 10 ->
                world.commit(new RenameItem(part.toString(), random.nextBoolean() ? "q" : "t" + random.nextInt(3)));
            case 11 ->
                world.set(
                        world.id("/templates/Other"),
                        "__Base template",
                        random.nextBoolean() ? world.id("/templates/Page").braced() : null);
            default ->
                world.set(world.id("/system/Languages/da"), "Fallback Language", random.nextBoolean() ? "en" : null);
        }
        if (random.nextBoolean()) {
            world.publishSubtree(SystemIds.ROOT);
        }
    }

    @Test
    void anIndexIsProvisionalWhileADocumentIsUnreadOrItsDefinitionIsOld() throws IOException {
        try (var world = new World();
                var extractor = new TextExtractor()) {
            Item file = new Library(world).upload("Prices.pdf", Documents.pdf("Mooring", "Prices"));
            world.set(file.id(), "Extracted Text", "");
            var texts = new DocumentTexts(
                    world.folder.resolve("texts"), world.pando.blobs(), extractor, world.clock, () -> {});
            Item definition = world.draft().require(IndexDefinition.DEFAULT);
            Snapshot head = world.pando.store().head(Timeline.DRAFT);
            try (Generation index = build(world, texts, head, new IndexDefinition(definition::text))) {
                assertThat(index.view().isProvisional(definition)).isTrue();

                texts.readSome();
                index.follow(head, Progress.UNWATCHED);
                assertThat(index.view().isProvisional(definition)).isFalse();

                world.set(IndexDefinition.DEFAULT, "Fields", "Title");
                assertThat(index.view().isProvisional(world.draft().require(IndexDefinition.DEFAULT)))
                        .isTrue();
            }
        }
    }
}
