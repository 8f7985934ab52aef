package org.pandocms.core.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

/** A rename with whatever names, follows or waits for the item. */
class RenameMeetsTest {
    @RegisterExtension
    final World world = new World();

    private final Company company = new Company(world);
    private final Newsroom room = company.room;
    private final ItemId page = room.article("Owls");
    private final ItemId words = room.content(page, "feathers");

    @BeforeEach
    void haveItCachedAndIndexed() {
        room.approve(page);
        company.country("Norway", ClonePolicy.FOLLOW);
        company.publishAll();
        assertThat(company.page("/owls")).isEqualTo("Owls + feathers");
        assertThat(company.found("feathers")).containsExactly("/owls");
    }

    @AfterEach
    void staysWhole() {
        company.requireHealth();
    }

    @Test
    void aPageTakesAlongItsClonesAliasSitemapAndSearchEntryAndCanGoBack() {
        world.create(
                "/system/Sites/Site/Hoot",
                SystemIds.ALIAS_TEMPLATE.toString(),
                "Link",
                "<link linktype='internal' id='" + page.braced() + "'/>");
        company.rename(page, "Birds");
        company.publishAll();

        for (String site : List.of("http://localhost", "http://norway.test")) {
            assertThat(company.page(site + "/owls")).isEqualTo("301 /birds");
            assertThat(company.page(site + "/birds")).isEqualTo("Owls + feathers");
            assertThat(company.page(site + "/sitemap.xml")).contains("/birds").doesNotContain("/owls");
            assertThat(company.found(site, "feathers")).containsExactly("/birds");
        }
        assertThat(company.page("/hoot")).isEqualTo("Owls + feathers");

        company.rename(page, "Owls");
        company.publishAll();

        assertThat(company.page("/owls")).isEqualTo("Owls + feathers");
        assertThat(company.page("/birds")).isEqualTo("301 /owls");
    }

    @Test
    void twoPagesThatSwapNamesSwapAddresses() {
        ItemId other = room.liveArticle("Herons");
        company.rename(page, "Between");
        company.rename(other, "Owls");
        company.rename(page, "Herons");

        assertThat(company.publishAll().heldBack()).isEmpty();
        assertThat(company.page("/owls")).isEqualTo("Herons");
        assertThat(company.page("http://norway.test/herons")).isEqualTo("Owls + feathers");
    }

    @Test
    void whileADraftWaitsTheOldNameAndPlaceStayLiveOnTheClonesToo() {
        ItemId news = world.page(Newsroom.HOME + "/News");
        room.edit(page, "Title", "Takeover");
        company.rename(page, "Takeover");
        world.move(page, news);
        company.publishAll();

        assertThat(company.page("/owls")).isEqualTo("Owls + feathers");
        assertThat(company.page("http://norway.test/owls")).isEqualTo("Owls + feathers");
        assertThat(company.page("http://norway.test/sitemap.xml")).doesNotContain("takeover");

        room.approve(page);
        company.publishAll();

        assertThat(company.page("http://norway.test/owls")).isEqualTo("301 /news/takeover");
    }

    @Test
    void aScheduledPublishDoesNotUndoARenameThatWentLiveMeanwhile() {
        ItemId plain = world.page(Newsroom.HOME + "/Shop", "Title", "Closed");
        room.publish(plain);
        world.set(plain, "Title", "Open");
        world.pando
                .publishing()
                .bundles()
                .schedule(
                        room.pat,
                        "",
                        PublishItems.withParts(List.of(plain)),
                        Terms.NONE,
                        world.clock.instant().plusSeconds(60));
        company.rename(plain, "Store");
        room.publish(plain);

        world.clock.advance(Duration.ofMinutes(2));
        world.pando.publishing().scheduler().runDue();

        assertThat(company.page("/store")).isEqualTo("Open");
        assertThat(company.page("/shop")).isEqualTo("301 /store");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/content/Site",
                "/content/Site/Home",
                "/content/Site/Home/Owls/Data",
                "/content/Site/Home/Owls/Data/feathers",
                "/system/Sites/Site",
                "/templates/Article",
                "/templates/Article/Data",
                "/templates/Article/Data/Colour",
                "/layout/Renderings/Text",
                Newsroom.FLOW,
                Newsroom.FLOW + "/Approved"
            })
    void whatAPageIsMadeOfCanBeRenamedUnderIt(String path) {
        company.rename(world.id(path), "Other");
        company.publishAll();
        room.edit(words, "Text", "talons");
        room.approve(page);

        assertThat(company.publishAll().heldBack()).isEmpty();
        assertThat(company.page("/owls")).isEqualTo("Owls + talons");
        assertThat(company.page("http://norway.test/owls")).isEqualTo("Owls + talons");
        assertThat(company.found("talons")).containsExactly("/owls");
        assertThat(world.pando.links().broken(world.draft(), 0, 50).items())
                .noneMatch(row -> row.holder().id().equals(page));
    }
}
