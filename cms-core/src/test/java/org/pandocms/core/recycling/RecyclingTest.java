package org.pandocms.core.recycling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.author;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.testing.World;

class RecyclingTest {
    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void plant() {
        world.pages("/content/s", "/content/s/a", "/content/s/a/x", "/content/s/a/y", "/content/s/b");
    }

    @Test
    void aRestoreBringsBackWhatWentWithTheItemAndNothingDeletedEarlier() {
        world.set(world.id("/content/s/a/x"), DA, "Title", "Hej");
        StoredItem x = world.item("/content/s/a/x").stored();
        ItemId y = delete("/content/s/a/y");
        ItemId a = delete("/content/s/a");
        world.clock.advance(Duration.ofDays(1));

        assertThat(bin(ADMIN)).containsExactly("/content/s/a", "/content/s/a/y");
        assertThat(world.refusal(restore(y))).isInstanceOf(RecyclingRefusal.ParentDeleted.class);
        world.commit(restore(a));

        assertThat(world.outline("/content/s")).isEqualTo("s(a(x) b)");
        assertThat(world.item("/content/s/a/x").stored()).isEqualTo(x);
        assertThat(bin(ADMIN)).containsExactly("/content/s/a/y");
        assertThat(world.refusal(restore(a))).isInstanceOf(RecyclingRefusal.NotDeleted.class);
    }

    @Test
    void aRestoreWhoseNameIsTakenCanGoElsewhere() {
        ItemId a = delete("/content/s/a");
        world.page("/content/s/A");

        assertThat(world.refusal(restore(a))).extracting("proposal").isEqualTo("a 2");
        world.commit(new RestoreItem(a.toString(), "/content/s/b", "old"));

        assertThat(world.outline("/content/s")).isEqualTo("s(A b(old(x y)))");
    }

    @Test
    void aBatchCanRestoreWhatItDeleted() {
        ItemId a = world.id("/content/s/a");

        world.commit(new Batch(List.of(
                new DeleteItem("/content/s/a", OnLinks.LEAVE), new RestoreItem(a.toString(), "/content/s/b", null))));

        assertThat(world.outline("/content/s")).isEqualTo("s(b(a(x y)))");
    }

    @Test
    void allButThisAreDeleted() {
        world.page("/content/s/c");

        world.commit(new DeleteSiblings("/content/s/b", OnLinks.LEAVE));

        assertThat(world.outline("/content/s")).isEqualTo("s(b)");
        assertThat(bin(ADMIN)).containsExactly("/content/s/a", "/content/s/c");
    }

    @Test
    void whatAnAuthorCannotReadTheyCanNeitherDeleteNorSeeNorRestore() {
        world.openToAuthors("/content/s");
        world.deny("/content/s/a/x", "read");

        assertThat(world.refusal(author(), new DeleteItem("/content/s/a", OnLinks.LEAVE)))
                .isInstanceOf(RecyclingRefusal.HiddenDescendants.class);
        ItemId x = delete("/content/s/a/x");
        ItemId y = delete("/content/s/a/y");

        assertThat(bin(author())).containsExactly("/content/s/a/y");
        assertThat(world.refusal(author(), restore(x))).isInstanceOf(ItemRefusal.NotFound.class);
        assertThat(world.pando.journal().commit(author(), restore(y)).changes()).hasSize(1);
    }

    @Test
    void aDeletionStaysInTheDraftUntilItIsPublished() {
        world.publishSubtree(world.id("/content/s"));
        ItemId a = delete("/content/s/a");
        assertThat(world.visitor().find("/content/s/a/x")).isPresent();

        world.publish(a);

        assertThat(world.visitor().find("/content/s/a/x")).isEmpty();
    }

    private ItemId delete(String path) {
        return world.commit(new DeleteItem(path, OnLinks.LEAVE));
    }

    private static RestoreItem restore(ItemId id) {
        return new RestoreItem(id.toString(), null, null);
    }

    private List<String> bin(User user) {
        return world.pando
                .recycleBin()
                .list(user, 0, 100)
                .map(entry -> entry.path().toString())
                .items();
    }
}
