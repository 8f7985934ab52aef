package org.pandocms.core.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.testing.World;

class BulkEditTest {

    @RegisterExtension
    final World world = new World();

    private List<Item> all() {
        return BulkEdit.select(world.item("/content"), ".//*");
    }

    @Test
    void aFieldIsSetOnAllThatHaveItAsOneChangeSetWhichCanBeUndone() {
        world.page("/content/A", "Title", "Old");
        world.page("/content/B", "Title", "New");
        world.folder("/content/C");
        world.page("/content/C/D");
        Plan plan = BulkEdit.set(world.draft(), all(), "Title", "New");

        assertThat(plan.rows()).extracting(Plan.Row::name).containsExactly("A", "D");
        world.commit(plan);
        assertThat(world.value("/content/C/D", "Title")).isEqualTo("own: New");
        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.value("/content/A", "Title")).isEqualTo("own: Old");
        world.commit(BulkEdit.set(world.draft(), all(), "Title", null));
        assertThat(world.value("/content/B", "Title")).isEqualTo("none: ");
    }

    @Test
    void replacingChangesWordsAndNeverMarkup() {
        world.page(
                "/content/A",
                "Title",
                "Fish & chips, FISH & CHIPS",
                "Body",
                "<p title=\"fish > chips\">Fish &amp; chips&nbsp;here</p><p>a&nbsp;b</p>");
        world.commit(BulkEdit.replace(world.draft(), all(), "", "fish & chips", "<$1>", false));
        world.commit(BulkEdit.replace(world.draft(), all(), "Body", "p", "x", true));

        assertThat(world.item("/content/A").text("Title")).isEqualTo("<$1>, <$1>");
        assertThat(world.item("/content/A").text("Body"))
                .isEqualTo("<p title=\"fish > chips\">&lt;$1&gt;\u00A0here</p><p>a&nbsp;b</p>");
    }

    @Test
    void aFieldThatWasChangedSinceThePreviewStopsAllAndWhatIsClosedIsLeftOut() {
        world.pages("/content/A", "/content/B");
        Plan plan = BulkEdit.set(world.draft(), all(), "Title", "Mine");
        world.set(world.id("/content/B"), "Title", "Theirs");
        assertThat(world.refusal(plan).message()).startsWith("/content/B: ");

        world.openToAuthors("/content/A");
        Item top = world.pando.readers().draft(World.author(), EN).require("/content");
        Plan theirs = BulkEdit.set(top.reader(), BulkEdit.select(top, "./*"), "Title", "Mine");
        assertThat(theirs.rows()).extracting(Plan.Row::name).containsExactly("A");
        assertThat(theirs.notes()).containsExactly("1 item is left out, which you may not edit.");
    }

    @Test
    void textsGoToATranslatorAndComeBackInEitherVersionOfXliff() {
        ItemId page = world.page("/content/A", "Title", "Fish & <chips>", "Body", "<p>Fresh</p>");
        String out = Xliff.of(all(), EN, DA);
        String back = out.replaceAll(
                        "<source>(.*)</source>", "$0<target>$1!</target><alt-trans><target>No</target></alt-trans>")
                .replace("\"da\"", "\"da-DK\"");

        assertThat(Xliff.plan(world.draft(), out.getBytes(UTF_8)).rows()).isEmpty();
        world.commit(Xliff.plan(
                world.draft(),
                back.replace("UTF-8", "UTF-16").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)));
        assertThat(world.value(page, DA, "Title")).isEqualTo("own: Fish & <chips>!");
        assertThat(world.value(page, DA, "Body")).isEqualTo("own: <p>Fresh</p>!");

        Plan second = Xliff.plan(
                world.draft(),
                ("<xliff version='2.0' srcLang='en' trgLang='da'><file><unit id='" + page + "_"
                                + world.id("/templates/Page/Data/Title")
                                + "'><segment><source>Old</source><target>Fisk</target></segment><segment><target> og <pc id='1'>chips</pc></target></segment></unit>"
                                + "<unit id='gone'><segment><target>Væk</target></segment></unit></file></xliff>")
                        .getBytes(UTF_8));
        assertThat(second.rows().get(0).cells().get(0).after()).isEqualTo("Fisk og chips");
        assertThat(second.notes()).hasSize(2);
        Map.of(
                        back.substring(0, back.length() - 40),
                        "cut short",
                        back.replace("da-DK", "fi"),
                        "'fi'",
                        "Name;Title",
                        "not an XLIFF")
                .forEach((file, cause) -> assertThat(refusalOf(() -> Xliff.plan(world.draft(), file.getBytes(UTF_8)))
                                .message())
                        .contains(cause));
    }

    @Test
    void theFieldsOfSeveralTypesAreOfferedOnceForEachName() {
        world.template("Note", "title", "Colour");
        world.page("/content/One");
        world.create("/content/Two", "/templates/Note");

        assertThat(BulkEdit.fieldsOf(all()))
                .extracting(FieldDefinition::name)
                .containsExactlyInAnyOrder("Title", "Body", "Picture", "Colour");
    }
}
