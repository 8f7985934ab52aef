package org.pandocms.core.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

class ReviewLinksTest {
    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final ReviewLinks links = world.pando.publishing().reviewLinks();
    private final ItemId story = room.article("Story");

    @Test
    void aLinkShowsThePagesDraftWithItsPartsAndNoOtherDraft() {
        ItemId words = room.content(story, "Own");
        ItemId other = room.article("Other");
        room.edit(room.home, "Title", "Draft of home");
        String secret = secretOf(links.issue(page(), 7));
        room.edit(story, "Title", "Latest");

        ContentReader shown = links.open(secret).orElseThrow().reader();

        assertThat(shown.require(story).text("Title")
                        + shown.require(words).text("Text")
                        + shown.require(room.home).text("Title"))
                .isEqualTo("LatestOwnHome");
        assertThat(shown.item(other)).isEmpty();
        assertThat(shown.user()).isEqualTo(User.VISITOR);
    }

    @Test
    void aLinkEndsWithItsTimeItsWithdrawalOrItsAuthorsRight() {
        ReviewLinks.Issued brief = links.issue(page(), 1);
        ReviewLinks.Issued withdrawn = links.issue(page(), 2);
        ReviewLinks.Issued kept = links.issue(page(), 2);
        links.withdraw(page(), withdrawn.grant().id());
        world.clock.advance(Duration.ofDays(1));

        assertThat(Stream.of(brief, withdrawn, kept)
                        .map(link -> links.open(secretOf(link)).isPresent()))
                .containsExactly(false, false, true);
        assertThat(refusalOf(() -> links.issue(page(), 31)).kind()).isEqualTo(Refusal.Kind.INVALID);
        world.deny(Newsroom.HOME + "/Story", "write");
        assertThat(links.open(secretOf(kept))).isEmpty();
    }

    private Item page() {
        return world.pando.readers().draft(room.ann, EN).require(story);
    }

    private static String secretOf(ReviewLinks.Issued link) {
        return link.path().replaceFirst(".*=", "");
    }
}
