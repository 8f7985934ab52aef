package org.pandocms.core.pairs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.uploads.Uploads;

/** Rolling back with addresses, media and search. */
class RollbackMeetsTest {
    @RegisterExtension
    final World world = new World();

    private final Company company = new Company(world);
    private final Newsroom room = company.room;
    private final ItemId page = world.page(Newsroom.HOME + "/Owls", "Title", "Night birds");
    private final ItemId child = world.page(Newsroom.HOME + "/Owls/Barn", "Title", "Barn");
    private final long first = company.publishAll().release();

    @AfterEach
    void staysWhole() {
        company.requireHealth();
    }

    /** Goes back by one release, in either way. */
    private void rollBack(boolean revert) {
        long latest = world.pando.readers().steps().live();
        if (revert) {
            world.pando.publisher().revert(ADMIN, latest);
        } else {
            world.pando.publisher().restore(ADMIN, latest - 1);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRenameIsTurnedRoundAndBothAddressesStillLeadThere(boolean revert) {
        company.rename(page, "Birds");
        world.set(page, "Title", "Hunters");
        company.publishAll();
        assertThat(company.page("/owls/barn")).isEqualTo("301 /birds/barn");
        assertThat(company.found("hunters")).containsExactly("/birds");

        rollBack(revert);

        assertThat(company.page("/owls")).isEqualTo("Night birds");
        assertThat(company.page("/birds/barn")).isEqualTo("301 /owls/barn");
        assertThat(company.found("hunters")).isEmpty();
        assertThat(company.found("barn")).containsExactly("/owls/barn");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeletedPageComesBackAndTheRedirectThatReplacedItGoes(boolean revert) {
        world.commit(new DeleteItem(child.toString(), OnLinks.LEAVE));
        world.create(
                "/system/Sites/Site/Old", SystemIds.REDIRECT_MAP_TEMPLATE.toString(), "Redirects", "/owls/barn /owls");
        company.publishAll();
        assertThat(company.page("/owls/barn")).isEqualTo("301 /owls");
        assertThat(company.found("barn")).isEmpty();

        rollBack(revert);

        assertThat(company.page("/owls/barn")).isEqualTo("Barn");
        assertThat(company.found("barn")).containsExactly("/owls/barn");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReplacedFileAndItsWordsComeBackThoughUnusedFilesWereCollected(boolean revert) throws IOException {
        var library = new Library(world);
        byte[] original = "The price is ninepence".getBytes(UTF_8);
        Item file = library.upload("prices.txt", original);
        world.template("Download", "File:File");
        room.show(
                page,
                world.create(
                        "/content/Site/Prices",
                        "/templates/Download",
                        "File",
                        "<file mediaid=\"" + file.id().braced() + "\" />"));
        company.publishAll();
        library.replace(file, Uploads.Reach.AS_IT_IS, "prices.txt", "The price is a shilling".getBytes(UTF_8));
        company.publishAll();
        assertThat(company.found("shilling")).containsExactly("/owls");
        world.clock.advance(Duration.ofDays(30));
        world.pando.media().upkeep().collect(ADMIN, false, Progress.UNWATCHED);

        rollBack(revert);

        assertThat(library.served(world.visitor().require(file.id()), "")).isEqualTo(original);
        assertThat(company.found("ninepence")).containsExactly("/owls");
        assertThat(company.found("shilling")).isEmpty();
    }

    @Test
    void whatWasRolledBackCountsAsChangedAndCanBePublishedAgain() {
        world.set(page, "Title", "Hunters");
        company.publishAll();
        world.pando.publisher().restore(ADMIN, first);

        assertThat(world.pando.publisher().status(world.draft().require(page))).isEqualTo(LiveStatus.CHANGED);

        room.publish(page);

        assertThat(company.page("/owls")).isEqualTo("Hunters");
        assertThat(company.found("hunters")).containsExactly("/owls");
    }
}
