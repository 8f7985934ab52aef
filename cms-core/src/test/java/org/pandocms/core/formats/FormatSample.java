package org.pandocms.core.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.media.Media;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.store.Schema;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.TestClock;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.Entry;

/**
 * An installation with a little of everything that is stored. {@code scripts/freeze-format} has it written once for each format, and {@link #check} must then pass on all of
 * them. So what a later format adds is checked only for that format and later ones.
 */
final class FormatSample {
    private static final String PASSWORD = "one root, many trees";
    private static final String TITLE = "Blåbær 樹 🌳";

    private FormatSample() {}

    /** The argument is the folder of all formats. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Path target = Files.createDirectory(
                Files.createDirectories(Path.of(arguments[0])).resolve(Integer.toString(Schema.FORMAT)));
        DatabaseAddress address =
                DatabaseAddress.h2File(Files.createTempDirectory("pando-format").resolve("pando"));
        try (var world = new World(address, Map.of());
                OutputStream backup = Files.newOutputStream(target.resolve("backup.zip"))) {
            fill(world);
            world.pando.operations().backup().write(World.ADMIN, true, backup);
        }
        for (String sql : List.of(
                "SHUTDOWN COMPACT",
                "BACKUP TO '" + target.resolve("database.zip").toAbsolutePath() + "'")) {
            try (Connection connection =
                            DriverManager.getConnection(address.url(), address.user(), address.password());
                    Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }
    }

    private static void fill(World world) {
        var room = new Newsroom(world);
        world.pando
                .accounts()
                .createUser(World.ADMIN, new User("sitecore\\eva", Set.of("sitecore\\Author"), false), PASSWORD);
        ItemId story = room.liveArticle("Story");
        room.edit(story, "Title", TITLE, "Colour", "Red");
        world.pando.publishing().reviews().comment(world.draft().require(story), "Is red right?", Entry.Pin.NONE);
        ItemId page = world.page(Newsroom.HOME + "/Page", "Title", "First");
        world.set(page, World.DA, "Title", "Første");
        world.publish(page);
        world.commit(new CloneItem(page.toString(), Destination.under(Newsroom.HOME), "Clone", ClonePolicy.FOLLOW));
        world.set(page, "Title", "Scheduled");
        world.pando
                .publishing()
                .bundles()
                .schedule(
                        room.pat,
                        "Spring",
                        PublishItems.withParts(List.of(page)),
                        Terms.NONE,
                        world.clock.instant().plus(Duration.ofDays(1)));
        world.set(page, "Title", "Latest");
        world.commit(World.deleting(world.page(Newsroom.HOME + "/Deleted", "Title", "Back again")));
        new Library(world).upload("notes.txt", "Some notes".getBytes(UTF_8));
    }

    static void check(Pando pando, TestClock clock) {
        ContentReader draft = pando.readers().draft(World.ADMIN, World.EN);
        Item story = draft.require(Newsroom.HOME + "/Story");
        Item page = draft.require(Newsroom.HOME + "/Page");
        Function<Item, String> live = item -> pando.readers()
                .live(User.VISITOR, item.language())
                .require(item.id())
                .text("Title");

        assertThat(List.of(
                        story.text("Title"),
                        story.text("Colour"),
                        story.atVersion(1).text("Title"),
                        live.apply(story)))
                .containsExactly(TITLE, "Red", "Story", "Story");
        assertThat(pando.publishing().reviews().of(story))
                .extracting(Entry::text)
                .contains("Is red right?");
        assertThat(List.of(
                        live.apply(page),
                        live.apply(page.in(World.DA)),
                        draft.require(Newsroom.HOME + "/Clone").text("Title")))
                .containsExactly("First", "Første", "Latest");
        assertThat(pando.history().of(World.ADMIN, page.id(), 0, 10).total()).isEqualTo(4);
        assertThat(pando.identities()
                        .signIn()
                        .atOnce("eva", PASSWORD, "", "here")
                        .roles())
                .containsExactly("sitecore\\Author");
        assertThat(pando.readers().access(World.author()).allows(Right.WRITE, page.id()))
                .isTrue();
        assertThat(Media.of(draft.require("/media library/notes")).orElseThrow().hash())
                .isEqualTo(Sha256.hex("Some notes"));

        clock.advance(Duration.ofDays(2));
        pando.publishing().scheduler().runDue();
        pando.publisher().publish(World.ADMIN, PublishItems.withParts(List.of(story.id())));
        ItemId restored = pando.journal()
                .commit(
                        World.ADMIN,
                        new RestoreItem(
                                pando.recycleBin()
                                        .list(World.ADMIN, 0, 1)
                                        .items()
                                        .get(0)
                                        .id()
                                        .toString(),
                                null,
                                null))
                .result();

        assertThat(live.apply(page)).isEqualTo("Scheduled");
        assertThat(pando.readers()
                        .live(User.VISITOR, World.EN)
                        .require(story.id())
                        .text("Colour"))
                .as("what waits for approval")
                .isEmpty();
        assertThat(pando.readers()
                        .draft(World.ADMIN, World.EN)
                        .require(restored)
                        .text("Title"))
                .isEqualTo("Back again");
        assertThat(new Checkup(pando).findings()).isEmpty();
    }
}
