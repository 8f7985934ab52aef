package org.pandocms.core.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.languages.LanguageRefusal;
import org.pandocms.core.placing.PlacingRefusal;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

class EditingTest {
    @RegisterExtension
    final World world = new World();

    private final ItemId page = world.page("/content/Home", "Title", "Home");

    @Test
    void creatingNeedsAParentAndATemplate() {
        assertThat(refusalOf(() -> world.page("/content/Nowhere/New"))).isInstanceOf(PlacingRefusal.NoSuchParent.class);
        assertThat(refusalOf(() -> world.create("/content/New", "/content/Home")))
                .isInstanceOf(EditRefusal.NotATemplate.class);
    }

    @Test
    void oneBadFieldSavesNoneOfThem() {
        assertThat(refusalOf(() -> world.set(page, "Title", "New", "Titel", "x")))
                .isInstanceOf(EditRefusal.UnknownField.class);
        assertThat(refusalOf(() -> world.set(page, "Title", "New", "Body", "x".repeat(1_000_001))))
                .isInstanceOf(EditRefusal.ValueTooLong.class);
        assertThat(refusalOf(() -> world.set(page, "Title", "half \uD83C")))
                .isInstanceOf(EditRefusal.InvalidValue.class);
        assertThat(refusalOf(() -> world.set(page, new Language("fr"), "Title", "x")))
                .isInstanceOf(LanguageRefusal.UnknownLanguage.class);
        assertThat(refusalOf(() -> saveSeeing(world.commits() + 1, "Title", "x")))
                .isInstanceOf(EditRefusal.UnknownRevision.class);
        assertThat(world.value(page, EN, "Title")).isEqualTo("own: Home");
    }

    @Test
    void theSecondAuthorOfOneFieldGetsBothValues() {
        long seen = world.draft().require(page).revision();
        saveSeeing(seen, "Title", "Theirs");

        assertThat(refusalOf(() -> saveSeeing(seen, "Title", "Mine")))
                .isEqualTo(new EditRefusal.FieldConflict("Title", "Mine", "Theirs"));
    }

    @Test
    void authorsOfDifferentFieldsOrOfTheSameValueBothSucceed() {
        long seen = world.draft().require(page).revision();
        saveSeeing(seen, "Title", "New");
        world.set(page, DA, "Body", "Dansk");

        saveSeeing(seen, "Title", "New", "Body", "<p>Text</p>");

        assertThat(world.value(page, EN, "Title")).isEqualTo("own: New");
        assertThat(world.value(page, EN, "Body")).isEqualTo("own: <p>Text</p>");
    }

    @Test
    void savingWhatIsShownMakesNoCommitAndKeepsItInherited() {
        world.set(world.draft().require("/templates/Page/__Standard Values").id(), "Body", "<p>Standard</p>");
        long commits = world.commits();

        world.set(page, "Title", "Home", "Body", "<p>Standard</p>", "Picture", "", "__Sortorder", null);

        assertThat(world.commits()).isEqualTo(commits);
        assertThat(world.value(page, EN, "Body")).isEqualTo("standard: <p>Standard</p>");
    }

    @Test
    void nullResetsAFieldToWhatItInherits() {
        world.set(world.draft().require("/templates/Page/__Standard Values").id(), "Title", "Standard");

        world.set(page, "Title", null);

        assertThat(world.value(page, EN, "Title")).isEqualTo("standard: Standard");
    }

    @Test
    void translatingOneFieldLeavesTheOthersAsTheyShowed() {
        world.template("Text", "Follows::Enable Shared Language Fallback", "Copied", "Typed");
        ItemId item = world.create(
                "/content/Item", "/templates/Text", "Follows", "old", "Copied", "kept", "__Enable item fallback", "1");

        world.set(item, DA, "Typed", "dansk");
        world.set(item, EN, "Follows", "new");

        assertThat(Stream.of("Follows", "Copied", "Typed").map(field -> world.value(item, DA, field)))
                .containsExactly("fallback: new", "own: kept", "own: dansk");
    }

    @Test
    void aChangedVersionIsStampedAndOthersAreNot() {
        world.set(page, DA, "Title", "Hjem");
        world.clock.advance(Duration.ofDays(1));

        world.set(page, "Title", "New");

        assertThat(world.value(page, EN, "__Created")).isEqualTo("own: 20250301T120000Z");
        assertThat(world.value(page, EN, "__Updated")).isEqualTo("own: 20250302T120000Z");
        assertThat(world.value(page, EN, "__Updated by")).isEqualTo("own: sitecore\\admin");
        assertThat(world.value(page, DA, "__Updated")).isEqualTo("own: 20250301T120000Z");
    }

    @Test
    void richTextIsCleanedAndPlainTextIsKept() {
        world.set(page, "Title", "<b>&amp; 🌲", "Body", "<p onclick='x()'>Hi<script>x()</script></p>");

        assertThat(world.value(page, EN, "Title")).isEqualTo("own: <b>&amp; 🌲");
        assertThat(world.value(page, EN, "Body")).isEqualTo("own: <p>Hi</p>");
    }

    private void saveSeeing(long revision, String... fields) {
        world.commit(new SaveFields(page, EN, 0, World.fields(fields), revision));
    }

    @ParameterizedTest
    @ValueSource(strings = {"__Workflow state", "__Workflow", "__Created by", "__Lock", "__Originator"})
    void anAuthorCannotApproveTheirOwnWorkOrSignAsSomeoneElse(String field) {
        ItemId page = world.page("/content/Mine");
        world.openToAuthors("/content");

        assertThat(world.refusal(
                        World.author(), new SaveFields(page, World.EN, 0, World.fields(field, page.braced()), null)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
    }
}
