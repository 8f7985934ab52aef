package org.pandocms.core.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.testing.World;

class ReadersTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void readersOfTheLatestStepShareTheirDefinitionsHoweverOftenEarlierStepsWereRead() {
        ItemId page = world.page("/content/Home");
        for (int step = 0; step < 20; step++) {
            world.set(page, "Title", "Step " + step);
            world.publish(page);
            Definitions draft = world.draft().definitions();
            Definitions live = world.visitor().definitions();

            for (int request = 0; request < 20; request++) {
                assertThat(world.draft().definitions()).isSameAs(draft);
                assertThat(world.visitor().definitions()).isSameAs(live);
            }
        }
    }
}
