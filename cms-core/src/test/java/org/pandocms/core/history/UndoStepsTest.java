package org.pandocms.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.Written;
import org.pandocms.core.testing.World;

class UndoStepsTest {
    private static final User ANN = World.author("sitecore\\Author");

    @RegisterExtension
    final World world = new World();

    @Test
    void refusesTooManyUnknownAndOtherPeoplesChangeSets() {
        world.page("/content/Home");

        assertThat(refusalOf(() -> new UndoSteps(Collections.nCopies(2_001, 1L))))
                .isInstanceOf(HistoryRefusal.TooManySteps.class);
        assertThat(world.refusal(new UndoSteps(List.of(world.commits(), -1L))))
                .isEqualTo(new HistoryRefusal.NoSuchChangeSet(-1));
        assertThat(world.refusal(ANN, new UndoSteps(List.of(world.commits())))).isInstanceOf(RightsRefusal.class);
        assertThat(world.refusal(User.VISITOR, new UndoSteps(List.of()))).isInstanceOf(RightsRefusal.class);
    }

    @Test
    void aConflictOrALostRightRefusesAllOfThemInItsOwnWords() {
        ItemId home = world.page("/content/Home");
        world.openToAuthors("/content/Home");
        long title = annSaves(home, "Title", "Mine");
        long body = annSaves(home, "Body", "<p>Mine</p>");
        world.set(home, "Title", "Theirs");
        assertThat(world.refusal(ANN, new UndoSteps(List.of(title, body))))
                .isInstanceOf(HistoryRefusal.LaterChanges.class);

        world.deny("/content/Home", "write");

        assertThat(world.refusal(ANN, new UndoSteps(List.of(body)))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void severalBecomeOneChangeSetThatLeavesOtherPeoplesChanges() {
        ItemId home = world.page("/content/Home", "Title", "First");
        world.openToAuthors("/content/Home");
        long second = annSaves(home, "Title", "Second");
        world.set(home, "Body", "<p>Theirs</p>");
        long third = annSaves(home, "Title", "Third");

        Written<Object> undo = world.pando.journal().commit(ANN, new UndoSteps(List.of(second, third, second)));

        assertThat(undo.snapshot().step()).isEqualTo(third + 1);
        assertThat(undo.snapshot().header().orElseThrow().cause()).isEqualTo("undo");
        assertThat(world.value("/content/Home", "Title")).isEqualTo("own: First");
        assertThat(world.value("/content/Home", "Body")).isEqualTo("own: <p>Theirs</p>");
    }

    @Test
    void stepsThatCancelOutCommitNothingWhateverHappenedSince() {
        ItemId home = world.page("/content/Home", "Title", "First");
        world.openToAuthors("/content/Home");
        world.clock.advance(Duration.ofMinutes(1));
        List<Long> steps = List.of(annSaves(home, "Title", "Second"), annSaves(home, "Title", "First"));
        world.set(home, "Title", "Theirs");
        long commits = world.commits();

        world.pando.journal().commit(ANN, new UndoSteps(steps));
        world.pando.journal().commit(ANN, new UndoSteps(List.of()));

        assertThat(world.commits()).isEqualTo(commits);
    }

    private long annSaves(ItemId item, String... fields) {
        world.pando.journal().commit(ANN, new SaveFields(item, EN, 0, World.fields(fields), null));
        return world.commits();
    }
}
