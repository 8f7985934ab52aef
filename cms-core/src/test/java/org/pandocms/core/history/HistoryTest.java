package org.pandocms.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class HistoryTest {
    @RegisterExtension
    final World world = new World();

    private ItemId item;

    @BeforeEach
    void plant() {
        item = world.page("/content/It", "Title", "One");
    }

    @Test
    void anItemsHistorySaysWhoDidWhatEvenAfterItIsDeleted() {
        world.openToAuthors("/content");
        world.pando.journal().commit(author(), new SaveFields(item, EN, 0, fields("Title", "Two"), null));
        world.commit(new RenameItem("/content/It", "That"));
        world.commit(new DeleteItem("/content/That", OnLinks.LEAVE));

        List<History.Entry> history =
                world.pando.history().of(author(), item, 0, 10).items();

        assertThat(history)
                .extracting(entry -> entry.changeSet().label().action() + " "
                        + entry.changeSet().author() + " "
                        + entry.difference().pathAfter().orElse("-"))
                .containsExactly(
                        "item:delete sitecore\\admin -",
                        "item:rename sitecore\\admin /content/That",
                        "item:save sitecore\\ann /content/It",
                        "item:create sitecore\\admin /content/It");
        assertThat(history.get(2).difference().values())
                .containsExactly(
                        new ContentEvent.ValueChange("Title", "en", 1, Optional.of("One"), Optional.of("Two")));
    }

    @Test
    void historyShowsNothingThatTodaysRightsHide() {
        long created = world.commits();
        world.deny("/content/It", "read");

        assertThat(refusalOf(() -> world.pando.history().of(author(), item, 0, 10)))
                .isInstanceOf(ItemRefusal.NotFound.class);
        assertThat(refusalOf(() -> world.pando.history().changeSet(author(), created, 0, 10)))
                .isInstanceOf(HistoryRefusal.NoSuchChangeSet.class);
        assertThat(world.pando
                        .history()
                        .changeSet(ADMIN, created, 0, 10)
                        .items()
                        .total())
                .isOne();
    }

    @Test
    void anUndoLeavesLaterChangesOfOtherThingsAndCanBeUndone() {
        world.set(item, "Title", "Two");
        long edit = world.commits();
        world.clock.advance(Duration.ofHours(1));
        world.set(item, "Body", "<p>Later</p>");
        world.commit(new RenameItem("/content/It", "That"));

        world.commit(new UndoChangeSet(edit));
        assertThat(Stream.of("Title", "Body").map(world.item("/content/That")::text))
                .containsExactly("One", "<p>Later</p>");
        assertThat(world.refusal(new UndoChangeSet(edit)).message()).contains("nothing of it is left");

        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.value(item, EN, "Title")).isEqualTo("own: Two");
    }

    @Test
    void aLaterChangeOfTheSameThingIsNamed() {
        long created = world.commits();
        world.page("/content/It/Child");
        assertThat(world.refusal(new UndoChangeSet(created)).message()).contains("/content/It has new children");

        world.commit(new DeleteItem("/content/It/Child", OnLinks.LEAVE));
        long deleted = world.commits();
        world.set(item, "Title", "Two");
        long edited = world.commits();
        world.set(item, "Title", "Three");
        assertThat(world.refusal(new UndoChangeSet(edited)).message())
                .contains("/content/It has changed its field 'Title'");
        assertThat(world.refusal(new UndoChangeSet(created)).message()).contains("/content/It has been changed");

        world.page("/content/It/child");
        assertThat(world.refusal(new UndoChangeSet(deleted))).isInstanceOf(StructureRefusal.NameTaken.class);
        world.commit(new DeleteItem("/content/It", OnLinks.LEAVE));
        assertThat(world.refusal(new UndoChangeSet(deleted)).message())
                .contains("/content/It/Child has lost its parent");
    }

    @Test
    void anUndoTakesTodaysRightsAndIsOnlyForOnesOwnChanges() {
        long created = world.commits();
        world.openToAuthors("/content");
        long own = world.pando
                .journal()
                .commit(author(), new SaveFields(item, EN, 0, fields("Title", "Two"), null))
                .snapshot()
                .step();
        world.deny("/content/It", "write");

        assertThat(world.refusal(author(), new UndoChangeSet(created)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(world.refusal(author(), new UndoChangeSet(own))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void anImportCanBeUndoneButNoPackageWorkflowStepOrRelease() {
        world.importing(Yaml.item("/content/Made/Up").page());
        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.draft().find("/content/Made")).isEmpty();

        world.set(item, "Title", "Live");
        world.publish(item);
        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.visitor().require(item).text("Title")).isEqualTo("Live");

        world.set(item, "__Workflow state", ItemId.random().braced());
        assertThat(world.refusal(new UndoChangeSet(world.commits())).message()).contains("workflow");
        assertThat(world.refusal(new UndoChangeSet(1)).message()).contains("package");
        assertThat(world.refusal(new UndoChangeSet(999))).isInstanceOf(HistoryRefusal.NoSuchChangeSet.class);
    }
}
