package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.languages.LanguageRefusal;
import org.pandocms.core.pages.PageLanguage.State;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.versions.VersionRefusal;

class TranslationTest extends WithASite {
    @Test
    void refusesAnUnknownLanguageAnEmptySourceAndAPageThatTheAuthorMayNotWrite() {
        assertThat(world.refusal(new TranslatePage(about, new Language("fi"), EN, true)))
                .isInstanceOf(LanguageRefusal.UnknownLanguage.class);
        assertThat(world.refusal(new TranslatePage(about, DA, DE, false)))
                .isInstanceOf(VersionRefusal.NothingToStartFrom.class);
        assertThat(world.refusal(new TranslatePage(ItemId.random(), DE, EN, true)))
                .isInstanceOf(ItemRefusal.NotFound.class);
        world.deny(ABOUT, "write");
        assertThat(world.refusal(ANN, new TranslatePage(about, DE, EN, true))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void aCopyStartsFromTheOtherLanguageAndCanBeUndone() {
        List<StoredItem> before = everything();

        asAnn(new TranslatePage(about, DE, EN, true));

        assertThat(world.value(about, DE, "Title")).isEqualTo("own: About us");
        assertThat(world.value(intro, DE, "Heading")).isEqualTo("own: Hello");
        assertThat(world.value(banner, DE, "Heading")).isEqualTo("own: Sale");
        assertThat(in(DE).state()).isEqualTo(State.OWN);
        asAnn(new UndoChangeSet(world.commits()));
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void anEmptyTranslationKeepsTheComponentsAlsoThoseOfStandardValues() {
        show(world.id("/templates/Page/__Standard Values"), "standard", "");
        String english = components(item(about));

        asAnn(new TranslatePage(about, DE, EN, false));

        assertThat(components(item(about).in(DE))).isEqualTo(english).contains("standard", "intro");
        assertThat(world.value(about, DE, "Title")).isEqualTo("none: ");
        assertThat(world.value(intro, DE, "Heading")).isEqualTo("none: ");
        assertThat(item(intro).in(DE).version()).isEqualTo(1);
    }

    @Test
    void aSharedDatasourceThatTheAuthorMayNotWriteIsSkippedAndCanBeCompletedLater() {
        world.deny(SHARED, "write");
        asAnn(new TranslatePage(about, DE, EN, true));
        assertThat(names(in(DE).missing())).containsExactly("Banner");
        world.set(intro, DE, "Heading", "Hallo");

        world.commit(new TranslatePage(about, DE, EN, true));

        assertThat(in(DE).missing()).isEmpty();
        assertThat(item(about).in(DE).versions()).containsExactly(1);
        assertThat(world.value(intro, DE, "Heading")).isEqualTo("own: Hallo");
    }

    @Test
    void whatFallsBackIsNotMissingAndOnlyThePagesOwnGetsAVersion() {
        Stream.of(about, intro, banner).forEach(id -> world.set(id, SystemFields.ITEM_FALLBACK.toString(), "1"));
        assertThat(PageLanguage.of(item(about), site()))
                .extracting(PageLanguage::state, PageLanguage::source, each -> names(each.missing()))
                .containsExactly(
                        tuple(State.OWN, null, List.of()),
                        tuple(State.FALLS_BACK, EN, List.of()),
                        tuple(State.MISSING, null, List.of("Intro", "Banner")));

        asAnn(new TranslatePage(about, DE, DA, true));
        asAnn(new TranslatePage(about, DA, EN, true));

        assertThat(world.value(intro, DE, "Heading")).isEqualTo("own: Hello");
        assertThat(world.value(intro, DA, "Heading")).isEqualTo("own: Hello");
        assertThat(world.value(banner, DA, "Heading")).isEqualTo("fallback: Sale");
    }

    @Test
    void confirmingATranslationEndsItsLagAndKeepsItsTextWhereTheAuthorMayWrite() {
        asAnn(new TranslatePage(about, DE, EN, true));
        world.set(intro, "Heading", "Hi");
        world.set(banner, "Heading", "Big sale");
        world.deny(SHARED, "write");

        asAnn(new ConfirmTranslation(about, DE));

        assertThat(names(in(DE).behind())).containsExactly("Banner");
        assertThat(world.value(intro, DE, "Heading")).isEqualTo("own: Hello");
        world.deny(ABOUT, "write");
        assertThat(world.refusal(ANN, new ConfirmTranslation(about, DE))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void aCopyOfUnapprovedTextIsUnapproved() {
        ItemId draft = state("Draft", false);
        world.set(about, "__Workflow state", draft.braced());

        asAnn(new TranslatePage(about, DE, EN, true));

        assertThat(item(about).in(DE).text(SystemFields.WORKFLOW_STATE)).isEqualTo(draft.braced());
    }

    @Test
    void aPageIsBehindWhileTheSourceWasChangedLaterEvenWithinOneSecond() {
        asAnn(new TranslatePage(about, DE, EN, true));
        world.set(intro, "Heading", "Hi");
        assertThat(in(DE).state()).isEqualTo(State.BEHIND);
        assertThat(in(DE).source()).isEqualTo(EN);
        later();
        world.set(about, "Title", "Who we are");
        assertThat(names(in(DE).behind())).containsExactly("About", "Intro");

        world.set(about, DE, "Title", "Wer wir sind");
        world.set(intro, DE, "Heading", "Hallo");

        assertThat(in(DE).state()).isEqualTo(State.OWN);
        assertThat(in(EN).state()).isEqualTo(State.OWN);
    }

    @Test
    void aCloneIsTranslatedByItselfAndFallsBehindWithItsSource() {
        ItemId twin = cloneOfAbout();
        asAnn(new TranslatePage(twin, DE, EN, true));
        assertThat(item(about).languages()).containsExactly(EN);
        assertThat(world.value(world.id(HOME + "/Twin/Data/Intro"), DE, "Heading"))
                .isEqualTo("own: Hello");

        later();
        world.set(about, "Title", "Who we are");

        assertThat(names(PageLanguage.of(item(twin), site()).get(2).behind())).containsExactly("Twin");
    }

    private PageLanguage in(Language language) {
        return PageLanguage.of(item(about), site()).get(site().languages().indexOf(language));
    }
}
