package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.reading.Item;

class PageContentTest extends WithASite {
    @Test
    void datasourcesComeOnceWithTheirDescendantsAndWithoutPagesOrMedia() {
        text(SHARED + "/Banner/Slide", "One");
        world.page(SHARED + "/Banner/Landing");
        text(SHARED + "/Banner/Landing/Below", "Two");
        show(about, "again", SHARED + "/Banner");
        show(about, "page", home.braced());
        show(about, "media", world.folder("/media library/Photos").braced());
        show(about, "none", "");

        assertThat(names(PageContent.datasources(item(about)))).containsExactly("Intro", "Banner", "Slide");
    }

    @Test
    void aDatasourceCountsWithoutAVersionButNotWithoutTheRightToReadIt() {
        show(about, Layer.SHARED, "everywhere", intro.braced());
        world.deny(SHARED, "read");

        assertThat(PageContent.datasources(item(about).in(DE)))
                .extracting(Item::id, Item::language, Item::version)
                .containsExactly(tuple(intro, DE, 0));
        assertThat(names(PageContent.datasources(annSees(about)))).containsExactly("Intro");
    }

    @Test
    void anItemIsOwnedByTheNearestPageAboveIt() {
        assertThat(PageContent.isOwn(item(about), item(intro))).isTrue();
        assertThat(PageContent.isOwn(item(home), item(intro))).isFalse();
        assertThat(PageContent.isOwn(item(home), item(about))).isFalse();
        assertThat(PageContent.isOwn(item(about), item(about))).isFalse();
        assertThat(PageContent.isOwn(item(about), item(banner))).isFalse();
    }
}
