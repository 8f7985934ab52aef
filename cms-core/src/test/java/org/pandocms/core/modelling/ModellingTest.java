package org.pandocms.core.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class ModellingTest {
    private static final String TITLE = "/templates/Page/Data/Title";

    @RegisterExtension
    final World world = new World();

    @Test
    void aDiamondIsAllowedAnywhereInTheTreeAndALoopIsNamed() {
        world.template("Left", "L");
        world.template("Right", "R");
        ItemId both = world.create(
                "/content/Both", SystemIds.TEMPLATE.toString(), "__Base template", "/templates/Left|/templates/Right");
        world.set(world.id("/templates/Left"), "__Base template", "/templates/Page");
        world.set(world.id("/templates/Right"), "__Base template", "/templates/Page");
        world.create("/content/It", "/content/Both");

        assertThat(world.item("/content/It").fields())
                .extracting(FieldValue::name)
                .containsOnlyOnce("L", "R", "Title");
        assertThat(world.refusal(bases("/templates/Page", both.braced())).message())
                .contains("Page → Both → Left → Page");
        assertThat(world.refusal(bases("/templates/Page", "/templates/Page")).message())
                .contains("Page → Page");
        assertThat(world.refusal(bases("/templates/Page", "/content/It")))
                .isInstanceOf(ModellingRefusal.NotATemplate.class);
    }

    @Test
    void aRestoredTemplateCannotCloseALoop() {
        ItemId base = world.template("Base");
        world.set(base, "__Base template", "/templates/Page");
        world.commit(new DeleteItem("/templates/Base", OnLinks.LEAVE));
        world.commit(bases("/templates/Page", base.braced()));

        assertThat(world.refusal(new RestoreItem(base.toString(), null, null)))
                .isInstanceOf(ModellingRefusal.InheritanceLoop.class);
    }

    @Test
    void aTemplateStaysWhileItemsUseItAndKnowsItsStandardValues() {
        ItemId standard = world.id("/templates/Page/__Standard Values");
        world.page("/content/It");
        assertThat(world.value("/templates/Page", "__Standard values")).isEqualTo("own: " + standard.braced());

        assertThat(world.refusal(new DeleteItem("/templates/Page", OnLinks.LEAVE)))
                .isEqualTo(new ModellingRefusal.TemplateInUse(ItemPath.parse("/templates/Page"), 1));
        world.commit(new DeleteItem(standard.toString(), OnLinks.LEAVE));
        assertThat(world.value("/templates/Page", "__Standard values")).isEqualTo("none: ");
    }

    @Test
    void makingAFieldSharedFirstSaysWhatWouldBeLostAndKeepsThatInHistory() {
        ItemId item = world.page("/content/It", "Title", "First");
        world.commit(new AddVersion("/content/It", EN, null));
        world.set(item, "Title", "Second");
        world.set(item, DA, "Title", "Dansk");

        var refusal = (ModellingRefusal.WouldLoseValues)
                world.refusal(new SaveFields(world.id(TITLE), EN, 0, fields("Shared", "1"), null));
        assertThat(refusal.losses())
                .extracting(loss -> loss.slot() + " " + loss.value())
                .containsExactly("da.1 Dansk", "en.1 First");

        world.commit(new ChangeField(TITLE, null, Scope.SHARED, true));
        assertThat(world.value(item, DA, "Title")).isEqualTo("own: Second");
        assertThat(world.pando
                        .history()
                        .of(ADMIN, item, 0, 1)
                        .items()
                        .get(0)
                        .difference()
                        .values())
                .flatMap(value -> value.before().stream().toList())
                .containsExactlyInAnyOrder("Dansk", "First", "Second");

        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.value(item, DA, "Title")).isEqualTo("own: Dansk");
        assertThat(world.item("/content/It").atVersion(1).text("Title")).isEqualTo("First");
    }

    @Test
    void aChangeOfScopeThatLosesNothingJustHappensAndBack() {
        ItemId item = world.page("/content/It", "Title", "Same");
        world.set(item, DA, "Title", "Dansk");

        world.set(world.id(TITLE), "Unversioned", "1");
        world.commit(new AddVersion("/content/It", EN, null));
        world.set(item, "Title", "Both");
        assertThat(world.item("/content/It").atVersion(1).text("Title")).isEqualTo("Both");

        world.set(world.id(TITLE), "Unversioned", "");
        world.set(item, "Title", "Latest");
        assertThat(world.item("/content/It").atVersion(1).text("Title")).isEqualTo("Both");
        assertThat(world.value(item, DA, "Title")).isEqualTo("own: Dansk");
    }

    @Test
    void aNewTypeLosesOnlyWhatItCannotHoldAndConsentCoversOneAction() {
        world.page("/content/Fits", "Title", "12");
        world.page("/content/Words", "Title", "twelve", "Body", "<p>x</p>");
        world.set(world.id("/templates/Page/__Standard Values"), "Title", "$time");

        assertThat(world.refusal(new ChangeField(TITLE, "Integer", null, false)).message())
                .contains("1 value,", "'twelve' on /content/Words");
        assertThat(world.refusal(new Batch(List.of(
                                new ChangeField(TITLE, "Integer", null, true),
                                new ChangeField(TITLE, "Checkbox", null, false))))
                        .message())
                .contains("'12'");
        world.commit(new ChangeField(TITLE, "Integer", null, true));

        assertThat(world.value("/content/Fits", "Title")).isEqualTo("own: 12");
        assertThat(world.value("/content/Words", "Title")).isEqualTo("standard: $time");
        assertThat(world.refusal(new ChangeField(TITLE, "Intger", null, true)))
                .isInstanceOf(ModellingRefusal.UnknownType.class);
        assertThat(world.refusal(new ChangeField(SystemFields.SECURITY.toString(), null, Scope.VERSIONED, true)))
                .isInstanceOf(ModellingRefusal.PackagedField.class);
    }

    @Test
    void anotherTemplateTakesValuesByNameAndLosesNone() {
        world.template("Product", "Title::Shared", "Body:Integer");
        world.page("/content/It", "Title", "Lamp", "Body", "<p>Bright</p>", "Picture", "<image alt='x'/>");

        world.commit(new ChangeTemplate("/content/It", "/templates/Product"));
        assertThat(world.value(world.id("/content/It"), DA, "Title")).isEqualTo("own: Lamp");
        assertThat(world.value("/content/It", "Body")).isEqualTo("none: ");

        world.commit(new ChangeTemplate("/content/It", "/templates/Page"));
        assertThat(Stream.of("Title", "Body", "Picture").map(world.item("/content/It")::text))
                .containsExactly("Lamp", "<p>Bright</p>", "<image alt='x'/>");
    }

    @Test
    void insertOptionsComeFromStandardValuesAndNeedTheRightToCreate() {
        world.create("/templates/Branches/Section", SystemIds.BRANCH_TEMPLATE.toString());
        world.set(
                world.id("/templates/Page/__Standard Values"),
                "__Masters",
                "/templates/Branches/Section|/content|/templates/Page|" + ItemId.random());
        world.page("/content/It");

        assertThat(InsertOptions.of(world.item("/content/It")))
                .extracting(Item::name)
                .containsExactly("Section", "Page");
        assertThat(InsertOptions.of(world.pando.readers().draft(author(), EN).require("/content/It")))
                .isEmpty();
    }

    @Test
    void undoingAChangeOfScopeMovesLaterValuesTooAndLosesNone() {
        world.page("/content/Protected", "Title", "Kept", "__Read Only", "1");
        world.commit(new ChangeField(TITLE, null, Scope.SHARED, false));
        long sharing = world.commits();
        ItemId later = world.page("/content/Later", "Title", "Later");

        world.commit(new UndoChangeSet(sharing));
        long undo = world.commits();

        assertThat(world.value(later, EN, "Title")).isEqualTo("own: Later");
        assertThat(world.value(later, DA, "Title")).isEqualTo("none: ");
        world.set(world.page("/content/Both", "Title", "English"), DA, "Title", "Dansk");
        assertThat(world.refusal(new UndoChangeSet(undo))).isInstanceOf(ModellingRefusal.WouldLoseValues.class);
    }

    private static SaveFields bases(String template, String bases) {
        return new SaveFields(template, EN, 0, fields("__Base template", bases), null);
    }

    @Test
    void plainTextReadsTheSameAsRichText() {
        world.page("/content/Plain", "Title", "if a<b & c\nthen");
        world.page("/content/Markup", "Title", "<p>Meant as HTML</p>");

        world.commit(new ChangeField(TITLE, "Rich Text", null, false));

        assertThat(world.value("/content/Plain", "Title")).isEqualTo("own: if a&lt;b &amp; c<br>then");
        assertThat(world.value("/content/Markup", "Title")).isEqualTo("own: <p>Meant as HTML</p>");
    }

    @Test
    void aBaseStaysUnlessItsLinksGoAndAnItemIsNotRestoredWithoutItsTemplate() {
        world.set(world.template("Heir"), "__Base template", "/templates/Page");
        ItemId item = world.commit(new DeleteItem(world.page("/content/It").toString(), OnLinks.LEAVE));

        assertThat(world.refusal(new DeleteItem("/templates/Page", OnLinks.LEAVE)))
                .isInstanceOf(ModellingRefusal.TemplateInherited.class);
        world.commit(new DeleteItem("/templates/Page", OnLinks.REMOVE));

        assertThat(world.refusal(new RestoreItem(item.toString(), null, null)))
                .isInstanceOf(ModellingRefusal.TemplateDeleted.class);
    }
}
