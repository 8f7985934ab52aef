package org.pandocms.core.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

class StepsTest {
    @RegisterExtension
    final World world = new World();

    private final Readers readers = world.pando.readers();

    @Test
    void refusesVisitorsAndStepsThatTheDraftDoesNotHave() {
        assertThat(refusalOf(() -> readers.draftAt(User.VISITOR, EN, 1))).isInstanceOf(RightsRefusal.class);
        for (long step : List.of(-1L, 0L, world.commits() + 1)) {
            assertThat(refusalOf(() -> readers.draftAt(ADMIN, EN, step)))
                    .isEqualTo(new ReadingRefusal.NoSuchStep(step));
        }
    }

    @Test
    void anEarlierStepIsReadWithTodaysRights() {
        ItemId home = world.page("/content/Home", "Title", "First");
        long step = readers.steps().draft();
        world.set(home, "Title", "Second");
        world.deny("/content/Home", "read");

        assertThat(readers.draftAt(ADMIN, EN, step).require(home).text("Title")).isEqualTo("First");
        assertThat(readers.draftAt(World.author("sitecore\\Author"), EN, step).item(home))
                .isEmpty();
    }

    @Test
    void whatWasWrittenSinceAStepIsKnownUpToALimit() {
        Readers.Steps start = readers.steps();
        ItemId one = world.page("/content/One");
        ItemId two = world.page("/content/Two");
        world.publish(one);

        assertThat(readers.steps()).isEqualTo(new Readers.Steps(start.draft() + 2, start.live() + 1));
        assertThat(readers.writtenSince(start.draft(), Integer.MAX_VALUE).orElseThrow())
                .containsExactlyInAnyOrder(one, two);
        assertThat(readers.writtenSince(start.draft(), 1)).isEmpty();
        assertThat(readers.writtenSince(world.commits(), 0)).contains(List.of());
        assertThat(readers.writtenSince(world.commits() + 1, 10)).isEmpty();
    }
}
